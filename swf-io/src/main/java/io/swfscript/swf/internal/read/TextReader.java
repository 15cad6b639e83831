package io.swfscript.swf.internal.read;

import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Decodes static text, text fields and their settings. */
final class TextReader {
    private TextReader() {}

    static Tag text(SwfInput in, boolean withAlpha) {
        int id = in.u16();
        Rect bounds = TypeReader.rect(in);
        Matrix matrix = TypeReader.matrix(in);
        int indexBits = in.u8();
        int advanceBits = in.u8();
        if (indexBits > Integer.SIZE || advanceBits > Integer.SIZE) {
            throw in.malformed("has glyphs of more than 32 bits");
        }
        List<DefineText.Run> runs = new ArrayList<>();
        for (int flags = in.u8(); flags != 0; flags = in.u8()) {
            in.take(128);
            Integer font = in.u16If((flags & 0x08) != 0);
            Color color = (flags & 0x04) != 0 ? TypeReader.color(in, withAlpha) : null;
            Integer x = (flags & 0x01) != 0 ? in.s16() : null;
            Integer y = (flags & 0x02) != 0 ? in.s16() : null;
            int height = font != null ? in.u16() : 0;
            runs.add(new DefineText.Run(
                    font,
                    height,
                    color,
                    x,
                    y,
                    in.list(in.u8(), () -> new DefineText.Glyph(in.bits(indexBits), in.signedBits(advanceBits)))));
        }
        return new DefineText(id, bounds, matrix, runs);
    }

    static Tag field(SwfInput in) {
        int id = in.u16();
        Rect bounds = TypeReader.rect(in);
        int flags = in.u16();
        if ((flags & 0x8000) != 0) {
            throw new SwfException("font classes belong to ActionScript 3");
        }
        Integer font = in.u16If((flags & 0x01) != 0);
        return new DefineEditText(
                id,
                font,
                new TextField(
                        bounds,
                        Arrays.stream(TextField.Flag.values())
                                .filter(flag -> (flags & flag.mask()) != 0)
                                .collect(Collectors.toSet()),
                        font != null ? in.u16() : 0,
                        (flags & 0x04) != 0 ? TypeReader.color(in, true) : null,
                        in.u16If((flags & 0x02) != 0),
                        (flags & 0x2000) != 0
                                ? new TextField.Layout(in.u8(), in.u16(), in.u16(), in.s16(), in.s16())
                                : null,
                        in.string(),
                        (flags & 0x80) != 0 ? in.string() : null));
    }

    static Tag settings(SwfInput in) {
        int id = in.u16();
        int flags = in.u8();
        return new CsmTextSettings(id, (flags & 0x40) != 0, flags >> 3 & 7, in.f32(), in.f32());
    }
}
