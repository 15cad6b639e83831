package io.swfscript.swf.type;

/** Whether a file's body is compressed with zlib, and how hard. */
public record Compression(boolean enabled, int level) {
    public static final Compression NONE = new Compression(false, 0);

    /** zlib at its usual level. */
    public static final Compression DEFAULT = zlib(6);

    public Compression {
        Limit.ZLIB_LEVEL.check(level);
    }

    /** zlib at a level from 0 (stored) to 9 (smallest). */
    public static Compression zlib(int level) {
        return new Compression(true, level);
    }
}
