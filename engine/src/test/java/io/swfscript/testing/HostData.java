package io.swfscript.testing;

import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import javax.script.ScriptEngine;

/** The bindings that the script cases of every language but SSWF can use. */
public final class HostData {
    /** A host's object. */
    public record Order(String name, int count, double price) {
        public int times(int factor) {
            return count * factor;
        }
    }

    /** Takes any number of values. */
    public interface Shower {
        void show(Object... values);
    }

    private HostData() {}

    /** An engine with those bindings, whose output goes to a {@link StringWriter} too. */
    public static ScriptEngine engine(String language) {
        ScriptEngine engine = Scripts.engine(language);
        engine.getContext().setWriter(new StringWriter());
        engine.put(Attributes.ROOT, Fixtures.FOLDER);
        engine.put("order", new Order("Lamp", 3, 2.5));
        engine.put("sizes", List.of(10, 20, 30));
        engine.put("prices", new TreeMap<>(Map.of("tea", 4, "jam", 7)));
        engine.put("code", NumericText.parse("007"));
        engine.put("huge", 1L << 40);
        engine.put("yes", true);
        engine.put("nothing", null);
        engine.put("tint", "teal");
        engine.put("twice", (IntUnaryOperator) x -> 2 * x);
        return engine;
    }

    public static String outputOf(ScriptEngine engine) {
        return engine.getContext().getWriter().toString();
    }
}
