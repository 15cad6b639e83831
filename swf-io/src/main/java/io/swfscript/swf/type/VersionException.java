package io.swfscript.swf.type;

/** A movie uses a feature that is newer than the highest version it may have. */
public final class VersionException extends SwfException {
    private static final long serialVersionUID = 1L;

    private final Feature feature;

    public VersionException(Feature feature, int highestVersion) {
        super(feature.description() + " needs SWF version " + feature.version()
                + ", but the movie is limited to version " + highestVersion);
        this.feature = feature;
    }

    public Feature feature() {
        return feature;
    }
}
