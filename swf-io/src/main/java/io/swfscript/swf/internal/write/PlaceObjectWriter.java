package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.bit;
import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.VersionException;
import java.util.List;

/** Encodes a {@link PlaceObject} in the smallest of its three forms. */
final class PlaceObjectWriter {
    private PlaceObjectWriter() {}

    /** Writes the tag's body and returns the code of the form that it chose. */
    static TagCode write(SwfOutput out, PlaceObject tag, int version) {
        Appearance appearance = tag.appearance();
        if (!tag.move() && tag.requiredFeature() == Feature.BASIC) {
            out.u16(requireNonNull(tag.characterId()));
            out.u16(tag.depth());
            transforms(out, appearance, false);
            return TagCode.PLACE_OBJECT;
        }
        int moreFlags = bit(0x01, appearance.filters() != null)
                | bit(0x02, appearance.blendMode() != null)
                | bit(0x04, appearance.cacheAsBitmap() != null);
        out.u8(bit(0x01, tag.move())
                | bit(0x02, tag.characterId() != null)
                | bit(0x04, appearance.matrix() != null)
                | bit(0x08, appearance.colorTransform() != null)
                | bit(0x10, appearance.ratio() != null)
                | bit(0x20, appearance.name() != null)
                | bit(0x40, appearance.clipDepth() != null)
                | bit(0x80, !tag.handlers().isEmpty()));
        if (moreFlags != 0) {
            out.u8(moreFlags);
        }
        out.u16(tag.depth());
        out.optionalU16(tag.characterId());
        transforms(out, appearance, true);
        out.optionalU16(appearance.ratio());
        if (appearance.name() != null) {
            out.string(appearance.name());
        }
        out.optionalU16(appearance.clipDepth());
        effects(out, appearance);
        if (!tag.handlers().isEmpty()) {
            handlers(out, tag.handlers(), version);
        }
        return moreFlags != 0 ? TagCode.PLACE_OBJECT_3 : TagCode.PLACE_OBJECT_2;
    }

    private static void transforms(SwfOutput out, Appearance appearance, boolean withAlpha) {
        if (appearance.matrix() != null) {
            TypeWriter.matrix(out, appearance.matrix());
        }
        if (appearance.colorTransform() != null) {
            TypeWriter.colorTransform(out, appearance.colorTransform(), withAlpha);
        }
    }

    private static void effects(SwfOutput out, Appearance appearance) {
        if (appearance.filters() != null) {
            FilterWriter.write(out, appearance.filters());
        }
        if (appearance.blendMode() != null) {
            out.u8(appearance.blendMode().code());
        }
        if (appearance.cacheAsBitmap() != null) {
            out.u8(bit(1, appearance.cacheAsBitmap()));
        }
    }

    private static void handlers(SwfOutput out, List<EventHandler> handlers, int version) {
        out.u16(0);
        events(out, handlers.stream().mapToInt(EventHandler::events).reduce(0, (a, b) -> a | b), version);
        for (EventHandler handler : handlers) {
            boolean keyed = (handler.events() & EventHandler.CLIP_KEY_PRESS) != 0;
            events(out, handler.events(), version);
            out.u32(handler.actions().code().size() + bit(1, keyed));
            if (keyed) {
                out.u8(handler.key());
            }
            out.bytes(handler.actions().code());
        }
        events(out, 0, version);
    }

    private static void events(SwfOutput out, int flags, int version) {
        if (version >= Feature.CLIP_BUTTON_EVENTS.version()) {
            out.u32(flags);
        } else if (flags >>> Short.SIZE == 0) {
            out.u16(flags);
        } else {
            throw new VersionException(Feature.CLIP_BUTTON_EVENTS, version);
        }
    }
}
