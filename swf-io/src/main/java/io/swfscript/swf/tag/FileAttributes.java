package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;

/**
 * The first tag of every movie from version 8 on. {@code flags} are the constants here, and any others that a file had.
 */
public record FileAttributes(int flags) implements Tag {
    /** A movie that is played from a local file may reach the network instead of local files. */
    public static final int USE_NETWORK = 0x01;

    public static final int HAS_METADATA = 0x10;

    @Override
    public Feature requiredFeature() {
        return Feature.FILE_ATTRIBUTES;
    }
}
