package io.swfscript.swf.internal.read;

import io.swfscript.swf.internal.jpeg.JpegHeader;
import io.swfscript.swf.tag.DefineBitsJpeg;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.tag.StartSound;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/**
 * Decodes bitmaps, sounds and the starting of sounds. Pixels stay compressed, but are checked against their declared
 * size.
 */
final class MediaReader {
    private MediaReader() {}

    static Tag jpeg(SwfInput in, boolean withAlpha) {
        int id = in.u16();
        Bytes image = withAlpha ? in.slice(Integer.toUnsignedLong(in.u32())).rest() : in.rest();
        JpegHeader header = JpegHeader.of(image.view());
        long pixels = header == null ? 0 : (long) header.width() * header.height();
        in.take(4 * pixels);
        Bytes alpha = withAlpha ? in.rest() : null;
        if (alpha != null && header != null && alpha.size() > 0) {
            checkExpansion(in, alpha, pixels);
        }
        return new DefineBitsJpeg(id, image, alpha);
    }

    static Tag lossless(SwfInput in, boolean withAlpha) {
        int id = in.u16();
        DefineBitsLossless.Format format =
                TypeReader.constant(DefineBitsLossless.Format.values(), DefineBitsLossless.Format::code, in.u8());
        DefineBitsLossless bitmap = new DefineBitsLossless(
                id,
                format,
                withAlpha,
                in.u16(),
                in.u16(),
                format == DefineBitsLossless.Format.COLOR_MAPPED ? in.u8() + 1 : 0,
                in.rest());
        in.take(4L * bitmap.width() * bitmap.height());
        checkExpansion(in, bitmap.zlibData(), bitmap.expandedSize());
        return bitmap;
    }

    private static void checkExpansion(SwfInput in, Bytes zlibData, long expected) {
        try (InputStream pixels = new InflaterInputStream(new ByteArrayInputStream(zlibData.toArray()))) {
            pixels.skipNBytes(expected);
            if (pixels.read() >= 0) {
                throw in.malformed("expands past the " + expected + " bytes that its size calls for");
            }
        } catch (IOException e) {
            throw in.malformed("does not hold the " + expected + " bytes of pixels that its size calls for");
        }
    }

    static Tag sound(SwfInput in) {
        return new DefineSound(
                in.u16(), in.bits(4), DefineSound.RATES.get(in.bits(2)), in.flag(), in.flag(), in.u32(), in.rest());
    }

    static Tag startSound(SwfInput in) {
        int id = in.u16();
        int flags = in.u8();
        return new StartSound(
                id,
                new SoundInfo(
                        (flags & 0x20) != 0,
                        (flags & 0x10) != 0,
                        (flags & 0x01) != 0 ? in.u32() : null,
                        (flags & 0x02) != 0 ? in.u32() : null,
                        in.u16If((flags & 0x04) != 0),
                        in.list(
                                (flags & 0x08) != 0 ? in.u8() : 0,
                                () -> new SoundInfo.Point(in.u32(), in.u16(), in.u16()))));
    }
}
