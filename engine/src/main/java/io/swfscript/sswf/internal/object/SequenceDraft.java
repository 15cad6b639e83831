package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code sequence}. Its content is a {@link Sequence}. */
final class SequenceDraft extends TimelineDraft {
    private static final Choices<Double> NAMED_RATES =
            new Choices<Double>("frame rate").add("PAL", 25.0).add("NTSC", 30.0);

    static final ObjectType<SequenceDraft> TYPE = new ObjectType<>(
                    Keyword.SEQUENCE,
                    SequenceDraft::new,
                    "A movie. The one named `main`, or the only one, is the script's result.")
            .field(
                    Field.object(Keyword.RECTANGLE),
                    (draft, values) -> draft.stage = values.object().content(Rect.class),
                    "The stage. *Ours:* 550 × 400 without it.")
            .field(Field.object(Keyword.SET_BACKGROUND_COLOR).repeatable(), TimelineDraft::step, "White without it.")
            .fields(TimelineDraft::declareFields)
            .field(Field.object(Keyword.EXPORT).repeatable(), TimelineDraft::step, "Offers definitions by name.")
            .field(Field.object(Keyword.METADATA), SequenceDraft::describe, "Describes the movie.")
            .field(Field.object(Keyword.SCRIPT_LIMITS), SequenceDraft::describe, "Limits its actions.")
            .field(Field.object(Keyword.SCENE_FRAME_DATA), SequenceDraft::describe, "Its table of scenes.")
            .field(
                    Field.setting("frame_rate", "rate"),
                    SequenceDraft::frameRate,
                    "Frames a second below 256, " + NAMED_RATES + "; 30 by default.")
            .field(
                    Field.setting("compress", "flag").needs(Feature.COMPRESSION),
                    (draft, values) -> draft.compress = values.flag(0),
                    "Compresses with zlib. It overrides the host's choice.")
            .field(
                    Field.setting("version", "number"),
                    (draft, values) -> draft.exact = bound(values),
                    "The movie's version; 0 for the lowest that serves.")
            .field(
                    Field.setting("minimum_version", "number"),
                    (draft, values) -> draft.minimum = bound(values),
                    "The lowest version to write; 0 for none.")
            .field(
                    Field.setting("maximum_version", "number"),
                    (draft, values) -> draft.maximum = bound(values),
                    "A feature beyond it is an error; 0 for none.")
            .field(
                    Field.setting("protect", "flag").needs(Feature.PROTECT),
                    (draft, values) -> draft.protect = values.flag(0),
                    "Asks authoring tools not to import the movie; true by default.")
            .field(
                    Field.setting("use_network", "flag"),
                    (draft, values) -> draft.useNetwork = values.flag(0),
                    "Lets a movie of version 8 or more reach the network when it is played from a local file.");

    private final List<Tag> preamble = new ArrayList<>();
    private @Nullable Rect stage;
    private @Nullable Double frameRate;
    private @Nullable Boolean compress;
    private Sequence.@Nullable Bound exact;
    private Sequence.@Nullable Bound minimum;
    private Sequence.@Nullable Bound maximum;
    private @Nullable Boolean protect;
    private boolean useNetwork;

    private void describe(Arguments values) {
        preamble.add(values.object().content(Tag.class));
    }

    private void frameRate(Arguments values) {
        boolean named = Values.numberOrNull(values.value(0)) == null;
        frameRate = named
                ? values.choice(0, NAMED_RATES)
                : Limit.FRAME_RATE.decode(values.encoded(0, Unit.Dimension.RATE, Limit.FRAME_RATE));
    }

    private static Sequence.@Nullable Bound bound(Arguments values) {
        return values.integer(0) == 0 ? null : new Sequence.Bound(values.integer(0, Limit.VERSION), values.entrySpan());
    }

    @Override
    public Object finish(Completion object) {
        requireOrder(minimum, exact);
        requireOrder(exact, maximum);
        requireOrder(minimum, maximum);
        return new Sequence(
                timeline(),
                preamble,
                stage,
                frameRate,
                compress,
                exact != null ? exact : minimum,
                exact != null ? exact : maximum,
                protect,
                useNetwork);
    }

    private static void requireOrder(Sequence.@Nullable Bound low, Sequence.@Nullable Bound high) {
        if (low != null && high != null && low.version() > high.version()) {
            throw new ScriptError(
                    low.span(),
                    "this contradicts '" + high.span().quote() + "' on "
                            + high.span().describeFrom(low.span()));
        }
    }
}
