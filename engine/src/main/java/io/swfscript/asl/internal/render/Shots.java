package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Bone;
import io.swfscript.asl.model.Controller;
import io.swfscript.asl.model.Element;
import io.swfscript.asl.model.Figure;
import io.swfscript.asl.model.Group;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.NamedObject;
import io.swfscript.asl.model.Object3D;
import io.swfscript.asl.model.Scene;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.engine.internal.run.Budget;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes {@link Shot}s of objects and scenes, and counts the memory that they hold. */
final class Shots {
    private static final int BYTES_PER_SOLID = 320;
    private static final Set<Shape3D.Kind> NOT_DRAWN =
            EnumSet.of(Shape3D.Kind.TEXT, Shape3D.Kind.MODIFIER, Shape3D.Kind.PARAM_PLUGIN);

    private final Budget budget;
    private final Effort effort;
    private final Set<Geometry> counted = new HashSet<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    Shots(Budget budget, Effort effort) {
        this.budget = budget;
        this.effort = effort;
    }

    /** What could not be drawn. */
    Set<String> leftOut() {
        return leftOut;
    }

    Shot of(List<? extends Shape3D> shapes, Transform placement, View view) {
        List<Shot.Solid> solids = new ArrayList<>();
        addAll(shapes, placement, solids);
        return new Shot(solids, List.of(), null, Look.colorOf(Scene.DEFAULT_BACKGROUND, 1), view);
    }

    Shot of(SceneFrame frame, View view) {
        List<Shot.Solid> solids = new ArrayList<>();
        List<Lamp> lamps = new ArrayList<>();
        for (Element element : frame.scene().elements()) {
            if (frame.value(element, Controller.Standard.VISIBILITY).equals(0)) {
                continue;
            }
            Transform placement = frame.placement(element);
            if (element.subject() instanceof Object3D object) {
                addAll(object.shapes(), placement, solids);
            } else if (element.subject() instanceof Figure figure) {
                addFigure(
                        figure, new Pose(figure, (bone, axis) -> frame.angle(element, bone, axis)), placement, solids);
            } else if (element.kind() == Element.Kind.LIGHT) {
                budget.retain(BYTES_PER_SOLID);
                Point3 color = (Point3) frame.value(element, Controller.Standard.COLOR);
                lamps.add(new Lamp(
                                element.spread(),
                                Point3.ZERO,
                                new Point3(0, 0, 1),
                                color,
                                element.radii(),
                                element.angles())
                        .movedBy(placement));
            } else if (element.kind() == Element.Kind.OBJECT || element.kind() == Element.Kind.FIGURE) {
                leftOut.add(element.toString());
            }
        }
        return new Shot(
                solids, lamps, cameraOf(frame), Look.colorOf(frame.scene().background(), 1), view);
    }

    /** The first that is active, or else the first. */
    private static Shot.@Nullable Camera cameraOf(SceneFrame frame) {
        List<Element> cameras = frame.scene().elements().stream()
                .filter(element -> element.kind() == Element.Kind.CAMERA)
                .toList();
        if (cameras.isEmpty()) {
            return null;
        }
        Element camera = cameras.stream()
                .filter(each -> !frame.value(each, Controller.Standard.ACTIVE).equals(0))
                .findFirst()
                .orElse(cameras.get(0));
        Transform placement = frame.placement(camera);
        return new Shot.Camera(
                Transform.of(placement.project(Point3.ZERO), placement.orientation(), 1),
                Floats.clamp((Float) frame.value(camera, Controller.Standard.FOV), 0.1f, 179),
                frame.scene().nearDistance());
    }

    private void addFigure(Figure figure, Pose pose, Transform placement, List<Shot.Solid> solids) {
        for (Bone bone : figure.bones()) {
            budget.step(16);
            Transform ofBone = placement.times(pose.of(bone));
            addAll(bone.shapes(), ofBone, solids);
            for (Shape3D held : bone.shapes()) {
                if (held instanceof NamedObject named && named.object() != null) {
                    if (named.bones().isEmpty()) {
                        addAll(named.object().shapes(), ofBone.times(named.transform()), solids);
                    } else {
                        named.object()
                                .shapes()
                                .withMembers()
                                .forEach(shape -> add(shape, placement, solids, geometry -> {
                                    effort.spend(
                                            geometry.size()
                                                    + (long) geometry.pointCount()
                                                            * named.bones().size(),
                                            geometry.bytes());
                                    return pose.bend(geometry, shape, named, bone);
                                }));
                    }
                }
            }
        }
    }

    private void addAll(List<? extends Shape3D> shapes, Transform placement, List<Shot.Solid> solids) {
        for (Shape3D shape : shapes) {
            if (shape instanceof Group group) {
                addAll(group.shapes(), placement.times(shape.transform()), solids);
            } else {
                add(shape, placement.times(shape.transform()), solids, UnaryOperator.identity());
            }
        }
    }

    private void add(Shape3D shape, Transform placement, List<Shot.Solid> solids, UnaryOperator<Geometry> bending) {
        MeshData data = shape.meshData(effort);
        budget.step(16L * data.materials().size());
        if (NOT_DRAWN.contains(shape.kind())) {
            leftOut.add(shape.toString());
        }
        if (data.geometry().faces().count() == 0) {
            return;
        }
        Geometry geometry = bending.apply(data.geometry());
        budget.retain(
                (long) BYTES_PER_SOLID * data.materials().size() + (counted.add(geometry) ? geometry.bytes() / 2 : 0));
        List<Look> fronts = new ArrayList<>();
        List<@Nullable Look> backs = new ArrayList<>();
        for (Material material : data.materials()) {
            fronts.add(Look.of(material.surface(Material.Side.FRONT)));
            backs.add(material.isTwoSided() ? Look.of(material.surface(Material.Side.BACK)) : null);
        }
        solids.add(new Shot.Solid(geometry, placement, fronts, backs));
    }
}
