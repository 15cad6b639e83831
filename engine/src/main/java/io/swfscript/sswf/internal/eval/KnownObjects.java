package io.swfscript.sswf.internal.eval;

import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import java.util.List;

/**
 * Tells of an expression, before it runs, that it cannot be a string. Where an object is expected a string is a name,
 * which could be any, and so whatever holds it could not be reused between runs.
 */
final class KnownObjects {
    private KnownObjects() {}

    static boolean isNeverText(Expr value, Scope scope) {
        if (value instanceof Expr.Conditional choice) {
            return isNeverText(choice.then(), scope) && isNeverText(choice.otherwise(), scope);
        } else if (value instanceof Expr.Index index && index.target() instanceof Expr.Name name) {
            Slot list = NameCompiler.objectSlot(name, scope);
            return list != null && list.writers == 1 && list.listsOnlyObjects;
        } else if (value instanceof Expr.Member member
                && member.target() instanceof Expr.Name name
                && member.name() instanceof Expr.Name part) {
            Slot owner = NameCompiler.objectSlot(name, scope);
            Slot slot =
                    owner == null || owner.writers > 1 || owner.members == null ? null : owner.members.own(part.key());
            return slot != null && slot.kind == Slot.Kind.OBJECT;
        }
        return value instanceof Expr.ObjectLiteral
                || (value instanceof Expr.Literal literal && !(literal.value() instanceof String))
                || (value instanceof Expr.Name name && NameCompiler.objectSlot(name, scope) != null);
    }

    /** Whether all that the entries of a list yield are objects. */
    static boolean areAllObjects(List<Entry> entries, Scope scope) {
        for (Entry entry : entries) {
            for (Expr value : entry.values()) {
                if (!yieldsObjects(value, entry.soleValue() != null, scope)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean yieldsObjects(Expr value, boolean alone, Scope scope) {
        if (value instanceof Expr.For loop) {
            return scope.places(loop.variable().key()).isEmpty()
                    && areAllObjects(loop.body().entries(), scope);
        } else if (value instanceof Expr.If choice) {
            return choice.branches().stream()
                    .allMatch(branch -> areAllObjects(branch.body().entries(), scope));
        }
        return (alone && value instanceof Expr.Assignment) || isNeverText(value, scope);
    }
}
