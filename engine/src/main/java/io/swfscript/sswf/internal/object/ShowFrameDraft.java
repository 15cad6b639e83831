package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.Limit;

/** {@code show frame}. Its content is a {@link Command}. */
final class ShowFrameDraft implements Draft {
    static final ObjectType<ShowFrameDraft> TYPE = new ObjectType<>(
                    Keyword.SHOW_FRAME, ShowFrameDraft::new, "Ends the frame in progress.")
            .naming(ObjectType.Naming.MARKS)
            .field(
                    Field.labelled("count", "frames").orNumbers(),
                    (draft, values) -> draft.count = Limit.FRAME_COUNT.check(Math.max(1, values.integer(0))),
                    "How many frames it is held for; at least 1 whatever the value.");

    private int count = 1;

    @Override
    public Command finish(Completion object) {
        int frames = count;
        return (timeline, run) -> timeline.showFrames(frames);
    }
}
