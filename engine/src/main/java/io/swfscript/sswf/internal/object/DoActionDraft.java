package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.ActionSource;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** {@code do action}. Its content is a {@link Command}. */
final class DoActionDraft extends CodeDraft {
    static final ObjectType<DoActionDraft> TYPE = new ObjectType<>(
                    Keyword.DO_ACTION, DoActionDraft::new, "Runs actions when the frame in progress is shown.")
            .naming(ObjectType.Naming.MARKS)
            .field(
                    Field.labelled("id", "sprite")
                            .reference()
                            .orObject(Keyword.SPRITE)
                            .needs(Feature.INIT_ACTIONS),
                    (draft, values) -> draft.sprite = values.content(0, Keyword.SPRITE, Symbol.class),
                    "Makes them init actions, which run once, before those of the frame.")
            .fields(CodeDraft::declareFields);

    private @Nullable Symbol sprite;

    @Override
    public Command finish(Completion object) {
        ActionSource actions = block().checked();
        Symbol initialized = sprite;
        return (timeline, run) -> {
            CodeBlock.charge(actions, run.budget());
            var unused = initialized == null ? timeline.actions(actions) : timeline.initActions(initialized, actions);
        };
    }
}
