package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Matrix;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code fill style}. Its content is a {@link Fill}. */
final class FillStyleDraft implements Draft {
    static final ObjectType<FillStyleDraft> TYPE = new ObjectType<>(
                    Keyword.FILL_STYLE, FillStyleDraft::new, "The paint of an area. An empty one turns filling off.")
            .field(
                    Field.labelled("type", "name").orText(),
                    FillStyleDraft::type,
                    "One of " + FillKind.NAMES
                            + ". Without it, the type follows from the other fields; a gradient is linear unless it has a focal point.")
            .field(
                    Field.object(Keyword.COLOR),
                    (draft, values) -> draft.color = values.color(0),
                    "The color of a solid fill.")
            .field(
                    Field.object(Keyword.GRADIENT),
                    (draft, values) -> draft.ramp = values.object().content(GradientDraft.Ramp.class),
                    "The ramp of a gradient fill.")
            .field(
                    Field.object(Keyword.MATRIX),
                    (draft, values) -> draft.matrix = values.object().content(Matrix.class),
                    "The gradient's matrix, if it has none of its own.");

    /** A fill, or the absence of one. */
    record Fill(@Nullable FillStyle style) {}

    private @Nullable FillKind declared;
    private @Nullable Color color;
    private GradientDraft.@Nullable Ramp ramp;
    private @Nullable Matrix matrix;

    private void type(Arguments values) {
        declared = values.choice(0, FillKind.NAMES);
        if (declared == FillKind.FOCAL) {
            values.owner().uses(Feature.FOCAL_GRADIENT, values.entrySpan());
        }
    }

    @Override
    public Object finish(Completion object) {
        FillKind kind = declared != null ? declared : impliedKind();
        require(kind, "color", color != null, kind == FillKind.SOLID);
        require(kind, "gradient", ramp != null, kind.isGradient());
        require(kind, "matrix", matrix != null, matrix != null && kind.isGradient());
        if (ramp != null) {
            return new Fill(gradientFill(kind, ramp));
        }
        return new Fill(color == null ? null : new FillStyle.Solid(color));
    }

    private FillKind impliedKind() {
        if (ramp == null) {
            return color == null && matrix == null ? FillKind.RESET : FillKind.SOLID;
        }
        return ramp.kind() != null ? ramp.kind() : ramp.focalPoint() != null ? FillKind.FOCAL : FillKind.LINEAR;
    }

    private static void require(FillKind kind, String part, boolean given, boolean wanted) {
        if (given != wanted) {
            throw new ScriptError("a " + kind + " fill " + (wanted ? "needs a " : "takes no ") + part);
        }
    }

    private FillStyle gradientFill(FillKind kind, GradientDraft.Ramp given) {
        if (given.kind() != null && given.kind() != kind) {
            throw new ScriptError("the fill is " + kind + ", but its gradient is " + given.kind());
        }
        if (matrix != null && given.matrix() != null) {
            throw new ScriptError("both the fill style and its gradient have a matrix").hint("keep one of them");
        }
        require(kind, "focal point", given.focalPoint() != null, given.focalPoint() != null && kind != FillKind.LINEAR);
        Matrix mapping = matrix != null ? matrix : Objects.requireNonNullElse(given.matrix(), Matrix.IDENTITY);
        if (kind == FillKind.FOCAL || given.focalPoint() != null) {
            return new FillStyle.Focal(given.gradient(), mapping, Objects.requireNonNullElse(given.focalPoint(), 0));
        }
        return kind == FillKind.LINEAR
                ? new FillStyle.Linear(given.gradient(), mapping)
                : new FillStyle.Radial(given.gradient(), mapping);
    }
}
