package io.swfscript.actionscript;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.swfscript.engine.Attributes;
import io.swfscript.player.ScriptPlayer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/**
 * Ruffle's trace of a random program must equal what Rhino prints for it. {@code -Dseed} and {@code -Drounds} widen the
 * search.
 */
@org.junit.jupiter.api.Tag("player")
class DifferentialTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int ROUNDS = Integer.getInteger("rounds", 200);
    private static final String START = "start of a program";

    @Test
    void ruffleAgreesWithRhino() throws Exception {
        ScriptPlayer player = new ScriptPlayer("differential");
        Map<Integer, List<String>> programs = new TreeMap<>();
        for (int version = 5; version <= 8; version++) {
            RandomPrograms writer = new RandomPrograms(SEED * 10 + version, version);
            programs.put(
                    version,
                    Stream.generate(() -> "trace('" + START + "');\n" + writer.program())
                            .limit(ROUNDS)
                            .toList());
            player.add(
                    "v" + version,
                    ScriptPlayer.movieOf(version, programs.get(version)),
                    Map.of(Attributes.MAX_MILLIS, 120_000));
        }
        player.play();
        for (Map.Entry<Integer, List<String>> each : programs.entrySet()) {
            String[] played =
                    String.join("\n", player.traces("v" + each.getKey())).split("\n?(?=" + START + ")", -1);
            List<String> traces =
                    Arrays.stream(played).filter(trace -> !trace.isEmpty()).toList();
            for (int i = 0; i < ROUNDS; i++) {
                String program = each.getValue().get(i);
                assertEquals(rhino(program), traces.get(i), "at version " + each.getKey() + ":\n" + program);
            }
        }
    }

    private static String rhino(String program) {
        try (Context context = Context.enter()) {
            context.setInterpretedMode(true);
            Scriptable scope = context.initSafeStandardObjects();
            String script =
                    "var log = []; function trace(v) { log.push(String(v)); }\n" + program + "\nlog.join('\\n')";
            return Context.toString(context.evaluateString(scope, script, "program", 0, null));
        }
    }
}
