package io.swfscript.swf.media;

import io.swfscript.swf.internal.jpeg.JpegHeader;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Tells an image's format from its content, and decodes it. */
final class PictureDecoder {
    private static final Map<String, String> FORMATS_BY_SIGNATURE =
            Map.of("ffd8", "jpeg", "8950", "png", "4749", "gif", "424d", "bmp");

    private PictureDecoder() {}

    static Picture decode(Bytes file, Allowance allowance) {
        byte[] bytes = file.toArray();
        String format = FORMATS_BY_SIGNATURE.get(HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length)));
        if (format == null) {
            return TargaDecoder.decode(file.view(), allowance);
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            int[] size = guard(format, () -> new int[] {reader.getWidth(0), reader.getHeight(0)});
            Picture.reserve(size[0], size[1], allowance);
            return guard(
                    format,
                    () -> format.equals("jpeg")
                            ? jpeg(reader, file)
                            : new Picture(size[0], size[1], Picture.pixelsOf(reader.read(0)), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            reader.dispose();
        }
    }

    /** ImageIO reports damage with all kinds of exception. */
    private static <T> T guard(String format, Callable<T> decoding) {
        try {
            return decoding.call();
        } catch (Exception e) {
            throw new SwfException("the " + format.toUpperCase(Locale.ROOT) + " image cannot be read: "
                    + Objects.toString(e.getMessage(), "it is damaged"));
        }
    }

    private static Picture jpeg(ImageReader reader, Bytes file) throws IOException {
        JpegHeader header = JpegHeader.of(file.view());
        if (header == null) {
            throw new IOException("it is cut short");
        }
        // The decoder fills in what a short file lacks, and only warns.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        int[] argb = header.components() == 4
                ? inks(reader.readRaster(0, null), header.adobeTransform())
                : Picture.pixelsOf(reader.read(0));
        if (warnings.stream().anyMatch(warning -> warning.contains("truncated") || warning.contains("premature"))) {
            throw new IOException("it is cut short");
        }
        boolean playable = header.baseline()
                && header.orientation() == 1
                && (header.components() == 1 || (header.components() == 3 && header.adobeTransform() != 0));
        return upright(
                new Picture(header.width(), header.height(), argb, playable ? file : null), header.orientation());
    }

    /** CMYK or YCCK. Files with Adobe's marker store the inks inverted. */
    private static int[] inks(Raster raster, int transform) {
        int[] argb = new int[raster.getWidth() * raster.getHeight()];
        double[] sample = new double[4];
        for (int i = 0; i < argb.length; i++) {
            raster.getPixel(i % raster.getWidth(), i / raster.getWidth(), sample);
            double[] paper = transform != 2
                    ? sample
                    : new double[] {
                        255 - (sample[0] + 1.402 * (sample[2] - 128)),
                        255 - (sample[0] - 0.344136 * (sample[1] - 128) - 0.714136 * (sample[2] - 128)),
                        255 - (sample[0] + 1.772 * (sample[1] - 128))
                    };
            argb[i] = 0xFF;
            for (int channel = 0; channel < 3; channel++) {
                double level = transform < 0 ? (255 - paper[channel]) * (255 - sample[3]) : paper[channel] * sample[3];
                argb[i] = argb[i] << 8 | (int) Math.max(0, Math.min(255, Math.round(level / 255)));
            }
        }
        return argb;
    }

    /** EXIF's orientations 5 to 8 swap the axes. */
    private static Picture upright(Picture stored, int orientation) {
        if (orientation == 1) {
            return stored;
        }
        boolean swaps = orientation >= 5;
        boolean mirrorsX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int width = swaps ? stored.height : stored.width;
        int[] argb = new int[stored.argb.length];
        for (int i = 0; i < argb.length; i++) {
            int x = swaps ? i / width : i % width;
            int y = swaps ? i % width : i / width;
            argb[i] = stored.argb[
                    (mirrorsY ? stored.height - 1 - y : y) * stored.width + (mirrorsX ? stored.width - 1 - x : x)];
        }
        return new Picture(width, argb.length / width, argb, null);
    }
}
