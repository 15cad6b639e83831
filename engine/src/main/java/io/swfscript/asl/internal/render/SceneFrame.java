package io.swfscript.asl.internal.render;

import static java.util.Objects.requireNonNullElse;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Bone;
import io.swfscript.asl.model.Controller;
import io.swfscript.asl.model.Element;
import io.swfscript.asl.model.Scene;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The values of a scene's controllers and the places of its elements in one frame. Each is worked out once, when it
 * is first needed.
 */
public final class SceneFrame {
    /** Runs the scripts of controllers. */
    public interface Scripts {
        /** The value that the controller's script makes of {@code keyed}. */
        Object evaluate(SceneFrame frame, Element element, Controller controller, Object keyed);
    }

    private static final String PLACEMENT = "place";

    private record Need(Element element, String what) {
        @Override
        public String toString() {
            return "the " + what + " of \"" + element.name() + "\"";
        }
    }

    private final Scene scene;
    private final int number;
    private final Scripts scripts;
    private final Budget budget;
    private final Map<Need, Object> values = new HashMap<>();
    private final Map<Need, Transform> placements = new HashMap<>();
    private final List<Need> pending = new ArrayList<>();

    public SceneFrame(Scene scene, int number, Scripts scripts, Budget budget) {
        this.scene = scene;
        this.number = number;
        this.scripts = scripts;
        this.budget = budget;
    }

    public Scene scene() {
        return scene;
    }

    public int number() {
        return number;
    }

    public Object value(Element element, Controller controller) {
        Controller.Standard standard = Controller.Standard.named(controller.name());
        Object zero = controller.type() == Controller.Type.POINT3
                ? Point3.ZERO
                : controller.type() == Controller.Type.QUATERNION
                        ? Quaternion.IDENTITY
                        : controller.type().convert(0);
        return value(element, controller, standard != null ? standard.initial() : zero);
    }

    Object value(Element element, Controller.Standard which) {
        return value(element, element.controller(which), which.initial());
    }

    /** In degrees. */
    float angle(Element figure, Bone bone, Axis axis) {
        Controller controller = figure.controllers().get(bone.jointName(axis));
        float inSequence = figure.angleInSequence(bone, axis, number);
        return controller == null || controller.type() != Controller.Type.FLOAT
                ? inSequence
                : (Float) value(figure, controller, inSequence);
    }

    /** From the element's own coordinates to the scene's. */
    Transform placement(Element element) {
        return once(placements, new Need(element, PLACEMENT), () -> {
            Point3 position = (Point3) value(element, Controller.Standard.POSITION);
            Transform parent = placementOfParent(element);
            Quaternion turn = turnOf(element, parent, position);
            return parent.times(Transform.of(position, turn, (Float) value(element, Controller.Standard.SCALE)));
        });
    }

    private Transform placementOfParent(Element element) {
        return element.parent() == null ? Transform.IDENTITY : placement(element.parent());
    }

    private Quaternion turnOf(Element element, Transform parent, Point3 position) {
        Element target = element.target();
        if (target != null) {
            // Only its position counts, so two elements can face each other.
            Point3 aim = placementOfParent(target).project((Point3) value(target, Controller.Standard.POSITION));
            return Quaternion.facing(parent.inverse().project(aim).minus(position));
        }
        Element model = element.model();
        if (model != null) {
            return parent.inverse().times(placement(model)).orientation();
        }
        Point3 way = element.facesPath()
                ? positionIn(number + 1, element).minus(positionIn(number - 1, element))
                : Point3.ZERO;
        return way.length() > 0 ? Quaternion.facing(way) : (Quaternion) value(element, Controller.Standard.ORIENTATION);
    }

    private Point3 positionIn(int frame, Element element) {
        return (Point3) new SceneFrame(scene, frame, scripts, budget).value(element, Controller.Standard.POSITION);
    }

    private Object value(Element element, Controller controller, Object fallback) {
        Need need = new Need(element, controller.name());
        return once(values, need, () -> {
            IntFunction<?> function = controller.function();
            if (function != null) {
                return ask(function, controller.type(), need);
            }
            Object keyed = requireNonNullElse(controller.keyedValue(number), fallback);
            return controller.script() == null ? keyed : scripts.evaluate(this, element, controller, keyed);
        });
    }

    private Object ask(IntFunction<?> function, Controller.Type type, Need need) {
        try {
            return type.convert(function.apply(number));
        } catch (RuntimeException e) {
            throw new ScriptError(
                    ScriptError.Kind.FAULT,
                    "the host's function for " + need + " failed in frame " + number + ": " + e,
                    e);
        }
    }

    private <T> T once(Map<Need, T> known, Need need, Supplier<T> work) {
        T value = known.get(need);
        if (value == null) {
            int earlier = pending.indexOf(need);
            pending.add(need);
            if (earlier >= 0) {
                throw new ScriptError("the controllers depend on each other in a circle: "
                        + pending.stream().skip(earlier).map(Need::toString).collect(Collectors.joining(" needs ")));
            }
            budget.step(4);
            budget.enter();
            value = work.get();
            budget.leave();
            pending.remove(pending.size() - 1);
            known.put(need, value);
        }
        return value;
    }
}
