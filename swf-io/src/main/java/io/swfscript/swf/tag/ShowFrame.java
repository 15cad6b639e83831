package io.swfscript.swf.tag;

import java.util.List;

/** Ends a frame: the player shows the display list and waits. */
public record ShowFrame() implements Tag {
    /** How many frames {@code tags} show. */
    public static int countIn(List<Tag> tags) {
        int count = 0;
        for (Tag tag : tags) {
            if (tag instanceof ShowFrame) {
                count++;
            }
        }
        return count;
    }
}
