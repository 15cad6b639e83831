package io.swfscript.apscript;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Static and persistent variables. */
class StateTest {
    private static final String COUNT =
            "persistent var ever = 0; static var lately = 0; ever = ever + 1; lately = lately + 1; return [ever, lately];";

    @TempDir
    Path folder;

    private static ScriptEngine engine(Path file) {
        ScriptEngine engine = Scripts.engine("apscript");
        engine.put(Attributes.STATE, file);
        return engine;
    }

    @Test
    void staticLastsAsLongAsTheCompiledScriptAndPersistentAsTheEngine() throws ScriptException {
        ScriptEngine engine = Scripts.engine("apscript");
        CompiledScript script = ((Compilable) engine).compile(COUNT);
        assertThat(
                List.of(
                                script.eval(),
                                script.eval(),
                                engine.eval(COUNT),
                                Scripts.engine("apscript").eval(COUNT))
                        .toString(),
                is("[[1, 1], [2, 2], [3, 1], [1, 1]]"));
    }

    /** A file of the first format, which every later release must open. */
    @Test
    void versionOneIsReadAndWrittenWithEveryType() throws Exception {
        String saved = """
                <?xml version="1.0" encoding="UTF-8"?>
                <apscript-state version="1">
                  <variable name="all"><array><null/><bool>true</bool><integer>-3</integer><float>0.1</float><string> &lt;é&amp; </string><utf16>0000000d</utf16><range>1..2</range><time>60</time><number>007</number><map><string>k</string><array></array></map></array></variable>
                  <variable name="f.calls"><integer>%d</integer></variable>
                  <variable name="other"><integer>9</integer></variable>
                </apscript-state>
                """;
        Path file =
                Files.writeString(folder.resolve("s.xml"), saved.formatted(1).replace("\n", "\r\n"), UTF_16);
        assertThat(
                engine(file)
                        .eval(
                                "persistent var all; function f() { persistent var calls; calls = calls + 1; return all[5].length; } return f() + asStr(all[0..4]) + all[6] + all[7] + all[8] + all[9];"),
                is("2{, true, -3, 0.1,  <é& }1..201.01. 00:01007{k: {}}"));
        assertThat(Files.readString(file), is(saved.formatted(2)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<apscript-state version=\"1\"><variable name=\"ever\"><integer>1",
                "<apscript-state version=\"2\"/>",
                "<html/>",
                "<apscript-state version=\"1\"><variable name=\"a\"><integer>x</integer></variable></apscript-state>",
                "<!DOCTYPE a [<!ENTITY e SYSTEM \"other.xml\">]><apscript-state version=\"1\">&e;</apscript-state>"
            })
    void aDamagedFileIsReportedAndLeftAlone(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("s.xml"), content);
        assertThat(
                assertThrows(ScriptException.class, () -> engine(file).eval(COUNT))
                        .getMessage(),
                allOf(startsWith(file + ":1:"), containsString("left as it is")));
        assertThat(Files.readString(file), is(content));
    }

    @Test
    void aRunThatFailsChangesNothing() throws ScriptException {
        ScriptEngine engine = engine(folder.resolve("s.xml"));
        engine.eval("persistent var a[]; a[0] = 1;");
        assertThrows(ScriptException.class, () -> engine.eval("persistent var a[]; a[0] = 2; return 1 / 0;"));
        assertThrows(ScriptException.class, () -> engine.eval("persistent var a[]; a[0] = a;"));
        assertThrows(ScriptException.class, () -> engine.eval("persistent var a[]; a[0] = movie;"));
        assertThat(engine.eval("persistent var a[]; return a;"), is(List.of(1)));
    }

    /** Counts to 40 in the file that it is given. */
    public static void main(String[] arguments) throws ScriptException {
        for (int i = 0; i < 40; i++) {
            ScriptEngine engine = new ScriptEngineManager().getEngineByName("apscript");
            engine.put(Attributes.STATE, arguments[0]);
            engine.eval("persistent var ever = 0; var before = ever; sleep(3); ever = before + 1;");
        }
    }

    @Test
    void threadsAndProcessesLoseNoUpdate() throws Exception {
        Path file = folder.resolve("s.xml");
        ProcessBuilder other = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                file.toString());
        List<Process> processes = List.of(other.start(), other.start());
        ExecutorService pool = Executors.newFixedThreadPool(4);
        Callable<Object> counting = () -> {
            main(new String[] {file.toString()});
            return null;
        };
        for (Future<Object> done : pool.invokeAll(Collections.nCopies(4, counting))) {
            done.get();
        }
        pool.shutdown();
        for (Process process : processes) {
            assertThat(process.waitFor(), is(0));
        }
        assertThat(engine(file).eval(COUNT), is(List.of(241, 1)));
    }
}
