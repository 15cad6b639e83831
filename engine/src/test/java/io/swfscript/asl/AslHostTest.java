package io.swfscript.asl;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Scene;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import io.swfscript.swf.Movie;
import io.swfscript.testing.HostData;
import io.swfscript.testing.Scripts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What hosts do with ASL: call it, describe it, give it files and scenes, and limit it. */
class AslHostTest {
    private static final Path EXAMPLES = Scripts.CHECKOUT.resolve("host-samples/scripts");

    @TempDir
    Path folder;

    private final ScriptEngine engine = HostData.engine("asl");

    /** A host's view of a script. */
    public interface Tools {
        float area(float width, int height);

        Point3 lift(List<Integer> point);
    }

    private String failure(String script) {
        return assertThrows(ScriptException.class, () -> engine.eval(script)).getMessage();
    }

    private Object runExample(String name) throws Exception {
        return ((SwfScriptEngine) engine)
                .compile(List.of(ScriptSource.read(EXAMPLES.resolve(name))))
                .eval();
    }

    @Test
    void functionsAreInvokedWithConvertedValuesAndShareVariables() throws Exception {
        engine.eval("""
                int $calls; point2 $seen[0];
                float $area(float $w, int $h) { $calls++; $seen.push(($w, $h)); return $w * $h; }
                point3 $lift(point3 $p) { return $p + (0, $seen.size, 0); }
                $calls = 10;""");
        Invocable invocable = (Invocable) engine;
        assertThat(invocable.invokeFunction("$area", 1.5, 4L), is(6f));
        assertThat(invocable.getInterface(Tools.class).area(2, 5), is(10f));
        assertThat(invocable.getInterface(Tools.class).lift(List.of(1, 2, 3)), is(new Point3(1, 4, 3)));
        assertThat(engine.get("calls"), is(12));
        assertThat(engine.get("seen"), is(List.of(new Point2(1.5f, 4), new Point2(2, 5))));
        assertThat(
                assertThrows(ScriptException.class, () -> invocable.invokeFunction("area", 1, 2.5))
                        .getMessage(),
                containsString("expected an int, found the number 2.5"));
        assertThat(
                assertThrows(ScriptException.class, () -> invocable.invokeFunction("area", 1))
                        .getMessage(),
                containsString("takes 2 values, not 1"));
    }

    @Test
    void aHostListsAPluginsParametersAndButton() throws Exception {
        ScriptInfo info = Asl.describe(ScriptSource.read(EXAMPLES.resolve("gear.a8s")));
        assertThat(List.of(info.kind(), info.title()), contains(ScriptInfo.Kind.MESH, "gear"));
        assertThat(info.parameters().get(0), is(new ScriptInfo.Parameter("teeth", 14, 5, 200, Set.of())));
        assertThat(
                info.parameters().get(2),
                is(new ScriptInfo.Parameter(
                        "thickness", 9f, 0.1f, 1000f, Set.of(ScriptInfo.Scaling.SCALE, ScriptInfo.Scaling.SCALE_Z))));
        assertThat(
                IntStream.range(0, 9)
                        .mapToObj(x -> info.button().isSet(x, 1) ? "#" : ".")
                        .collect(Collectors.joining()),
                is(".#.###.#."));
        ScriptInfo.Button wide = new ScriptInfo.Button(33, 1, List.of(1, 2));
        assertThat(IntStream.range(0, 33).filter(x -> wide.isSet(x, 0)).boxed().toList(), contains(0, 31));
        assertThat(
                Asl.describe(ScriptSource.read(EXAMPLES.resolve("import-obj.a8s")))
                        .file(),
                is(new ScriptInfo.FileRequest("in", true, false, ".obj", "Wavefront OBJ file", "Import a model")));
    }

    @Test
    void aPluginIsBuiltAgainWithClampedParametersAndKeepsItsMaterial() throws Exception {
        Project project = new Project();
        engine.put("project", project);
        Mesh gear = (Mesh) runExample("gear.a8s");
        assertThat(List.of(gear.geometry().faces().count(), gear.material().name()), contains(14 * 16, "brass"));
        gear.setMaterial(project.materials().create("steel"));
        engine.put(Attributes.MESH, gear);
        engine.put("teeth", NumericText.parse("2"));
        assertThat(runExample("gear.a8s"), sameInstance(gear));
        assertThat(List.of(gear.geometry().faces().count(), gear.material().name()), contains(5 * 16, "steel"));
        assertThat(project.currentObject().shapes(), contains(gear));
    }

    @Test
    void frameAndTimeFollowFromEachOther() throws ScriptException {
        String script = "$position = (frame, time, 0);";
        assertThat(engine.eval(script, new SimpleBindings(Map.of("frame", 36))), is(new Point3(36, 1.5f, 0)));
        assertThat(engine.eval(script, new SimpleBindings(Map.of("time", 0.25))), is(new Point3(6, 0.25f, 0)));
        assertThat(engine.eval(script, new SimpleBindings(Map.of("time", "noon"))), is(Point3.ZERO));
    }

    @Test
    void filesAreWrittenWholeOrNotAtAll() throws Exception {
        engine.put(Attributes.WRITE_ROOT, folder);
        engine.put(Attributes.ROOT, folder);
        engine.eval(
                "file $f; $f.open(\"a.txt\", \"w\"); $f.print(\"é%d\", 1); $f.close(); $f.open(\"a.txt\", \"a\"); $f.print(\"2\");");
        assertThat(
                failure("file $f; $f.open(\"a.txt\", \"w\"); $f.print(\"lost\"); 1 / 0;"),
                containsString("division by zero"));
        assertThat(failure("file $f; $f.open(\"../b.txt\", \"w\");"), containsString("outside the folders"));
        engine.put(Attributes.FILE, folder.resolve("a.txt"));
        String exporter =
                "#plugin(\"object\", \"export\", \"x\", \".txt\"); #file($f, \"text\"); #return($ok); file $f; int $ok; $f.print(\"new\"); $f.close();";
        assertThat(engine.eval(exporter), is(0));
        assertThat(Files.readString(folder.resolve("a.txt")), is("é12"));
        assertThat(engine.eval(exporter + "$ok = 1;"), is(1));
        assertThat(Files.readString(folder.resolve("a.txt")), is("new"));
        assertThat(folder.toFile().list(), is(new String[] {"a.txt"}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theScannerReadsAFileHoweverItWasSaved(String encoding) throws Exception {
        String model = "# Würfel\r\nv 0 0 0\r\nv 1 0 0\r\n\r\nv 0 -1.5e0 0\r\nvn 0 0 1\r\nf 1//1 2//1 -1//1";
        engine.put(Attributes.FILE, Files.write(folder.resolve("a.obj"), model.getBytes(encoding)));
        runExample("import-obj.a8s");
        Geometry geometry = ((Mesh) engine.get("model")).geometry();
        assertThat(HostData.outputOf(engine), is("3 points, 1 faces, 0 skipped\n"));
        assertThat(geometry.point(geometry.faces().pointAt(0)), is(new Point3(0, -1.5f, 0)));
    }

    @Test
    void tracingAndRefreshingAreUpToTheHost() throws ScriptException {
        AtomicInteger refreshed = new AtomicInteger();
        engine.put(Attributes.REFRESH, (Runnable) refreshed::incrementAndGet);
        String script = "int $i;\nfor $i = 1 to 2 do\n  refresh();";
        engine.eval(script);
        engine.put(Attributes.TRACE, "true");
        engine.eval(script);
        assertThat(List.of(refreshed.get(), HostData.outputOf(engine)), contains(4, "line 2\nline 3\nline 3\n"));
    }

    private Scene sceneOfTwo() {
        Project project = new Project();
        project.currentObject().shapes().addCube(1);
        Scene scene = project.scenes().create("s");
        scene.setFrames(5);
        scene.addObject("a", project.currentObject());
        scene.addObject("b", project.currentObject());
        engine.put("project", project);
        return scene;
    }

    @Test
    void controllersFollowKeysFunctionsAndEachOther() throws ScriptException {
        Scene scene = sceneOfTwo();
        scene.find("a").controller("position").setKey(10, new Point3(20, 0, 0)).setKey(0, Point3.ZERO);
        scene.find("a").controller("scale").setFunction(frame -> frame * 2);
        scene.find("b")
                .controller("position")
                .setValue(new Point3(0, 7, 0))
                .setScript(
                        "$position.x = GetAttributePoint3(\"a\", \"position\").x + GetAttributeFloat(\"a\", \"scale\");");
        engine.put("frame", 3);
        assertThat(engine.eval("$position = GetAttributePoint3(\"b\", \"position\");"), is(new Point3(12, 7, 0)));
        engine.put(Attributes.RESULT, "movie");
        assertThat(((Movie) engine.eval("")).frameCount(), is(5));
    }

    @Test
    void aCircleOfControllersIsNamed() {
        Scene scene = sceneOfTwo();
        scene.find("a").controller("scale").setScript("$scale = GetAttributeFloat(\"b\", \"scale\");");
        scene.find("b").controller("scale").setScript("\n$scale = GetAttributeFloat(\"a\", \"scale\");");
        engine.put(Attributes.RESULT, "movie");
        assertThat(
                failure(""),
                allOf(
                        startsWith("<scale of b>:2:10:"),
                        containsString(
                                "circle: the scale of \"a\" needs the scale of \"b\" needs the scale of \"a\"")));
        scene.find("b").controller("scale").setScript("float $other;");
        assertThat(failure(""), containsString("must assign $scale"));
        scene.find("b").controller("scale").setScript("$scale = 1; render();");
        assertThat(failure(""), containsString("while its scene is being worked out"));
        scene.find("b").controller("scale").setFunction(frame -> "big");
        assertThat(failure(""), containsString("the host's function for the scale of \"b\" failed in frame 0"));
    }

    @Test
    void whatCannotBeDrawnIsNamed() throws Exception {
        engine.put("project", Project.read(AslCasesTest.WORKSHOP));
        engine.eval("render();");
        assertThat(Scripts.warningsOf(engine), containsString("the movie lacks textcom \"sign\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "string $s; $s = \"x\"; while (1) $s = $s + $s;",
                "int $a[0]; $a.size = 2000000000;",
                "string $a[0], $s; $s = PrintToString(\"%900d\", 1); while (1) $a.push($s + \"x\");",
                "shape $m; $m = mesh(); $m.Open(); while (1) $m.AddPoint((0, 0, 0));",
                "while (1) cube(1);",
                "shape $s; $s = cube(1, 20); while (1) $s = $s.ConvertToSubdivided().ConvertToMesh();",
                "sphere(1); while (1) render();",
                "file $f; $f.open(\"$console\", \"w\"); while (1) $f.print(\"%999d\", 1);",
                "PrintToString(\"%2000000000d\", 1);"
            })
    void memoryIsLimited(String script) {
        engine.put(Attributes.MAX_BYTES, 8 << 20);
        assertThat(failure(script), containsString(Attributes.MAX_BYTES));
    }

    @Test
    void garbageDoesNotCount() throws ScriptException {
        engine.put(Attributes.MAX_BYTES, 1 << 20);
        engine.eval("""
                string $pad(string $s) { string $t; int $a[500]; $t = $s + PrintToString("%500d", 1); return $t; }
                int $i; string $last;
                for $i = 1 to 50000 do $last = $pad("x");""");
        assertThat(((String) engine.get("last")).length(), is(501));
    }

    /** Far more code, constants and branches than one JVM method or constant pool holds. */
    @Test
    void aGeneratedScriptOfAnyLengthRuns() throws ScriptException {
        engine.put(Attributes.MAX_BYTES, 1L << 30);
        String sums = IntStream.range(0, 70_000)
                .mapToObj(i -> "$n = $n + " + (100_000 + i) + ";")
                .collect(Collectors.joining());
        String floats =
                IntStream.range(0, 500).mapToObj(i -> "$x = $x + " + i + ".5;").collect(Collectors.joining());
        String branches = IntStream.range(0, 2000)
                .mapToObj(i -> "if ($k == " + i + ") { $s = \"" + i + "\"; if ($k % 2) continue; break; }")
                .collect(Collectors.joining(" else "));
        engine.eval("int $n, $k; float $x, $y; string $s;"
                + "float $f(int $depth) { float $x; if ($depth == 0) return 0;" + floats
                + "return $f($depth - 1) + $x; }"
                + sums + "for $k = 1997 to 5000 do {" + branches + "$s = \"missed\"; } $y = $f(3); $x = 0"
                + " + $k".repeat(3000) + ";");
        assertThat(
                Stream.of("n", "s", "y", "x").map(engine::get).toList(),
                contains((int) (70_000L * 100_000 + 70_000L * 69_999 / 2), "1998", 3 * 125_000f, 3000 * 1998f));
    }

    /** The steps and the memory that a run is charged are what its time and heap follow. */
    @Test
    void aMillionFacesAreBuiltAndExportedWithinLinearLimits() throws Exception {
        Project project = new Project();
        engine.put("project", project);
        engine.put(Attributes.MAX_MILLIS, 300_000);
        engine.put(Attributes.MAX_STEPS, 200 * 1_000_000);
        engine.eval("""
                shape $m; int $x, $y, $p;
                $m = mesh(); $m.Open();
                for $y = 0 to 1000 do for $x = 0 to 1000 do $m.AddPoint(($x, $y, sin($x * 0.1)));
                for $y = 0 to 999 do for $x = 0 to 999 do {
                    $p = $y * 1001 + $x;
                    $m.OpenFace(0, 0); $m.VertexN($p); $m.VertexN($p + 1001); $m.VertexN($p + 1002); $m.VertexN($p + 1); $m.CloseFace();
                }
                $m.Close();""");
        engine.put(Attributes.WRITE_ROOT, folder);
        engine.put(Attributes.FILE, folder.resolve("grid.obj"));
        assertThat(runExample("export-obj.a8s"), is(1));
        try (Stream<String> lines = Files.lines(folder.resolve("grid.obj"))) {
            assertThat(lines.filter(line -> line.startsWith("f ")).count(), is(1_000_000L));
        }
    }

    /** Java's operators on int and float are ASL's, so a random expression has a known value. */
    @Test
    void randomExpressionsComputeAsJavaDoes() throws ScriptException {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            Map.Entry<String, Number> sample = sample(random, 5);
            engine.eval("int $a; float $b, $f; int $i; $a = -7; $b = 0.3; "
                    + (sample.getValue() instanceof Float ? "$f" : "$i") + " = " + sample.getKey() + ";");
            assertThat(
                    sample.getKey(), engine.get(sample.getValue() instanceof Float ? "f" : "i"), is(sample.getValue()));
        }
    }

    private static Map.Entry<String, Number> sample(Random random, int depth) {
        if (depth == 0) {
            int whole = random.nextInt() >>> (1 + random.nextInt(31));
            return List.<Map.Entry<String, Number>>of(
                            Map.entry("$a", -7),
                            Map.entry("$b", 0.3f),
                            Map.entry("" + whole, whole),
                            Map.entry("0.0", 0f))
                    .get(random.nextInt(4));
        }
        Map.Entry<String, Number> left = sample(random, random.nextInt(depth));
        Map.Entry<String, Number> right = sample(random, depth - 1);
        float x = left.getValue().floatValue();
        float y = right.getValue().floatValue();
        Map<String, Number> results = new TreeMap<>(
                Map.of("&&", bit(x != 0 && y != 0), "||", bit(x != 0 || y != 0), "&& !", bit(x != 0 && y == 0)));
        if (left.getValue() instanceof Integer a && right.getValue() instanceof Integer b) {
            results.putAll(Map.of(
                    "+",
                    a + b,
                    "-",
                    a - b,
                    "*",
                    a * b,
                    "<<",
                    a << b,
                    ">>",
                    a >> b,
                    "&",
                    a & b,
                    "^",
                    a ^ b,
                    "|",
                    a | b,
                    "<",
                    bit(a < b),
                    ">=",
                    bit(a >= b)));
            results.putAll(b == 0 ? Map.of() : Map.of("/", a / b, "%", a % b));
        } else {
            results.putAll(Map.of(
                    "+",
                    x + y,
                    "-",
                    x - y,
                    "*",
                    x * y,
                    "/",
                    x / y,
                    "<",
                    bit(x < y),
                    "<=",
                    bit(x <= y),
                    ">",
                    bit(x > y),
                    ">=",
                    bit(x >= y),
                    "==",
                    bit(x == y),
                    "!=",
                    bit(x != y)));
        }
        String operator = List.copyOf(results.keySet()).get(random.nextInt(results.size()));
        return Map.entry("(" + left.getKey() + " " + operator + " " + right.getKey() + ")", results.get(operator));
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }

    @Test
    void floatsAreFormattedAsTheirExactValuesRound() throws Exception {
        engine.eval("string $text(string $format, float $x) { return PrintToString($format, $x); }");
        Random random = new Random(7);
        for (int round = 0; round < 20_000; round++) {
            float value = round % 2 == 0
                    ? (float) Math.pow(10, random.nextDouble() * 9 - 3.9)
                    : (1 + random.nextInt(8000)) / 8f;
            int digits = 6 + random.nextInt(4);
            BigDecimal exact = new BigDecimal(value);
            assertThat(
                    ((Invocable) engine).invokeFunction("text", "%1$." + (digits - 6) + "f %1$." + digits + "g", value),
                    is(exact.setScale(digits - 6, RoundingMode.HALF_EVEN).toPlainString() + " "
                            + exact.round(new MathContext(digits, RoundingMode.HALF_EVEN))
                                    .stripTrailingZeros()
                                    .toPlainString()));
        }
    }
}
