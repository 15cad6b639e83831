package io.swfscript.swf.internal.read;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.List;

/** Decodes the three forms of PlaceObject. */
final class PlaceObjectReader {
    private static final int MODELLED_FLAGS = 0x07FF;

    private PlaceObjectReader() {}

    static Tag first(SwfInput in) {
        int id = in.u16();
        int depth = in.u16();
        Appearance appearance = Appearance.of(TypeReader.matrix(in));
        return new PlaceObject(
                depth,
                false,
                id,
                in.remaining() > 0 ? appearance.withColorTransform(TypeReader.colorTransform(in, false)) : appearance);
    }

    static Tag later(SwfInput in, boolean third, int version) {
        int flags = third ? in.u16() : in.u8();
        if ((flags & ~MODELLED_FLAGS) != 0) {
            throw new SwfException("classes, visibility and backgrounds belong to ActionScript 3");
        }
        int depth = in.u16();
        Integer id = in.u16If((flags & 0x02) != 0);
        Matrix matrix = (flags & 0x04) != 0 ? TypeReader.matrix(in) : null;
        ColorTransform tint = (flags & 0x08) != 0 ? TypeReader.colorTransform(in, true) : null;
        Integer ratio = in.u16If((flags & 0x10) != 0);
        String name = (flags & 0x20) != 0 ? in.string() : null;
        Integer clipDepth = in.u16If((flags & 0x40) != 0);
        List<Filter> filters = (flags & 0x100) != 0 ? FilterReader.read(in) : null;
        BlendMode blendMode = (flags & 0x200) != 0 ? TypeReader.blendMode(in) : null;
        // Some tools set the flag and leave out its byte.
        Boolean cache = (flags & 0x400) != 0 ? in.remaining() == 0 || in.u8() != 0 : null;
        Appearance appearance = new Appearance(matrix, tint, ratio, name, clipDepth, blendMode, cache, filters);
        return new PlaceObject(
                depth, (flags & 0x01) != 0, id, appearance, (flags & 0x80) != 0 ? handlers(in, version) : List.of());
    }

    private static List<EventHandler> handlers(SwfInput in, int version) {
        in.u16();
        events(in, version);
        List<EventHandler> handlers = new ArrayList<>();
        for (int events = events(in, version); events != 0; events = events(in, version)) {
            SwfInput body = in.slice(Integer.toUnsignedLong(in.u32()));
            in.take(128);
            handlers.add(new EventHandler(
                    events, (events & EventHandler.CLIP_KEY_PRESS) != 0 ? body.u8() : 0, TypeReader.actions(body)));
        }
        return handlers;
    }

    private static int events(SwfInput in, int version) {
        return version >= Feature.CLIP_BUTTON_EVENTS.version() && in.remaining() > 2 ? in.u32() : in.u16();
    }
}
