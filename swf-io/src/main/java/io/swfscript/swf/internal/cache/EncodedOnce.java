package io.swfscript.swf.internal.cache;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Base of model objects that are costly to encode and may appear in many movies. */
public abstract class EncodedOnce {
    final AtomicReference<byte @Nullable []> encoded = new AtomicReference<>();

    protected EncodedOnce() {}
}
