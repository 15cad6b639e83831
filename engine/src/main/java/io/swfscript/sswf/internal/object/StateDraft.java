package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** {@code state}. Its content is a {@link Controls.State}. */
final class StateDraft extends ShownDraft {
    static final int HIT_TEST = 8;

    private static final Choices<Integer> STATES = new Choices<Integer>("button state")
            .add("up", 1)
            .add("over", 2)
            .add("down", 4)
            .add("hit test", HIT_TEST)
            .add("all", 15);

    static final ObjectType<StateDraft> TYPE = new ObjectType<>(
                    Keyword.STATE,
                    StateDraft::new,
                    "What a button shows in some of its states. The hit test state is the area that reacts.")
            .field(
                    Field.labelled("flags", "states ...").required(),
                    (draft, values) ->
                            draft.states = Limit.BUTTON_STATES.check(STATES.flags(values, Integer::intValue)),
                    "`BUTTON_STATE_` constants combined, or names with commas: " + STATES + ".")
            .fields(ShownDraft.fields(true));

    private int states;

    @Override
    public Object finish(Completion object) {
        if (colorTransform != null) {
            object.uses(Feature.BUTTON_COLOR, object.head());
        }
        return new Controls.State(
                states,
                depth,
                requireNonNull(symbol),
                new Appearance(matrix, colorTransform, null, null, null, blendMode, null, filters));
    }
}
