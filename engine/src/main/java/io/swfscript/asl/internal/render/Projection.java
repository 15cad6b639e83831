package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Transform;

/**
 * How a part of the stage shows space. In view coordinates the viewer is at the origin and looks along -z.
 *
 * @param scale pixels for each unit; with perspective, at the distance 1
 * @param near what is closer is cut away; 0 for a view without perspective
 */
record Projection(Transform toView, double scale, double near, Pane pane) {
    /** A rectangle of the stage, in pixels. */
    record Pane(double left, double top, double width, double height) {
        Pane part(int column, int columns, int row, int rows) {
            return new Pane(left + width * column / columns, top + height * row / rows, width / columns, height / rows);
        }
    }

    boolean hasPerspective() {
        return near > 0;
    }

    double x(Point3 inView) {
        return pane.left() + pane.width() / 2 + inView.x() * scaleAt(inView);
    }

    double y(Point3 inView) {
        return pane.top() + pane.height() / 2 - inView.y() * scaleAt(inView);
    }

    /** Grows towards the viewer, and changes evenly across the picture of a flat face. */
    double nearness(Point3 inView) {
        return hasPerspective() ? -1.0 / inView.z() : inView.z();
    }

    /** Of length 1. */
    Point3 toViewer(Point3 inView) {
        return hasPerspective() ? inView.times(-1).normalized() : new Point3(0, 0, 1);
    }

    private double scaleAt(Point3 inView) {
        return hasPerspective() ? scale / -inView.z() : scale;
    }
}
