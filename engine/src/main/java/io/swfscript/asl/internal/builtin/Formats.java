package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.Dynamic;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.text.Printf;
import java.util.Arrays;
import java.util.List;

/** Hands ASL's values to {@link Printf}. */
record Formats(List<Object> values) implements Printf.Arguments {
    static String apply(String format, Object[] values, Budget budget) {
        long mark = budget.mark();
        String text = new Printf(format, new Formats(Arrays.asList(values)), budget).format();
        budget.release(mark);
        return text;
    }

    @Override
    public int count() {
        return values.size();
    }

    @Override
    public Number integer(int index) {
        if (values.get(index) instanceof Float real && real != real.intValue()) {
            throw new ScriptError("the format needs an int as value " + (index + 1) + ", not " + real)
                    .hint("write %g or %f for a float");
        }
        return HostObjects.toInt(values.get(index));
    }

    @Override
    public Number real(int index) {
        return values.get(index) instanceof Number number ? number.doubleValue() : Dynamic.toFloat(values.get(index));
    }

    @Override
    public String text(int index) {
        return Dynamic.toText(values.get(index));
    }

    @Override
    public int character(int index) {
        return TextMembers.character(integer(index).intValue());
    }
}
