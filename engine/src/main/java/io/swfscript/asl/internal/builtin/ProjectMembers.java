package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.CHANGES_PROJECT;
import static io.swfscript.asl.internal.runtime.Type.FIGURE;
import static io.swfscript.asl.internal.runtime.Type.MATERIAL;
import static io.swfscript.asl.internal.runtime.Type.OBJECT;
import static io.swfscript.asl.internal.runtime.Type.SCENE;
import static io.swfscript.asl.internal.runtime.Type.SEQUENCE;
import static io.swfscript.asl.internal.runtime.Type.SHAPE;
import static io.swfscript.asl.internal.runtime.Type.TEXTURE;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.internal.runtime.ObjectArray;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.model.Catalog;
import io.swfscript.asl.model.Figure;
import io.swfscript.asl.model.Gui;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.Named;
import io.swfscript.asl.model.Object3D;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Scene;
import io.swfscript.asl.model.Sequence;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.asl.model.Shapes;
import io.swfscript.asl.model.Texture;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of the project, of the editor's settings and of objects, and those that all named parts have. */
public final class ProjectMembers {
    private static final int BYTES_PER_PART = 12_000;

    /** A list of the project. */
    public enum Parts {
        MATERIALS,
        OBJECTS,
        FIGURES,
        SEQUENCES,
        SCENES,
        TEXTURES;

        private List<? extends Named> of(Project project) {
            return switch (this) {
                case MATERIALS -> project.materials();
                case OBJECTS -> project.objects();
                case FIGURES -> project.figures();
                case SEQUENCES -> project.sequences();
                case SCENES -> project.scenes();
                case TEXTURES -> project.textures();
            };
        }
    }

    private ProjectMembers() {}

    static boolean isIndex(int index, int count) {
        return index >= 0 && index < count;
    }

    static <T> @Nullable T at(List<T> parts, int index) {
        return isIndex(index, parts.size()) ? parts.get(index) : null;
    }

    /** Null if the name is taken. */
    static <T extends Named> @Nullable T create(Session session, Catalog<T> parts, String name) {
        if (parts.find(name) != null) {
            return null;
        }
        session.budget().retain(BYTES_PER_PART);
        return parts.create(session.keep(name));
    }

    static <T> T present(@Nullable T handle) {
        if (handle == null) {
            throw new ScriptError("NULL cannot be used here");
        }
        return handle;
    }

    @Declared(
            value = ".name: Its name. One that must be unique and is taken is not assigned.",
            of = {OBJECT, SHAPE, MATERIAL, TEXTURE, FIGURE, SEQUENCE, SCENE})
    public static String name(Named part) {
        return part.name();
    }

    @Declared(
            value = ".name =",
            of = {OBJECT, SHAPE, MATERIAL, TEXTURE})
    public static void rename(Session session, Named part, String name) {
        part.rename(session.keep(name));
    }

    @Declared(
            value = ".Marked: A flag for the script's own use.",
            of = {OBJECT, SHAPE, MATERIAL, TEXTURE, FIGURE, SEQUENCE, SCENE})
    public static boolean isMarked(Named part) {
        return part.isMarked();
    }

    @Declared(
            value = ".Marked =",
            of = {OBJECT, SHAPE, MATERIAL, TEXTURE, FIGURE, SEQUENCE, SCENE})
    public static void setMarked(Named part, boolean flag) {
        part.setMarked(flag);
    }

    @Declared(
            value = ".Selected: Whether it is selected.",
            of = {OBJECT, SHAPE})
    public static boolean isSelected(Named part) {
        return part.isSelected();
    }

    @Declared(
            value = ".Selected =",
            of = {OBJECT, SHAPE})
    public static void setSelected(Named part, boolean flag) {
        part.setSelected(flag);
    }

    @Declared(".curObject: The object that gets new shapes, and is rendered.")
    public static Object3D object(Project project) {
        return project.currentObject();
    }

    @Declared(".curObject =")
    public static void setObject(Project project, @Nullable Object3D object) {
        project.setCurrentObject(present(object));
    }

    @Declared(".curFigure: The current figure, or `NULL`.")
    public static @Nullable Figure figure(Project project) {
        return project.currentFigure();
    }

    @Declared(".curFigure =")
    public static void setFigure(Project project, @Nullable Figure figure) {
        project.setCurrentFigure(present(figure));
    }

    @Declared(".curSequence: The current sequence, or `NULL`.")
    public static @Nullable Sequence sequence(Project project) {
        return project.currentSequence();
    }

    @Declared(".curSequence =")
    public static void setSequence(Project project, @Nullable Sequence sequence) {
        project.setCurrentSequence(present(sequence));
    }

    @Declared(".curScene: The scene that is rendered, or `NULL`.")
    public static @Nullable Scene scene(Project project) {
        return project.currentScene();
    }

    @Declared(".curScene =")
    public static void setScene(Project project, @Nullable Scene scene) {
        project.setCurrentScene(present(scene));
    }

    @Declared(".GetName(): The name of its file without folder and extension; empty for a new project.")
    public static String title(Session session, Project project) {
        return TextMembers.namePart(session, fileName(project), TextMembers.NamePart.ROOT);
    }

    @Declared(".GetFileName(): The whole path of its file.")
    public static String fileName(Project project) {
        return Objects.toString(project.file(), "");
    }

    @Declared(".GetDirectory(kind): A folder that the host has set; else empty.")
    public static String directory(Project project, int kind) {
        Project.Directory directory = at(List.of(Project.Directory.values()), kind);
        return directory == null ? "" : project.directory(directory);
    }

    @Declared(
            value =
                    ".Mark{Materials|Objects|Figures|Sequences|Scenes}(flag): Sets `Marked` on all of them, the objects' own materials too. Returns how many there are.",
            role = CHANGES_PROJECT)
    public static int markAll(Session session, Project project, Parts parts, boolean flag) {
        List<Named> all = new ArrayList<>(parts.of(project));
        if (parts == Parts.MATERIALS) {
            project.objects().forEach(object -> all.addAll(object.materials()));
        }
        session.budget().step(all.size());
        all.forEach(part -> part.setMarked(flag));
        return all.size();
    }

    @Declared(".GetNum{Materials|Objects|Figures|Sequences|Scenes|Textures}(): How many there are.")
    public static int count(Project project, Parts parts) {
        return parts.of(project).size();
    }

    @Declared(".GetMaterial(index): One of those that all objects share, or `NULL`.")
    public static @Nullable Material material(Project project, int index) {
        return at(project.materials(), index);
    }

    @Declared(".GetObject(index): An object, or `NULL`.")
    public static @Nullable Object3D objectAt(Project project, int index) {
        return at(project.objects(), index);
    }

    @Declared(".GetFigure(index): A figure, or `NULL`.")
    public static @Nullable Figure figureAt(Project project, int index) {
        return at(project.figures(), index);
    }

    @Declared(".GetSequence(index): A sequence, or `NULL`.")
    public static @Nullable Sequence sequenceAt(Project project, int index) {
        return at(project.sequences(), index);
    }

    @Declared(".GetScene(index): A scene, or `NULL`.")
    public static @Nullable Scene sceneAt(Project project, int index) {
        return at(project.scenes(), index);
    }

    @Declared(".GetTexture(index): A texture, or `NULL`.")
    public static @Nullable Texture textureAt(Project project, int index) {
        return at(project.textures(), index);
    }

    @Declared(".GetTextureIndex(texture): Its index, or -1.")
    public static int indexOf(Session session, Project project, @Nullable Texture texture) {
        session.budget().scan(project.textures().size());
        return project.textures().indexOf(texture);
    }

    @Declared(".LookupTexture(name): The texture of that name, or `NULL`.")
    public static @Nullable Texture findTexture(Project project, String name) {
        return project.textures().find(name);
    }

    @Declared(value = ".NewMaterial(name): Adds a material; `NULL` if the name is taken.", role = CHANGES_PROJECT)
    public static @Nullable Material newMaterial(Session session, Project project, String name) {
        return create(session, project.materials(), name);
    }

    @Declared(value = ".NewTexture(name): Adds a texture; `NULL` if the name is taken.", role = CHANGES_PROJECT)
    public static @Nullable Texture newTexture(Session session, Project project, String name) {
        return create(session, project.textures(), name);
    }

    @Declared(value = ".NewCubeMapTexture(name): The same with six files.", role = CHANGES_PROJECT)
    public static @Nullable Texture newCubeMap(Session session, Project project, String name) {
        Texture texture = newTexture(session, project, name);
        if (texture != null) {
            texture.makeCubeMap();
        }
        return texture;
    }

    @Declared(".{X|Y|Z}enabled: Whether the editor allows moves along that axis.")
    public static boolean isEnabled(Gui gui, Axis axis) {
        return gui.isEnabled(axis);
    }

    @Declared(".{X|Y|Z}enabled =")
    public static void setEnabled(Gui gui, Axis axis, boolean flag) {
        gui.setEnabled(axis, flag);
    }

    @Declared(
            value = ".NewMaterial(name): Adds a material of its own; `NULL` if the name is taken.",
            role = CHANGES_PROJECT)
    public static @Nullable Material newMaterial(Session session, Object3D object, String name) {
        return create(session, object.materials(), name);
    }

    @Declared(".GetNumMaterials(): How many materials of its own it has.")
    public static int materialCount(Object3D object) {
        return object.materials().size();
    }

    @Declared(".GetMaterial(index): One of them, or `NULL`.")
    public static @Nullable Material material(Object3D object, int index) {
        return at(object.materials(), index);
    }

    @Declared(".LookupMaterial(name): The one of that name, or `NULL`.")
    public static @Nullable Material findMaterial(Object3D object, String name) {
        return object.materials().find(name);
    }

    @Declared(".LookupShape(name): The first shape of that name, in groups too; or `NULL`.")
    public static @Nullable Shape3D findShape(Session session, Object3D object, String name) {
        session.budget().checkClock();
        return object.shapes().find(name);
    }

    @Declared(".GetShapes(shapes): Makes the array a list of its top-level shapes, and returns their number.")
    public static int shapes(Session session, Object3D object, ObjectArray into) {
        return fill(session, object.shapes(), into);
    }

    static int fill(Session session, Shapes shapes, ObjectArray into) {
        session.budget().step(shapes.size());
        into.resize(shapes.size());
        for (int i = 0; i < shapes.size(); i++) {
            into.set(i, shapes.get(i));
        }
        return shapes.size();
    }
}
