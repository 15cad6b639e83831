package io.swfscript.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.host.Languages;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateFolder;
import io.swfscript.swf.Movie;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the server over HTTP on loopback. */
class TemplateServerTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("checkout", "../.."));
    private static final String RUNAWAY = "while true { }";

    @TempDir
    Path outer;

    private Path folder;
    private final StringWriter log = new StringWriter();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private TemplateServer server;

    private TemplateServer.Options options(int workers, int queue, Map<String, Object> fixed) {
        return new TemplateServer.Options("127.0.0.1", 0, workers, queue, 1000, fixed, new PrintWriter(log, true));
    }

    private void start(int workers, int queue, Map<String, Object> fixed) throws IOException {
        server = TemplateServer.serve(new TemplateFolder(folder, null), null, options(workers, queue, fixed));
    }

    @BeforeEach
    void writeTemplates() throws IOException {
        folder = Files.createDirectory(outer.resolve("templates"));
        write("card.sswf", "frames = n;\nsequence { show frame { frames }; };");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.uri() + path)).timeout(Duration.ofSeconds(30));
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static String outcome(HttpResponse<byte[]> response) {
        boolean movie =
                response.headers().firstValue("Content-Type").orElse("").equals("application/x-shockwave-flash");
        return response.statusCode() + " "
                + (movie
                        ? Movie.read(response.body()).frameCount() + " frames"
                        : new String(response.body(), UTF_8).strip());
    }

    private String get(String path) throws Exception {
        return outcome(send(request(path)));
    }

    private String post(String path, String body) throws Exception {
        return outcome(send(request(path).POST(HttpRequest.BodyPublishers.ofString(body))));
    }

    @Test
    void everyLanguageThatMakesMoviesIsServedAndNothingIsKept() throws Exception {
        write("b.a8s", "int $i; cube(1); for $i = 1 to $n do render();");
        write("c.cdef", "Document d[&(9, 9), #Red] { Glyph g[] { } Render[g, n]; }");
        write("d.sfal", "for (i = 0; i < n; i = i + 1) circle(RED, 1).move(i, i);");
        write(
                "é e.aps",
                "static var more = 0; persistent var too = 0; movie.frame(n + more + too); more = 1; too = 1;");
        write("f.an8", "scene { \"s\" frames { 3 } }");
        start(2, 4, Map.of());
        for (String name : List.of("card", "b", "c", "d", "%C3%A9%20e", "f")) {
            assertThat(
                    name,
                    List.of(get(name + ".swf?n=3"), post(name + ".swf", "{\"n\": 3}")),
                    everyItem(is("200 3 frames")));
        }
    }

    @Test
    void aMovieHasItsLengthAndATagThatSavesSendingItAgain() throws Exception {
        start(1, 1, Map.of());
        HttpResponse<byte[]> first = send(request("card.swf?n=2"));
        String tag = first.headers().firstValue("ETag").orElseThrow();
        assertThat(first.headers().firstValueAsLong("Content-Length").orElseThrow(), is((long) first.body().length));
        assertThat(outcome(send(request("card.swf?n=2").header("If-None-Match", "\"x\", W/" + tag))), is("304 "));
        assertThat(outcome(send(request("card.swf?n=4").header("If-None-Match", tag))), is("200 4 frames"));
        assertThat(
                send(request("card.swf?n=2").method("HEAD", HttpRequest.BodyPublishers.noBody()))
                        .headers()
                        .firstValue("ETag"),
                is(Optional.of(tag)));
    }

    @Test
    void aChangeToATemplateOrItsAssetsShowsAtOnce() throws Exception {
        Path template = write(
                "a.sswf", "sequence { do action { action script {\n#include \"part.as\"\n}; }; show frame { 1 }; };");
        write("part.as", "trace('old');");
        start(1, 1, Map.of());
        assertThat(new String(send(request("a.swf")).body(), ISO_8859_1), containsString("old"));
        write("part.as", "trace('new');");
        assertThat(new String(send(request("a.swf")).body(), ISO_8859_1), containsString("new"));
        FileTime time = Files.getLastModifiedTime(template);
        Files.setLastModifiedTime(write("a.sswf", Files.readString(template).replace('1', '2')), time);
        assertThat(get("a.swf"), is("200 2 frames"));
        Files.delete(template);
        assertThat(get("a.swf"), startsWith("404"));
    }

    @Test
    void badDataIsTheClientsFaultAndTheRestIsOnlyLogged() throws Exception {
        write("broken.sswf", "sequence { secret + };");
        write("lost.sswf", "x = n;\nsequence { image { filename: \"secret.png\"; }; };");
        write("any.sswf", "sequence { image { filename: name; }; };");
        Files.createSymbolicLink(
                folder.resolve("link.sswf"), Files.writeString(outer.resolve("outside.sswf"), "sequence { };"));
        start(1, 1, Map.of());
        assertThat(get("card.swf"), allOf(startsWith("400"), containsString("'n'")));
        assertThat(
                List.of(get("card.swf?n=many"), get("card.swf?n=99999"), post("card.swf", "{\"n\": \"x\"}")),
                everyItem(is("400 the template cannot use the value of 'n'")));
        assertThat(get("any.swf?name=../outside.sswf"), is("400 the template cannot use the value of 'name'"));
        assertThat(
                List.of(
                        post("card.swf", "{\"n\": "),
                        post("card.swf", "{\"swfscript.root\": \"..\"}"),
                        get("card.swf?n=1&swfscript_output=x"),
                        get("card.swf?n=%E9")),
                everyItem(startsWith("400")));
        assertThat(post("card.swf", " ".repeat(1001)), startsWith("413"));
        assertThat(
                List.of(
                        get("none.swf"),
                        get("link.swf"),
                        get("card.sswf"),
                        get(""),
                        get("x/card.swf"),
                        get("card.view")),
                everyItem(startsWith("404")));
        assertThat(get("..%2Foutside.swf"), matchesPattern("(?s)40[04].*"));
        assertThat(outcome(send(request("card.swf").DELETE())), startsWith("405"));
        assertThat(
                List.of(get("broken.swf"), get("lost.swf?n=5")),
                everyItem(is("500 the template failed; the server's log says why")));
        assertThat(log.toString(), allOf(containsString("broken.sswf:1:"), containsString("secret.png")));
    }

    @Test
    void aFullQueueRefusesWhileHealthAnswersAndClosingLetsRequestsFinish() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CompletableFuture<Integer> release = new CompletableFuture<>();
        write("held.aps", "movie.frame(hold());");
        start(1, 1, Map.of("hold", (IntSupplier) () -> {
            entered.countDown();
            return release.join();
        }));
        Supplier<CompletableFuture<String>> later =
                () -> client.sendAsync(request("held.swf").build(), HttpResponse.BodyHandlers.ofByteArray())
                        .thenApply(TemplateServerTest::outcome);
        CompletableFuture<String> running = later.get();
        entered.await();
        CompletableFuture<String> second = later.get();
        CompletableFuture<String> third = later.get();
        assertThat(second.applyToEither(third, Function.identity()).get(), is("503 the server is busy"));
        assertThat(get("health"), is("200 ok"));
        release.completeOnTimeout(2, 600, TimeUnit.MILLISECONDS);
        server.close();
        assertThat(
                List.of(running.get(), second.get(), third.get()),
                containsInAnyOrder("200 2 frames", "200 2 frames", "503 the server is busy"));
    }

    @Test
    void theGalleryListsTemplatesAndInputsButNoSource() throws Exception {
        write("broken.sswf", "sequence { secret + };");
        write("two.aps", "movie.frame(first + second);");
        Files.writeString(outer.resolve("ruffle.js"), "player");
        server = TemplateServer.serve(new TemplateFolder(folder, null), Ruffle.in(outer), options(1, 1, Map.of()));
        assertThat(
                List.of(get(""), get("state"), get("ruffle/ruffle.js")),
                contains(containsString("<form"), containsString("[\"broken\",\"card\",\"two\"]"), is("200 player")));
        assertThat(post("two.view", ""), containsString("\"inputs\":{\"first\":\"\",\"second\":\"\"}"));
        assertThat(
                post("broken.view", ""), allOf(containsString("the template failed"), not(containsString("secret"))));
        assertThat(
                assertThrows(IOException.class, () -> Ruffle.in(folder)).getMessage(), containsString("--ruffle DIR"));
    }

    @Test
    @org.junit.jupiter.api.Tag("player")
    void thePreviewFollowsEditsErrorsAndTheirMending() throws Exception {
        Path modules = Files.createDirectories(Path.of("target/browser").toAbsolutePath());
        Files.copy(
                CHECKOUT.resolve("engine/src/test/player/package.json"),
                modules.resolve("package.json"),
                StandardCopyOption.REPLACE_EXISTING);
        run(modules, "npm", "install", "--no-audit", "--no-fund", "--no-package-lock");
        Path file = folder.resolve("card.sswf");
        server = TemplateServer.preview(
                new Template(file, Languages.of(file).orElseThrow(), null),
                modules.resolve("node_modules/@ruffle-rs/ruffle"),
                options(1, 4, Map.of()));
        run(
                modules,
                "node",
                Path.of("src/test/browser/preview.js").toAbsolutePath().toString(),
                server.uri().toString(),
                file.toString(),
                "preview.png");
    }

    private static void run(Path modules, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(modules.toFile()).redirectErrorStream(true);
        builder.environment().put("NODE_PATH", modules.resolve("node_modules").toString());
        Process process = builder.start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8), process.waitFor(), is(0));
    }

    @Test
    @org.junit.jupiter.api.Tag("load")
    void aHundredThousandRequestsGetTheirOwnAnswersInFlatMemory() throws Exception {
        write("spin.aps", RUNAWAY);
        write("grow.aps", "s = 'x'; while true s = s + s;");
        start(2, 64, Map.of(Attributes.MAX_STEPS, 500_000, Attributes.MAX_BYTES, 1 << 22));
        ExecutorService clients = Executors.newFixedThreadPool(64);
        List<Long> heaps = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            AtomicInteger left = new AtomicInteger(25_000);
            Callable<Object> one = () -> {
                for (int i; (i = left.getAndDecrement()) > 0; ) {
                    boolean runaway = i % 200 == 0;
                    String answer = runaway
                            ? get(i % 400 == 0 ? "spin.swf" : "grow.swf")
                            : i % 2 == 0
                                    ? get("card.swf?n=" + (1 + i % 97))
                                    : post("card.swf", "{\"n\":" + (1 + i % 97) + "}");
                    assertThat(answer, startsWith(runaway ? "500 " : "200 " + (1 + i % 97) + " frames"));
                }
                return null;
            };
            for (Future<Object> done : clients.invokeAll(Collections.nCopies(64, one))) {
                done.get();
            }
            log.getBuffer().setLength(0);
            System.gc();
            heaps.add(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        clients.shutdown();
        assertThat("bytes in use after each round: " + heaps, heaps.get(3) - heaps.get(0), lessThan(4L << 20));
    }
}
