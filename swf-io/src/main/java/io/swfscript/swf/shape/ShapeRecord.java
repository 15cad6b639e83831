package io.swfscript.swf.shape;

import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of the pen that draws a shape. All lengths are twips. */
public sealed interface ShapeRecord {
    /** A position measured from the shape's origin. */
    record Point(int x, int y) {
        public Point {
            Limit.COORDINATE.check(x);
            Limit.COORDINATE.check(y);
        }
    }

    /** Moves the pen or picks styles. Styles count from 1; 0 is no style, and {@link #KEEP} changes nothing. */
    record StyleChange(@Nullable Point moveTo, int fillStyle0, int fillStyle1, int lineStyle) implements ShapeRecord {
        public static final int KEEP = -1;

        public StyleChange {
            // A record without flags is how a file marks the end of a shape.
            if (moveTo == null && fillStyle0 == KEEP && fillStyle1 == KEEP && lineStyle == KEEP) {
                throw new SwfException("a style change must move the pen or pick a style");
            }
        }
    }

    /** Starts a layer with styles of its own. */
    record NewStyles(List<FillStyle> fillStyles, List<LineStyle> lineStyles) implements ShapeRecord {
        public NewStyles {
            Limit.STYLE_COUNT.check(fillStyles.size());
            Limit.STYLE_COUNT.check(lineStyles.size());
            fillStyles = List.copyOf(fillStyles);
            lineStyles = List.copyOf(lineStyles);
        }
    }

    /** A straight line from the pen's position. */
    record StraightEdge(int deltaX, int deltaY) implements ShapeRecord {
        public StraightEdge {
            Limit.EDGE_LENGTH.check(deltaX);
            Limit.EDGE_LENGTH.check(deltaY);
        }
    }

    /** A quadratic curve. The control point is measured from the pen, and the anchor from the control point. */
    record CurvedEdge(int controlDeltaX, int controlDeltaY, int anchorDeltaX, int anchorDeltaY) implements ShapeRecord {
        public CurvedEdge {
            Limit.EDGE_LENGTH.check(controlDeltaX);
            Limit.EDGE_LENGTH.check(controlDeltaY);
            Limit.EDGE_LENGTH.check(anchorDeltaX);
            Limit.EDGE_LENGTH.check(anchorDeltaY);
        }
    }
}
