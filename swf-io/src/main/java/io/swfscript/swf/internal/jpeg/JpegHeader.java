package io.swfscript.swf.internal.jpeg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * What a JPEG file says of itself before its pixels.
 *
 * @param baseline whether it is sequential, Huffman-coded and 8 bits deep
 * @param adobeTransform 0 for RGB or CMYK, 1 for YCbCr, 2 for YCCK, or -1 if it does not say
 * @param orientation EXIF's number, where 1 is upright
 */
public record JpegHeader(int width, int height, int components, boolean baseline, int adobeTransform, int orientation) {
    private static final int EXIF = 0x45786966;
    private static final int ADOBE = 0x41646F62;
    private static final int ORIENTATION_TAG = 0x0112;

    /** Null if {@code file} is not a JPEG or stops before its first scan. */
    public static @Nullable JpegHeader of(ByteBuffer file) {
        ByteBuffer in = file.duplicate().order(ByteOrder.BIG_ENDIAN);
        ByteBuffer frame = null;
        boolean baseline = false;
        int transform = -1;
        int orientation = 1;
        try {
            while (in.get() == (byte) 0xFF) {
                int marker = in.get() & 0xFF;
                if (marker == 0xFF || marker == 0xD8 || marker == 0xD9) {
                    in.position(in.position() - (marker == 0xFF ? 1 : 0));
                    continue;
                }
                if (marker == 0xDA && frame != null) {
                    return new JpegHeader(
                            frame.getShort(3) & 0xFFFF,
                            frame.getShort(1) & 0xFFFF,
                            frame.get(5),
                            baseline && frame.get(0) == 8,
                            transform,
                            orientation);
                }
                int length = (in.getShort() & 0xFFFF) - 2;
                ByteBuffer segment = in.slice(in.position(), length);
                in.position(in.position() + length);
                if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                    frame = segment;
                    baseline = marker <= 0xC1;
                } else if (marker == 0xEE && length >= 12 && segment.getInt(0) == ADOBE) {
                    transform = segment.get(11);
                } else if (marker == 0xE1 && length > 14 && segment.getInt(0) == EXIF) {
                    orientation = orientation(segment.slice(6, length - 6));
                }
            }
        } catch (IndexOutOfBoundsException | java.nio.BufferUnderflowException cutShort) {
            return null;
        }
        return null;
    }

    private static int orientation(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long directory = Integer.toUnsignedLong(tiff.getInt(4));
        int count = directory + 2 <= tiff.limit() ? tiff.getShort((int) directory) & 0xFFFF : 0;
        for (int entry = (int) directory + 2; count-- > 0 && entry + 12 <= tiff.limit(); entry += 12) {
            int value = tiff.getShort(entry + 8);
            if (tiff.getShort(entry) == ORIENTATION_TAG && value >= 1 && value <= 8) {
                return value;
            }
        }
        return 1;
    }
}
