package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Matrix;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code fill style}. Its content is a {@link Fill}. */
final class FillStyleDraft implements Draft {
    static final ObjectType<FillStyleDraft> TYPE = new ObjectType<>(
                    Keyword.FILL_STYLE,
                    FillStyleDraft::new,
                    "The paint of an area. An empty one turns filling off. A second color or matrix is for the end of a morph.")
            .field(
                    Field.labelled("type", "name").orText(),
                    FillStyleDraft::type,
                    "One of " + FillKind.NAMES
                            + ". Without it, a gradient is linear unless it has a focal point, and an image is clipped. Hard edges need SWF 7.")
            .field(
                    Field.object(Keyword.COLOR).repeatable(),
                    (draft, values) -> draft.colors.add(values.color(0)),
                    "The color of a solid fill.")
            .field(
                    Field.object(Keyword.GRADIENT),
                    (draft, values) -> draft.ramp = values.object().content(GradientDraft.Ramp.class),
                    "The ramp of a gradient fill.")
            .field(
                    Field.labelled("id/img", "image").reference().orObject(Keyword.IMAGE),
                    (draft, values) -> draft.image = values.content(0, Keyword.IMAGE, ImageDraft.Image.class),
                    "The image of a bitmap fill.")
            .field(
                    Field.object(Keyword.MATRIX).repeatable(),
                    (draft, values) -> draft.matrices.add(values.object().content(Matrix.class)),
                    "For a gradient that has none of its own, or an image. A scale of 20, the default, gives an image its natural size.");

    private final Phases<Color> colors = new Phases<>("color");
    private final Phases<Matrix> matrices = new Phases<>("matrix");
    private @Nullable FillKind declared;
    private GradientDraft.@Nullable Ramp ramp;
    private ImageDraft.@Nullable Image image;

    private void type(Arguments values) {
        declared = values.choice(0, FillKind.NAMES);
        values.owner()
                .uses(
                        Feature.BASIC
                                .andIf(declared == FillKind.FOCAL, Feature.FOCAL_GRADIENT)
                                .andIf(declared.isHardEdged(), Feature.HARD_EDGE_BITMAP),
                        values.entrySpan());
    }

    @Override
    public Object finish(Completion object) {
        FillKind kind = declared != null ? declared : impliedKind();
        require(kind, "color", !colors.isEmpty(), kind == FillKind.SOLID);
        require(kind, "gradient", ramp != null, kind.isGradient());
        require(kind, "image", image != null, kind.isBitmap());
        require(kind, "matrix", !matrices.isEmpty(), !matrices.isEmpty() && (kind.isGradient() || kind.isBitmap()));
        if (ramp != null) {
            return gradientFill(kind, ramp);
        }
        if (image == null) {
            return fill(colors.count(), phase -> new FillStyle.Solid(colors.get(phase)), null);
        }
        boolean tiled = kind == FillKind.TILED || kind == FillKind.HARD_EDGE_TILED;
        return fill(
                Math.max(1, matrices.count()),
                phase -> new FillStyle.Bitmap(
                        FillStyle.Bitmap.NONE,
                        matrices.isEmpty() ? ImageDraft.NATURAL_SIZE : matrices.get(phase),
                        tiled,
                        !kind.isHardEdged()),
                image.bitmap());
    }

    private static Fill fill(int phases, IntFunction<FillStyle> style, @Nullable Symbol bitmap) {
        return new Fill(IntStream.range(0, phases).mapToObj(style).toList(), bitmap);
    }

    private FillKind impliedKind() {
        if (ramp != null) {
            return ramp.kind() != null ? ramp.kind() : ramp.focalPoints().isEmpty() ? FillKind.LINEAR : FillKind.FOCAL;
        }
        return image != null
                ? FillKind.CLIPPED
                : colors.isEmpty() && matrices.isEmpty() ? FillKind.RESET : FillKind.SOLID;
    }

    private static void require(FillKind kind, String part, boolean given, boolean wanted) {
        if (given != wanted) {
            throw new ScriptError("a " + kind + " fill "
                    + (wanted ? (part.equals("image") ? "needs an " : "needs a ") : "takes no ") + part);
        }
    }

    private Fill gradientFill(FillKind kind, GradientDraft.Ramp given) {
        if (given.kind() != null && given.kind() != kind) {
            throw new ScriptError("the fill is " + kind + ", but its gradient is " + given.kind());
        }
        if (!matrices.isEmpty() && !given.matrices().isEmpty()) {
            throw new ScriptError("both the fill style and its gradient have a matrix").hint("keep one of them");
        }
        boolean offCenter = !given.focalPoints().isEmpty();
        require(kind, "focal point", offCenter, offCenter && kind != FillKind.LINEAR);
        Phases<Matrix> mappings = matrices.isEmpty() ? given.matrices() : matrices;
        int phases = Math.max(
                given.gradients().count(),
                Math.max(mappings.count(), given.focalPoints().count()));
        return fill(
                phases,
                phase -> {
                    Gradient gradient = given.gradients().get(phase);
                    Matrix mapping = mappings.isEmpty() ? Matrix.IDENTITY : mappings.get(phase);
                    if (kind == FillKind.FOCAL || offCenter) {
                        return new FillStyle.Focal(
                                gradient,
                                mapping,
                                offCenter ? given.focalPoints().get(phase) : 0);
                    }
                    return kind == FillKind.LINEAR
                            ? new FillStyle.Linear(gradient, mapping)
                            : new FillStyle.Radial(gradient, mapping);
                },
                null);
    }
}
