package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.INTERACTIVE;
import static io.swfscript.asl.internal.builtin.Builtin.Role.MAKES_SHAPE;
import static io.swfscript.asl.internal.builtin.Builtin.Role.READS_CONTROLLER;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.render.SceneFrame;
import io.swfscript.asl.internal.render.View;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Studio;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.model.Controller;
import io.swfscript.asl.model.Cube;
import io.swfscript.asl.model.Cylinder;
import io.swfscript.asl.model.Element;
import io.swfscript.asl.model.Gui;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Shapes;
import io.swfscript.asl.model.Sphere;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The predefined variables, and the functions that make shapes, render and debug. */
public final class SystemFunctions {
    private static final int BYTES_PER_SHAPE = 4096;
    private static final String SINGLE_VIEW = "one";
    private static final List<String> RENDERERS = List.of("scanline", "OpenGL", "ART Ray Tracer");

    private SystemFunctions() {}

    @Declared("project: The project.")
    public static Project project(Session session) {
        return session.studio().project();
    }

    @Declared(value = "GUI: The editor's settings.", role = INTERACTIVE)
    public static Gui gui(Session session) {
        return project(session).gui();
    }

    @Declared("frame: The frame of the scene, from 0.")
    public static int frame(Session session) {
        return session.frame();
    }

    @Declared("time: The time in the scene, in seconds.")
    public static float time(Session session) {
        return session.time();
    }

    @Declared("version: The version of the language, `\"1.00\"`.")
    public static String version() {
        return "1.00";
    }

    @Declared("PrintToString(format, ...): What `print` would write.")
    public static String format(Session session, String format, Object... values) {
        return Formats.apply(format, values, session.budget());
    }

    @Declared("debug(level): Above 0, writes the line of each statement to the output. Returns the former level.")
    public static int debug(Session session, int level) {
        return session.setTraceLevel(level);
    }

    @Declared("refresh(): Runs the host's `swfscript.refresh`, if it has one.")
    public static void refresh(Session session) {
        Object listener = session.run().attribute(Attributes.REFRESH);
        if (listener instanceof Runnable action) {
            try {
                action.run();
            } catch (RuntimeException e) {
                throw new ScriptError(ScriptError.Kind.FAULT, "the host's " + Attributes.REFRESH + " threw " + e, e);
            }
            session.budget().checkClock();
        } else if (listener != null) {
            throw Run.invalid(Attributes.REFRESH, listener, "a Runnable");
        }
    }

    @Declared("view(name): Chooses the [view](asl-projects.md#rendering).")
    public static void view(Session session, String name) {
        List<String> names = Stream.concat(Arrays.stream(View.values()).map(View::toString), Stream.of(SINGLE_VIEW))
                .toList();
        checkAmong(names, name, "view");
        outsideScene(session)
                .show(name.equalsIgnoreCase(SINGLE_VIEW) ? null : View.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    @Declared("render(): Adds the view as a frame of the movie.")
    public static void render(Session session) {
        outsideScene(session).render(session.frame());
    }

    @Declared(
            "renderer(name): Accepts `\"scanline\"`, `\"OpenGL\"` and `\"ART Ray Tracer\"`, which all draw the same vectors.")
    public static void renderer(String name) {
        checkAmong(RENDERERS, name, "renderer");
    }

    private static void checkAmong(List<String> names, String name, String what) {
        if (!names.stream()
                .map(each -> each.toUpperCase(Locale.ROOT))
                .toList()
                .contains(name.toUpperCase(Locale.ROOT))) {
            throw new ScriptError("there is no " + what + " \"" + StringUtils.abbreviate(name, 40) + "\"")
                    .hint(Suggestions.among(name, names));
        }
    }

    private static Studio outsideScene(Session session) {
        if (session.isInScene()) {
            throw new ScriptError("a controller cannot change the view or render while its scene is being worked out");
        }
        return session.studio();
    }

    @Declared(value = "sphere(diameter): Adds a sphere of 12 by 8 faces to the current object.", role = MAKES_SHAPE)
    public static Sphere sphere(Session session, float diameter) {
        return shapes(session).addSphere(diameter);
    }

    @Declared(value = "sphere(diameter, lon): With so many faces round.", role = MAKES_SHAPE)
    public static Sphere sphere(Session session, float diameter, int longitudes) {
        Sphere sphere = sphere(session, diameter);
        sphere.setLongitudes(longitudes);
        return sphere;
    }

    @Declared(value = "sphere(diameter, lon, lat): And so many from pole to pole.", role = MAKES_SHAPE)
    public static Sphere sphere(Session session, float diameter, int longitudes, int latitudes) {
        Sphere sphere = sphere(session, diameter, longitudes);
        sphere.setLatitudes(latitudes);
        return sphere;
    }

    @Declared(value = "cube(size): Adds a cube to the current object.", role = MAKES_SHAPE)
    public static Cube cube(Session session, float size) {
        return shapes(session).addCube(size);
    }

    @Declared(value = "cube(size, divisions): With so many faces along each edge.", role = MAKES_SHAPE)
    public static Cube cube(Session session, float size, int divisions) {
        Cube cube = cube(session, size);
        Arrays.stream(Axis.values()).forEach(axis -> cube.setDivisions(axis, divisions));
        return cube;
    }

    @Declared(
            value = "cylinder(diameter): Adds a closed cylinder of 12 by 8 faces, as long as it is wide.",
            role = MAKES_SHAPE)
    public static Cylinder cylinder(Session session, float diameter) {
        return cylinder(session, diameter, diameter);
    }

    @Declared(value = "cylinder(diameter, length): Of that length.", role = MAKES_SHAPE)
    public static Cylinder cylinder(Session session, float diameter, float length) {
        return shapes(session).addCylinder(diameter, length);
    }

    @Declared(value = "mesh(): Adds an empty mesh to the current object.", role = MAKES_SHAPE)
    public static Mesh mesh(Session session) {
        return shapes(session).addMesh();
    }

    private static Shapes shapes(Session session) {
        session.budget().retain(BYTES_PER_SHAPE);
        return project(session).currentObject().shapes();
    }

    @Declared(
            value = "GetAttributeInt(element, controller): The value of a controller in this frame.",
            role = READS_CONTROLLER)
    public static int intOf(Session session, String element, String controller) {
        return (Integer) valueOf(session, element, controller, Controller.Type.INT);
    }

    @Declared(value = "GetAttributeFloat(element, controller): The same for a float.", role = READS_CONTROLLER)
    public static float floatOf(Session session, String element, String controller) {
        return (Float) valueOf(session, element, controller, Controller.Type.FLOAT);
    }

    @Declared(value = "GetAttributePoint3(element, controller): The same for a point.", role = READS_CONTROLLER)
    public static Point3 pointOf(Session session, String element, String controller) {
        return (Point3) valueOf(session, element, controller, Controller.Type.POINT3);
    }

    @Declared(
            value = "GetAttributeQuaternion(element, controller): The same for a quaternion.",
            role = READS_CONTROLLER)
    public static Quaternion turnOf(Session session, String element, String controller) {
        return (Quaternion) valueOf(session, element, controller, Controller.Type.QUATERNION);
    }

    private static Object valueOf(Session session, String elementName, String name, Controller.Type type) {
        SceneFrame frame = session.sceneFrame();
        Element element = frame.scene().find(elementName);
        if (element == null) {
            throw new ScriptError("the scene has no element \"" + elementName + "\"")
                    .hint(Suggestions.among(
                            elementName,
                            frame.scene().elements().stream().map(Element::name).toList()));
        }
        Controller controller = element.controllers().get(name);
        if (controller == null) {
            throw new ScriptError("\"" + elementName + "\" has no controller \"" + name + "\"")
                    .hint(Suggestions.among(name, element.controllers().keySet()));
        }
        if (controller.type() != type) {
            throw new ScriptError("the controller \"" + name + "\" holds "
                    + Type.of(controller.type()).withArticle() + ", not "
                    + Type.of(type).withArticle());
        }
        return frame.value(element, controller);
    }
}
