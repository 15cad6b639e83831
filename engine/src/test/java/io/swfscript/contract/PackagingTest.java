package io.swfscript.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.testing.Scripts;
import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engines work however a host loads them. */
class PackagingTest {
    private static final String HOST = """
            package host;
            public class Main {
                public record Order(int count) {}
                public static void main(String[] arguments) throws Exception {
                    var manager = new javax.script.ScriptEngineManager();
                    var engine = manager.getEngineByName("sswf");
                    System.out.println("discovered");
                    engine.put("orders", java.util.List.of(new Order(3)));
                    var movie = (io.swfscript.swf.Movie) engine.eval("sequence { set background color { sswf.col.red }; show frame { orders.get(0).count } }");
                    System.out.println(movie.frameCount() + " frames");
                }
            }
            """;

    @TempDir
    Path folder;

    /** The engine and its run-time dependencies, as the build has put them on this test's class path. */
    private static List<Path> product() {
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        return Arrays.stream(classPath.split(File.pathSeparator, -1))
                .filter(
                        entry -> entry.matches(
                                ".*(target.classes|swfscript-[^/]*|(parboiled-core|commons-lang3|jspecify|fontbox|pdfbox-io|commons-logging|xz|joml|asm)-[^/]*)"))
                .map(Path::of)
                .toList();
    }

    private String path(Path... more) {
        return Stream.concat(product().stream(), Stream.of(more))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private String launch(String... command) throws Exception {
        List<String> words = new ArrayList<>(List.of(command));
        words.set(0, Path.of(System.getProperty("java.home"), "bin", command[0]).toString());
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r", "");
        assertThat(output, process.waitFor(), is(0));
        return output;
    }

    @Test
    void onTheModulePathWithoutAWarning() throws Exception {
        Files.writeString(folder.resolve("Main.java"), HOST);
        Files.writeString(
                folder.resolve("module-info.java"), "module host { requires io.swfscript.engine; exports host; }");
        launch("javac", "-p", path(), "-d", "out", "module-info.java", "Main.java");
        assertThat(
                launch("java", "-p", path(folder.resolve("out")), "-m", "host/host.Main"),
                is("discovered\n3 frames\n"));
    }

    @Test
    void onTheClassPathWhereDiscoveryLoadsNoGrammar() throws Exception {
        Files.writeString(folder.resolve("Main.java"), HOST);
        launch("javac", "-cp", path(), "-d", "out", "Main.java");
        String log = launch("java", "-verbose:class", "-cp", path(folder.resolve("out")), "host.Main");
        String discovery = log.substring(0, log.indexOf("discovered\n"));
        assertThat(
                discovery,
                allOf(
                        containsString("SswfEngineFactory"),
                        not(containsString("parboiled")),
                        not(containsString("Grammar"))));
        assertThat(
                log, allOf(containsString("SswfGrammar"), containsString("3 frames"), not(containsString("WARNING"))));
    }

    @Test
    void inAChildLoaderThatIsCollectedAfterwards() throws Exception {
        WeakReference<ClassLoader> loader = useEngineInChildLoader();
        // JDK 17 holds on to a component type of the record whose methods it linked last (JDK-8078641).
        record LinkedLast(String text) {}
        assertThat(
                new HashSet<>(List.of(new LinkedLast("a"), new LinkedLast("a"))).toString(),
                is("[LinkedLast[text=a]]"));
        assertCollected(loader);
    }

    private WeakReference<ClassLoader> useEngineInChildLoader() throws Exception {
        List<URL> urls = new ArrayList<>();
        for (Path entry : product()) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            ScriptEngine engine = new ScriptEngineManager(loader).getEngineByName("sswf");
            engine.put("days", new ArrayList<>(List.of(LocalDate.of(2000, 1, 3))));
            Object movie = engine.eval("shape \"s\" { }; sequence { s; show frame { days.get(0).dayOfMonth }; }");
            assertThat(movie.getClass().getClassLoader(), sameInstance(loader));
            assertThat(movie.toString(), containsString("3 frames"));
            assertThrows(ScriptException.class, () -> engine.eval("days.nothing"));
            return new WeakReference<>(loader);
        }
    }

    @Test
    void aHostsClassesAreCollectedWhileTheEngineLives() throws Exception {
        ScriptEngine engine = Scripts.engine("sswf");
        assertCollected(useClassOfChildLoader(engine));
        assertThat(engine.eval("1"), is(1));
    }

    private WeakReference<ClassLoader> useClassOfChildLoader(ScriptEngine engine) throws Exception {
        Files.writeString(folder.resolve("Bean.java"), "public class Bean { public int getSize() { return 4; } }");
        launch("javac", "Bean.java");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Object bean = loader.loadClass("Bean").getConstructor().newInstance();
            assertThat(engine.eval("bean.size", new SimpleBindings(Map.of("bean", bean))), is(4));
            return new WeakReference<>(loader);
        }
    }

    private static void assertCollected(WeakReference<ClassLoader> loader) throws InterruptedException {
        for (int tries = 0; tries < 20 && loader.get() != null; tries++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(loader.get(), is(nullValue()));
    }
}
