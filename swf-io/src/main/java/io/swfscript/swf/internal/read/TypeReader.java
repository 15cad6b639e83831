package io.swfscript.swf.internal.read;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Decodes the values that several tags share. */
final class TypeReader {
    private TypeReader() {}

    /** The constant with that number. Any other number is something that the model lacks. */
    static <E> E constant(E[] constants, ToIntFunction<E> code, int number) {
        return Arrays.stream(constants)
                .filter(constant -> code.applyAsInt(constant) == number)
                .findFirst()
                .orElseThrow(() -> new SwfException("unknown number"));
    }

    static BlendMode blendMode(SwfInput in) {
        return constant(BlendMode.values(), BlendMode::code, Math.max(1, in.u8()));
    }

    static Color color(SwfInput in, boolean withAlpha) {
        return new Color(in.u8(), in.u8(), in.u8(), withAlpha ? in.u8() : 255);
    }

    static Rect rect(SwfInput in) {
        in.align();
        int width = in.bits(5);
        int xMin = in.signedBits(width);
        int xMax = in.signedBits(width);
        return new Rect(xMin, in.signedBits(width), xMax, in.signedBits(width));
    }

    static Matrix matrix(SwfInput in) {
        in.align();
        int[] scale = in.flag() ? sizedPair(in) : new int[] {Matrix.ONE, Matrix.ONE};
        int[] skew = in.flag() ? sizedPair(in) : new int[2];
        int[] move = sizedPair(in);
        in.align();
        return new Matrix(scale[0], skew[0], skew[1], scale[1], move[0], move[1]);
    }

    static int[] sizedPair(SwfInput in) {
        int width = in.bits(5);
        return new int[] {in.signedBits(width), in.signedBits(width)};
    }

    static ColorTransform colorTransform(SwfInput in, boolean withAlpha) {
        in.align();
        boolean adds = in.flag();
        boolean multiplies = in.flag();
        int width = in.bits(4);
        int[] factors = {ColorTransform.ONE, ColorTransform.ONE, ColorTransform.ONE, ColorTransform.ONE};
        int[] offsets = new int[4];
        for (int i = 0; multiplies && i < (withAlpha ? 4 : 3); i++) {
            factors[i] = in.signedBits(width);
        }
        for (int i = 0; adds && i < (withAlpha ? 4 : 3); i++) {
            offsets[i] = in.signedBits(width);
        }
        return new ColorTransform(
                factors[0], factors[1], factors[2], factors[3], offsets[0], offsets[1], offsets[2], offsets[3]);
    }

    /** All that is left, as actions. */
    static ActionBlock actions(SwfInput in) {
        in.take(48L * in.remaining());
        try {
            return ActionBlock.of(in.rest());
        } catch (SwfException e) {
            throw in.malformed("has an action that runs past its end");
        }
    }
}
