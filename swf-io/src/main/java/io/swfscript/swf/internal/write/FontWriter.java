package io.swfscript.swf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineGlyphs;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.type.SwfException;
import java.util.List;
import java.util.stream.Stream;

/** Encodes fonts. */
final class FontWriter {
    private static final int WIDE_OFFSETS = 0x08;
    private static final int HAS_LAYOUT = 0x80;

    private FontWriter() {}

    static TagCode glyphs(SwfOutput out, DefineGlyphs font) {
        out.u16(font.id());
        List<byte[]> outlines = encode(font.outlines());
        if (needsWideOffsets(outlines)) {
            throw new SwfException("the glyphs take more than the 64 KB that the first form of a font can hold");
        }
        offsetsAndOutlines(out, outlines, outlines.size(), false);
        return TagCode.DEFINE_FONT;
    }

    static TagCode font(SwfOutput out, DefineFont font) {
        List<byte[]> outlines =
                encode(font.glyphs().stream().map(DefineFont.Glyph::outline).toList());
        boolean wideOffsets = needsWideOffsets(outlines);
        boolean wideCodes = (font.flags() & DefineFont.WIDE_CODES) != 0;
        DefineFont.Layout layout = font.layout();
        out.u16(font.id());
        out.u8(font.flags() | (wideOffsets ? WIDE_OFFSETS : 0) | (layout != null ? HAS_LAYOUT : 0));
        out.u8(font.language());
        // Some readers look at a name's last byte for a terminator, and fail if there is none to look at.
        byte[] name = font.name().isEmpty() ? new byte[1] : font.name().getBytes(UTF_8);
        out.u8(name.length);
        out.bytes(name);
        out.u16(outlines.size());
        offsetsAndOutlines(out, outlines, outlines.size() + 1, wideOffsets);
        font.glyphs().forEach(glyph -> code(out, glyph.code(), wideCodes));
        if (layout != null) {
            Stream.concat(Stream.of(layout.ascent(), layout.descent(), layout.leading()), layout.advances().stream())
                    .forEach(out::u16);
            layout.bounds().forEach(bounds -> TypeWriter.rect(out, bounds));
            out.u16(layout.kernings().size());
            for (DefineFont.Kerning pair : layout.kernings()) {
                code(out, pair.first(), wideCodes);
                code(out, pair.second(), wideCodes);
                out.u16(pair.adjustment());
            }
        }
        return font.highResolution() ? TagCode.DEFINE_FONT_3 : TagCode.DEFINE_FONT_2;
    }

    private static List<byte[]> encode(List<List<ShapeRecord>> outlines) {
        return outlines.stream()
                .map(outline -> {
                    SwfOutput out = new SwfOutput(128);
                    ShapeWriter.glyph(out, outline);
                    return out.toBytes();
                })
                .toList();
    }

    private static boolean needsWideOffsets(List<byte[]> outlines) {
        return 2 + outlines.stream().mapToLong(outline -> outline.length + 2).sum() > 0xFFFF;
    }

    /** One offset more than there are outlines leads to what follows them. */
    private static void offsetsAndOutlines(SwfOutput out, List<byte[]> outlines, int offsetCount, boolean wide) {
        int offset = offsetCount * (wide ? 4 : 2);
        for (int i = 0; i < offsetCount; i++) {
            if (wide) {
                out.u32(offset);
            } else {
                out.u16(offset);
            }
            offset += i < outlines.size() ? outlines.get(i).length : 0;
        }
        outlines.forEach(out::bytes);
    }

    private static void code(SwfOutput out, int code, boolean wide) {
        if (wide) {
            out.u16(code);
        } else {
            out.u8(code);
        }
    }
}
