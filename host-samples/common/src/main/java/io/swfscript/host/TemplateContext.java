package io.swfscript.host;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.SwfScriptException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The context of one rendering. Its data hides the host's own bindings and can never set an attribute. It notes
 * which names a script asks for.
 */
public final class TemplateContext extends SimpleScriptContext {
    private final Map<String, ?> data;
    private final Set<String> asked = new LinkedHashSet<>();

    /**
     * {@code fixed} are the host's attributes and bindings. Output is dropped, and warnings are kept, until other
     * writers are set.
     */
    public TemplateContext(Map<String, ?> fixed, Map<String, ?> data) {
        this.data = data;
        globalScope = new SimpleBindings(new HashMap<>(fixed));
        data.forEach((name, value) -> {
            if (!name.isEmpty() && !Attributes.isReserved(name)) {
                engineScope.put(name, value);
            }
        });
        writer = Writer.nullWriter();
        errorWriter = new StringWriter();
    }

    /** The memory limit at which so many runs at once fit into half the heap, and no more than the engines' own. */
    public static long memoryShare(int runs) {
        return Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 2 / runs);
    }

    /** The form in which the names {@code Unit Price}, {@code unit_price} and {@code unitPrice} are one. */
    public static String plain(String name) {
        StringBuilder letters = new StringBuilder();
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** The key that is {@code name}, or else has the same {@link #plain} form; null if there is none. */
    public static @Nullable String keyFor(String name, Map<String, ?> values) {
        if (values.containsKey(name)) {
            return name;
        }
        String wanted = plain(name);
        return values.keySet().stream()
                .filter(key -> !Attributes.isReserved(key) && plain(key).equals(wanted))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        if (!Attributes.isReserved(name)) {
            asked.add(name);
            String key = engineScope.containsKey(name) ? null : keyFor(name, data);
            if (key != null) {
                return data.get(key);
            }
        }
        return super.getAttribute(name);
    }

    /** In the order in which a script first asked, whether or not they were bound. */
    public Set<String> asked() {
        return Collections.unmodifiableSet(asked);
    }

    /**
     * The name of the datum that a fault seems to come of: one that was read, and that the faulty line names or the
     * message quotes.
     */
    public Optional<String> blame(SwfScriptException fault) {
        Diagnostic diagnostic = fault.diagnostic();
        String line = diagnostic
                .source()
                .text()
                .lines()
                .skip(diagnostic.line() - 1L)
                .findFirst()
                .orElse("");
        return asked.stream()
                .filter(name -> fault.kind() == SwfScriptException.Kind.OTHER && keyFor(name, data) != null)
                .sorted(Comparator.comparing(name -> !quotes(diagnostic.message(), data.get(keyFor(name, data)))))
                .filter(name -> mentions(line, name) || quotes(diagnostic.message(), data.get(keyFor(name, data))))
                .findFirst();
    }

    private static boolean quotes(String message, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return quotes(message, map.values());
        }
        if (value instanceof Collection<?> values) {
            return values.stream().anyMatch(each -> quotes(message, each));
        }
        String text = String.valueOf(value);
        return value instanceof String
                ? message.contains('"' + text.substring(0, Math.min(text.length(), 16)))
                : text.length() < 40 && mentions(message, text);
    }

    private static boolean mentions(String text, String word) {
        return Pattern.compile("(?<![\\w.])" + Pattern.quote(word) + "(?!\\w)", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .find();
    }
}
