package io.swfscript.swf.tag;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.SwfException;

/** Sets the color of the stage. */
public record SetBackgroundColor(Color color) implements Tag {
    public SetBackgroundColor {
        if (!color.isOpaque()) {
            throw new SwfException("the background color cannot be transparent");
        }
    }
}
