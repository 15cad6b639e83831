package io.swfscript.swf.media;

import io.swfscript.swf.tag.DefineBitsJpeg;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Encodes pictures as the assets of a movie. */
public final class Bitmaps {
    private static final float DEFAULT_QUALITY = 0.75f;
    private static final int BYTES_PER_PALETTE_COLOR = 64;

    private Bitmaps() {}

    /** A JPEG. One that players can show goes in as it is, unless a {@code quality} from 0 to 1 is given. */
    public static DefineBitsJpeg jpeg(Picture picture, @Nullable Float quality) {
        if (picture.playableJpeg != null && quality == null) {
            return new DefineBitsJpeg(0, picture.playableJpeg, null);
        }
        Bytes alpha = null;
        if (picture.hasAlpha()) {
            ByteBuffer plane = ByteBuffer.allocate(picture.argb.length);
            Arrays.stream(picture.argb).forEach(pixel -> plane.put((byte) (pixel >>> 24)));
            alpha = deflate(plane.array());
        }
        return new DefineBitsJpeg(0, encodeJpeg(picture, quality == null ? DEFAULT_QUALITY : quality), alpha);
    }

    private static Bytes encodeJpeg(Picture picture, float quality) {
        BufferedImage image = new BufferedImage(picture.width, picture.height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width, picture.height, picture.premultiplied());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionQuality(quality);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        } catch (IOException e) {
            throw new SwfException("the image cannot be written as a JPEG: " + e.getMessage());
        } finally {
            writer.dispose();
        }
        return Bytes.copyOf(file.toByteArray());
    }

    /**
     * A lossless bitmap in {@code format}, which may lose colors; or for null in the narrowest format that loses none.
     */
    public static DefineBitsLossless lossless(
            Picture picture, DefineBitsLossless.@Nullable Format format, Allowance allowance) {
        int[] pixels = picture.premultiplied();
        boolean alpha = picture.hasAlpha();
        int[] distinct = distinct(pixels);
        DefineBitsLossless.Format chosen = format != null ? format : narrowestFormat(distinct, alpha);
        if (chosen == DefineBitsLossless.Format.RGB_15 && alpha) {
            throw new SwfException("a 16-bit image cannot be transparent");
        }
        allowance.take(
                chosen == DefineBitsLossless.Format.COLOR_MAPPED
                        ? (long) BYTES_PER_PALETTE_COLOR * distinct.length
                        : 0);
        Palette palette = chosen == DefineBitsLossless.Format.COLOR_MAPPED ? new Palette(distinct) : null;
        int[] colors = palette == null ? new int[0] : palette.colors();
        int stride = chosen.stride(picture.width);
        ByteBuffer data = ByteBuffer.allocate(colors.length * (alpha ? 4 : 3) + stride * picture.height);
        for (int color : colors) {
            data.put(ByteBuffer.allocate(4).putInt(Integer.rotateLeft(color, 8)).array(), 0, alpha ? 4 : 3);
        }
        int firstRow = data.position();
        for (int i = 0; i < pixels.length; i++) {
            if (i % picture.width == 0) {
                data.position(firstRow + i / picture.width * stride);
            }
            if (palette != null) {
                data.put((byte) palette.indexOf(pixels[i]));
            } else if (chosen == DefineBitsLossless.Format.RGB_15) {
                data.putShort((short) reduce15(pixels[i]));
            } else {
                // Without alpha the first byte is reserved, but some players read it as alpha all the same.
                data.putInt(pixels[i]);
            }
        }
        return new DefineBitsLossless(
                0, chosen, alpha, picture.width, picture.height, colors.length, deflate(data.array()));
    }

    private static int[] distinct(int[] pixels) {
        int[] sorted = pixels.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    private static DefineBitsLossless.Format narrowestFormat(int[] colors, boolean alpha) {
        if (colors.length <= Palette.MOST_COLORS) {
            return DefineBitsLossless.Format.COLOR_MAPPED;
        }
        boolean exact =
                !alpha && Arrays.stream(colors).allMatch(color -> expand15(reduce15(color)) == (color & 0xFFFFFF));
        return exact ? DefineBitsLossless.Format.RGB_15 : DefineBitsLossless.Format.RGB_32;
    }

    private static int reduce15(int rgb) {
        return IntStream.of(16, 8, 0)
                .map(shift -> ((rgb >> shift & 0xFF) * 31 + 127) / 255)
                .reduce(0, (packed, level) -> packed << 5 | level);
    }

    static int expand15(int packed) {
        int coarse = (packed >> 10 & 31) << 19 | (packed >> 5 & 31) << 11 | (packed & 31) << 3;
        return coarse | (coarse >> 5 & 0x070707);
    }

    private static Bytes deflate(byte[] data) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Bytes.copyOf(packed.toByteArray());
    }
}
