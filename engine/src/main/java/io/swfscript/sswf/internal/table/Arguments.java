package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.SwfStrings;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values of one field. Each method reads one as a kind of value, and reports a wrong one at its place. */
public final class Arguments {
    private final Site site;
    private final Object[] values;
    private final int from;
    private final int to;
    private final Completion owner;

    Arguments(Site site, Object[] values, int from, int to, Completion owner) {
        this.site = site;
        this.values = values;
        this.from = from;
        this.to = to;
        this.owner = owner;
    }

    public int count() {
        return to - from;
    }

    /** The index of the last value, which is the first where one value serves for two. */
    public int last() {
        return count() - 1;
    }

    public Object value(int index) {
        return values[from + index];
    }

    public Span span(int index) {
        return site.sources().get(from + index).span();
    }

    /** All the values. */
    public Span span() {
        return count() == 0 ? site.span() : span(0).to(span(last()));
    }

    /** The label and the values. */
    public Span entrySpan() {
        return count() == values.length ? site.span() : span();
    }

    public boolean isLiteral(int index) {
        return site.sources().get(from + index).form() == Site.Form.LITERAL;
    }

    public DefaultUnits units() {
        return site.units();
    }

    /** The object that this field belongs to. */
    public Completion owner() {
        return owner;
    }

    public SswfRun run() {
        return owner.run();
    }

    public ScriptError error(int index, String message) {
        return new ScriptError(span(index), message);
    }

    public <T> T get(int index, Function<Object, T> conversion) {
        try {
            return conversion.apply(value(index));
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, span(index));
        }
    }

    public int integer(int index) {
        if (value(index) instanceof Quantity) {
            throw Values.expected("a number without a unit", value(index)).at(span(index));
        }
        return value(index) instanceof Integer integer ? integer : get(index, Values::integer);
    }

    /** A whole number that a SWF field can hold. */
    public int integer(int index, Limit limit) {
        int value = integer(index);
        try {
            return limit.check(value);
        } catch (SwfException e) {
            throw ScriptError.locate(e, span(index));
        }
    }

    /** A measure in its base unit: pixels, radians, fractions of one or frames a second. */
    public double measure(int index, Unit.Dimension dimension) {
        Object value = value(index);
        if (value instanceof Integer integer) {
            return site.units().toBase(integer, dimension);
        }
        Number number = value instanceof Double real ? real : get(index, Values::number);
        if (!Double.isFinite(number.doubleValue())) {
            throw Values.expected("a finite number", value).at(span(index));
        }
        if (number instanceof Quantity quantity) {
            // A color level is a fraction too.
            boolean fraction = dimension == Unit.Dimension.RATIO && quantity.dimension() == Unit.Dimension.COLOR;
            if (quantity.dimension() != dimension && !fraction) {
                throw Values.expected(dimension.toString(), value).at(span(index));
            }
            return quantity.doubleValue();
        }
        return site.units().toBase(number.doubleValue(), dimension);
    }

    /** A measure as the SWF field stores it. */
    public int encoded(int index, Unit.Dimension dimension, Limit limit) {
        double measure = measure(index, dimension);
        try {
            return limit.encode(measure);
        } catch (SwfException e) {
            throw ScriptError.locate(e, span(index));
        }
    }

    public double pixels(int index) {
        return measure(index, Unit.Dimension.LENGTH);
    }

    public double ratio(int index) {
        return measure(index, Unit.Dimension.RATIO);
    }

    /** A number as a float of 32 bits. */
    public float single(int index) {
        float single = get(index, Values::number).floatValue();
        if (!Float.isFinite(single)) {
            throw Values.expected("a number that fits in a 32-bit float", value(index))
                    .at(span(index));
        }
        return single;
    }

    public boolean flag(int index) {
        Number number = Values.numberOrNull(value(index));
        if (number == null) {
            throw Values.expected("true or false", value(index)).at(span(index));
        }
        return number.doubleValue() != 0;
    }

    /** A string or a number, as text that a SWF file can hold. */
    public String text(int index) {
        String text = get(index, value -> SwfStrings.check("the text", Values.text(value)));
        run().budget().retain(Values.retainedBytes(text));
        run().budget().scan(text.length());
        owner.uses(SwfStrings.requiredFeature(text), span(index));
        return text;
    }

    public <T> T choice(int index, Choices<T> choices) {
        return get(index, choices::get);
    }

    /** A color object, a host's color, or a string such as "#ff7f50" or "coral". */
    public Color color(int index) {
        Color color = get(index, Colors::of);
        if (value(index) instanceof SswfObject object) {
            owner.includes(object);
        }
        owner.uses(color.requiredFeature(), span(index));
        return color;
    }

    /** An object of one of these kinds. */
    public SswfObject object(int index, Set<Keyword> kinds) {
        if (value(index) instanceof SswfObject object && kinds.contains(object.keyword())) {
            owner.includes(object);
            return object;
        }
        String expected = kinds.stream().sorted().map(Keyword::withArticle).collect(Collectors.joining(" or "));
        throw Values.expected(expected, value(index)).at(span(index));
    }

    /** The content of an object of this kind. */
    public <T> T content(int index, Keyword kind, Class<T> type) {
        return object(index, Set.of(kind)).content(type);
    }

    /** The object that a {@linkplain Field#object field of objects} was given, whose kind is already checked. */
    public SswfObject object() {
        SswfObject object = (SswfObject) value(0);
        owner.includes(object);
        return object;
    }
}
