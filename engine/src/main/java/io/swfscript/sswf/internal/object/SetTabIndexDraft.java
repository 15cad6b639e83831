package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** {@code set tab index}. Its content is a {@link Command}. */
final class SetTabIndexDraft implements Draft {
    static final ObjectType<SetTabIndexDraft> TYPE = new ObjectType<>(
                    Keyword.SET_TAB_INDEX,
                    SetTabIndexDraft::new,
                    "Sets where an instance comes in the order of the Tab key.")
            .naming(ObjectType.Naming.MARKS)
            .needs(Feature.TAB_INDEX)
            .field(
                    Field.labelled("depth/layer", "depth").required(),
                    (draft, values) -> draft.depth = values.integer(0, Limit.DEPTH),
                    "The instance.")
            .field(
                    Field.labelled("tab_index", "index").required(),
                    (draft, values) -> draft.index = values.integer(0, Limit.TAB_INDEX),
                    "Its turn.");

    private int depth;
    private int index;

    @Override
    public Command finish(Completion object) {
        return (timeline, run) -> timeline.tabIndex(depth, index);
    }
}
