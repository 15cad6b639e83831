package io.swfscript.actionscript;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.swfscript.actionscript.internal.emit.Intrinsics;
import io.swfscript.engine.Attributes;
import io.swfscript.player.ScriptPlayer;
import io.swfscript.swf.Movie;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.swf.tag.DoInitAction;
import io.swfscript.testing.GeneratedDocs;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no player: the choice of version, the size of the code, files, and limits. */
class CompilerTest {
    @TempDir
    Path folder;

    private static String frame(String settings, String script) {
        return "sequence { " + settings + " do action { action script { " + script + " } } }";
    }

    private static List<Action> actions(Object movie) {
        return ((Movie) movie)
                .tags().stream()
                        .filter(DoAction.class::isInstance)
                        .flatMap(tag -> ((DoAction) tag).actions().disassemble().stream())
                        .toList();
    }

    private static List<String> opcodes(String script) throws ScriptException {
        return actions(Scripts.eval(frame("", script), Map.of())).stream()
                .filter(action -> action.opcode() != null)
                .map(action -> action.opcode().toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 7",
        "version = 5;, 5",
        "version = 8;, 8",
        "maximum_version = 6;, 6",
        "maximum_version = 9;, 7",
        "minimum_version = 8;, 8"
    })
    void theTargetFollowsTheSequence(String settings, int version) throws ScriptException {
        assertThat(((Movie) Scripts.eval(frame(settings, "stop()"), Map.of())).version(), is(version));
    }

    @Test
    void localsLiveInRegistersAndPushesAreMerged() throws ScriptException {
        assertThat(
                opcodes("function f(a) { var b = a + 2 * 3; return b }"),
                contains("DefineFunction2", "Push", "Add2", "StoreRegister", "Pop", "Push", "Return"));
        assertThat(opcodes("x = 'a' + 'b'"), contains("Push", "SetVariable"));
        assertThat(opcodes("counter = counter + counter").get(0), is("ConstantPool"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'a' + 0.1", "1 / 0", "0 * -1", "'3' * 2", "1 << 31", "-1 >>> 0"})
    void whatPlayersMayComputeDifferentlyIsNotFolded(String expression) throws ScriptException {
        assertThat(opcodes("x = " + expression), hasSize(3));
    }

    @Test
    void aBlockTooLongForTheFormatIsRefusedWithItsLine() {
        String body = "trace(Math.random());\n".repeat(4000);
        for (String around : List.of("function f() {%s}", "with (o) {%s}", "try {%s} finally {}")) {
            ScriptException error = Scripts.failure(frame("", "\n\n" + around.replace("%s", body)), Map.of());
            assertThat(error.getLineNumber(), is(3));
            assertThat(error.getMessage(), containsString("SWF's limit is 65535"));
        }
    }

    @Test
    void aFunctionThatAnotherScriptCrowdsOutOfThePoolIsRefusedWithItsLine() throws ScriptException {
        String crowd = IntStream.range(0, 2500)
                .mapToObj(i -> ("trace('" + i + "-".repeat(30) + "');").repeat(3))
                .collect(Collectors.joining());
        String function = IntStream.range(0, 800)
                .mapToObj(i -> ("trace('" + i + "+".repeat(60) + "');").repeat(2))
                .collect(Collectors.joining("", "\n\nfunction f() {", "}"));
        assertThat(opcodes(function), hasSize(greaterThan(3200)));
        ScriptException error = Scripts.failure(frame("", crowd + "}; action script {" + function), Map.of());
        assertThat(error.getLineNumber(), is(3));
        assertThat(error.getMessage(), containsString("SWF's limit is 65535"));
    }

    @Test
    void longRunsOfOperatorsAndBranchesAreNotDeep() throws ScriptException {
        assertThat(opcodes("x = a" + " + a".repeat(20_000)), hasSize(greaterThan(40_000)));
        assertThat(opcodes("if (a) b();" + " else if (a) b();".repeat(2_000)), hasSize(greaterThan(10_000)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                "[",
                "{",
                "!",
                "a = ",
                "a ? b : ",
                "a ** ",
                "new ",
                "if (a) ",
                "f(",
                "x: ",
                "function f() {",
                "a[",
                "a ? ",
                "a || b && c | d ^ e & f == g < h << i + j * (",
                "a and b && "
            })
    void deepNestingIsRefused(String opener) {
        assertThat(
                Scripts.failure(frame("", opener.repeat(50_000) + "a"), Map.of())
                        .getMessage(),
                containsString("swfscript.maxDepth"));
    }

    @Test
    void aChangedFileIsNoticedAndItsErrorsNameIt() throws Exception {
        ScriptEngine engine = Scripts.sswf(Map.of(Attributes.ROOT, folder, Attributes.RESULT, "bytes"));
        CompiledScript script = ((Compilable) engine).compile(frame("", "#include \"part.as\"\n Tool.use()"));
        for (String word : List.of("first", "second")) {
            Files.writeString(
                    folder.resolve("part.as"), "\uFEFFtrace('" + word + " part')\r\n", StandardCharsets.UTF_16LE);
            Files.writeString(
                    folder.resolve("Tool.as"), "class Tool { static function use() { trace('" + word + " tool') } }");
            assertThat(
                    new String((byte[]) script.eval(), ISO_8859_1),
                    allOf(containsString(word + " part"), containsString(word + " tool")));
        }
        Files.writeString(folder.resolve("Tool.as"), "class Tool {\n  oops }");
        assertThat(assertThrows(ScriptException.class, script::eval).getMessage(), containsString("Tool.as:2:3"));
        Files.writeString(folder.resolve("part.as"), "#include \"part.as\"");
        assertThat(assertThrows(ScriptException.class, script::eval).getMessage(), containsString("includes itself"));
        Files.writeString(folder.resolve("part.as"), "x = ${1}");
        assertThat(assertThrows(ScriptException.class, script::eval).getMessage(), containsString("cannot stand in"));
    }

    @Test
    void includesThatMultiplyStopAtALimit() throws IOException {
        for (int i = 0; i < 30; i++) {
            Files.writeString(folder.resolve(i + ".as"), ("#include \"" + (i + 1) + ".as\"\n").repeat(i < 29 ? 2 : 0));
        }
        Map<String, Object> attributes = Map.of(Attributes.ROOT, folder, Attributes.MAX_BYTES, 1 << 20);
        assertThat(
                Scripts.failure(frame("", "#include \"0.as\""), attributes).getMessage(),
                containsString("swfscript.maxBytes"));
    }

    @Test
    void aClassIsDefinedOnceHoweverManyScriptsUseIt() throws Exception {
        Files.writeString(folder.resolve("Tool.as"), "class Tool {}");
        Movie movie = (Movie) Scripts.eval(
                ScriptPlayer.movieOf(7, List.of("new Tool()", "var t:Tool")), Map.of(Attributes.ROOT, folder));
        assertThat(movie.tags().stream().filter(DoInitAction.class::isInstance).count(), is(1L));
    }

    @Test
    void dataThatThePlayerWouldChangeIsRefused() {
        List<Object> cycle = new ArrayList<>();
        cycle.add(cycle);
        List<Map.Entry<String, Object>> refusals = List.of(
                Map.entry("NUL", "a\0b"),
                Map.entry("cannot hold 9007199254740993", (1L << 53) + 1),
                Map.entry("contains itself", cycle),
                Map.entry("__proto__", Map.of("__proto__", 1)),
                Map.entry("differs only in case", Map.of("a", 1, "A", 2)),
                Map.entry("no properties", folder),
                Map.entry("may not use", List.of(Thread.currentThread())));
        refusals.forEach(each -> assertThat(
                Scripts.failure(frame("version = 6;", "x = ${v}"), Map.of("v", each.getValue()))
                        .getMessage(),
                containsString(each.getKey())));
    }

    @Test
    void aMapWithNoOrderGivesTheSameBytesEveryTime() throws ScriptException {
        Map<String, Integer> unordered = Map.of("b", 1, "a", 2, "d", 3, "c", 4, "e", 5);
        assertThat(
                actions(Scripts.eval(frame("", "x = ${v}"), Map.of("v", unordered))),
                is(actions(Scripts.eval(frame("", "x = {a: 2, b: 1, c: 4, d: 3, e: 5}"), Map.of()))));
    }

    @Test
    void everyActionIsInTheDocsAndInATest() throws IOException {
        StringBuilder tested = new StringBuilder();
        for (String folderOfCases : List.of("src/test/player", "src/test/resources/sswf")) {
            for (Path file : Scripts.filesIn(Path.of(folderOfCases), "").stream()
                    .filter(Files::isRegularFile)
                    .toList()) {
                tested.append(Files.readString(file, ISO_8859_1));
            }
        }
        Intrinsics.all().forEach(action -> assertTrue(tested.indexOf(action.name() + "(") >= 0, action.name()));
        GeneratedDocs.checkTable(
                "actionscript.md",
                "actions",
                List.of("Action", "Meaning"),
                Intrinsics.all().stream()
                        .map(action -> List.of("`" + action.name() + "(" + action.parameters() + ")`", action.help())));
    }
}
