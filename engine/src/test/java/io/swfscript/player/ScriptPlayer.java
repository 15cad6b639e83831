package io.swfscript.player;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.swfscript.swf.Movie;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/** Plays the first frame of movies made of SSWF text, for their traces. */
public final class ScriptPlayer {
    private final Path folder;

    public ScriptPlayer(String name) throws IOException {
        folder = Ruffle.newFolder(name);
    }

    /** A movie of that version, with a frame script for each of {@code scripts}. */
    public static String movieOf(int version, List<String> scripts) {
        return scripts.stream()
                .map(script -> "do action { action script {\n" + script + "\n} };\n")
                .collect(Collectors.joining("", "sequence { version = " + version + ";\n", "}"));
    }

    public void add(String name, String sswf, Map<String, ?> bindings) throws IOException, ScriptException {
        ScriptEngine engine = Scripts.sswf(bindings);
        Files.write(folder.resolve(name + ".swf"), ((Movie) engine.eval(sswf)).toBytes());
        Files.writeString(folder.resolve(name + ".steps"), "advance");
        assertThat(Scripts.warningsOf(engine), is(""));
    }

    public void play() throws IOException, InterruptedException {
        Ruffle.play(folder);
    }

    /** With any warning of the player among them. */
    public List<String> traces(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name + ".log")).stream()
                .map(line -> line.replaceFirst("^1 trace ?", ""))
                .toList();
    }
}
