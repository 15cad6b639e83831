package io.swfscript.engine.internal.run;

import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.source.ScriptError;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.script.ScriptContext;
import javax.script.ScriptException;

/** The most that one compilation or run may take. The defaults suit a heap of 512 MB. */
public record Limits(long steps, long millis, long bytes, long depth, long sourceLength) {
    public static final Limits DEFAULT = new Limits(200_000_000, 10_000, 256 << 20, 200, 16 << 20);

    /** Compiling needs a stack to match the depth. */
    private static final int DEEPEST = 2000;

    public static Limits of(ScriptContext context) throws ScriptException {
        long depth = read(context, Attributes.MAX_DEPTH, DEFAULT.depth);
        if (depth > DEEPEST) {
            throw Settings.invalid(Attributes.MAX_DEPTH, depth, "at most " + DEEPEST);
        }
        return new Limits(
                read(context, Attributes.MAX_STEPS, DEFAULT.steps),
                read(context, Attributes.MAX_MILLIS, DEFAULT.millis),
                read(context, Attributes.MAX_BYTES, DEFAULT.bytes),
                depth,
                read(context, Attributes.MAX_SOURCE_LENGTH, DEFAULT.sourceLength));
    }

    private static long read(ScriptContext context, String name, long fallback) throws ScriptException {
        Object value = HostScopes.attribute(context, name);
        if (value == null) {
            return fallback;
        }
        Object number = value instanceof Duration duration && name.equals(Attributes.MAX_MILLIS)
                ? (Object) TimeUnit.MILLISECONDS.convert(duration)
                : value instanceof Number
                        ? value
                        : NumericText.parse(value.toString().strip().replace("_", ""));
        if (number instanceof Number limit && limit.longValue() > 0) {
            return limit.longValue();
        }
        throw Settings.invalid(name, value, "a positive number");
    }

    /** The error for a script that is past one of the limits. */
    public static ScriptError exceeded(String what, long limit, String unit, String attribute) {
        ScriptError.Kind kind =
                attribute.equals(Attributes.MAX_DEPTH) ? ScriptError.Kind.TOO_DEEP : ScriptError.Kind.LIMIT;
        return new ScriptError(kind, what + " the limit of " + limit + " " + unit + " (" + attribute + ")", null)
                .hint("if the script is right, raise the attribute " + attribute);
    }

    public Limits withDepth(long levels) {
        return new Limits(steps, millis, bytes, levels, sourceLength);
    }

    public ScriptError tooDeep() {
        return exceeded("the nesting is deeper than", depth, "levels", Attributes.MAX_DEPTH);
    }

    public ScriptError tooLong() {
        return exceeded("the script is longer than", sourceLength, "characters", Attributes.MAX_SOURCE_LENGTH);
    }
}
