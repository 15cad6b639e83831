package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.type.Feature;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** {@code action "goto"} and its three forms. */
final class GotoDraft implements Draft {
    private final @Nullable Opcode form;
    private @Nullable FrameReference frame;
    private boolean play;

    private GotoDraft(@Nullable Opcode form) {
        this.form = form;
    }

    /** A {@code form} of null leaves the choice open. */
    static ObjectType<GotoDraft> declare(@Nullable Opcode form, String help) {
        return new ObjectType<>(Keyword.ACTION, () -> new GotoDraft(form), help)
                .field(
                        Field.labelled("frame", "frame")
                                .orText()
                                .orEntry(values -> values.length == 1 && !(values[0] instanceof Boolean)),
                        (draft, values) -> draft.frame = FrameReference.of(values),
                        FrameReference.HELP)
                .field(
                        Field.labelled("play", "flag").orNumbers(),
                        (draft, values) -> draft.play = values.flag(0),
                        "Plays on from there; false by default.");
    }

    @Override
    public Object finish(Completion object) {
        FrameReference target = frame;
        Action fromStack = new Action.WithNumber(Opcode.GOTO_FRAME_2, play ? 1 : 0);
        if (target == null || form == Opcode.GOTO_FRAME_2) {
            return Code.of(object, target == null ? List.of(fromStack) : List.of(target.push(), fromStack));
        }
        if (form == Opcode.GO_TO_LABEL && target.name() == null) {
            throw new ScriptError("this action needs the name of a frame, not its number");
        }
        object.uses(Feature.ACTIONS_3, object.head());
        return Code.small(object.head(), writer -> write(target, writer));
    }

    private void write(FrameReference target, CodeWriter writer) {
        OptionalInt index = form == Opcode.GO_TO_LABEL ? OptionalInt.empty() : target.indexIn(writer);
        if (index.isPresent()) {
            writer.add(new Action.WithNumber(Opcode.GOTO_FRAME, index.getAsInt()));
        } else if (form == Opcode.GOTO_FRAME) {
            throw new ScriptError("no frame named \"" + target.name() + "\" is known here")
                    .hint("\"goto\" and \"goto label\" leave the name for the player to find");
        } else {
            writer.add(new Action.WithStrings(Opcode.GO_TO_LABEL, List.of(requireNonNull(target.name()))));
        }
        if (play) {
            writer.add(new Action.Plain(Opcode.PLAY));
        }
    }
}
