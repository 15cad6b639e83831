package io.swfscript.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What hosts may expect of every engine: JSR-223, the habits of real hosts, and the faults reported against other
 * engines.
 */
@ParameterizedClass
@MethodSource("dialects")
class EngineContractTest {
    @Parameter
    Dialect dialect;

    private ScriptEngineManager manager;
    private ScriptEngine engine;

    static List<Dialect> dialects() {
        return Dialect.ALL;
    }

    /** Holds back what is written until it is flushed, as Ant's and jrunscript's writers do. */
    private static final class BufferingWriter extends StringWriter {
        String flushed = "";
        boolean closed;

        @Override
        public void flush() {
            flushed = toString();
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    interface Cards {
        Movie card(Object size) throws ScriptException;

        default int frames(Object size) throws ScriptException {
            return card(size).frameCount();
        }
    }

    @BeforeEach
    void getEngine() {
        manager = new ScriptEngineManager();
        engine = manager.getEngineByName(dialect.name());
        engine.getContext().setErrorWriter(new StringWriter());
    }

    private static Bindings bindings(int n) {
        return new SimpleBindings(new HashMap<>(Map.of("n", n)));
    }

    private String read(String binding) {
        return dialect.identity().replace("%s", binding);
    }

    private int number(Object result) {
        return dialect.numberIn(result);
    }

    private CompiledScript compile(String script) throws ScriptException {
        return ((Compilable) engine).compile(script);
    }

    @Test
    void everyRegisteredEngineIsUnderContract() {
        List<String> registered = manager.getEngineFactories().stream()
                .filter(factory -> factory.getClass().getName().startsWith("io.swfscript"))
                .map(factory -> factory.getNames().get(0))
                .toList();
        assertThat(
                registered,
                containsInAnyOrder(Dialect.ALL.stream().map(Dialect::name).toArray()));
    }

    @Test
    void theFactoryTellsTheTruth() throws ScriptException {
        ScriptEngineFactory factory = engine.getFactory();
        factory.getNames()
                .forEach(name -> assertThat(manager.getEngineByName(name).getFactory(), sameInstance(factory)));
        factory.getExtensions()
                .forEach(extension ->
                        assertThat(manager.getEngineByExtension(extension).getFactory(), sameInstance(factory)));
        factory.getMimeTypes()
                .forEach(type -> assertThat(manager.getEngineByMimeType(type).getFactory(), sameInstance(factory)));
        assertThat(factory.getEngineVersion().matches("\\d+\\.\\d+\\.\\d+.*"), is(true));
        assertThat(factory.getParameter(ScriptEngine.NAME), is(dialect.name()));
        assertThat(factory.getParameter(ScriptEngine.ENGINE), is(factory.getEngineName()));
        assertThat(factory.getParameter(ScriptEngine.ENGINE_VERSION), is(factory.getEngineVersion()));
        assertThat(factory.getParameter(ScriptEngine.LANGUAGE), is(factory.getLanguageName()));
        assertThat(factory.getParameter(ScriptEngine.LANGUAGE_VERSION), is(factory.getLanguageVersion()));
        assertThat(factory.getParameter("THREADING"), is("MULTITHREADED"));
        assertThat(factory.getParameter("other"), is(nullValue()));

        List<Object> calls = new ArrayList<>();
        engine.put("calls", calls);
        String text = "a \"quoted\" \\n text";
        StringWriter out = new StringWriter();
        engine.getContext().setWriter(out);
        Object result = engine.eval(
                factory.getProgram(factory.getMethodCallSyntax("calls", "add", "7"), factory.getOutputStatement(text)));
        assertThat(calls, contains(7));
        String shown =
                result instanceof Movie movie ? new String(movie.toBytes(), UTF_8) : out + Objects.toString(result, "");
        assertThat(
                shown,
                !dialect.hasText()
                        ? not(containsString(text))
                        : result instanceof Movie ? containsString(text) : is(text));
    }

    @Test
    void engineScopeHidesGlobalScope() throws ScriptException {
        manager.put("n", 1);
        assertThat(number(engine.eval(dialect.doubling())), is(2));
        engine.put("n", 2);
        assertThat(number(engine.eval(dialect.doubling())), is(4));
        assertThat(number(engine.get("twice")), is(4));
        assertThat(manager.get("twice"), is(nullValue()));
    }

    @Test
    void attributesWorkInEitherScopeAndAsStrings() throws ScriptException {
        engine.put("n", 1);
        manager.put(Attributes.RESULT, "bytes");
        assertThat(((byte[]) engine.eval(dialect.movie()))[0], is((byte) 'F'));
        for (Object compress : List.of(true, "true", 9, "1")) {
            engine.put(Attributes.COMPRESS, compress);
            assertThat(((byte[]) engine.eval(dialect.movie()))[0], is((byte) 'C'));
        }
        engine.put(Attributes.RESULT, "movie");
        assertThat(engine.eval(dialect.movie()), instanceOf(Movie.class));
        if (!dialect.alwaysMakesMovie()) {
            assertThat(
                    assertThrows(ScriptException.class, () -> engine.eval(dialect.doubling()))
                            .getMessage(),
                    containsString("nothing to show"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Attributes.RESULT,
                Attributes.COMPRESS,
                Attributes.ACCESS,
                Attributes.MAX_STEPS,
                Attributes.MAX_MILLIS,
                Attributes.MAX_BYTES
            })
    void aWrongAttributeIsNamed(String attribute) {
        engine.put(attribute, "plenty");
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval(dialect.warning()))
                        .getMessage(),
                containsString(attribute));
    }

    @Test
    void scriptsCannotReadAttributes() {
        engine.put(Attributes.MAX_STEPS, 123_456);
        engine.put(ScriptEngine.FILENAME, "x");
        for (String name : List.of(Attributes.MAX_STEPS, "SWFSCRIPT.MAXSTEPS", ScriptEngine.FILENAME)) {
            assertThrows(ScriptException.class, () -> engine.eval(read(name)));
        }
    }

    @Test
    void anyContextAndBindingsServe() throws ScriptException {
        ScriptContext context = new SimpleScriptContext();
        context.setAttribute("n", 3, ScriptContext.ENGINE_SCOPE);
        context.setWriter(null);
        context.setErrorWriter(null);
        assertThat(number(engine.eval(dialect.doubling(), context)), is(6));
        assertThat(number(context.getAttribute("twice")), is(6));
        assertDoesNotThrow(() -> engine.eval(dialect.warning(), context));
        assertThat(number(engine.eval(new StringReader(dialect.doubling()), bindings(4))), is(8));
        assertThat(engine.get("twice"), is(nullValue()));
    }

    /** Spring wraps the caller's map. */
    @Test
    void bindingsMayBeReadOnly() throws ScriptException {
        assertThat(number(engine.eval(dialect.doubling(), new SimpleBindings(Map.of("n", 5)))), is(10));
    }

    /** Ant binds every property and target, under any name. */
    @Test
    void bindingsThatAScriptDoesNotUseCannotHurtIt() throws ScriptException {
        for (String name : List.of(
                "project",
                "self",
                "for",
                "if",
                "shape",
                "sequence",
                "sin",
                "main",
                "i",
                "s",
                "ant.file",
                "build dir")) {
            engine.put(name, Thread.currentThread());
        }
        engine.put("nothing", null);
        engine.put("n", 2);
        engine.put(Attributes.RESULT, "movie");
        assertThat(((Movie) engine.eval(dialect.movie())).frameCount(), is(2));
    }

    /** jrunscript evaluates line by line, may set the file name to null, and prints only the message. */
    @Test
    void linesBuildOnEachOtherAndAMessageStandsAlone() throws ScriptException {
        engine.put(ScriptEngine.FILENAME, null);
        engine.put("n", 4);
        engine.eval(dialect.doubling());
        assertThat(number(engine.eval(dialect.followUp())), is(8));
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval(dialect.syntaxError()))
                        .getMessage(),
                allOf(containsString(":2:5:"), containsString("^")));
    }

    @Test
    void errorsHaveFileLineAndColumnWhetherCompiledOrNot() {
        engine.put(ScriptEngine.FILENAME, "card.txt");
        ScriptException direct = assertThrows(ScriptException.class, () -> engine.eval(dialect.syntaxError()));
        assertThat(
                List.of(direct.getFileName(), direct.getLineNumber(), direct.getColumnNumber()),
                contains("card.txt", 2, 5));
        assertThat(
                assertThrows(ScriptException.class, () -> compile(dialect.syntaxError()))
                        .getMessage(),
                is(direct.getMessage()));
    }

    /** JMeter closes the reader after compiling, and looks for its own exception in the cause. */
    @Test
    void aReaderIsDoneWithAfterCompilingAndAHostsExceptionIsTheCause() throws Exception {
        StringReader reader = new StringReader(
                engine.getFactory().getProgram(engine.getFactory().getMethodCallSyntax("task", "run")));
        CompiledScript script = ((Compilable) engine).compile(reader);
        assertThat("it is left open", reader.read(), is(-1));
        reader.close();
        RuntimeException stop = new IllegalStateException("stop the test");
        engine.put("task", (Runnable) () -> {
            throw stop;
        });
        assertThat(assertThrows(ScriptException.class, script::eval).getCause(), sameInstance(stop));
        assertThat(script.getEngine(), sameInstance(engine));
    }

    @Test
    void writersAreFlushedAndNeverClosed() throws Exception {
        BufferingWriter out = new BufferingWriter();
        BufferingWriter errors = new BufferingWriter();
        engine.getContext().setWriter(out);
        engine.getContext().setErrorWriter(errors);
        engine.eval(dialect.warning());
        assertThat(errors.flushed.contains("warning"), is(dialect.warns()));
        if (dialect.function() != null) {
            compile(dialect.function());
            errors.getBuffer().setLength(0);
            ((Invocable) engine).invokeFunction("card", dialect.argument().apply(1));
        }
        assertThat(errors.flushed, is(errors.toString()));
        assertThat(errors.toString().contains("warning"), is(dialect.warns()));
        engine.eval(engine.getFactory().getProgram(engine.getFactory().getOutputStatement("shown")));
        assertThat(out.flushed, is(out.toString()));
        assertThat(out.closed || errors.closed, is(false));
    }

    @Test
    void functionsCanBeInvoked() throws Exception {
        Invocable invocable = (Invocable) engine;
        assertThat(invocable.getInterface(Cards.class), is(nullValue()));
        if (dialect.function() == null) {
            assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("card"));
            return;
        }
        engine.eval(dialect.function());
        assertThat(((Movie) invocable.invokeFunction("card", dialect.argument().apply(3))).frameCount(), is(3));
        assertThat(invocable.getInterface(Cards.class).frames(dialect.argument().apply(5)), is(5));
        assertThat(
                assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("crad"))
                        .getMessage(),
                containsString("did you mean 'card'"));
        assertThrows(NullPointerException.class, () -> invocable.invokeFunction(null));
        assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod(null, "card"));
        assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod("a string", "card"));
        assertThrows(IllegalArgumentException.class, () -> invocable.getInterface(String.class));
    }

    /** JMeter shares one compiled script among threads. Spring shares one engine and passes the source every time. */
    @Test
    void sharedByEightThreadsEachRunGivesTheBytesThatItGivesAlone() throws Exception {
        manager.put(Attributes.RESULT, "bytes");
        List<byte[]> alone = new ArrayList<>();
        for (int n = 1; n <= 7; n++) {
            alone.add((byte[]) manager.getEngineByName(dialect.name()).eval(dialect.movie() + " ", bindings(n)));
        }
        assertThat(alone.stream().map(Arrays::toString).distinct().count(), is(7L));
        CompiledScript shared = compile(dialect.movie());
        inEightThreads(thread -> {
            for (int i = thread; i < dialect.sharedRuns(); i += 8) {
                assertArrayEquals(alone.get(i % 7), (byte[]) shared.eval(bindings(1 + i % 7)));
                if (i % 25 == 0) {
                    assertArrayEquals(alone.get(i % 7), (byte[]) engine.eval(dialect.movie(), bindings(1 + i % 7)));
                }
            }
        });
    }

    @Test
    void threadsCanCompileAtOnce() throws Exception {
        inEightThreads(thread -> {
            for (int i = 1; i <= 300; i++) {
                assertThat(
                        number(engine.eval(" ".repeat(8 * i + thread) + dialect.doubling(), bindings(i))), is(2 * i));
            }
        });
    }

    private interface Work {
        void run(int thread) throws ScriptException;
    }

    private static void inEightThreads(Work work) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Callable<Object>> tasks = IntStream.range(0, 8)
                    .<Callable<Object>>mapToObj(thread -> () -> {
                        work.run(thread);
                        return null;
                    })
                    .toList();
            for (Future<Object> done : pool.invokeAll(tasks)) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void limitsStopAnEndlessScriptAndTheEngineWorksAfterwards() throws ScriptException {
        engine.put(Attributes.MAX_STEPS, "1000");
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval(dialect.endless()))
                        .getMessage(),
                containsString("1000 steps (swfscript.maxSteps)"));
        engine.put(Attributes.MAX_STEPS, Long.MAX_VALUE);
        engine.put(Attributes.MAX_MILLIS, Duration.ofMillis(50));
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval(dialect.endless()))
                        .getMessage(),
                containsString("50 ms (swfscript.maxMillis)"));
        assertThat(number(engine.eval(dialect.doubling(), bindings(1))), is(2));
    }

    @Test
    void interruptionStopsARun() throws Exception {
        engine.put(Attributes.MAX_STEPS, Long.MAX_VALUE);
        FutureTask<List<Object>> run = new FutureTask<>(() -> List.of(
                assertThrows(ScriptException.class, () -> engine.eval(dialect.endless()))
                        .getCause()
                        .getClass(),
                Thread.currentThread().isInterrupted()));
        Thread thread = new Thread(run);
        thread.start();
        Thread.sleep(100);
        thread.interrupt();
        assertThat(run.get(), contains(InterruptedException.class, true));
    }
}
