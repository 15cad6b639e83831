package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code filter}, which is ours: the manual has filters but no syntax for them. Its content is a {@link Filter}. */
final class FilterDraft implements Draft {
    /** Each type with the fields that it takes. */
    private enum Type {
        BLUR(null, "blur passes"),
        DROP_SHADOW(Filter.Kind.DROP_SHADOW, "color blur passes angle distance strength inner knockout hide_object"),
        GLOW(Filter.Kind.GLOW, "color blur passes strength inner knockout"),
        BEVEL(Filter.Kind.BEVEL, "color blur passes angle distance strength inner knockout on_top"),
        GRADIENT_GLOW(Filter.Kind.GRADIENT_GLOW, "gradient blur passes angle distance strength inner knockout on_top"),
        GRADIENT_BEVEL(
                Filter.Kind.GRADIENT_BEVEL, "gradient blur passes angle distance strength inner knockout on_top"),
        COLOR_MATRIX(null, "row"),
        CONVOLUTION(null, "row color divisor bias preserve_alpha");

        final Filter.@Nullable Kind light;
        final String fields;

        Type(Filter.@Nullable Kind light, String fields) {
            this.light = light;
            this.fields = fields;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final int FOUR_PIXELS = Limit.FILTER_MEASURE.encode(4);
    private static final Choices<Type> TYPES = new Choices<>("filter type");

    static {
        Arrays.stream(Type.values()).forEach(type -> TYPES.add(type.toString(), type));
    }

    static final ObjectType<FilterDraft> TYPE = new ObjectType<>(
                    Keyword.FILTER,
                    FilterDraft::new,
                    "*Ours:* an effect on a placed sprite, button or text field. Its name is its type, unless `type` is given.")
            .needs(Feature.FILTER)
            .field(
                    Field.labelled("type", "name").orText(),
                    (draft, values) -> draft.type = values.choice(0, TYPES),
                    "One of " + TYPES + ".")
            .field(
                    Field.object(Keyword.COLOR).repeatable(),
                    (draft, values) -> draft.given("color", values).colors.add(values.color(0)),
                    "Of a shadow or glow; a bevel's highlight, then its shadow; what lies around a convolution.")
            .field(
                    Field.object(Keyword.GRADIENT),
                    (draft, values) -> draft.given("gradient", values).stops = values.object()
                            .content(GradientDraft.Ramp.class)
                            .gradients()
                            .get(0)
                            .stops(),
                    "The colors of a gradient glow or bevel.")
            .field(Field.labelled("blur", "x [, y]"), FilterDraft::blur, "4 px by default.")
            .field(
                    Field.labelled("passes/quality", "count"),
                    (draft, values) -> draft.given("passes", values).passes = values.integer(0, Limit.BLUR_PASSES),
                    "More make a softer blur; 1 by default.")
            .field(
                    Field.labelled("angle", "angle"),
                    (draft, values) -> draft.given("angle", values).angle =
                            -values.encoded(0, Unit.Dimension.ANGLE, Limit.FILTER_MEASURE),
                    "Where the shadow falls, counter-clockwise; -45 deg by default.")
            .field(
                    Field.labelled("distance", "length"),
                    (draft, values) -> draft.given("distance", values).distance =
                            values.encoded(0, Unit.Dimension.LENGTH, Limit.FILTER_MEASURE),
                    "4 px by default.")
            .field(
                    Field.labelled("strength", "ratio"),
                    (draft, values) -> draft.given("strength", values).strength =
                            values.encoded(0, Unit.Dimension.RATIO, Limit.FILTER_STRENGTH),
                    "1 by default.")
            .fields(flag("inner", "Paints inside the outline; the default for a bevel."))
            .fields(flag("on_top", "Paints both inside and outside."))
            .fields(flag("knockout", "Cuts the object out."))
            .fields(flag("hide_object", "Shows the shadow alone."))
            .field(
                    Field.labelled("row", "number ...").orNumbers().repeatable(),
                    FilterDraft::row,
                    "A row of a kernel; or one of a color matrix's four, each of four factors and an offset of 0 to 255.")
            .field(
                    Field.labelled("divisor", "number"),
                    (draft, values) -> draft.given("divisor", values).divisor = values.single(0),
                    "Divides a convolution's sum; 1 by default.")
            .field(
                    Field.labelled("bias", "number"),
                    (draft, values) -> draft.given("bias", values).bias = values.single(0),
                    "Is added to it.")
            .fields(flag("preserve_alpha", "Leaves alpha out of a convolution; true by default."));

    private final Map<String, Span> given = new LinkedHashMap<>();
    private final Map<String, Boolean> flags = new HashMap<>();
    private final Phases<Color> colors = new Phases<>("color");
    private final List<Float> numbers = new ArrayList<>();
    private List<Gradient.Stop> stops = List.of();
    private @Nullable Type type;
    private int blurX = FOUR_PIXELS;
    private int blurY = FOUR_PIXELS;
    private int passes = 1;
    private int angle = Limit.FILTER_MEASURE.encode(Math.PI / 4);
    private int distance = FOUR_PIXELS;
    private int strength = Limit.FILTER_STRENGTH.encode(1);
    private int columns;
    private float divisor = 1;
    private float bias;

    private static Consumer<ObjectType<FilterDraft>> flag(String label, String help) {
        return table -> table.field(
                Field.labelled(label, "flag"),
                (draft, values) -> draft.given(label, values).flags.put(label, values.flag(0)),
                help);
    }

    private FilterDraft given(String field, Arguments values) {
        given.put(field, values.entrySpan());
        return this;
    }

    private void blur(Arguments values) {
        given("blur", values);
        blurX = values.encoded(0, Unit.Dimension.LENGTH, Limit.FILTER_MEASURE);
        blurY = values.encoded(values.last(), Unit.Dimension.LENGTH, Limit.FILTER_MEASURE);
    }

    private void row(Arguments values) {
        given("row", values);
        if (!numbers.isEmpty() && values.count() != columns) {
            throw new ScriptError("this row has " + values.count() + " numbers, but the first has " + columns);
        }
        columns = Limit.KERNEL_SIDE.check(values.count());
        IntStream.range(0, columns).forEach(i -> numbers.add(values.single(i)));
        Limit.KERNEL_SIDE.check(numbers.size() / columns);
        values.run().budget().retain(32L * columns);
    }

    @Override
    public Object finish(Completion object) {
        Type chosen = type != null ? type : object.name() != null ? TYPES.get(requireNonNull(object.name())) : null;
        if (chosen == null) {
            throw new ScriptError("this filter needs a type").hint("write filter \"blur\" { ... }");
        }
        given.forEach((field, span) -> {
            if (!List.of(chosen.fields.split(" ", -1)).contains(field)) {
                throw new ScriptError(span, "a " + chosen + " filter takes no " + field)
                        .hint("it takes " + chosen.fields.replace(" ", ", "));
            }
        });
        if (colors.count() > 1 && chosen != Type.BEVEL) {
            throw new ScriptError("a " + chosen + " filter takes one color");
        }
        if (chosen.light != null) {
            return light(chosen.light);
        }
        if (chosen == Type.BLUR) {
            return new Filter.Blur(blurX, blurY, passes);
        }
        if (numbers.isEmpty()) {
            throw new ScriptError("a " + chosen + " filter needs rows of numbers");
        }
        return chosen == Type.COLOR_MATRIX
                ? new Filter.ColorMatrix(numbers)
                : new Filter.Convolution(
                        columns,
                        numbers.size() / columns,
                        numbers,
                        divisor,
                        bias,
                        colors.isEmpty() ? new Color(0, 0, 0, 0) : colors.get(0),
                        colors.isEmpty(),
                        flags.getOrDefault("preserve_alpha", true));
    }

    private Filter light(Filter.Kind kind) {
        if (kind.hasGradient() && stops.isEmpty()) {
            throw new ScriptError("this filter needs a gradient");
        }
        boolean bevel = kind == Filter.Kind.BEVEL || kind == Filter.Kind.GRADIENT_BEVEL;
        Gradient.Stop first =
                new Gradient.Stop(0, colors.isEmpty() ? Color.ofRgb(bevel ? 0xFFFFFF : 0) : colors.get(0));
        Gradient.Stop shadow = new Gradient.Stop(0, colors.count() < 2 ? Color.ofRgb(0) : colors.get(1));
        boolean onTop = flags.getOrDefault("on_top", false);
        return new Filter.Light(
                kind,
                kind.hasGradient() ? stops : bevel ? List.of(first, shadow) : List.of(first),
                blurX,
                blurY,
                kind == Filter.Kind.GLOW ? 0 : angle,
                kind == Filter.Kind.GLOW ? 0 : distance,
                strength,
                flags.getOrDefault("inner", bevel && !onTop),
                flags.getOrDefault("knockout", false),
                !flags.getOrDefault("hide_object", false),
                onTop,
                passes);
    }
}
