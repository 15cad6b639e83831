package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** The operators on strings. They count and compare Unicode characters. */
final class TextOperators {
    private TextOperators() {}

    /** Null if the operator does not apply to these operands. */
    static @Nullable Object apply(Operator operator, Object left, Object right, Budget budget) {
        String a = Values.stringOrNull(left);
        if (a == null) {
            return null;
        }
        String b = Values.stringOrNull(right);
        boolean number = Values.numberOrNull(right) != null;
        if (operator == Operator.ADD || operator == Operator.BIT_AND) {
            return b != null || number ? join(a, Values.text(right), budget) : null;
        }
        if (operator.isShift()) {
            return number ? shift(operator, a, Values.integer(right), budget) : null;
        }
        if (b == null) {
            return null;
        }
        budget.scan(Math.min(a.length(), b.length()));
        int order = compare(a, b);
        return switch (operator) {
            case MINIMUM -> order <= 0 ? a : b;
            case MAXIMUM -> order >= 0 ? a : b;
            default -> operator.isComparison() ? Operators.compare(operator, order) : null;
        };
    }

    private static String join(String a, String b, Budget budget) {
        budget.allocateText((long) a.length() + b.length());
        return a.concat(b);
    }

    /** By code point, which is also the order of UTF-8 bytes. */
    private static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    /** Shifts and rotations keep the length. */
    private static String shift(Operator operator, String text, int count, Budget budget) {
        boolean rotates = operator == Operator.ROTATE_LEFT || operator == Operator.ROTATE_RIGHT;
        if (count < 0 && !rotates) {
            throw new ScriptError("a string cannot be shifted by a negative count, here " + count);
        }
        if (text.isEmpty()) {
            return text;
        }
        budget.allocateText(2L * text.length());
        int length = text.codePointCount(0, text.length());
        int moved = rotates ? Math.floorMod(count, length) : Math.min(count, length);
        boolean leftward = operator == Operator.SHIFT_LEFT || operator == Operator.ROTATE_LEFT;
        int cut = text.offsetByCodePoints(0, leftward ? moved : length - moved);
        String head = text.substring(0, cut);
        String tail = text.substring(cut);
        return switch (operator) {
            case SHIFT_LEFT -> tail + " ".repeat(moved);
            case SHIFT_RIGHT -> Character.toString(text.codePointAt(0)).repeat(moved) + head;
            case SHIFT_RIGHT_UNSIGNED -> " ".repeat(moved) + head;
            default -> tail + head;
        };
    }

    /** {@code +} gives upper case, {@code -} lower case, and {@code ~} swaps them. */
    static String changeCase(char operator, String text, Budget budget) {
        budget.allocateText(2L * text.length());
        StringBuilder changed = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean toUpper = operator == '+' || (operator == '~' && Character.isLowerCase(c));
            changed.appendCodePoint(toUpper ? Character.toUpperCase(c) : Character.toLowerCase(c));
        });
        return changed.toString();
    }
}
