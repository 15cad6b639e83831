package io.swfscript.asl.internal.render;

import java.util.Arrays;
import java.util.List;

/** A convex polygon on the stage. It runs clockwise, with y pointing down. */
final class Outline {
    /** In square pixels. What is smaller is not worth a split. */
    static final double SLIVER = 0.01;

    /** The line where {@code a x + b y + c} is 0. Its inside is where that is positive. */
    record Border(double a, double b, double c) {
        double at(double x, double y) {
            return a * x + b * y + c;
        }

        Border reversed() {
            return new Border(-a, -b, -c);
        }
    }

    /** x and y in turn. */
    private final double[] corners;

    Outline(double[] corners) {
        this.corners = corners;
    }

    int size() {
        return corners.length / 2;
    }

    double x(int corner) {
        return corners[2 * corner];
    }

    double y(int corner) {
        return corners[2 * corner + 1];
    }

    /** Negative if the corners run the wrong way. */
    double area() {
        double twice = 0;
        for (int i = 0, before = size() - 1; i < size(); before = i++) {
            twice += (x(before) - x(0)) * (y(i) - y(0)) - (x(i) - x(0)) * (y(before) - y(0));
        }
        return twice / 2;
    }

    /** The side that starts at {@code corner}. */
    Border side(int corner) {
        int next = (corner + 1) % size();
        double a = y(corner) - y(next);
        double b = x(next) - x(corner);
        // A side without length bounds nothing.
        return Math.abs(a) + Math.abs(b) < 1e-6
                ? new Border(0, 0, 1)
                : new Border(a, b, -a * x(corner) - b * y(corner));
    }

    /** The lowest value of {@code border} within the outline. */
    double lowest(Border border) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            lowest = Math.min(lowest, border.at(x(i), y(i)));
        }
        return lowest;
    }

    double highest(Border border) {
        return -lowest(border.reversed());
    }

    /** The part on the inside of {@code border}. */
    Outline inside(Border border) {
        if (lowest(border) >= 0) {
            return this;
        }
        double[] kept = new double[2 * corners.length];
        int count = 0;
        for (int i = 0, before = size() - 1; i < size(); before = i++) {
            double from = border.at(x(before), y(before));
            double to = border.at(x(i), y(i));
            if (from * to < 0) {
                double share = from / (from - to);
                kept[count++] = x(before) + share * (x(i) - x(before));
                kept[count++] = y(before) + share * (y(i) - y(before));
            }
            if (to >= 0) {
                kept[count++] = x(i);
                kept[count++] = y(i);
            }
        }
        return new Outline(Arrays.copyOf(kept, count));
    }

    /** Adds to {@code pieces} what is left without the region that lies inside all {@code borders}. */
    void subtract(List<Border> borders, List<Outline> pieces) {
        Outline overlap = this;
        for (Border border : borders) {
            overlap = overlap.inside(border);
        }
        if (overlap.area() < SLIVER) {
            pieces.add(this);
            return;
        }
        Outline rest = this;
        for (Border border : borders) {
            Outline piece = rest.inside(border.reversed());
            if (piece.area() >= SLIVER) {
                pieces.add(piece);
            }
            rest = rest.inside(border);
        }
    }
}
