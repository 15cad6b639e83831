package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;

/**
 * The first tag of every movie from version 8 on.
 *
 * @param useNetwork whether a movie that is played from a local file may reach the network instead of local files
 */
public record FileAttributes(boolean useNetwork) implements Tag {
    @Override
    public Feature requiredFeature() {
        return Feature.FILE_ATTRIBUTES;
    }
}
