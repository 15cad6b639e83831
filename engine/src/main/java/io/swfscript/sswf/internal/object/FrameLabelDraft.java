package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** {@code frame label}. Its content is a {@link Command}. */
final class FrameLabelDraft implements Draft {
    static final ObjectType<FrameLabelDraft> TYPE = new ObjectType<>(
                    Keyword.FRAME_LABEL,
                    FrameLabelDraft::new,
                    "Names the frame in progress: `frame label \"intro\"`. A leading `#` makes it an anchor, which needs SWF 6.")
            .naming(ObjectType.Naming.CONTENT)
            .needs(Feature.FRAME_LABEL)
            .field(
                    Field.text("name"),
                    (draft, values) -> draft.computed = values.text(0),
                    "*Ours:* a computed name, in place of the one in quotes.");

    private @Nullable String computed;

    @Override
    public Command finish(Completion object) {
        String text = LabelDraft.soleName(object, computed, "frame label");
        boolean anchor = text.startsWith("#");
        if (text.equals("#")) {
            throw new ScriptError("an anchor needs a name after its '#'");
        }
        FrameLabel label = new FrameLabel(anchor ? text.substring(1) : text, anchor);
        object.uses(label.requiredFeature(), object.head());
        return (timeline, run) -> timeline.label(label);
    }
}
