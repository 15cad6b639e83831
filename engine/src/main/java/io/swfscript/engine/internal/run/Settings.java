package io.swfscript.engine.internal.run;

import io.swfscript.bindings.AccessPolicy;
import io.swfscript.engine.Attributes;
import io.swfscript.swf.type.Compression;
import java.util.Locale;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * What the host's attributes ask of one run.
 *
 * @param compression for a movie whose script does not say
 */
public record Settings(
        Result result,
        Compression compression,
        AccessPolicy access,
        Limits limits,
        @Nullable Object output) {
    /** What {@code eval} returns. */
    public enum Result {
        AS_THE_LANGUAGE_SAYS,
        MOVIE,
        BYTES
    }

    /** Those of a context that has no attribute at all. */
    static final Settings UNSET =
            new Settings(Result.AS_THE_LANGUAGE_SAYS, Compression.NONE, AccessPolicy.PUBLIC, Limits.DEFAULT, null);

    static Settings of(ScriptContext context) throws ScriptException {
        Object output = HostScopes.attribute(context, Attributes.OUTPUT);
        Result result = result(HostScopes.attribute(context, Attributes.RESULT));
        return new Settings(
                output != null && result == Result.AS_THE_LANGUAGE_SAYS ? Result.MOVIE : result,
                compression(HostScopes.attribute(context, Attributes.COMPRESS)),
                access(HostScopes.attribute(context, Attributes.ACCESS)),
                Limits.of(context),
                output);
    }

    static ScriptException invalid(String attribute, Object value, String expected) {
        return new ScriptException("the attribute " + attribute + " must be " + expected + ", not '" + value + "'");
    }

    private static Result result(@Nullable Object value) throws ScriptException {
        if (value == null) {
            return Result.AS_THE_LANGUAGE_SAYS;
        }
        return switch (word(value)) {
            case "movie" -> Result.MOVIE;
            case "bytes" -> Result.BYTES;
            default -> throw invalid(Attributes.RESULT, value, "movie or bytes");
        };
    }

    private static Compression compression(@Nullable Object value) throws ScriptException {
        if (value == null) {
            return Compression.NONE;
        }
        if (value instanceof Compression given) {
            return given;
        }
        String word = word(value);
        if (word.length() == 1 && word.charAt(0) >= '0' && word.charAt(0) <= '9') {
            return Compression.zlib(Integer.parseInt(word));
        }
        return switch (word) {
            case "true" -> Compression.DEFAULT;
            case "false" -> Compression.NONE;
            default -> throw invalid(Attributes.COMPRESS, value, "true, false or a level from 0 to 9");
        };
    }

    private static AccessPolicy access(@Nullable Object value) throws ScriptException {
        if (value == null) {
            return AccessPolicy.PUBLIC;
        }
        if (value instanceof AccessPolicy given) {
            return given;
        }
        return switch (word(value)) {
            case "public" -> AccessPolicy.PUBLIC;
            case "read-only" -> AccessPolicy.READ_ONLY;
            case "data" -> AccessPolicy.DATA;
            default -> throw invalid(Attributes.ACCESS, value, "an AccessPolicy, public, read-only or data");
        };
    }

    private static String word(Object value) {
        return value.toString().strip().toLowerCase(Locale.ROOT);
    }
}
