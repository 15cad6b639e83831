package io.swfscript.sswf.internal.syntax;

/** The binary operators, loosest first, at the manual's precedence. */
public enum Operator {
    RANGE("..", 1),
    OR("||", 2),
    EXCLUSIVE_OR("^^", 3),
    AND("&&", 4),
    BIT_OR("|", 5),
    BIT_XOR("^", 6),
    BIT_AND("&", 7),
    EQUAL("==", 8),
    NOT_EQUAL("!=", 8),
    LESS("<", 8),
    LESS_OR_EQUAL("<=", 8),
    GREATER(">", 8),
    GREATER_OR_EQUAL(">=", 8),
    SHIFT_LEFT("<<", 9),
    SHIFT_RIGHT(">>", 9),
    SHIFT_RIGHT_UNSIGNED(">>>", 9),
    ROTATE_LEFT("!<", 9),
    ROTATE_RIGHT("!>", 9),
    MINIMUM("<?", 10),
    MAXIMUM(">?", 10),
    ADD("+", 11),
    SUBTRACT("-", 11),
    MULTIPLY("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    POWER("**", 13);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    int precedence() {
        return precedence;
    }

    /** Unlike in C, shifts group to the right. */
    public boolean groupsRight() {
        return this == POWER || isShift();
    }

    public boolean isShift() {
        return precedence == SHIFT_LEFT.precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
