package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.bit;

import io.swfscript.swf.tag.Asset;
import io.swfscript.swf.tag.DefineBitsJpeg;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.tag.StartSound;
import io.swfscript.swf.tag.TagCode;
import java.util.Objects;
import java.util.stream.Stream;

/** Encodes bitmaps, sounds and the starting of sounds. */
final class MediaWriter {
    private MediaWriter() {}

    static TagCode asset(SwfOutput out, Asset asset) {
        out.u16(asset.id());
        if (asset instanceof DefineBitsJpeg jpeg) {
            return jpeg(out, jpeg);
        }
        if (asset instanceof DefineBitsLossless bitmap) {
            out.u8(bitmap.format().code());
            out.u16(bitmap.width());
            out.u16(bitmap.height());
            if (bitmap.format() == DefineBitsLossless.Format.COLOR_MAPPED) {
                out.u8(bitmap.paletteSize() - 1);
            }
            out.bytes(bitmap.zlibData());
            return bitmap.hasAlpha() ? TagCode.DEFINE_BITS_LOSSLESS_2 : TagCode.DEFINE_BITS_LOSSLESS;
        }
        DefineSound sound = (DefineSound) asset;
        out.u8(sound.format() << 4
                | DefineSound.RATES.indexOf(sound.rate()) << 2
                | bit(2, sound.sixteenBits())
                | bit(1, sound.stereo()));
        out.u32(sound.sampleCount());
        out.bytes(sound.data());
        return TagCode.DEFINE_SOUND;
    }

    private static TagCode jpeg(SwfOutput out, DefineBitsJpeg jpeg) {
        if (jpeg.alpha() == null) {
            out.bytes(jpeg.image());
            return TagCode.DEFINE_BITS_JPEG_2;
        }
        out.u32(jpeg.image().size());
        out.bytes(jpeg.image());
        out.bytes(jpeg.alpha());
        return TagCode.DEFINE_BITS_JPEG_3;
    }

    static TagCode startSound(SwfOutput out, StartSound tag) {
        SoundInfo info = tag.info();
        out.u16(tag.soundId());
        out.u8(bit(0x20, info.stop())
                | bit(0x10, info.noMultiple())
                | bit(0x08, !info.envelope().isEmpty())
                | bit(0x04, info.loops() != null)
                | bit(0x02, info.outPoint() != null)
                | bit(0x01, info.inPoint() != null));
        Stream.of(info.inPoint(), info.outPoint()).filter(Objects::nonNull).forEach(out::u32);
        out.optionalU16(info.loops());
        if (!info.envelope().isEmpty()) {
            out.u8(info.envelope().size());
        }
        for (SoundInfo.Point point : info.envelope()) {
            out.u32(point.position());
            out.u16(point.left());
            out.u16(point.right());
        }
        return TagCode.START_SOUND;
    }
}
