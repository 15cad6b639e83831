package io.swfscript.asl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.asl.geometry.Directions;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Faces;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Polygon;
import io.swfscript.asl.geometry.Primitives;
import io.swfscript.asl.model.Element;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.Object3D;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Scene;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.asl.model.Surface;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.swf.Movie;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading and saving .an8 files. */
class ProjectTest {
    private static final Pattern TOKEN =
            Pattern.compile("/\\*.*?\\*/|L?\"(?:[^\"\\\\]|\\\\.)*\"|[(){}]|[^\\s(){}]+", Pattern.DOTALL);

    @TempDir
    Path folder;

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    private static Project parse(String text) throws ScriptException {
        return Project.parse(new ScriptSource("a.an8", text));
    }

    private static List<Path> corpus() throws IOException {
        return Scripts.filesIn(Path.of(System.getProperty("corpus"), "an8"), ".an8");
    }

    private void assertSavesUnchanged(Path file) throws Exception {
        Project.read(file).save(folder.resolve("copy.an8"));
        Project.read(folder.resolve("copy.an8")).save(folder.resolve("copy.an8"));
        assertThat(
                file.toString(),
                tokens(Files.readString(folder.resolve("copy.an8"), ISO_8859_1))
                        .equals(tokens(Files.readString(file, ISO_8859_1))));
    }

    @Test
    void everyTokenIsKeptAndChunksThatAreNotModelledToo() throws Exception {
        assertSavesUnchanged(AslCasesTest.WORKSHOP);
    }

    @Test
    void whatAScriptChangesIsSavedAndTheRestStays() throws Exception {
        ScriptEngine engine = AslCasesTest.engine();
        engine.eval("""
                shape $s; material $m;
                project.GetMaterial(0).name = "q\\"\\\\\\n}"; project.GetTexture(0).name = "bark"; project.curObject.name = "desk";
                $s = project.curObject.LookupShape("crate"); $s.ysize = 9; $s = $s.ConvertToMesh(); $s.DeleteFace(0); $s.SetEdgeSharpness(5, 3);
                $m = project.GetObject(1).NewMaterial("paint"); $m.TwoSided = 1; $m.diffuse_back = (0, 0.2, 1); $m.NewAttribute("gloss").SetFloatValue(0.5);
                $s.SetFaceMaterialIndex(1, $s.AddMaterial($m));
                $s.DeletePoint($s.GetNumPoints());""");
        String text = ((Project) engine.get("project")).toText();
        Project saved = parse(text);
        Mesh crate = (Mesh) saved.objects().find("desk").shapes().find("crate");
        Material foreign = crate.data().materials().get(crate.geometry().faces().material(1));
        assertThat(
                List.of(
                        crate.geometry().faces().count(),
                        crate.geometry().edges().count(),
                        crate.bounds(Effort.UNLIMITED).high()),
                contains(5, 12, new Point3(1, 4.5f, 3)));
        assertThat(
                IntStream.range(0, 12).map(crate.geometry().edges()::sharpness).sum(), is(3));
        assertThat(
                List.of(
                        crate.material().name(),
                        crate.material()
                                .surface(Material.Side.FRONT)
                                .map(Surface.Use.DIFFUSE)
                                .texture()
                                .name()),
                contains("q\"\\\n}", "bark"));
        assertThat(
                List.of(
                        foreign.surface(Material.Side.BACK).color(Surface.Channel.DIFFUSE),
                        foreign.attributes().get(0).value()),
                contains(new Point3(0, 0.2f, 1), 0.5f));
        assertThat(
                saved.currentScene().find("bench").subject(),
                sameInstance(saved.objects().get(0)));
        assertThat(text, allOf(containsString("pivot {"), containsString("futurechunk { 1 (2 3)")));
        assertThat(saved.toText(), is(text));
    }

    @Test
    void aSceneThatAHostBuildsIsSaved() throws Exception {
        Project project = new Project();
        Scene scene = project.scenes().create("s");
        Element rig = scene.add("rig", Element.Kind.TARGET, null, null);
        scene.add("eye", Element.Kind.CAMERA, null, rig).face(scene.addLight("sun", Element.Spread.LOCAL));
        rig.controller("scale").setKey(8, 3).setKey(0, 1).setScript("$scale = 2; // \"two\"\n");
        Element eye = parse(project.toText()).currentScene().find("eye");
        assertThat(
                List.of(
                        eye.target().spread(),
                        eye.parent().controller("scale").keyedValue(2),
                        eye.parent().controller("scale").script()),
                contains(Element.Spread.LOCAL, 1.5f, "$scale = 2; // \"two\"\n"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Tür", "UTF-8, Tür", "UTF-16, 扉"})
    void namesSurviveAnyEncoding(String encoding, String name) throws Exception {
        Path file = Files.write(folder.resolve("a.an8"), ("object {\r\n\"" + name + "\" }\r\n").getBytes(encoding));
        Project.read(file).save(file);
        assertThat(Project.read(file).currentObject().name(), is(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                        | 1:1: error: this is not an Anim8or project
            v 1 2 3                                                   | 1:1: error: expected the name of a chunk
            object { "a" cube {                                       | 1:14: error: the chunk 'cube' is never closed
            object { "a" } }                                          | 1:16: error: this '}' closes no chunk
            object { "a }                                             | 1:10: error: this string is never closed
            object { "a" sphere { diameter { 1,5 } } }                | 1:34: error: expected a number in 'diameter', found '1,5'
            object { "a" mesh { points { (0 0) } } }                  | 1:34: error: expected a number in 'points', found ')'
            object { "a" mesh { faces { 2000000000 0 0 -1 ((0)) } } } | 1:49: error: there is no point 0: the list has 0
            """)
    void aFaultHasItsPosition(String text, String message) {
        assertThat(assertThrows(ScriptException.class, () -> parse(text)).getMessage(), startsWith("a.an8:" + message));
    }

    @Test
    void aDamagedFileRendersAndSavesOrGivesAnError() throws Exception {
        List<String> clean = tokens(Files.readString(AslCasesTest.WORKSHOP));
        Random random = new Random(8);
        int rendered = 0;
        for (int round = 0; round < 1500; round++) {
            List<String> tokens = new ArrayList<>(clean);
            tokens.set(
                    random.nextInt(tokens.size()),
                    random.nextBoolean()
                            ? clean.get(random.nextInt(clean.size()))
                            : List.of("", "0", "-1", "1e30", "2147483647").get(random.nextInt(5)));
            try {
                Project project = parse(String.join(" ", tokens));
                Scripts.engine("asl")
                        .eval(
                                "render(); view(\"camera\"); render();",
                                new SimpleBindings(Map.of("project", project, Attributes.MAX_BYTES, 1 << 24)));
                rendered += parse(project.toText()).objects().size() > 0 ? 1 : 0;
            } catch (ScriptException e) {
                assertThat(String.valueOf(e.getCause()), e.getMessage(), not(containsString("internal error")));
            }
        }
        assertThat(rendered, greaterThan(200));
    }

    @Test
    @org.junit.jupiter.api.Tag("corpus")
    void everyProjectOfTheCorpusIsSavedWithNothingLostAndRenders() throws Exception {
        for (Path file : corpus()) {
            assertSavesUnchanged(file);
            Project project = Project.read(file);
            for (Object3D object : project.objects()) {
                project.setCurrentObject(object);
                assertThat(
                        Scripts.engine("asl")
                                .eval("view(\"all\"); render();", new SimpleBindings(Map.of("project", project))),
                        instanceOf(Movie.class));
                // A mesh that is touched is written anew.
                object.shapes()
                        .withMembers()
                        .filter(Mesh.class::isInstance)
                        .map(shape -> ((Mesh) shape).geometry())
                        .forEach(mesh -> mesh.setSmoothAngle(mesh.smoothAngle()));
            }
            assertThat(file.toString(), meshesOf(parse(project.toText())).equals(meshesOf(Project.read(file))));
        }
    }

    private static List<List<String>> meshesOf(Project project) {
        return project.objects().stream()
                .flatMap(object -> object.shapes().withMembers())
                .filter(Mesh.class::isInstance)
                .map(mesh -> listing(((Mesh) mesh).geometry(), true))
                .toList();
    }

    /** Anim8or writes five digits. */
    private static List<String> listing(Geometry mesh, boolean withFaces) {
        Function<Float, String> rounded = value -> String.valueOf(Math.round(value * 200 + 0.123));
        List<String> lines = new ArrayList<>();
        IntStream.range(0, mesh.pointCount())
                .mapToObj(mesh::point)
                .forEach(p -> lines.add(
                        Stream.of(p.x(), p.y(), p.z()).map(rounded).toList().toString()));
        Faces faces = mesh.faces();
        if (!withFaces) {
            return Stream.concat(lines.stream().sorted(), Stream.of(faces.count() + " faces"))
                    .toList();
        }
        IntStream.range(0, mesh.texCoordCount())
                .mapToObj(mesh::texCoord)
                .forEach(uv -> lines.add(rounded.apply(uv.x()) + " " + rounded.apply(uv.y())));
        IntStream.range(0, faces.count())
                .forEach(face -> lines.add(faces.sides(face) + " " + faces.showsBack(face) + faces.isTextured(face)
                        + faces.material(face)));
        IntStream.range(0, faces.cornerCount())
                .forEach(corner -> lines.add(faces.pointAt(corner) + "/" + faces.texCoordAt(corner)));
        return lines;
    }

    @Test
    @org.junit.jupiter.api.Tag("corpus")
    void primitivesTessellateAsAnim8orDoes() throws Exception {
        List<Path> meshes = corpus().stream()
                .filter(file -> file.toString().endsWith("_Mesh.an8"))
                .toList();
        assertThat(meshes, hasSize(8));
        for (Path file : meshes) {
            boolean ordered = !file.toString().contains("Geo_");
            Shape3D primitive = Project.read(Path.of(file.toString().replace("_Mesh", "")))
                    .currentObject()
                    .shapes()
                    .get(0);
            assertThat(
                    file.toString(),
                    listing(primitive.meshData().geometry(), ordered),
                    is(listing(
                            Project.read(file)
                                    .currentObject()
                                    .shapes()
                                    .get(0)
                                    .meshData()
                                    .geometry(),
                            ordered)));
        }
    }

    @Test
    @org.junit.jupiter.api.Tag("corpus")
    void normalsAreThoseThatAnim8orStored() throws Exception {
        Path file = corpus().stream()
                .filter(each -> each.endsWith("Normals_Partially_Smooth.an8"))
                .findFirst()
                .orElseThrow();
        List<Float> stored = tokens(StringUtils.substringBetween(Files.readString(file), "normals {", "}")).stream()
                .filter(token -> !"()".contains(token))
                .map(Float::valueOf)
                .toList();
        Directions normals = Project.read(file)
                .currentObject()
                .shapes()
                .get(0)
                .meshData()
                .geometry()
                .normals(Effort.UNLIMITED);
        assertThat(normals.count(), is(stored.size() / 3));
        for (int i = 0; i < normals.count(); i++) {
            assertThat(
                    "normal " + i,
                    normals.get(i)
                            .minus(new Point3(stored.get(3 * i), stored.get(3 * i + 1), stored.get(3 * i + 2)))
                            .length(),
                    lessThan(1e-3f));
        }
    }

    @Test
    void theFacesOfAGeodesicSphereLookOutwards() {
        Geometry sphere = Primitives.geodesic(2, 5);
        assertThat(
                List.of(
                        sphere.pointCount(),
                        sphere.faces().count(),
                        sphere.edges().count()),
                contains(102, 200, 300));
        for (int face = 0; face < 200; face++) {
            Polygon polygon = Polygon.of(sphere.faces(), face, sphere::point);
            assertThat(polygon.normal().dot(polygon.corner(0)), greaterThan(0.9f));
        }
    }
}
