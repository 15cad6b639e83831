package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.model.Controller;
import io.swfscript.engine.internal.source.ScriptError;
import org.jspecify.annotations.Nullable;

/** An assignment to a name that is not declared. It is an error, unless it shows the script to be a controller's. */
final class Undeclared extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Expr.Variable name;
    private final @Nullable String guess;

    Undeclared(Expr.Variable name, @Nullable String guess) {
        super(name.name(), null, false, false);
        this.name = name;
        this.guess = guess;
    }

    ScriptError toError(Checker.@Nullable Controlled controlled) {
        ScriptError error = new ScriptError(name.span(), "'$" + name.name() + "' is not declared");
        if (controlled != null && Controller.Standard.named(name.name()) != null) {
            return error.hint("a script controls one value, and this one controls $" + controlled.variable());
        }
        return error.hint(guess != null ? guess : "declare it first, as in: float $" + name.name() + ";");
    }
}
