package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.List;

/** {@code envelope}. Its content is an {@link Envelope}. */
final class EnvelopeDraft implements Draft {
    static final ObjectType<EnvelopeDraft> TYPE = new ObjectType<>(
                    Keyword.ENVELOPE, EnvelopeDraft::new, "Volumes along a sound, for `sound info`.")
            .field(
                    Field.labelled("volume", "position, left [, right]")
                            .orNumbers()
                            .required()
                            .repeatable(),
                    EnvelopeDraft::add,
                    "The position counts samples at 44,100 Hz. *Ours:* a volume is 0 to 1, or above that 2 to 32,768.");

    record Envelope(List<SoundInfo.Point> points) {}

    private final List<SoundInfo.Point> points = new ArrayList<>();

    private void add(Arguments values) {
        points.add(new SoundInfo.Point(
                values.integer(0, Limit.SOUND_POSITION), volume(values, 1), volume(values, values.last())));
        Limit.ENVELOPE_POINTS.check(points.size());
    }

    private static int volume(Arguments values, int index) {
        boolean raw = !(values.value(index) instanceof Quantity) && values.ratio(index) >= 2;
        return raw ? values.integer(index, Limit.VOLUME) : values.encoded(index, Unit.Dimension.RATIO, Limit.VOLUME);
    }

    @Override
    public Object finish(Completion object) {
        return new Envelope(List.copyOf(points));
    }
}
