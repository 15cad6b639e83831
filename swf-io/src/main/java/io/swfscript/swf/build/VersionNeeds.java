package io.swfscript.swf.build;

import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Feature;

/** What some tags ask of a movie's version. It is noted as they are made, which spares a pass over them all. */
final class VersionNeeds {
    private Feature newest = Feature.BASIC;
    private boolean moves;

    void add(Tag tag) {
        newest = newest.and(EarlyDisplayTags.requiredFeature(tag));
        moves |= tag instanceof PlaceObject place && place.move();
    }

    /** For a tag that changes nothing but the matrix of an instance. */
    void addMove() {
        moves = true;
    }

    VersionNeeds copy() {
        VersionNeeds copy = new VersionNeeds();
        copy.newest = newest;
        copy.moves = moves;
        return copy;
    }

    /** The newest feature that the tags need even when they are {@linkplain EarlyDisplayTags rewritten}. */
    Feature newest() {
        return newest;
    }

    boolean hasMoves() {
        return moves;
    }
}
