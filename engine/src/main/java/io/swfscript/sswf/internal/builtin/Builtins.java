package io.swfscript.sswf.internal.builtin;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.text.Decimals;
import io.swfscript.engine.internal.text.Html;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.build.Font;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table of built-in functions. The maths is StrictMath's, so every machine makes the same movie. */
public final class Builtins {
    private static final Map<String, Builtin> TABLE = new TreeMap<>();

    static {
        math("acos", "x", "The arc cosine, in radians.", StrictMath::acos);
        math("asin", "x", "The arc sine, in radians.", StrictMath::asin);
        math("cbrt", "x", "The cube root.", StrictMath::cbrt);
        math("cos", "angle", "The cosine of an angle in radians, or with a unit.", StrictMath::cos);
        math("exp", "x", "e to the power of x.", StrictMath::exp);
        math("log", "x", "The natural logarithm.", StrictMath::log);
        math("log10", "x", "The logarithm to base 10.", StrictMath::log10);
        math("sin", "angle", "The sine of an angle in radians, or with a unit.", StrictMath::sin);
        math("sqrt", "x", "The square root.", StrictMath::sqrt);
        math("tan", "angle", "The tangent of an angle in radians, or with a unit.", StrictMath::tan);
        pure("atan", "y [, x]", "The arc tangent of y, in radians. With x, the same as `atan2`.", Builtins::atan);
        pure("atan2", "y, x", "The angle of the point (x, y), from -π to π.", Builtins::atan);
        rounding("ceil", "The nearest integer at or above x.", Math::ceil);
        rounding("floor", "The nearest integer at or below x.", Math::floor);
        rounding("rint", "The nearest integer. As in C, a half goes to the even one.", Math::rint);
        pure("strf", "format [, value ...]", "Formats the values as C's `sprintf` does.", Strf::format);
        pure("strlen", "string", "How many characters the string has.", call -> characters(call.string(0), call));
        pure(
                "length",
                "x",
                "How many items a list, array or map has, or characters a string. *Ours.*",
                Builtins::length);
        pure(
                "text_width",
                "font, string, height",
                "*Ours:* the width in pixels of the string as static text, kerning included.",
                Builtins::textWidth);
        pure("escape_html", "string", "*Ours:* the string, made to show as it is in an HTML text field.", call -> {
            String text = call.get(0, Values::text);
            call.run().budget().allocateText(6L * text.length());
            return Html.escape(text);
        });
        pure("select", "index, value ...", "The value at the index, counting from 1.", Builtins::select);
        add(new Builtin(
                "defined",
                Signature.of("name"),
                Builtin.Reads.NAMES,
                "Whether the name, or a path such as `\"order.note\"`, has a value in the script or the bindings.",
                call -> call.isDefined(call.string(0))));
    }

    private Builtins() {}

    /** The function whose name in lower case is {@code key}, or null. */
    public static @Nullable Builtin find(String key) {
        return TABLE.get(key);
    }

    public static Collection<Builtin> all() {
        return Collections.unmodifiableCollection(TABLE.values());
    }

    private static void add(Builtin function) {
        TABLE.put(function.name(), function);
    }

    private static void pure(String name, String parameters, String help, Function<Invocation, Object> body) {
        add(new Builtin(name, Signature.of(parameters), Builtin.Reads.ARGUMENTS_ONLY, help, body));
    }

    private static void math(String name, String parameter, String help, DoubleUnaryOperator function) {
        pure(name, parameter, help, call -> function.applyAsDouble(call.real(0)));
    }

    private static void rounding(String name, String help, DoubleUnaryOperator function) {
        pure(name, "x", help, call -> {
            if (call.get(0, Values::number) instanceof Long wide) {
                return wide;
            }
            double rounded = function.applyAsDouble(call.real(0));
            if (rounded != (int) rounded) {
                throw new ScriptError(call.span(0), Decimals.toText(rounded) + " does not fit in a 32-bit integer");
            }
            return (int) rounded;
        });
    }

    private static Object atan(Invocation call) {
        return call.count() == 1 ? StrictMath.atan(call.real(0)) : StrictMath.atan2(call.real(0), call.real(1));
    }

    private static int characters(String text, Invocation call) {
        call.run().budget().scan(text.length());
        return text.codePointCount(0, text.length());
    }

    private static Object length(Invocation call) {
        Object value = call.value(0);
        if (Items.isList(value)) {
            return Items.of(value, call.span(0), call.run()).size();
        }
        if (value instanceof Map<?, ?>) {
            return call.get(0, call.run().core().host()::length);
        }
        String text = Values.stringOrNull(value);
        if (text == null) {
            throw Values.expected("a list, a map or a string", value).at(call.span(0));
        }
        return characters(text, call);
    }

    private static Object select(Invocation call) {
        int index = call.get(0, Values::integer);
        if (index < 1 || index >= call.count()) {
            throw new ScriptError(
                    call.span(0), "the index " + index + " is outside select's range of 1 to " + (call.count() - 1));
        }
        return call.value(index);
    }

    private static Object textWidth(Invocation call) {
        if (!(call.value(0) instanceof SswfObject object)
                || object.keyword() != Keyword.FONT
                || !object.content(Font.class).hasGlyphs()) {
            throw Values.expected("a font with glyphs of its own", call.value(0))
                    .at(call.span(0));
        }
        double height = call.real(2);
        return call.get(1, value -> {
            String text = Values.text(value);
            call.run().budget().allocateText(8L * text.length());
            call.run().budget().step(text.length());
            return object.content(Font.class).width(text, height);
        });
    }
}
