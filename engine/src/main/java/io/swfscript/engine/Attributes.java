package io.swfscript.engine;

import io.swfscript.bindings.internal.HostAccess;

/**
 * The names of the attributes that configure a run. Put them in engine or global scope, as their natural type or as a
 * string. Scripts can neither read nor set them. Ant binds only Java identifiers, so {@link #OUTPUT},
 * {@link #ROOT} and {@link #COMPRESS} may have an underscore for their dot.
 */
public final class Attributes {
    /** {@code "movie"} or {@code "bytes"}: what {@code eval} must return. */
    public static final String RESULT = "swfscript.result";

    /** The folder, or list of folders, that scripts may read. By default the script's own, if it is a file. */
    public static final String ROOT = "swfscript.root";

    /** The folder that scripts may write. By default none. */
    public static final String WRITE_ROOT = "swfscript.writeRoot";

    /** {@code true}, {@code false} or a zlib level. The script's own setting wins. */
    public static final String COMPRESS = "swfscript.compress";

    /** An {@link io.swfscript.bindings.AccessPolicy}, or {@code "public"}, {@code "read-only"} or {@code "data"}. */
    public static final String ACCESS = "swfscript.access";

    /** The most steps, roughly statements, of one run. */
    public static final String MAX_STEPS = "swfscript.maxSteps";

    /** The longest time of one run, in milliseconds or as a {@link java.time.Duration}. */
    public static final String MAX_MILLIS = "swfscript.maxMillis";

    /** The most memory that one compilation or one run may hold, by the engine's estimate. */
    public static final String MAX_BYTES = "swfscript.maxBytes";

    /** How deep brackets, objects and references may nest; at most 2,000. */
    public static final String MAX_DEPTH = "swfscript.maxDepth";

    /** The most characters in a script. */
    public static final String MAX_SOURCE_LENGTH = "swfscript.maxSourceLength";

    /**
     * For ASL: the file, as a path or a string, that a {@code #file} directive stands for. It may lie in any
     * folder.
     */
    public static final String FILE = "swfscript.file";

    /** For ASL: the movie shows the object in one turn of so many frames. */
    public static final String TURNTABLE = "swfscript.turntable";

    /** For ASL: a mesh that a plug-in built before, and now builds again with other parameters. */
    public static final String MESH = "swfscript.mesh";

    /** For ASL: a {@link Runnable} that {@code refresh()} runs. */
    public static final String REFRESH = "swfscript.refresh";

    /** For ASL: {@code true} writes the line of each statement to the output before it runs. */
    public static final String TRACE = "swfscript.trace";

    /** For APScript: the XML file of persistent variables. Without one they last as long as the engine. */
    public static final String STATE = "swfscript.state";

    /**
     * For APScript: a {@link java.time.Clock}, or a fixed time with its offset in ISO form. By default the system's, in
     * UTC.
     */
    public static final String CLOCK = "swfscript.clock";

    /** For APScript: the time zone of local dates, if not that of the clock. */
    public static final String ZONE = "swfscript.zone";

    /** For APScript: the whole number from which random numbers follow. By default 0. */
    public static final String SEED = "swfscript.seed";

    /** For APScript: {@code true} returns the optimized program as stack code, and does not run it. */
    public static final String LISTING = "swfscript.listing";

    /** A file to which {@code eval} also writes the movie, for a host that drops results. */
    public static final String OUTPUT = "swfscript.output";

    private Attributes() {}

    /** Whether a binding of this name would configure the engine. Refuse those in data that others send. */
    public static boolean isReserved(String name) {
        return HostAccess.isEngineAttribute(name);
    }
}
