package io.swfscript.actionscript.internal.syntax;

/** The operators that stand before an operand. */
public enum Prefix {
    PLUS,
    MINUS,
    NOT,
    COMPLEMENT,
    TYPE_OF,
    VOID,
    DELETE,
    INCREMENT,
    DECREMENT,
    NEW
}
