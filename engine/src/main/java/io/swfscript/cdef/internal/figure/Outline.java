package io.swfscript.cdef.internal.figure;

import io.swfscript.swf.build.ShapeBuilder;
import java.util.List;
import java.util.stream.IntStream;

/** The geometry of a primitive. */
public sealed interface Outline {
    /** A point, a line, or the corners of a closed figure. */
    record Corners(List<Position> points) implements Outline {
        /** Counter-clockwise from the lower left corner. */
        public static Corners ofRectangle(Position one, Position other) {
            double left = Math.min(one.x(), other.x());
            double right = Math.max(one.x(), other.x());
            double bottom = Math.min(one.y(), other.y());
            double top = Math.max(one.y(), other.y());
            return new Corners(List.of(
                    new Position(left, bottom),
                    new Position(right, bottom),
                    new Position(right, top),
                    new Position(left, top)));
        }

        @Override
        public boolean isClosed() {
            return points.size() > 2;
        }

        @Override
        public int size() {
            return points.size();
        }

        @Override
        public void draw(ShapeBuilder pen, Motion motion) {
            double[] places = new double[2 * points.size()];
            for (int i = 0; i < points.size(); i++) {
                Position moved = motion.apply(points.get(i));
                places[2 * i] = moved.x();
                places[2 * i + 1] = -moved.y();
            }
            if (places.length == 2) {
                pen.rectangle(places[0], places[1], 1, 1);
            } else if (places.length == 4) {
                pen.moveTo(places[0], places[1]).lineTo(places[2], places[3]);
            } else {
                pen.polygon(places);
            }
        }
    }

    record Oval(Position center, double radiusX, double radiusY) implements Outline {
        private static final int SAMPLES = 720;

        @Override
        public boolean isClosed() {
            return true;
        }

        @Override
        public int size() {
            return 16;
        }

        /** Counter-clockwise from the right, so close together that the chords stay within a fraction of a pixel. */
        @Override
        public List<Position> points() {
            return IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> 2 * Math.PI * i / SAMPLES)
                    .mapToObj(angle -> new Position(
                            center.x() + radiusX * StrictMath.cos(angle), center.y() + radiusY * StrictMath.sin(angle)))
                    .toList();
        }

        @Override
        public void draw(ShapeBuilder pen, Motion motion) {
            Position moved = motion.apply(center);
            pen.ellipse(moved.x(), -moved.y(), radiusX, radiusY, -motion.degrees());
        }
    }

    boolean isClosed();

    /** The corners in the order in which a glyph passes them. */
    List<Position> points();

    /** About how many edges its drawing has. */
    int size();

    void draw(ShapeBuilder pen, Motion motion);

    default boolean isPoint() {
        return size() == 1;
    }
}
