package io.swfscript.swf.internal.write;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * Values beside their bits, worked out from the SWF specification. Spaces separate fields; {@code x} starts a byte in
 * hexadecimal.
 */
class EncodingTest {
    private static final Color RED = Color.ofRgb(0xFF0000);

    private static void check(String fields, Consumer<SwfOutput> write) {
        StringBuilder expected = new StringBuilder();
        for (String field : fields.split(" ", -1)) {
            if (field.startsWith("x")) {
                expected.append("0".repeat(Math.floorMod(-expected.length(), 8)))
                        .append(bits(HexFormat.of().parseHex(field.substring(1))));
            } else {
                expected.append(field);
            }
        }
        expected.append("0".repeat(Math.floorMod(-expected.length(), 8)));
        SwfOutput out = new SwfOutput(1);
        write.accept(out);
        assertThat(bits(out.toBytes()), is(expected.toString()));
    }

    private static String bits(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            text.append(Integer.toBinaryString(0x100 | (each & 0xFF)).substring(1));
        }
        return text.toString();
    }

    private static void check(String fields, Tag tag) {
        check(fields, out -> new TagWriter(out, 8).tag(tag));
    }

    @Test
    void rectangles() {
        check("x7800055f00000fa000", out -> TypeWriter.rect(out, Rect.ofPixels(0, 0, 550, 400)));
        check("00011 100 011 111 000", out -> TypeWriter.rect(out, new Rect(-4, -1, 3, 0)));
        check("00000", out -> TypeWriter.rect(out, new Rect(0, 0, 0, 0)));
        check(
                "11111 1" + "0".repeat(30) + " 0" + "1".repeat(30) + "0".repeat(62),
                out -> TypeWriter.rect(out, new Rect(-(1 << 30), 0, (1 << 30) - 1, 0)));
    }

    @Test
    void matrices() {
        check("0 0 00000", out -> TypeWriter.matrix(out, Matrix.IDENTITY));
        check("0 0 00110 010100 101100", out -> TypeWriter.matrix(out, Matrix.translation(1, -1)));
        check("1 00010 01 10 1 00011 010 111 00000", out -> TypeWriter.matrix(out, new Matrix(1, 2, -1, -2, 0, 0)));
    }

    @Test
    void colorTransforms() {
        ColorTransform offsets = new ColorTransform(256, 256, 256, 256, 1, -2, 0, 0);
        check("1 0 0010 01 10 00", out -> TypeWriter.colorTransform(out, offsets, false));
        check(
                "1 1 0011 000 000 000 000 001 010 011 000",
                out -> TypeWriter.colorTransform(out, ColorTransform.flat(new Color(1, 2, 3, 0)), true));
    }

    @Test
    void version8LineStyles() {
        StrokeOptions options = new StrokeOptions(
                StrokeOptions.Cap.NONE,
                StrokeOptions.Cap.SQUARE,
                StrokeOptions.Join.MITER,
                0x280,
                false,
                true,
                true,
                true);
        LineStyle line = new LineStyle(40, new FillStyle.Solid(RED), options);
        check(
                "x00 x01 x2800 01 10 0 1 0 1 00000 1 10 x8002 xff0000ff",
                out -> new StyleWriter(out, ShapeForm.DEFINE_SHAPE_4).styles(List.of(), List.of(line)));
    }

    @Test
    void version8Gradients() {
        Gradient ramp =
                new Gradient(List.of(new Gradient.Stop(7, RED)), Gradient.Spread.REPEAT, Gradient.Interpolation.LINEAR);
        FillStyle fill = new FillStyle.Focal(ramp, Matrix.IDENTITY, -128);
        check(
                "x01 x13 x00 10 01 0001 x07 xff0000ff x80ff x00",
                out -> new StyleWriter(out, ShapeForm.DEFINE_SHAPE_4).styles(List.of(fill), List.of()));
    }

    @Test
    void placementsTakeTheirSmallestForm() {
        check("x0501 x0200 x0100 x00", new PlaceObject(1, false, 2, Appearance.of(Matrix.IDENTITY)));
        check("x8406 x05 x0100 x00", new PlaceObject(1, true, null, Appearance.of(Matrix.IDENTITY)));
        check(
                "x8611 x01 x06 x0100 x03 x01",
                new PlaceObject(
                        1,
                        true,
                        null,
                        Appearance.NONE.withBlendMode(BlendMode.MULTIPLY).withCacheAsBitmap(true)));
    }

    @Test
    void aBodyOf63BytesNeedsTheLongHeader() {
        check("xfe0a x" + "61".repeat(61) + "00", new FrameLabel("a".repeat(61), false));
        check("xff0a x3f000000 x" + "61".repeat(62) + "00", new FrameLabel("a".repeat(62), false));
    }

    @Test
    void stringsAreUtf8() {
        check("xc40a xc3a900 x01", new FrameLabel("é", true));
        assertThrows(SwfException.class, () -> new FrameLabel("a\uD800", false));
    }
}
