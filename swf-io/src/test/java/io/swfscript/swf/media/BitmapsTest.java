package io.swfscript.swf.media;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.internal.jpeg.JpegHeader;
import io.swfscript.swf.tag.DefineBitsJpeg;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitmapsTest {
    private static final Allowance ANY = bytes -> {};
    private static final int[] SIX = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF, 0xFFFFFFFF, 0xFF000000};

    private static Picture decode(byte[] file) {
        return Picture.decode(Bytes.copyOf(file), ANY);
    }

    private static String inflated(Bytes data) throws IOException {
        return HexFormat.of()
                .formatHex(new InflaterInputStream(new ByteArrayInputStream(data.toArray())).readAllBytes());
    }

    /** Red at the top left, and otherwise blue. */
    private static BufferedImage corner() {
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 64 * 32)
                .forEach(i -> image.setRGB(i % 64, i / 64, i % 64 < 32 && i / 64 < 16 ? 0xFF0000 : 0x0000FF));
        return image;
    }

    private static byte[] jpeg(IIOImage image, boolean progressive) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, image, options);
        }
        return file.toByteArray();
    }

    private static byte[] withSegment(byte[] jpeg, String hex) {
        String file = HexFormat.of().formatHex(jpeg);
        int tables = file.indexOf("ffdb");
        return HexFormat.of().parseHex(file.substring(0, tables) + hex + file.substring(tables));
    }

    private static void assertNear(int argb, int rgb) {
        IntStream.of(0, 8, 16)
                .forEach(shift -> assertThat(
                        Integer.toHexString(argb),
                        Math.abs((argb >> shift & 0xFF) - (rgb >> shift & 0xFF)),
                        lessThan(8)));
    }

    /** What a player gets, as ImageIO reads it. */
    private static BufferedImage embedded(byte[] file) throws IOException {
        Bytes image = Bitmaps.jpeg(decode(file), null).image();
        JpegHeader header = JpegHeader.of(image.view());
        assertThat(List.of(header.baseline(), header.components(), header.orientation()), contains(true, 3, 1));
        return ImageIO.read(new ByteArrayInputStream(image.toArray()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "000002 0000000000 00000000 03000200 1820 0000ff00ff00ff0000 ffffffffffff000000",
                "000002 0000000000 00000000 03000200 1800 ffffffffffff000000 0000ff00ff00ff0000",
                "000002 0000000000 00000000 03000200 1830 ff000000ff000000ff 000000ffffffffffff",
                "01000a 0000000000 00000000 03000200 1800 61 81ffffff 03000000 0000ff00ff00ff0000",
                "000002 0000000000 00000000 03000200 1020 007ce0031f00 ff7fff7f0000",
                "000002 0000000000 00000000 03000200 2020 0000ff0000ff0000ff000000 ffffff00ffffff0000000000",
                "000101 0000050018 00000000 03000200 0820 0000ff00ff00ff0000ffffff000000 000102030304"
            })
    void aTargaOfThreeByTwoInEachOfItsForms(String hex) {
        assertArrayEquals(SIX, decode(HexFormat.of().parseHex(hex.replace(" ", ""))).argb);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp"})
    void otherFormatsKeepTheirPixelsAndAreRefusedWhenCutShort(String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(corner(), format, file);
        assertArrayEquals(corner().getRGB(0, 0, 64, 32, null, 0, 64), decode(file.toByteArray()).argb);
        assertThrows(SwfException.class, () -> decode(Arrays.copyOf(file.toByteArray(), file.size() / 2)));
    }

    @Test
    void grayIsNotBrightened() {
        BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        gray.getRaster().setSample(0, 0, 0, 0x40);
        assertThat(Picture.of(gray, ANY).argb[0], is(0xFF404040));
    }

    @Test
    void aBaselineJpegGoesInAsItIsUnlessAQualityIsGiven() throws IOException {
        byte[] file = jpeg(new IIOImage(corner(), null, null), false);
        assertThat(Bitmaps.jpeg(decode(file), null).image(), is(Bytes.copyOf(file)));
        assertThat(
                Bitmaps.jpeg(decode(file), 1f).image().size(),
                greaterThan(Bitmaps.jpeg(decode(file), 0.1f).image().size()));
        assertThat(
                assertThrows(SwfException.class, () -> decode(Arrays.copyOf(file, file.length - 30)))
                        .getMessage(),
                containsString("cut short"));
    }

    @Test
    void aProgressiveJpegBecomesBaseline() throws IOException {
        assertNear(embedded(jpeg(new IIOImage(corner(), null, null), true)).getRGB(8, 8), 0xFF0000);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 64, 56, 8",
        "3, 64, 56, 24",
        "4, 64, 8, 24",
        "5, 32, 8, 8",
        "6, 32, 24, 8",
        "7, 32, 24, 56",
        "8, 32, 8, 56"
    })
    void anExifOrientationIsApplied(int orientation, int width, int redX, int redY) throws IOException {
        String exif = "ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0"
                + orientation + "0000" + "00000000";
        BufferedImage shown = embedded(withSegment(jpeg(new IIOImage(corner(), null, null), false), exif));
        assertThat(shown.getWidth(), is(width));
        assertNear(shown.getRGB(redX, redY), 0xFF0000);
    }

    /**
     * Orange is full yellow and half magenta. Adobe's files invert the inks, and YCCK codes their plain values as
     * YCbCr.
     */
    @ParameterizedTest
    @CsvSource({"0, 255, 128, 0, 255", "2, 104, 213, 54, 255"})
    void cmykBecomesRgb(int transform, int a, int b, int c, int d) throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(0, 16, 16, 4, null);
        IntStream.range(0, 256).forEach(i -> inks.setPixel(i % 16, i / 16, new int[] {a, b, c, d}));
        assertNear(
                embedded(withSegment(
                                jpeg(new IIOImage(inks, null, null), false),
                                "ffee000e" + "41646f6265" + "006400000000" + "0" + transform))
                        .getRGB(8, 8),
                0xFF8000);
    }

    @Test
    void translucentPixelsArePremultiplied() throws IOException {
        int[] pixels = new int[256];
        Arrays.fill(pixels, 0x80FF4000);
        Picture glass = new Picture(16, 16, pixels, null);
        assertThat(
                inflated(Bitmaps.lossless(glass, DefineBitsLossless.Format.RGB_32, ANY)
                        .zlibData()),
                startsWith("80802000"));
        assertThat(inflated(Bitmaps.lossless(glass, null, ANY).zlibData()), startsWith("80200080" + "0000"));
        DefineBitsJpeg jpeg = Bitmaps.jpeg(glass, null);
        assertThat(inflated(jpeg.alpha()), is("80".repeat(256)));
        assertNear(
                ImageIO.read(new ByteArrayInputStream(jpeg.image().toArray())).getRGB(8, 8), 0x802000);
    }

    @Test
    void rowsOfOddWidthArePadded() throws IOException {
        Picture six = new Picture(3, 2, SIX, null);
        assertThat(
                inflated(Bitmaps.lossless(six, DefineBitsLossless.Format.RGB_15, ANY)
                        .zlibData()),
                is("7c0003e0001f0000" + "7fff7fff00000000"));
        String mapped = inflated(Bitmaps.lossless(six, DefineBitsLossless.Format.COLOR_MAPPED, ANY)
                .zlibData());
        assertThat(mapped, mapped.matches("\\w{30}(0\\w){3}00(0\\w){3}00"));
    }

    @Test
    void theAutomaticFormatLosesNothingAndAForcedPaletteStaysClose() {
        Picture fine = new Picture(
                32,
                32,
                IntStream.range(0, 1024)
                        .map(i -> 0xFF000000 | (i / 32 * 7) << 16 | i % 32 * 7)
                        .toArray(),
                null);
        Picture coarse = new Picture(
                32,
                32,
                IntStream.range(0, 1024)
                        .map(i -> 0xFF000000 | Bitmaps.expand15(i))
                        .toArray(),
                null);
        assertThat(Bitmaps.lossless(fine, null, ANY).format(), is(DefineBitsLossless.Format.RGB_32));
        assertThat(Bitmaps.lossless(coarse, null, ANY).format(), is(DefineBitsLossless.Format.RGB_15));
        Palette palette = new Palette(fine.argb);
        assertThat(palette.colors().length, is(256));
        Arrays.stream(fine.argb).forEach(color -> assertNear(palette.colors()[palette.indexOf(color)], color));
    }

    @Test
    void aHugeImageIsRefusedBeforeItIsDecoded() {
        Bytes header = Bytes.copyOf(HexFormat.of().parseHex("00000a000000000000000000ffffffff1820"));
        assertThat(
                assertThrows(SwfException.class, () -> Picture.decode(header, Allowance.of(1 << 28)))
                        .getMessage(),
                containsString("memory limit"));
    }
}
