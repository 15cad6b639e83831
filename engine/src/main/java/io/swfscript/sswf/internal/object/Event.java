package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.table.Choices;

/**
 * The events that {@code on event} can name, with their flags for a placed sprite and for a button. 0 is for one that
 * it lacks.
 */
enum Event {
    ONLOAD(0x1, 0),
    ENTER_FRAME(0x2, 0),
    UNLOAD(0x4, 0),
    POINTER_MOVE(0x8, 0),
    POINTER_DOWN(0x10, 0),
    POINTER_UP(0x20, 0),
    KEY_DOWN(0x40, 0),
    KEY_UP(0x80, 0),
    DATA(0x100, 0),
    INITIALIZE(0x200, 0),
    POINTER_PUSH(0x400, 0x04),
    POINTER_RELEASE_INSIDE(0x800, 0x08),
    POINTER_RELEASE_OUTSIDE(0x1000, 0x40),
    POINTER_ENTER(0x2000, 0x01),
    POINTER_LEAVE(0x4000, 0x02),
    POINTER_DRAG_ENTER(0x8000, 0x20),
    POINTER_DRAG_LEAVE(0x10000, 0x10),
    KEY_PRESS(0x20000, 0),
    CONSTRUCT(0x40000, 0),
    MENU_ENTER(0x40000000, 0x80),
    MENU_LEAVE(0x80000000, 0x100);

    static final Choices<Event> NAMES =
            Choices.of("event", values(), event -> event.flag).alias("load", ONLOAD);

    /** Its number in scripts, which but for the menu events is also its flag for a sprite. */
    final int flag;

    final int buttonFlag;

    Event(int flag, int buttonFlag) {
        this.flag = flag;
        this.buttonFlag = buttonFlag;
    }
}
