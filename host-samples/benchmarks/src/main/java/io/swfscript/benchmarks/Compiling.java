package io.swfscript.benchmarks;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.DoAction;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.ScriptableObject;

/** From 100 KB of ActionScript, which is JavaScript too, to bytecode. Each round's text is new, so no cache has it. */
final class Compiling {
    private static final int LENGTH = 100_000;

    private static final String FUNCTION = """
            // Sorts the items of order # into groups.
            function group#(items, limit) {
                var groups = {small: [], large: [], total: 0};
                for (var i = 0; i < items.length; i++) {
                    var item = items[i];
                    if (item.price * item.count > limit + # && !item.hidden) {
                        groups.large.push({name: "item " + item.name, value: Math.round(item.price * 1.19)});
                    } else {
                        groups.small[groups.small.length] = item.count % 2 == 0 ? item.name : 'odd';
                    }
                    switch (item.kind) {
                        case "tool": groups.total += item.price; break;
                        default: groups.total -= 0.5;
                    }
                }
                while (groups.total > 100) groups.total = groups.total / 2;
                return function (extra) { return groups.total + extra; };
            }
            """;

    private static final String SOURCE = source(LENGTH);

    private Compiling() {}

    static String source(int length) {
        return IntStream.range(0, length / FUNCTION.length())
                .mapToObj(i -> FUNCTION.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    private static String sourceIn(int round) {
        return "var round = " + round + ";\n" + SOURCE;
    }

    static List<Comparison> comparisons() {
        Side ours = new Side(Engines.OURS, () -> () -> {
            ScriptEngine engine = Engines.named("sswf");
            engine.put(ScriptEngine.FILENAME, "orders.as");
            engine.put(Attributes.RESULT, "bytes");
            return round -> engine.eval(sourceIn(round));
        });
        Side rhino = Side.plain("Rhino", round -> {
            try (Context context = Context.enter()) {
                context.setInterpretedMode(true);
                context.setGeneratingSource(false);
                return context.compileString(sourceIn(round), "orders.js", 1, null);
            }
        });
        return List.of(new Comparison("compiling ActionScript", ours, List.of(rhino), Compiling::sameFunctions));
    }

    /** The bytecodes differ, so this compares what they define. The player tests compare what they do. */
    private static String sameFunctions(Object ours, Object theirs) {
        Set<String> named = Movie.read((byte[]) ours).tags().stream()
                .filter(DoAction.class::isInstance)
                .flatMap(tag -> ((DoAction) tag).actions().disassemble().stream())
                .flatMap(action -> action.strings().stream())
                .filter(name -> name.matches("group\\d+"))
                .collect(Collectors.toSet());
        try (Context context = Context.enter()) {
            ScriptableObject scope = context.initStandardObjects();
            ((Script) theirs).exec(context, scope, scope);
            Set<String> defined = Stream.of(scope.getIds())
                    .map(Object::toString)
                    .filter(name -> name.startsWith("group"))
                    .collect(Collectors.toSet());
            Agreements.require(
                    !named.isEmpty() && named.equals(defined), named.size() + " functions are not " + defined.size());
        }
        return "";
    }
}
