package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Gui;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses projections in which all shots of a movie fit, so that the picture does not jump between frames. */
final class Framing {
    /** The share of a pane that the subject fills. */
    private static final double FILL = 0.9;

    /** The tangent of half the angle that the shorter side of a pane spans. */
    private static final double SPREAD = 0.36;

    private static final int DEGREES_BETWEEN_EYES = 4;

    private record Key(Quaternion turn, boolean perspective, Projection.Pane pane) {}

    private final List<Shot> shots;
    private final Gui gui;
    private final Effort effort;
    private final Map<Key, Projection> fitted = new HashMap<>();

    Framing(List<Shot> shots, Gui gui, Effort effort) {
        this.shots = shots;
        this.gui = gui;
        this.effort = effort;
    }

    List<Projection> of(Shot shot, Projection.Pane stage) {
        return switch (shot.view()) {
            case ALL ->
                List.of(
                        of(shot, View.TOP, stage.part(0, 2, 0, 2)),
                        of(shot, View.CAMERA, stage.part(1, 2, 0, 2)),
                        of(shot, View.FRONT, stage.part(0, 2, 1, 2)),
                        of(shot, View.RIGHT, stage.part(1, 2, 1, 2)));
            case STEREO -> List.of(eye(0, stage), eye(1, stage));
            default -> List.of(of(shot, shot.view(), stage));
        };
    }

    private Projection eye(int side, Projection.Pane stage) {
        Quaternion aside = Quaternion.ofRollPitchYaw(0, 0, (side - 0.5) * DEGREES_BETWEEN_EYES);
        return fitted.computeIfAbsent(
                new Key(View.STEREO.turn(gui).times(aside), true, stage.part(side, 2, 0, 1)), this::fit);
    }

    private Projection of(Shot shot, View view, Projection.Pane pane) {
        Shot.Camera camera = shot.camera();
        if (view != View.CAMERA || camera == null) {
            return fitted.computeIfAbsent(new Key(view.turn(gui), view.hasPerspective(), pane), this::fit);
        }
        Transform toView = camera.placement()
                .times(Transform.of(new Quaternion(0, 1, 0, 0)))
                .inverse();
        return new Projection(
                toView, pane.width() / 2 / StrictMath.tan(Math.toRadians(camera.fov()) / 2), camera.near(), pane);
    }

    private Projection fit(Key key) {
        Transform turn = Transform.of(key.turn()).inverse();
        Box box = Box.EMPTY;
        for (Shot.Solid solid : solids()) {
            effort.spend(solid.geometry().pointCount(), 0);
            box = box.around(solid.geometry(), turn.times(solid.placement()));
        }
        Transform centered =
                moved(box.isEmpty() ? Point3.ZERO : box.center().times(-1)).times(turn);
        Point3 size = box.isEmpty() ? Point3.ZERO : box.high().minus(box.low());
        Projection.Pane pane = key.pane();
        if (!key.perspective()) {
            return new Projection(
                    centered, FILL * Math.min(pane.width() / size.x(), pane.height() / size.y()), 0, pane);
        }
        double scale = Math.min(pane.width(), pane.height()) / 2 / SPREAD;
        double distance = size.z() * 0.6;
        for (Shot.Solid solid : solids()) {
            Transform inView = centered.times(solid.placement());
            for (int i = 0; i < solid.geometry().pointCount(); i++) {
                Point3 point = inView.project(solid.geometry().point(i));
                double share = Math.max(Math.abs(point.x()) / pane.width(), Math.abs(point.y()) / pane.height());
                distance = Math.max(distance, point.z() + 2 * share * scale / FILL);
            }
        }
        return new Projection(
                moved(Point3.of(0, 0, -distance)).times(centered),
                scale,
                Math.max(distance / 100, Float.MIN_NORMAL),
                pane);
    }

    private List<Shot.Solid> solids() {
        return shots.stream().flatMap(shot -> shot.solids().stream()).toList();
    }

    private static Transform moved(Point3 offset) {
        return Transform.of(offset, Quaternion.IDENTITY, 1);
    }
}
