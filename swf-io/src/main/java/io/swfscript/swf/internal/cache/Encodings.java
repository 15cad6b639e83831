package io.swfscript.swf.internal.cache;

import java.util.function.Function;

/** The writer's access to the bytes that an {@link EncodedOnce} keeps. */
public final class Encodings {
    private Encodings() {}

    /** The encoded form of {@code value}, which callers must not change. Racing threads compute equal bytes. */
    public static <T extends EncodedOnce> byte[] of(T value, Function<T, byte[]> encoder) {
        EncodedOnce holder = value;
        byte[] bytes = holder.encoded.get();
        if (bytes == null) {
            bytes = encoder.apply(value);
            holder.encoded.set(bytes);
        }
        return bytes;
    }
}
