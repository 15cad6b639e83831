package io.swfscript.player;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.swfscript.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Plays every case under {@code src/test/player/cases}. {@code -Dcase=TEXT} picks those whose name contains the text.
 */
@org.junit.jupiter.api.Tag("player")
class PlayerTest {
    @TestFactory
    Stream<DynamicTest> cases() throws Exception {
        Path folder = Ruffle.newFolder("cases");
        List<PlayerCase> cases = new ArrayList<>();
        for (Path expectations : Scripts.filesIn(Path.of("src/test/player/cases"), ".expect")) {
            cases.addAll(PlayerCase.read(expectations));
        }
        cases.removeIf(each -> !each.name().contains(System.getProperty("case", "")));
        for (PlayerCase each : cases) {
            each.prepare(folder);
        }
        Ruffle.play(folder);
        return cases.stream().map(each -> dynamicTest(each.name(), () -> each.check(folder)));
    }
}
