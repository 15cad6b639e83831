package io.swfscript.swf.media;

import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pixels of an image, row by row from the top, as ARGB with straight alpha. */
public final class Picture {
    /** The pixels themselves, and the copies that decoding and encoding make. */
    private static final int BYTES_PER_PIXEL = 12;

    final int width;
    final int height;
    final int[] argb;

    /** The file, if it is a JPEG that players show as it is. */
    final @Nullable Bytes playableJpeg;

    Picture(int width, int height, int[] argb, @Nullable Bytes playableJpeg) {
        this.width = width;
        this.height = height;
        this.argb = argb;
        this.playableJpeg = playableJpeg;
    }

    /** Decodes Targa, JPEG, PNG, GIF or BMP into the picture that a viewer shows. */
    public static Picture decode(Bytes file, Allowance allowance) {
        return PictureDecoder.decode(file, allowance);
    }

    public static Picture of(BufferedImage image, Allowance allowance) {
        reserve(image.getWidth(), image.getHeight(), allowance);
        return new Picture(image.getWidth(), image.getHeight(), pixelsOf(image), null);
    }

    static void reserve(int width, int height, Allowance allowance) {
        long pixels = (long) Limit.IMAGE_SIDE.check(width) * Limit.IMAGE_SIDE.check(height);
        allowance.take(BYTES_PER_PIXEL * pixels);
        if (pixels == 0 || pixels > Integer.MAX_VALUE / 4) {
            throw new SwfException("an image cannot be " + width + " by " + height + " pixels");
        }
    }

    static int[] pixelsOf(BufferedImage image) {
        int width = image.getWidth();
        int[] argb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        // Java takes gray levels for linear light and brightens them. Viewers do not.
        if (image.getColorModel() instanceof ComponentColorModel model
                && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            Raster raster = image.getRaster();
            double scale = 255.0 / ((1L << model.getComponentSize(0)) - 1);
            for (int i = 0; i < argb.length; i++) {
                argb[i] = (argb[i] & 0xFF000000)
                        | (int) Math.round(raster.getSample(i % width, i / width, 0) * scale) * 0x010101;
            }
        }
        return argb;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** This picture with the brightness of {@code mask} as its alpha. */
    public Picture withAlpha(Picture mask) {
        if (mask.width != width || mask.height != height) {
            throw new SwfException("the alpha image is " + mask.width + " by " + mask.height
                    + " pixels, but the image is " + width + " by " + height);
        }
        int[] masked = new int[argb.length];
        for (int i = 0; i < masked.length; i++) {
            int gray = ((mask.argb[i] >> 16 & 0xFF) * 299
                            + (mask.argb[i] >> 8 & 0xFF) * 587
                            + (mask.argb[i] & 0xFF) * 114
                            + 500)
                    / 1000;
            masked[i] = gray << 24 | (argb[i] & 0xFFFFFF);
        }
        Picture result = new Picture(width, height, masked, null);
        return result.hasAlpha() ? result : new Picture(width, height, masked, playableJpeg);
    }

    boolean hasAlpha() {
        return Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 0xFF);
    }

    /** Players expect colors that are multiplied by their alpha. */
    int[] premultiplied() {
        return Arrays.stream(argb)
                .map(pixel -> {
                    int alpha = pixel >>> 24;
                    int result = alpha << 24;
                    for (int shift = 0; shift <= 16; shift += 8) {
                        result |= (((pixel >> shift & 0xFF) * alpha + 127) / 255) << shift;
                    }
                    return result;
                })
                .toArray();
    }
}
