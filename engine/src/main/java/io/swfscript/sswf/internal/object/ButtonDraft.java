package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.build.Handler;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.type.Feature;
import java.util.ArrayList;
import java.util.List;

/** {@code button}. Its content is a {@link Symbol}. */
final class ButtonDraft extends CodeDraft {
    private static final int BYTES_PER_PART = 256;

    static final ObjectType<ButtonDraft> TYPE = new ObjectType<>(
                    Keyword.BUTTON,
                    ButtonDraft::new,
                    "Something to click. Actions that stand directly in it run on a click.")
            .field(Field.object(Keyword.STATE).required().repeatable(), ButtonDraft::state, "What it shows.")
            .field(
                    Field.object(Keyword.ON_EVENT).repeatable().needs(Feature.BUTTON_EVENTS),
                    ButtonDraft::event,
                    "Actions for other events.")
            .field(
                    Field.labelled("menu", "flag").orNumbers().needs(Feature.BUTTON_MENU),
                    (draft, values) -> draft.menu = values.flag(0),
                    "Reacts to a press that began on another button.")
            .fields(CodeDraft::declareFields);

    private final List<Controls.State> states = new ArrayList<>();
    private final List<Handler> handlers = new ArrayList<>();
    private boolean menu;

    private void state(Arguments values) {
        values.run().budget().retain(BYTES_PER_PART);
        states.add(values.object().content(Controls.State.class));
    }

    private void event(Arguments values) {
        Handler handler = OnEventDraft.forButton(values);
        CodeBlock.charge(handler.actions(), values.run().budget());
        handlers.add(handler);
        values.owner().uses(Feature.BASIC.andIf(handler.key() != 0, Feature.BUTTON_KEYS), values.span());
    }

    @Override
    public Object finish(Completion object) {
        CodeBlock click = block();
        if (!click.isEmpty()) {
            handlers.add(0, new Handler(EventHandler.BUTTON_RELEASE, 0, click.checked()));
        }
        if (states.stream().noneMatch(state -> (state.states() & StateDraft.HIT_TEST) != 0)
                && handlers.stream().anyMatch(handler -> handler.events() != 0)) {
            object.run()
                    .warn(
                            object.head(),
                            "this button has no hit test state, so the pointer cannot reach it",
                            "add BUTTON_STATE_HIT_TEST to the flags of a state");
        }
        return Controls.button(menu, states, handlers);
    }
}
