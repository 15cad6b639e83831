package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code sound info}. Its content is a {@link Command}. */
final class SoundInfoDraft implements Draft {
    static final ObjectType<SoundInfoDraft> TYPE = new ObjectType<>(
                    Keyword.SOUND_INFO, SoundInfoDraft::new, "Starts or stops a sound in the frame in progress.")
            .naming(ObjectType.Naming.MARKS)
            .field(
                    Field.labelled("id", "sound")
                            .reference()
                            .orObject(Keyword.SOUND)
                            .required(),
                    (draft, values) -> draft.sound = values.content(0, Keyword.SOUND, Symbol.class),
                    "The sound.")
            .field(
                    Field.labelled("stop", "flag"),
                    (draft, values) -> draft.stop = values.flag(0),
                    "Stops it. The other fields then do not count.")
            .field(
                    Field.labelled("no_multiple", "flag"),
                    (draft, values) -> draft.noMultiple = values.flag(0),
                    "Does not start it while it is playing.")
            .field(
                    Field.labelled("range", "start, end"),
                    SoundInfoDraft::range,
                    "The part to play, in samples at 44,100 Hz. An end of 0 is the sound's own.")
            .field(
                    Field.labelled("loop", "count"),
                    (draft, values) -> draft.loops = values.integer(0, Limit.LOOP_COUNT),
                    "How many times to play it.")
            .field(
                    Field.labelled("envelope", "envelope ...")
                            .orObject(Keyword.ENVELOPE)
                            .repeatable(),
                    SoundInfoDraft::envelopes,
                    "At most 255 points in all.");

    private final List<SoundInfo.Point> points = new ArrayList<>();
    private @Nullable Symbol sound;
    private boolean stop;
    private boolean noMultiple;
    private int start;
    private int end;
    private int loops = 1;

    private void range(Arguments values) {
        start = values.integer(0, Limit.SOUND_POSITION);
        end = values.integer(1, Limit.SOUND_POSITION);
        if (end != 0 && end < start) {
            throw new ScriptError("the range ends before it starts");
        }
    }

    private void envelopes(Arguments values) {
        for (int i = 0; i < values.count(); i++) {
            points.addAll(values.content(i, Keyword.ENVELOPE, EnvelopeDraft.Envelope.class)
                    .points());
            Limit.ENVELOPE_POINTS.check(points.size());
        }
    }

    @Override
    public Command finish(Completion object) {
        points.sort(Comparator.comparingInt(SoundInfo.Point::position));
        SoundInfo info = stop
                ? new SoundInfo(true, false, null, null, null, List.of())
                : new SoundInfo(
                        false,
                        noMultiple,
                        start == 0 ? null : start,
                        end == 0 ? null : end,
                        loops == 1 ? null : loops,
                        points);
        Symbol symbol = requireNonNull(sound);
        return (timeline, run) -> timeline.sound(symbol, info);
    }
}
