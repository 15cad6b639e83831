package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;

/** {@code matrix}. Its content is a {@link Matrix}. */
final class MatrixDraft implements Draft {
    static final ObjectType<MatrixDraft> TYPE = new ObjectType<>(
                    Keyword.MATRIX,
                    MatrixDraft::new,
                    "Scales, skews, rotates and translates, in that order however they are written.")
            .field(Field.labelled("scale", "x [, y]"), MatrixDraft::scale, "Ratios. One value scales both ways.")
            .field(
                    Field.labelled("skew", "x, y"),
                    MatrixDraft::skew,
                    "Adds x times a point's y to its x, and y times its x to its y. `-0.3, 0` leans like italics.")
            .field(Field.labelled("rotate", "angle"), MatrixDraft::rotate, "Counter-clockwise on the screen.")
            .field(Field.labelled("translate", "x, y"), MatrixDraft::translate, "Where the origin goes.");

    private double scaleX = 1;
    private double scaleY = 1;
    private double skewX;
    private double skewY;
    private double angle;
    private int twipsX;
    private int twipsY;

    private void scale(Arguments values) {
        scaleX = values.ratio(0);
        scaleY = values.ratio(values.last());
    }

    private void skew(Arguments values) {
        skewX = values.ratio(0);
        skewY = values.ratio(1);
    }

    private void rotate(Arguments values) {
        angle = values.measure(0, Unit.Dimension.ANGLE);
    }

    private void translate(Arguments values) {
        twipsX = values.encoded(0, Unit.Dimension.LENGTH, Limit.COORDINATE);
        twipsY = values.encoded(1, Unit.Dimension.LENGTH, Limit.COORDINATE);
    }

    @Override
    public Object finish(Completion object) {
        return compose(scaleX, scaleY, skewX, skewY, angle, twipsX, twipsY);
    }

    /** With y pointing down, a counter-clockwise turn takes (x, y) to (x cos + y sin, y cos - x sin). */
    static Matrix compose(
            double scaleX, double scaleY, double skewX, double skewY, double angle, int twipsX, int twipsY) {
        double cos = angle == 0 ? 1 : StrictMath.cos(angle);
        double sin = angle == 0 ? 0 : StrictMath.sin(angle);
        return new Matrix(
                Limit.MATRIX_FACTOR.encode(scaleX * (cos + skewY * sin)),
                Limit.MATRIX_FACTOR.encode(scaleX * (skewY * cos - sin)),
                Limit.MATRIX_FACTOR.encode(scaleY * (skewX * cos + sin)),
                Limit.MATRIX_FACTOR.encode(scaleY * (cos - skewX * sin)),
                twipsX,
                twipsY);
    }
}
