package io.swfscript.sswf.internal.builtin;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.text.Printf;
import io.swfscript.sswf.internal.value.Values;
import java.math.BigDecimal;

/**
 * Passes the arguments of {@code strf} to the formatter. Where C would misread a value, this converts it or refuses.
 */
final class Strf implements Printf.Arguments {
    private final Invocation call;

    private Strf(Invocation call) {
        this.call = call;
    }

    static String format(Invocation call) {
        Printf printf = new Printf(call.string(0), new Strf(call), call.run().budget());
        String text;
        try {
            text = printf.format();
        } catch (ScriptError e) {
            throw e.at(call.span(0));
        }
        int firstUnused = printf.argumentsUsed() + 1;
        if (firstUnused < call.count()) {
            call.run().warn(call.span(firstUnused), "the format does not use this value", null);
        }
        return text;
    }

    @Override
    public int count() {
        return call.count() - 1;
    }

    @Override
    public Number integer(int index) {
        return call.get(index + 1, Values::whole);
    }

    @Override
    public Number real(int index) {
        Number number = call.get(index + 1, Values::number);
        return number instanceof BigDecimal ? number : (Number) number.doubleValue();
    }

    @Override
    public String text(int index) {
        return call.get(index + 1, Values::text);
    }

    @Override
    public int character(int index) {
        return call.get(index + 1, value -> {
            if (value instanceof String text && text.codePointCount(0, text.length()) == 1) {
                return text.codePointAt(0);
            }
            if (Values.numberOrNull(value) == null || !Character.isValidCodePoint(Values.integer(value))) {
                throw Values.expected("one character or its code", value);
            }
            return Values.integer(value);
        });
    }
}
