package io.swfscript.swf.internal.read;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import java.util.ArrayList;
import java.util.List;

/** Decodes the two forms of a button. */
final class ButtonReader {
    private ButtonReader() {}

    static Tag first(SwfInput in) {
        int id = in.u16();
        List<DefineButton.Part> parts = parts(in, false);
        ActionBlock click = TypeReader.actions(in);
        return new DefineButton(
                id,
                false,
                parts,
                click.code().size() > 1 ? List.of(new EventHandler(EventHandler.BUTTON_RELEASE, 0, click)) : List.of());
    }

    static Tag second(SwfInput in) {
        int id = in.u16();
        boolean menu = (in.u8() & 1) != 0;
        boolean more = in.u16() != 0;
        List<DefineButton.Part> parts = parts(in, true);
        List<EventHandler> handlers = new ArrayList<>();
        while (more) {
            int size = in.u16();
            int condition = in.u16();
            more = size != 0;
            in.take(128);
            handlers.add(new EventHandler(
                    condition & 0x1FF, condition >> 9, TypeReader.actions(more ? in.slice(size - 4L) : in)));
        }
        return new DefineButton(id, menu, parts, handlers);
    }

    private static List<DefineButton.Part> parts(SwfInput in, boolean second) {
        List<DefineButton.Part> parts = new ArrayList<>();
        for (int flags = in.u8(); flags != 0; flags = in.u8()) {
            in.take(160);
            parts.add(new DefineButton.Part(
                    flags & 0x0F,
                    in.u16(),
                    in.u16(),
                    TypeReader.matrix(in),
                    second ? TypeReader.colorTransform(in, true) : ColorTransform.IDENTITY,
                    second && (flags & 0x10) != 0 ? FilterReader.read(in) : List.of(),
                    second && (flags & 0x20) != 0 ? TypeReader.blendMode(in) : BlendMode.NORMAL));
        }
        return parts;
    }
}
