package io.swfscript.sswf.internal.builtin;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** One call of a built-in function. An argument of the wrong kind gives an error at that argument. */
public final class Invocation {
    private final Object[] values;
    private final List<Span> spans;
    private final SswfRun run;
    private final Predicate<String> isDefined;

    public Invocation(Object[] values, List<Span> spans, SswfRun run, Predicate<String> isDefined) {
        this.values = values;
        this.spans = spans;
        this.run = run;
        this.isDefined = isDefined;
    }

    int count() {
        return values.length;
    }

    Object value(int index) {
        return values[index];
    }

    Span span(int index) {
        return spans.get(index);
    }

    SswfRun run() {
        return run;
    }

    boolean isDefined(String name) {
        return isDefined.test(name);
    }

    <T> T get(int index, Function<Object, T> conversion) {
        try {
            return conversion.apply(values[index]);
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, spans.get(index));
        }
    }

    double real(int index) {
        return values[index] instanceof Double real
                ? real
                : get(index, Values::number).doubleValue();
    }

    String string(int index) {
        String text = Values.stringOrNull(values[index]);
        if (text == null) {
            throw Values.expected("a string", values[index]).at(spans.get(index));
        }
        return text;
    }
}
