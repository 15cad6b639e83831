package io.swfscript.actionscript.internal.syntax;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The binary operators, loosest first. The original compiler's extra ones stand where SSWF has them. */
public enum Operator {
    OR(3, "||"),
    OLD_OR(3, "or"),
    EXCLUSIVE_OR(4, "^^"),
    AND(5, "&&"),
    OLD_AND(5, "and"),
    BIT_OR(6, "|"),
    BIT_XOR(7, "^"),
    BIT_AND(8, "&"),
    EQUAL(9, "=="),
    NOT_EQUAL(9, "!=", "<>"),
    STRICT_EQUAL(9, "==="),
    STRICT_NOT_EQUAL(9, "!=="),
    STRING_EQUAL(9, "eq"),
    STRING_NOT_EQUAL(9, "ne"),
    LESS(10, "<"),
    LESS_OR_EQUAL(10, "<="),
    GREATER(10, ">"),
    GREATER_OR_EQUAL(10, ">="),
    STRING_LESS(10, "lt"),
    STRING_LESS_OR_EQUAL(10, "le"),
    STRING_GREATER(10, "gt"),
    STRING_GREATER_OR_EQUAL(10, "ge"),
    INSTANCE_OF(10, "instanceof"),
    IS(10, "is"),
    AS(10, "as"),
    SHIFT_LEFT(11, "<<"),
    SHIFT_RIGHT(11, ">>"),
    SHIFT_RIGHT_UNSIGNED(11, ">>>"),
    ROTATE_LEFT(11, "!<"),
    ROTATE_RIGHT(11, "!>"),
    MINIMUM(12, "?<"),
    MAXIMUM(12, "?>"),
    ADD(13, "+"),
    SUBTRACT(13, "-"),
    STRING_ADD(13, "add"),
    MULTIPLY(14, "*"),
    DIVIDE(14, "/"),
    REMAINDER(14, "%"),
    POWER(15, "**");

    static final int ASSIGNMENT = 1;
    static final int CONDITIONAL = 2;

    final int precedence;
    private final String spellings;

    Operator(int precedence, String... spellings) {
        this.precedence = precedence;
        this.spellings = String.join(" ", spellings);
    }

    List<String> spellings() {
        return List.of(StringUtils.split(spellings));
    }

    /** Whether it can be joined with {@code =}. */
    boolean assigns() {
        return this != STRING_ADD
                && (precedence >= SHIFT_LEFT.precedence || this == EXCLUSIVE_OR || name().startsWith("BIT"));
    }
}
