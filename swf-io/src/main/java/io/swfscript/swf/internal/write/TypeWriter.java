package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.signedBits;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;

/** Encodes the values that several tags share. */
final class TypeWriter {
    private TypeWriter() {}

    static void color(SwfOutput out, Color color, boolean withAlpha) {
        out.u8(color.red());
        out.u8(color.green());
        out.u8(color.blue());
        if (withAlpha) {
            out.u8(color.alpha());
        }
    }

    static void rect(SwfOutput out, Rect rect) {
        int width = signedBits(rect.xMin(), rect.xMax(), rect.yMin(), rect.yMax());
        out.bits(5, width);
        out.bits(width, rect.xMin());
        out.bits(width, rect.xMax());
        out.bits(width, rect.yMin());
        out.bits(width, rect.yMax());
        out.align();
    }

    static void matrix(SwfOutput out, Matrix matrix) {
        boolean scales = matrix.scaleX() != Matrix.ONE || matrix.scaleY() != Matrix.ONE;
        out.flag(scales);
        if (scales) {
            sizedPair(out, matrix.scaleX(), matrix.scaleY());
        }
        boolean rotates = matrix.rotateSkew0() != 0 || matrix.rotateSkew1() != 0;
        out.flag(rotates);
        if (rotates) {
            sizedPair(out, matrix.rotateSkew0(), matrix.rotateSkew1());
        }
        sizedPair(out, matrix.translateX(), matrix.translateY());
        out.align();
    }

    /** Two signed values after five bits that give their width. */
    static void sizedPair(SwfOutput out, int first, int second) {
        int width = signedBits(first, second);
        out.bits(5, width);
        out.bits(width, first);
        out.bits(width, second);
    }

    static void colorTransform(SwfOutput out, ColorTransform transform, boolean withAlpha) {
        int terms = withAlpha ? 4 : 3;
        int[] factors = {
            transform.redMultiply(), transform.greenMultiply(), transform.blueMultiply(), transform.alphaMultiply()
        };
        int[] offsets = {transform.redAdd(), transform.greenAdd(), transform.blueAdd(), transform.alphaAdd()};
        boolean multiplies = false;
        boolean adds = false;
        int factorWidth = 0;
        int offsetWidth = 0;
        for (int i = 0; i < terms; i++) {
            multiplies |= factors[i] != ColorTransform.ONE;
            adds |= offsets[i] != 0;
            factorWidth = Math.max(factorWidth, signedBits(factors[i]));
            offsetWidth = Math.max(offsetWidth, signedBits(offsets[i]));
        }
        int width = Math.max(multiplies ? factorWidth : 0, offsetWidth);
        out.flag(adds);
        out.flag(multiplies);
        out.bits(4, width);
        for (int i = 0; multiplies && i < terms; i++) {
            out.bits(width, factors[i]);
        }
        for (int i = 0; adds && i < terms; i++) {
            out.bits(width, offsets[i]);
        }
        out.align();
    }
}
