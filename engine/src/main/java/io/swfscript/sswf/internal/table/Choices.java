package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The named values of a field. A script gives one by its name in a string, or by its number if it has one. */
public final class Choices<T> {
    private final String subject;
    private final Map<String, T> byName = new HashMap<>();
    private final Map<Integer, T> byNumber = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public Choices(String subject) {
        this.subject = subject;
    }

    /** The constants of an enum, by their names and by the numbers that {@code code} gives them. */
    public static <E extends Enum<E>> Choices<E> of(String subject, E[] constants, ToIntFunction<E> code) {
        Choices<E> choices = new Choices<>(subject);
        for (E constant : constants) {
            choices.add(constant.name().toLowerCase(Locale.ROOT), code.applyAsInt(constant), constant);
        }
        return choices;
    }

    public Choices<T> add(String name, T value) {
        names.add(name);
        return alias(name, value);
    }

    public Choices<T> add(String name, int number, T value) {
        byNumber.put(number, value);
        return add(name, value);
    }

    /** A further spelling, which hints do not offer. */
    public Choices<T> alias(String name, T value) {
        byName.put(Words.joinedKey(name), value);
        return this;
    }

    public @Nullable T find(String name) {
        return byName.get(Words.joinedKey(name));
    }

    public T get(Object value) {
        boolean numbered = Values.numberOrNull(value) != null;
        T choice = numbered ? byNumber.get(Values.integer(value)) : find(Values.text(value));
        if (choice == null) {
            String text = StringUtils.abbreviate(Values.text(value), 40);
            throw new ScriptError("unknown " + subject + " " + (numbered ? text : "\"" + text + "\""))
                    .hint(Suggestions.among(numbered ? null : text, names));
        }
        return choice;
    }

    /** All of a field's values combined, each a number, a number in a string, or names with commas between them. */
    public int flags(Arguments values, ToIntFunction<T> flagOf) {
        int flags = 0;
        for (int i = 0; i < values.count(); i++) {
            flags |= values.get(
                    i,
                    value -> Values.numberOrNull(value) != null
                            ? Values.integer(value)
                            : Arrays.stream(StringUtils.split(Values.text(value), ",|"))
                                    .mapToInt(part -> flagOf(part.strip(), flagOf))
                                    .reduce(0, (a, b) -> a | b));
        }
        return flags;
    }

    private int flagOf(String part, ToIntFunction<T> flagOf) {
        boolean number = part.matches("0[0-7]{0,11}|[1-9]\\d{0,9}|0[xX]\\p{XDigit}{1,8}")
                && Long.decode(part) >>> Integer.SIZE == 0;
        return number ? Long.decode(part).intValue() : flagOf.applyAsInt(get(part));
    }

    /** The names, for the reference. */
    @Override
    public String toString() {
        return names.stream().map(name -> "`\"" + name + "\"`").collect(Collectors.joining(", "));
    }
}
