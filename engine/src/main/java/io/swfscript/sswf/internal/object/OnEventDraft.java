package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.build.Handler;
import io.swfscript.swf.type.Limit;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** {@code on event}. Its content is a {@link Handler} with the flags of scripts, which its owner turns into its own. */
final class OnEventDraft extends CodeDraft {
    private static final Choices<Integer> KEYS = new Choices<Integer>("key")
            .add("left arrow", 1)
            .add("right arrow", 2)
            .add("home", 3)
            .add("end", 4)
            .add("insert", 5)
            .add("delete", 6)
            .add("backspace", 8)
            .add("enter", 13)
            .add("up arrow", 14)
            .add("down arrow", 15)
            .add("page up", 16)
            .add("page down", 17)
            .add("tab", 18)
            .add("escape", 19)
            .add("space", 32);

    static final ObjectType<OnEventDraft> TYPE = new ObjectType<>(
                    Keyword.ON_EVENT, OnEventDraft::new, "Actions for events of a button or of a placed sprite.")
            .field(
                    Field.labelled("events/event", "events ..."),
                    OnEventDraft::events,
                    "Names with commas, or their flags as a number: " + Event.NAMES
                            + ". A button has those from `pointer_push` on, except `construct`; only a button has the last two.")
            .field(
                    Field.labelled("key/key_code", "key"),
                    OnEventDraft::key,
                    "The key of `key_press`, which it implies: an ASCII character, a code, or " + KEYS + ".")
            .fields(CodeDraft::declareFields);

    private int events;
    private int key;

    private void events(Arguments values) {
        events = Event.NAMES.flags(values, event -> event.flag);
        int unknown = Arrays.stream(Event.values())
                .mapToInt(event -> event.flag)
                .reduce(events, (rest, flag) -> rest & ~flag);
        if (unknown != 0) {
            throw new ScriptError(
                    "there is no event with the flag 0x" + Integer.toHexString(Integer.lowestOneBit(unknown)));
        }
    }

    private void key(Arguments values) {
        if (values.value(0) instanceof String text && text.length() == 1) {
            key = text.charAt(0);
            if (key < ' ' || key > '~') {
                throw new ScriptError("a key must be a printable ASCII character or have a name");
            }
        } else {
            key = Values.numberOrNull(values.value(0)) != null
                    ? values.integer(0, Limit.KEY_CODE)
                    : values.choice(0, KEYS);
        }
    }

    @Override
    public Object finish(Completion object) {
        if (key == 0 && (events == 0 || (events & Event.KEY_PRESS.flag) != 0)) {
            throw new ScriptError(
                    events == 0 ? "this on event needs 'events' or a 'key'" : "the event key_press needs a 'key'");
        }
        return new Handler(events | (key == 0 ? 0 : Event.KEY_PRESS.flag), key, block().checked());
    }

    static Handler forClip(Arguments values) {
        Handler handler = values.object().content(Handler.class);
        eventsOf(handler)
                .filter(event -> event == Event.MENU_ENTER || event == Event.MENU_LEAVE)
                .forEach(event -> refuse("sprite", event));
        return handler;
    }

    static Handler forButton(Arguments values) {
        Handler handler = values.object().content(Handler.class);
        eventsOf(handler)
                .filter(event -> event.buttonFlag == 0 && event != Event.KEY_PRESS)
                .forEach(event -> refuse("button", event));
        return new Handler(
                eventsOf(handler).mapToInt(event -> event.buttonFlag).sum(), handler.key(), handler.actions());
    }

    private static Stream<Event> eventsOf(Handler handler) {
        return Arrays.stream(Event.values()).filter(event -> (handler.events() & event.flag) != 0);
    }

    private static void refuse(String owner, Event event) {
        throw new ScriptError("a " + owner + " has no event " + event.name().toLowerCase(Locale.ROOT));
    }
}
