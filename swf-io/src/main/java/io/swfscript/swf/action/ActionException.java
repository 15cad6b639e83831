package io.swfscript.swf.action;

import io.swfscript.swf.type.SwfException;

/** An action is too long, or reaches too far, for the format. */
public final class ActionException extends SwfException {
    private static final long serialVersionUID = 1L;

    private final transient Action action;

    ActionException(Action action, String message) {
        super(message);
        this.action = action;
    }

    /** The very object from the list, by which a compiler can find its source. */
    public Action action() {
        return action;
    }
}
