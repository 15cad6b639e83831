package io.swfscript.swf.tag;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/**
 * A bitmap compressed with zlib. Rows are padded to 32 bits, and with alpha the colors are premultiplied.
 *
 * @param paletteSize the number of colors before the pixels; 0 unless the format is color-mapped
 */
public record DefineBitsLossless(
        @Override int id, Format format, boolean hasAlpha, int width, int height, int paletteSize, Bytes zlibData)
        implements Asset {
    /** How a pixel is stored. */
    public enum Format {
        COLOR_MAPPED(3, 1),
        RGB_15(4, 2),
        RGB_32(5, 4);

        private final int code;
        private final int bytesPerPixel;

        Format(int code, int bytesPerPixel) {
            this.code = code;
            this.bytesPerPixel = bytesPerPixel;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }

        /** The bytes of one row, with its padding. */
        public int stride(int width) {
            return (width * bytesPerPixel + 3) & ~3;
        }
    }

    public DefineBitsLossless {
        Limit.CHARACTER_ID.check(id);
        Limit.IMAGE_SIDE.check(width);
        Limit.IMAGE_SIDE.check(height);
        if (format == Format.COLOR_MAPPED) {
            Limit.PALETTE_SIZE.check(paletteSize);
        }
    }

    /** How many bytes the data expands to. */
    public long expandedSize() {
        return (long) paletteSize * (hasAlpha ? 4 : 3) + (long) format.stride(width) * height;
    }

    @Override
    public Asset withId(int newId) {
        return new DefineBitsLossless(newId, format, hasAlpha, width, height, paletteSize, zlibData);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.IMAGE.andIf(hasAlpha, Feature.TRANSPARENCY);
    }
}
