package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;

/** Where the value of a name or a member is. */
sealed interface Place {
    record Register(int number) implements Place {}

    /** The player looks it up by name. */
    record Variable(Expr name) implements Place {}

    record Member(Expr target, Expr key) implements Place {}
}
