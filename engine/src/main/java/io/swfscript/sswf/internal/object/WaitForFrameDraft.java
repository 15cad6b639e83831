package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.type.Feature;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** {@code action "wait for frame"}. */
final class WaitForFrameDraft extends CodeDraft {
    static final ObjectType<WaitForFrameDraft> TYPE = new ObjectType<>(
                    Keyword.ACTION,
                    WaitForFrameDraft::new,
                    "Skips its actions, at most 255, unless a frame has loaded.")
            .field(
                    Field.labelled("frame", "frame").orText().orNumbers(),
                    (draft, values) -> draft.frame = FrameReference.of(values),
                    FrameReference.HELP + " Without the field, it is on the stack.")
            .fields(CodeDraft::declareFields);

    private @Nullable FrameReference frame;

    @Override
    public Object finish(Completion object) {
        CodeBlock block = block();
        object.uses(Feature.ACTIONS_4, object.head());
        return new Code(object.head(), block.size() + 256, writer -> {
            OptionalInt index = frame == null ? OptionalInt.empty() : frame.indexIn(writer);
            if (frame != null && index.isEmpty()) {
                writer.add(frame.push());
            }
            Action.Label end = new Action.Label("loaded");
            writer.add(new Action.WaitForFrame(index.isPresent() ? index.getAsInt() : null, end));
            writer.write(block.steps());
            writer.add(end);
        });
    }
}
