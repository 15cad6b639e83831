package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Color;

/**
 * Reads the numbers of a color, which scripts write from 0 to 255 and from 0 to 1 alike. A unit decides. Otherwise they
 * are bytes if one exceeds 1, or if all are integers and one is computed.
 */
final class ColorLevels {
    private static final double LARGEST = 255;

    private ColorLevels() {}

    /** The color that three or four numbers give, or that a color and an optional alpha give. */
    static Color color(Arguments values) {
        if (values.count() < 3) {
            if (Values.numberOrNull(values.value(0)) != null) {
                throw new ScriptError("a color takes 3 or 4 numbers, not " + values.count())
                        .hint("write red, green, blue [, alpha]");
            }
            Color base = values.color(0);
            return values.count() == 1
                    ? base
                    : new Color(base.red(), base.green(), base.blue(), components(values, 1, 2)[0]);
        }
        int[] rgb = components(values, 0, 3);
        return new Color(rgb[0], rgb[1], rgb[2], values.count() == 4 ? components(values, 3, 4)[0] : 255);
    }

    private static int[] components(Arguments values, int from, int to) {
        int[] levels = levels(values, from, to);
        for (int i = from; i < to; i++) {
            if (levels[i - from] < 0 || levels[i - from] > LARGEST) {
                throw values.error(
                        i, "the color component " + values.value(i) + " is outside the range of 0 to 255, or 0 to 1");
            }
        }
        return levels;
    }

    /** The values from {@code from} to before {@code to}, judged together, on the scale of 0 to 255. */
    static int[] levels(Arguments values, int from, int to) {
        boolean bytes = areBytes(values, from, to);
        int[] levels = new int[to - from];
        for (int i = from; i < to; i++) {
            Number number = values.get(i, Values::number);
            double level;
            if (number instanceof Quantity || !Double.isFinite(number.doubleValue())) {
                level = LARGEST * values.ratio(i);
            } else if (values.units().of(Unit.Dimension.COLOR) != null) {
                level = LARGEST * values.units().toBase(number.doubleValue(), Unit.Dimension.COLOR);
            } else {
                level = bytes ? number.doubleValue() : LARGEST * number.doubleValue();
            }
            levels[i - from] = (int) Math.floor(level + 0.5);
        }
        return levels;
    }

    private static boolean areBytes(Arguments values, int from, int to) {
        double largest = 0;
        boolean allIntegers = true;
        boolean allLiterals = true;
        for (int i = from; i < to; i++) {
            Number number = values.get(i, Values::number);
            if (!(number instanceof Quantity)) {
                largest = Math.max(largest, Math.abs(number.doubleValue()));
                allIntegers &= number instanceof Integer || number instanceof Long;
                allLiterals &= values.isLiteral(i);
            }
        }
        boolean bytes = largest > 1 || (allIntegers && !allLiterals);
        boolean inDoubt = largest > 0 && !allLiterals && values.units().of(Unit.Dimension.COLOR) == null;
        if (inDoubt && values.run().changesColorScale(values.span(from), bytes)) {
            values.run()
                    .warn(
                            values.span(from).to(values.span(to - 1)),
                            "this color is read as 0 to 255 at one time and as 0 to 1 at another",
                            "give it a unit: bc for 0 to 255, fc for 0 to 1");
        }
        return bytes;
    }
}
