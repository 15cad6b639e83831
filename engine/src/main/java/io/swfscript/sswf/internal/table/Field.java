package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.source.Signature;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.swf.type.Feature;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The declaration of one field of an object. Checking, hints and the reference page all come from it. */
public final class Field {
    /** Something that a field can say of itself. */
    public enum Trait {
        REQUIRED,
        REPEATABLE,
        /** It is written {@code name = value}, and is a variable too. */
        SETTING,
        /** A string in it is the name of an object. */
        REFERENCE,
        /** It takes numbers that have no label. */
        TAKES_NUMBERS,
        /** It takes a string that has no label. */
        TAKES_TEXT
    }

    private final List<String> labels;
    private final Signature signature;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Set<Keyword> objects = EnumSet.noneOf(Keyword.class);
    private Feature feature = Feature.BASIC;
    private @Nullable Predicate<Object[]> claim;

    private Field(List<String> labels, String signature) {
        this.labels = labels;
        this.signature = Signature.of(signature);
    }

    /** A field written {@code label: values}. Synonyms of the label follow it, with {@code /} between. */
    public static Field labelled(String labels, String values) {
        return new Field(List.of(StringUtils.split(labels, '/')), values);
    }

    /** A field written {@code name = value}. */
    public static Field setting(String name, String value) {
        return labelled(name, value).with(Trait.SETTING).repeatable();
    }

    /** A field of numbers with no label. */
    public static Field numbers(String values) {
        return new Field(List.of(), values).orNumbers();
    }

    /** A field of one string with no label. */
    public static Field text(String value) {
        return new Field(List.of(), value).orText();
    }

    /** A field that is an object of one of these kinds, inline or by reference. */
    public static Field object(Keyword... kinds) {
        return new Field(List.of(), Arrays.stream(kinds).map(Keyword::toString).collect(Collectors.joining(" | ")))
                .orObject(kinds);
    }

    /** A field that takes a whole unlabelled entry of mixed values, if {@code test} accepts it. */
    public static Field entry(String values, Predicate<Object[]> test) {
        return new Field(List.of(), values).orEntry(test);
    }

    public Field orNumbers() {
        return with(Trait.TAKES_NUMBERS);
    }

    public Field orText() {
        return with(Trait.TAKES_TEXT);
    }

    public Field orObject(Keyword... kinds) {
        objects.addAll(List.of(kinds));
        return this;
    }

    public Field orEntry(Predicate<Object[]> test) {
        claim = test;
        return this;
    }

    public Field required() {
        return with(Trait.REQUIRED);
    }

    public Field repeatable() {
        return with(Trait.REPEATABLE);
    }

    public Field reference() {
        return with(Trait.REFERENCE);
    }

    /** The SWF feature that a value other than the default uses. */
    public Field needs(Feature needed) {
        feature = needed;
        return this;
    }

    private Field with(Trait trait) {
        traits.add(trait);
        return this;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The main label first. */
    public List<String> labels() {
        return labels;
    }

    public Signature signature() {
        return signature;
    }

    public Feature feature() {
        return feature;
    }

    /** Whether it can be written without a label. */
    public boolean isBare() {
        return is(Trait.TAKES_NUMBERS) || is(Trait.TAKES_TEXT) || !objects.isEmpty() || claim != null;
    }

    Set<Keyword> objects() {
        return objects;
    }

    @Nullable
    Predicate<Object[]> claim() {
        return claim;
    }

    /** What messages call it. */
    String name() {
        return "'" + (labels.isEmpty() ? signature : labels.get(0)) + "'";
    }

    /** How it is written. */
    public String usage() {
        return labels.isEmpty() ? signature.toString() : labels.get(0) + (is(Trait.SETTING) ? " = " : ": ") + signature;
    }
}
