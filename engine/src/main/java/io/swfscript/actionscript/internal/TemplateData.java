package io.swfscript.actionscript.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.Conversions;
import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.SwfStrings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the value of a {@code ${...}} into literals, so that nothing in it can be taken for code. */
final class TemplateData {
    private static final int BYTES_PER_VALUE = 200;
    private static final long LARGEST_EXACT = 1L << 53;

    private final Span span;
    private final Budget budget;
    private final HostAccess host;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));

    private TemplateData(Span span, Run run) {
        this.span = span;
        this.budget = run.budget();
        this.host = run.host();
    }

    static Expr of(Object value, Span span, Run run) {
        try {
            return new TemplateData(span, run).convert(value);
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, span);
        }
    }

    private Expr convert(@Nullable Object value) {
        budget.step(1);
        budget.retain(BYTES_PER_VALUE);
        Object scalar = value == null ? Expr.Nothing.NULL : scalarOf(value);
        if (scalar instanceof String text) {
            budget.retain(2 * Budget.bytesOfText(text.length()));
            SwfStrings.check("the string", text);
        }
        if (value == null || scalar != null) {
            return new Expr.Literal(requireNonNull(scalar), span);
        }
        if (!open.add(value)) {
            throw new ScriptError("this value contains itself, so it cannot be written as data");
        }
        budget.enter();
        Expr result = HostValues.isSequence(value) ? array(value) : object(value);
        budget.leave();
        open.remove(value);
        return result;
    }

    private static @Nullable Object scalarOf(Object given) {
        // A code such as 007 stays text.
        Object value =
                given instanceof NumericText ? requireNonNull(Conversions.convertOrNull(given, Object.class)) : given;
        if (value instanceof Number number) {
            boolean whole = number instanceof Long || (number instanceof BigDecimal decimal && decimal.scale() <= 0);
            if (whole
                    && Math.abs(number.doubleValue()) >= LARGEST_EXACT
                    && new BigDecimal(number.toString()).compareTo(exact(number)) != 0) {
                throw new ScriptError("the player's numbers cannot hold " + number + " exactly")
                        .hint("pass it as a string");
            }
            return number.doubleValue();
        }
        if (value instanceof String || value instanceof Boolean) {
            return value;
        }
        Integer argb = value instanceof Color color
                ? (Integer) (color.red() << 16 | color.green() << 8 | color.blue())
                : HostValues.argbOf(value);
        return argb != null ? (Object) (double) (argb & 0xFFFFFF) : HostValues.textOf(value);
    }

    private static BigDecimal exact(Number number) {
        return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.doubleValue()) : BigDecimal.ZERO;
    }

    private Expr array(Object sequence) {
        return new Expr.ArrayLiteral(
                IntStream.range(0, host.length(sequence))
                        .mapToObj(i -> convert(host.element(sequence, i)))
                        .toList(),
                span);
    }

    private Expr object(Object value) {
        List<?> keys = value instanceof Map<?, ?> map ? host.keys(map) : host.propertyNames(value);
        if (keys.isEmpty() && !(value instanceof Map) && !(value instanceof Record)) {
            throw new ScriptError(
                    "a " + HostValues.typeName(value) + " has no properties that could be written as data");
        }
        List<Expr> keysAndValues = new ArrayList<>();
        for (Object key : keys) {
            String name = requireNonNullElse(HostValues.textOf(key), key.toString());
            if (name.equals("__proto__")) {
                throw new ScriptError("the key __proto__ would change the object's class instead of holding data");
            }
            keysAndValues.add(convert(name));
            keysAndValues.add(
                    convert(value instanceof Map<?, ?> map ? host.entry(map, key) : host.member(value, name)));
        }
        return new Expr.ObjectLiteral(keysAndValues, span);
    }
}
