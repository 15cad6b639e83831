package io.swfscript.apscript.internal.syntax;

/** The binary operators, with the name that the stack code gives each. */
public enum Operator {
    OR(1, "or", "||"),
    AND(2, "and", "&&"),
    EQUAL(3, "=="),
    NOT_EQUAL(3, "!="),
    LESS(3, "<"),
    LESS_OR_EQUAL(3, "<="),
    GREATER(3, ">"),
    GREATER_OR_EQUAL(3, ">="),
    RANGE(4, ".."),
    BIT_OR(5, "OR", "|"),
    BIT_XOR(6, "XOR", "^"),
    BIT_AND(7, "AND", "&"),
    SHIFT_LEFT(8, "<<"),
    SHIFT_RIGHT(8, ">>"),
    ADD(9, "+"),
    SUBTRACT(9, "-"),
    MULTIPLY(10, "*"),
    DIVIDE(10, "/"),
    REMAINDER(10, "%"),
    POWER(11, "**");

    final int precedence;
    final String spelling;
    final String otherSpelling;

    Operator(int precedence, String spelling) {
        this(precedence, spelling, spelling);
    }

    Operator(int precedence, String spelling, String otherSpelling) {
        this.precedence = precedence;
        this.spelling = spelling;
        this.otherSpelling = otherSpelling;
    }

    public boolean isLogical() {
        return this == OR || this == AND;
    }

    public boolean compares() {
        return precedence == EQUAL.precedence;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
