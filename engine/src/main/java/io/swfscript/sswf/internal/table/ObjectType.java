package io.swfscript.sswf.internal.table;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Feature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of one kind of object: its fields, and the handler of each. */
public final class ObjectType<D extends Draft> {
    /** What the name in quotes after the keyword does. */
    public enum Naming {
        /** It defines a name for the object. */
        DEFINES,
        /** It names a step of a timeline, and gives way to any other object or variable of that name. */
        MARKS,
        /** It is part of the content, and defines nothing. */
        CONTENT
    }

    /** A field with its line of help and its handler. */
    public record Row<D>(int index, Field field, String help, BiConsumer<D, Arguments> handler) {}

    private final Keyword keyword;
    private final String help;
    private final Supplier<D> newDraft;
    private final List<Row<D>> rows = new ArrayList<>();
    private final Map<String, Row<D>> byLabel = new HashMap<>();
    private final Map<Keyword, Row<D>> byObject = new EnumMap<>(Keyword.class);
    private final List<Row<D>> claimants = new ArrayList<>();
    private @Nullable Row<D> numbers;
    private @Nullable Row<D> text;
    private long requiredMask;
    private Feature feature = Feature.BASIC;
    private boolean readsFiles;
    private Naming naming = Naming.DEFINES;

    public ObjectType(Keyword keyword, Supplier<D> newDraft, String help) {
        this.keyword = keyword;
        this.newDraft = newDraft;
        this.help = help;
    }

    public ObjectType<D> field(Field field, BiConsumer<D, Arguments> handler, String fieldHelp) {
        Row<D> row = new Row<>(rows.size(), field, fieldHelp, handler);
        rows.add(row);
        field.labels().forEach(label -> byLabel.put(Words.joinedKey(label), row));
        field.objects().forEach(kind -> byObject.put(kind, row));
        if (field.claim() != null) {
            claimants.add(row);
        }
        numbers = field.is(Field.Trait.TAKES_NUMBERS) ? row : numbers;
        text = field.is(Field.Trait.TAKES_TEXT) ? row : text;
        requiredMask |= field.is(Field.Trait.REQUIRED) ? 1L << row.index() : 0;
        return this;
    }

    /** Adds fields that several kinds of object share. */
    public ObjectType<D> fields(Consumer<ObjectType<D>> declarations) {
        declarations.accept(this);
        return this;
    }

    public ObjectType<D> needs(Feature needed) {
        feature = needed;
        return this;
    }

    public ObjectType<D> naming(Naming rule) {
        naming = rule;
        return this;
    }

    /** Its objects are made of files, so a bound file serves as a string. */
    public ObjectType<D> readsFiles() {
        readsFiles = true;
        return this;
    }

    public boolean accepts(Keyword kind) {
        return byObject.containsKey(kind);
    }

    public Keyword keyword() {
        return keyword;
    }

    public String help() {
        return help;
    }

    public Feature feature() {
        return feature;
    }

    public Naming naming() {
        return naming;
    }

    public List<Row<D>> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Assembly start(@Nullable String name, Span head, SswfRun run) {
        return new FieldAssembly<>(this, newDraft.get(), name, head, run);
    }

    /** The field or setting with this {@linkplain Words#joinedKey key}, or null. */
    public @Nullable Row<D> find(String key) {
        return byLabel.get(key);
    }

    /** The field that {@code label} names, or an error with a hint. */
    public Row<D> labelled(Entry.Label label) {
        Row<D> row = byLabel.get(label.key());
        if (row == null) {
            List<String> all = rows.stream()
                    .flatMap(each -> each.field().labels().stream())
                    .toList();
            String guess = Suggestions.didYouMean(label.text(), all);
            throw new ScriptError(label.span(), "unknown field '" + label.text() + "' in " + keyword.withArticle())
                    .hint(guess != null ? guess : describeFields());
        }
        if (row.field().is(Field.Trait.SETTING)) {
            throw new ScriptError(label.span(), "'" + label.text() + "' is a setting, not a field")
                    .hint("write " + row.field().usage());
        }
        return row;
    }

    /** Whether a string with no label is the name of an object. */
    public boolean readsTextAsReference() {
        return text != null && text.field().is(Field.Trait.REFERENCE);
    }

    /** The field that takes {@code value} where it has no label, or null. */
    @Nullable
    Row<D> unlabelled(Object value) {
        if (value instanceof SswfObject object) {
            return byObject.get(object.keyword());
        }
        if (numbers != null && Values.numberOrNull(value) != null) {
            return numbers;
        }
        if (Values.stringOrNull(value) != null || (readsFiles && Flattening.isFile(value))) {
            return text;
        }
        return Colors.ofHost(value) != null ? byObject.get(Keyword.COLOR) : null;
    }

    /** The field that takes all of an unlabelled entry, or null. */
    @Nullable
    Row<D> claimant(Object[] values) {
        for (int i = 0; i < claimants.size(); i++) {
            if (requireNonNull(claimants.get(i).field().claim()).test(values)) {
                return claimants.get(i);
            }
        }
        return null;
    }

    Row<D> row(int index) {
        return rows.get(index);
    }

    long requiredMask() {
        return requiredMask;
    }

    String describeFields() {
        return keyword + " takes "
                + (rows.isEmpty()
                        ? "nothing"
                        : rows.stream().map(row -> row.field().usage()).collect(Collectors.joining("; ")));
    }
}
