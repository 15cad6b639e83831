package io.swfscript.swf.internal.write;

import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.List;

/** Encodes a button in the smaller of its two forms. */
final class ButtonWriter {
    private ButtonWriter() {}

    static TagCode write(SwfOutput out, DefineButton button) {
        out.u16(button.id());
        List<EventHandler> handlers = button.handlers();
        if (button.formFeature() == Feature.BASIC) {
            parts(out, button, false);
            if (handlers.isEmpty()) {
                out.u8(0);
            } else {
                out.bytes(handlers.get(0).actions().code());
            }
            return TagCode.DEFINE_BUTTON;
        }
        out.u8(button.menu() ? 1 : 0);
        int offset = out.size();
        out.u16(0);
        parts(out, button, true);
        // Each offset leads to the next handler. The last stays zero.
        for (EventHandler handler : handlers) {
            out.setU16(offset, Limit.BUTTON_OFFSET.check((long) out.size() - offset));
            offset = out.size();
            out.u16(0);
            out.u16(handler.events() | handler.key() << 9);
            out.bytes(handler.actions().code());
        }
        return TagCode.DEFINE_BUTTON_2;
    }

    private static void parts(SwfOutput out, DefineButton button, boolean second) {
        for (DefineButton.Part part : button.parts()) {
            boolean blends = part.blendMode() != BlendMode.NORMAL;
            out.u8(part.states() | (part.filters().isEmpty() ? 0 : 0x10) | (blends ? 0x20 : 0));
            out.u16(part.characterId());
            out.u16(part.depth());
            TypeWriter.matrix(out, part.matrix());
            if (second) {
                TypeWriter.colorTransform(out, part.colorTransform(), true);
            }
            if (!part.filters().isEmpty()) {
                FilterWriter.write(out, part.filters());
            }
            if (blends) {
                out.u8(part.blendMode().code());
            }
        }
        out.u8(0);
    }
}
