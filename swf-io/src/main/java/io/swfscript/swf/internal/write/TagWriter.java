package io.swfscript.swf.internal.write;

import io.swfscript.swf.internal.cache.Encodings;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.FileAttributes;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Protect;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.tag.SetTabIndex;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import java.util.List;

/** Encodes lists of tags, each behind a header with its code and length. */
final class TagWriter {
    private static final int END = 0;
    private static final int SHOW_FRAME = 1;
    private static final int REMOVE_OBJECT = 5;
    private static final int SET_BACKGROUND_COLOR = 9;
    private static final int PROTECT = 24;
    private static final int REMOVE_OBJECT_2 = 28;
    private static final int DEFINE_SPRITE = 39;
    private static final int FRAME_LABEL = 43;
    private static final int SET_TAB_INDEX = 66;
    private static final int FILE_ATTRIBUTES = 69;

    /** As the length in a short header, this announces a 32-bit length. */
    private static final int LONG_LENGTH = 0x3F;

    private final SwfOutput out;

    TagWriter(SwfOutput out) {
        this.out = out;
    }

    /** Writes {@code tags} and the End tag. */
    void tags(List<Tag> tags) {
        for (Tag tag : tags) {
            tag(tag);
        }
        out.u16(END);
    }

    void tag(Tag tag) {
        int header = out.size();
        out.u16(0);
        int bodyStart = out.size();
        int code = body(tag);
        int length = out.size() - bodyStart;
        out.setU16(header, code << 6 | Math.min(length, LONG_LENGTH));
        if (length >= LONG_LENGTH) {
            out.insert(bodyStart, Integer.BYTES);
            out.setU32(bodyStart, length);
        }
    }

    /** Writes the body and returns the tag's code, which depends on the form that the body took. */
    private int body(Tag tag) {
        if (tag instanceof PlaceObject place) {
            return PlaceObjectWriter.write(out, place);
        }
        if (tag instanceof ShowFrame) {
            return SHOW_FRAME;
        }
        if (tag instanceof RemoveObject remove) {
            return removeObject(remove);
        }
        if (tag instanceof DefineShape definition) {
            out.u16(definition.id());
            out.bytes(Encodings.of(definition.shape(), ShapeWriter::encode));
            return ShapeForm.smallestFor(definition.shape()).tagCode;
        }
        if (tag instanceof DefineSprite sprite) {
            out.u16(sprite.id());
            out.u16(sprite.frameCount());
            tags(sprite.tags());
            return DEFINE_SPRITE;
        }
        if (tag instanceof FrameLabel label) {
            out.string(label.name());
            if (label.anchor()) {
                out.u8(1);
            }
            return FRAME_LABEL;
        }
        if (tag instanceof SetBackgroundColor background) {
            TypeWriter.color(out, background.color(), false);
            return SET_BACKGROUND_COLOR;
        }
        if (tag instanceof SetTabIndex order) {
            out.u16(order.depth());
            out.u16(order.tabIndex());
            return SET_TAB_INDEX;
        }
        if (tag instanceof FileAttributes attributes) {
            out.u32(attributes.useNetwork() ? 1 : 0);
            return FILE_ATTRIBUTES;
        }
        if (tag instanceof Protect) {
            return PROTECT;
        }
        throw new AssertionError(tag);
    }

    private int removeObject(RemoveObject remove) {
        if (remove.characterId() == null) {
            out.u16(remove.depth());
            return REMOVE_OBJECT_2;
        }
        out.u16(remove.characterId());
        out.u16(remove.depth());
        return REMOVE_OBJECT;
    }
}
