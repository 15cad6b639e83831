package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code gradient}. Its content is a {@link Ramp}. */
final class GradientDraft implements Draft {
    private static final Choices<Gradient.Spread> SPREADS =
            Choices.of("spread", Gradient.Spread.values(), Gradient.Spread::code);
    private static final Choices<Gradient.Interpolation> INTERPOLATIONS =
            Choices.of("interpolation", Gradient.Interpolation.values(), Gradient.Interpolation::code);
    private static final int MOST_STOPS_BEFORE_VERSION_8 = 8;

    static final ObjectType<GradientDraft> TYPE = new ObjectType<>(
                    Keyword.GRADIENT,
                    GradientDraft::new,
                    "A ramp of colors for a fill style. Its name, if it has one, is its type: `\"linear\"`, `\"radial\"` or `\"focal\"`.")
            .field(
                    Field.entry("position, color [, position, color]", GradientDraft::isStop)
                            .required()
                            .repeatable(),
                    GradientDraft::stop,
                    "A stop at 0 to 1, in either order; a second is for the end of a morph. There are 2 to 15, and more than 8 need SWF 8.")
            .field(
                    Field.object(Keyword.MATRIX).repeatable(),
                    (draft, values) -> draft.matrices.add(values.object().content(Matrix.class)),
                    "Maps the gradient's square, 1,638.4 px wide around the origin, into the shape. A morph has two.")
            .field(
                    Field.labelled("focal", "position [, position]").needs(Feature.FOCAL_GRADIENT),
                    (draft, values) -> IntStream.range(0, values.count())
                            .forEach(i ->
                                    draft.focalPoints.add(values.encoded(i, Unit.Dimension.RATIO, Limit.FOCAL_POINT))),
                    "Where a focal gradient starts, from -1 at the left to 1 at the right.")
            .field(
                    Field.labelled("spread", "mode").needs(Feature.GRADIENT_SPREAD),
                    (draft, values) -> draft.spread = values.choice(0, SPREADS),
                    "What lies beyond the ends: " + SPREADS + ".")
            .field(
                    Field.labelled("interpolation", "mode").needs(Feature.GRADIENT_INTERPOLATION),
                    (draft, values) -> draft.interpolation = values.choice(0, INTERPOLATIONS),
                    "How colors mix: " + INTERPOLATIONS + ".");

    /** What a gradient says. Its fill style supplies what is missing. */
    record Ramp(
            @Nullable FillKind kind,
            Phases<Gradient> gradients,
            Phases<Matrix> matrices,
            Phases<Integer> focalPoints) {}

    private final List<Gradient.Stop> stops = new ArrayList<>();
    private final List<Gradient.Stop> endStops = new ArrayList<>();
    private final Phases<Matrix> matrices = new Phases<>("matrix");
    private final Phases<Integer> focalPoints = new Phases<>("focal point");
    private boolean morphs;
    private Gradient.Spread spread = Gradient.Spread.PAD;
    private Gradient.Interpolation interpolation = Gradient.Interpolation.NORMAL;

    private static boolean isStop(Object[] values) {
        return Arrays.stream(values).anyMatch(value -> Values.numberOrNull(value) != null);
    }

    private void stop(Arguments values) {
        morphs |= values.count() == 4;
        stops.add(stopAt(values, 0));
        endStops.add(stopAt(values, values.count() - 2));
        if (Limit.GRADIENT_STOPS.check(stops.size()) > MOST_STOPS_BEFORE_VERSION_8) {
            values.owner().uses(Feature.MANY_GRADIENT_STOPS, values.span());
        }
    }

    private static Gradient.Stop stopAt(Arguments values, int first) {
        boolean positionFirst = Values.numberOrNull(values.value(first)) != null;
        return new Gradient.Stop(
                values.encoded(positionFirst ? first : first + 1, Unit.Dimension.RATIO, Limit.GRADIENT_POSITION),
                values.color(positionFirst ? first + 1 : first));
    }

    @Override
    public Object finish(Completion object) {
        if (stops.size() < 2) {
            throw new ScriptError("a gradient needs at least 2 stops");
        }
        String name = object.name();
        FillKind kind = name == null ? null : FillKind.NAMES.find(name);
        if (name != null && (kind == null || !kind.isGradient())) {
            throw new ScriptError("a gradient's name is its type, which cannot be \"" + name + "\"")
                    .hint(
                            "use \"linear\", \"radial\" or \"focal\"; to refer to a gradient, assign it: sky = gradient { ... }");
        }
        if (kind == FillKind.FOCAL) {
            object.uses(Feature.FOCAL_GRADIENT, object.head());
        }
        Phases<Gradient> gradients = new Phases<>("gradient");
        gradients.add(new Gradient(stops, spread, interpolation));
        if (morphs) {
            gradients.add(new Gradient(endStops, spread, interpolation));
        }
        return new Ramp(kind, gradients, matrices, focalPoints);
    }
}
