package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.bit;

import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.type.Feature;
import java.util.List;
import java.util.stream.IntStream;

/** Encodes static text, text fields and their settings. */
final class TextWriter {
    private TextWriter() {}

    static TagCode text(SwfOutput out, DefineText text) {
        boolean withAlpha = text.requiredFeature() != Feature.BASIC;
        List<DefineText.Glyph> glyphs =
                text.runs().stream().flatMap(run -> run.glyphs().stream()).toList();
        int indexBits = glyphs.stream()
                .mapToInt(glyph -> SwfOutput.unsignedBits(glyph.index()))
                .reduce(1, Math::max);
        int advanceBits = glyphs.stream()
                .mapToInt(glyph -> SwfOutput.signedBits(glyph.advance()))
                .reduce(1, Math::max);
        out.u16(text.id());
        TypeWriter.rect(out, text.bounds());
        TypeWriter.matrix(out, text.matrix());
        out.u8(indexBits);
        out.u8(advanceBits);
        for (DefineText.Run run : text.runs()) {
            out.u8(0x80
                    | bit(0x08, run.fontId() != null)
                    | bit(0x04, run.color() != null)
                    | bit(0x02, run.y() != null)
                    | bit(0x01, run.x() != null));
            out.optionalU16(run.fontId());
            if (run.color() != null) {
                TypeWriter.color(out, run.color(), withAlpha);
            }
            out.optionalU16(run.x());
            out.optionalU16(run.y());
            out.optionalU16(run.fontId() == null ? null : run.height());
            out.u8(run.glyphs().size());
            for (DefineText.Glyph glyph : run.glyphs()) {
                out.bits(indexBits, glyph.index());
                out.bits(advanceBits, glyph.advance());
            }
            out.align();
        }
        out.u8(0);
        return withAlpha ? TagCode.DEFINE_TEXT_2 : TagCode.DEFINE_TEXT;
    }

    static TagCode field(SwfOutput out, DefineEditText tag) {
        TextField field = tag.field();
        TextField.Layout layout = field.layout();
        out.u16(tag.id());
        TypeWriter.rect(out, field.bounds());
        out.u16(field.flags().stream().mapToInt(TextField.Flag::mask).sum()
                | bit(0x01, tag.fontId() != null)
                | bit(0x02, field.maxLength() != null)
                | bit(0x04, field.color() != null)
                | bit(0x80, field.text() != null)
                | bit(0x2000, layout != null));
        out.optionalU16(tag.fontId());
        out.optionalU16(tag.fontId() == null ? null : field.height());
        if (field.color() != null) {
            TypeWriter.color(out, field.color(), true);
        }
        out.optionalU16(field.maxLength());
        if (layout != null) {
            out.u8(layout.alignment());
            IntStream.of(layout.leftMargin(), layout.rightMargin(), layout.indent(), layout.leading())
                    .forEach(out::u16);
        }
        out.string(field.variable());
        if (field.text() != null) {
            out.string(field.text());
        }
        return TagCode.DEFINE_EDIT_TEXT;
    }

    static TagCode settings(SwfOutput out, CsmTextSettings tag) {
        out.u16(tag.textId());
        out.u8(bit(0x40, tag.advanced()) | tag.gridFit() << 3);
        out.f32(tag.thickness());
        out.f32(tag.sharpness());
        out.u8(0);
        return TagCode.CSM_TEXT_SETTINGS;
    }
}
