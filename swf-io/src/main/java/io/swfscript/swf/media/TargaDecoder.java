package io.swfscript.swf.media;

import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.SwfException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes Targa: color-mapped, true color or gray, plain or run-length, from any corner. */
final class TargaDecoder {
    private static final int HEADER_SIZE = 18;
    private static final int COLOR_MAPPED = 1;
    private static final int GRAY = 3;
    private static final int RUN_LENGTH = 8;

    private final ByteBuffer in;
    private final int kind;
    private final int depth;
    private final int descriptor;
    private int[] palette = new int[0];
    private int firstIndex;

    private TargaDecoder(ByteBuffer in) {
        this.in = in;
        this.kind = in.get(2) & ~RUN_LENGTH;
        this.depth = in.get(16);
        this.descriptor = in.get(17);
    }

    /** Targa has no signature, so this is also where a file in no known format ends up. */
    static Picture decode(ByteBuffer in, Allowance allowance) {
        TargaDecoder decoder = in.limit() < HEADER_SIZE ? null : new TargaDecoder(in);
        if (decoder == null
                || (in.get(1) & ~1) != 0
                || decoder.kind < COLOR_MAPPED
                || decoder.kind > GRAY
                || !isDepth(decoder.depth)) {
            throw new SwfException("this is not a Targa, JPEG, PNG, GIF or BMP image");
        }
        int width = in.getShort(12) & 0xFFFF;
        int height = in.getShort(14) & 0xFFFF;
        Picture.reserve(width, height, allowance);
        try {
            return new Picture(width, height, decoder.pixels(width, height), null);
        } catch (BufferUnderflowException e) {
            throw new SwfException("the Targa image cannot be read: it is cut short");
        }
    }

    private static boolean isDepth(int bits) {
        return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
    }

    private int[] pixels(int width, int height) {
        in.position(Math.min(in.limit(), HEADER_SIZE + (in.get(0) & 0xFF)));
        if (in.get(1) == 1) {
            firstIndex = in.getShort(3) & 0xFFFF;
            palette = IntStream.range(0, in.getShort(5) & 0xFFFF)
                    .map(i -> color(in.get(7)))
                    .toArray();
        }
        int[] argb = new int[width * height];
        boolean packed = (in.get(2) & RUN_LENGTH) != 0;
        for (int i = 0; i < argb.length; ) {
            int packet = packed ? in.get() & 0xFF : 0;
            int pixel = pixel();
            for (int repeat = 0; repeat <= (packet & 0x7F) && i < argb.length; repeat++, i++) {
                pixel = repeat == 0 || packet >= 0x80 ? pixel : pixel();
                int x = (descriptor & 0x10) != 0 ? width - 1 - i % width : i % width;
                int y = (descriptor & 0x20) != 0 ? i / width : height - 1 - i / width;
                argb[y * width + x] = pixel;
            }
        }
        // Many programs leave the fourth byte zero where they have no alpha, whatever the header says.
        return Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0)
                ? Arrays.stream(argb).map(pixel -> pixel | 0xFF000000).toArray()
                : argb;
    }

    private int pixel() {
        if (kind == GRAY) {
            int gray = (in.get() & 0xFF) * 0x010101;
            return gray | (depth > 8 ? in.get() : 0xFF) << 24;
        }
        if (kind != COLOR_MAPPED) {
            return color(depth);
        }
        int index = (depth > 8 ? in.getShort() & 0xFFFF : in.get() & 0xFF) - firstIndex;
        if (index < 0 || index >= palette.length) {
            throw new SwfException("the Targa image cannot be read: a pixel lies outside its palette");
        }
        return palette[index];
    }

    private int color(int bits) {
        if (bits <= 16) {
            int packed = in.getShort();
            boolean clear = bits == 16 && (descriptor & 0x0F) == 1 && packed >= 0;
            return (clear ? 0 : 0xFF000000) | Bitmaps.expand15(packed);
        }
        int rgb = (in.get() & 0xFF) | (in.get() & 0xFF) << 8 | (in.get() & 0xFF) << 16;
        return rgb | (bits == 32 ? in.get() : 0xFF) << 24;
    }
}
