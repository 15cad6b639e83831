package io.swfscript.asl.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.ChunkParser;
import io.swfscript.asl.internal.an8.ChunkWriter;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.OutputFile;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** An Anim8or project. Bind one as {@code project} for a script to work on. */
public final class Project {
    /** The folders that a script can ask for, in the order of ASL's constants. */
    public enum Directory {
        PROJECT,
        TEXTURE,
        IMPORT,
        IMAGE,
        SCRIPT
    }

    public static final int DEFAULT_FRAME_RATE = 24;

    private static final int LARGEST_FILE = 256 << 20;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Anim8or needs each part before those that refer to it. */
    private static final List<String> ORDER = List.of(
            "header", "description", "environment", "texture", "material", "object", "figure", "sequence", "scene");

    private static final ScriptSource BLANK = new ScriptSource(
            "<project>", "header { version { \"1.00\" } build { \"2017.5.29\" } } object { \"object01\" }");

    private final Chunk root;
    private final @Nullable Path file;
    private final Slot<Integer> frameRate;
    private final List<Slot<Integer>> film;
    private final Catalog<Texture> textures;
    private final Materials materials;
    private final Catalog<Object3D> objects;
    private final Catalog<Figure> figures;
    private final Catalog<Sequence> sequences;
    private final Catalog<Scene> scenes;
    private final Map<Directory, String> directories = new EnumMap<>(Directory.class);
    private final Gui gui = new Gui();
    private @Nullable Object3D currentObject;
    private @Nullable Figure currentFigure;
    private @Nullable Sequence currentSequence;
    private @Nullable Scene currentScene;

    /** A project of one empty object. */
    public Project() {
        this(BLANK, null);
    }

    private Project(ScriptSource source, @Nullable Path file) {
        this.file = file;
        root = ChunkParser.parse(source);
        if (root.child(ORDER.toArray(String[]::new)) == null) {
            throw new ScriptError(root.position(), "this is not an Anim8or project: it has no header and no object");
        }
        Place environment = Place.of(root).in("environment");
        frameRate = environment.in("framerate").slot(Codec.INT, DEFAULT_FRAME_RATE);
        film = environment.in("film").in("size").slots(Codec.INT, List.of(400, 300));
        textures = new Catalog<>(root, "texture", Texture::new);
        materials = new Materials(root, textures);
        objects = new Catalog<>(root, "object", chunk -> new Object3D(chunk, materials));
        figures = new Catalog<>(root, "figure", chunk -> new Figure(chunk, materials, objects));
        sequences = new Catalog<>(root, "sequence", Sequence::new);
        Element.Cast cast = new Element.Cast(objects, figures, sequences);
        scenes = new Catalog<>(root, "scene", chunk -> new Scene(chunk, cast));
        if (file != null) {
            directories.put(Directory.PROJECT, file.getParent() + File.separator);
        }
    }

    /**
     * Reads an .an8 file in any encoding that {@link ScriptSource#read(Path)} knows.
     *
     * @throws ScriptException with the position of a fault in it, or if it is larger than 256 MiB
     */
    public static Project read(Path file) throws IOException, ScriptException {
        if (Files.size(file) > LARGEST_FILE) {
            throw new ScriptException(file + ": error: the file is larger than the limit of 256 MiB");
        }
        return parse(
                ScriptSource.decode(file.toString(), Files.readAllBytes(file), null, doubt -> {}),
                file.toAbsolutePath().normalize());
    }

    /** Reads the text of an .an8 file. */
    public static Project parse(ScriptSource source) throws ScriptException {
        return parse(source, null);
    }

    private static Project parse(ScriptSource source, @Nullable Path file) throws ScriptException {
        try {
            return new Project(source, file);
        } catch (ScriptError e) {
            throw new SwfScriptException(e.toDiagnostic(Diagnostic.Severity.ERROR, Span.startOf(source)), null);
        }
    }

    /** The text of the project's .an8 file. */
    public String toText() {
        objects.forEach(object -> object.shapes().store());
        figures.forEach(figure -> figure.bones().forEach(bone -> bone.shapes().store()));
        materials.store();
        objects.forEach(object -> object.chunk.moveFirst("material"));
        root.sort(ORDER);
        return ChunkWriter.write(root);
    }

    /** Replaces {@code target} in one step. The encoding is Anim8or's, Windows-1252, unless the text needs UTF-8. */
    public void save(Path target) throws IOException {
        String text = toText();
        byte[] bytes = text.getBytes(WINDOWS);
        OutputFile.write(target, readsBack(bytes, text) ? bytes : text.getBytes(UTF_8));
    }

    private static boolean readsBack(byte[] bytes, String text) {
        try {
            return text.chars().allMatch(c -> c < 128)
                    || ScriptSource.decode("", bytes, null, doubt -> {}).text().equals(text);
        } catch (ScriptException ambiguous) {
            return false;
        }
    }

    /** The file that it was read from, or null. */
    public @Nullable Path file() {
        return file;
    }

    /** Empty until it is set, except that {@code PROJECT} starts as the folder of the file. */
    public String directory(Directory kind) {
        return directories.getOrDefault(kind, "");
    }

    public void setDirectory(Directory kind, String folder) {
        directories.put(kind, folder);
    }

    public Gui gui() {
        return gui;
    }

    /** Frames a second, from 1 to 255. */
    public int frameRate() {
        return Math.max(1, Math.min(frameRate.get(), 255));
    }

    public void setFrameRate(int framesPerSecond) {
        frameRate.set(framesPerSecond);
    }

    /** In pixels. */
    public int filmWidth() {
        return Math.max(1, film.get(0).get());
    }

    public int filmHeight() {
        return Math.max(1, film.get(1).get());
    }

    public void setFilmSize(int width, int height) {
        film.get(0).set(width);
        film.get(1).set(height);
    }

    public Catalog<Texture> textures() {
        return textures;
    }

    /** Those that every object can use. */
    public Catalog<Material> materials() {
        return materials.own;
    }

    public Catalog<Object3D> objects() {
        return objects;
    }

    public Catalog<Figure> figures() {
        return figures;
    }

    public Catalog<Sequence> sequences() {
        return sequences;
    }

    public Catalog<Scene> scenes() {
        return scenes;
    }

    /** Where scripts add their shapes: by default the first object, which is made if there is none. */
    public Object3D currentObject() {
        if (currentObject == null) {
            currentObject = objects.isEmpty() ? objects.create("object01") : objects.get(0);
        }
        return currentObject;
    }

    public void setCurrentObject(Object3D object) {
        currentObject = object;
    }

    /** By default the first; null if there is none. So are the current sequence and scene. */
    public @Nullable Figure currentFigure() {
        return orFirst(currentFigure, figures);
    }

    public void setCurrentFigure(Figure figure) {
        currentFigure = figure;
    }

    public @Nullable Sequence currentSequence() {
        return orFirst(currentSequence, sequences);
    }

    public void setCurrentSequence(Sequence sequence) {
        currentSequence = sequence;
    }

    public @Nullable Scene currentScene() {
        return orFirst(currentScene, scenes);
    }

    public void setCurrentScene(Scene scene) {
        currentScene = scene;
    }

    private static <T> @Nullable T orFirst(@Nullable T chosen, List<T> all) {
        return chosen != null || all.isEmpty() ? chosen : all.get(0);
    }

    @Override
    public String toString() {
        return "project of " + objects + (scenes.isEmpty() ? "" : " and " + scenes);
    }
}
