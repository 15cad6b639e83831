package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.type.Feature;
import java.util.EnumMap;
import org.jspecify.annotations.Nullable;

/** Where in the script an object first uses each SWF feature, so that a version error can point there. Immutable. */
public final class Origins {
    public static final Origins NONE = new Origins(0, new EnumMap<>(Feature.class));

    private final long mask;
    private final EnumMap<Feature, Span> spans;

    private Origins(long mask, EnumMap<Feature, Span> spans) {
        this.mask = mask;
        this.spans = spans;
    }

    @SuppressWarnings("EnumOrdinal") // A mask makes the common merge, of nothing new, free.
    public Origins with(Feature feature, Span span) {
        if (feature == Feature.BASIC || spans.containsKey(feature)) {
            return this;
        }
        EnumMap<Feature, Span> more = new EnumMap<>(spans);
        more.put(feature, span);
        return new Origins(mask | 1L << feature.ordinal(), more);
    }

    public Origins with(Origins later) {
        if ((later.mask & ~mask) == 0) {
            return this;
        }
        if (mask == 0) {
            return later;
        }
        EnumMap<Feature, Span> both = new EnumMap<>(later.spans);
        both.putAll(spans);
        return new Origins(mask | later.mask, both);
    }

    public @Nullable Span of(Feature feature) {
        return spans.get(feature);
    }
}
