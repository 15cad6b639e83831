package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles an object, and marks it for reuse if it is the same in every run. */
final class ObjectCompiler {
    /** Keywords that a host may well bind. As objects with no entries they would be of no use. */
    private static final Set<Keyword> NOUNS = EnumSet.of(
            Keyword.BUTTON,
            Keyword.COLOR,
            Keyword.EDGES,
            Keyword.FILTER,
            Keyword.FONT,
            Keyword.GRADIENT,
            Keyword.IMAGE,
            Keyword.LABEL,
            Keyword.LIST,
            Keyword.POINTS,
            Keyword.SOUND,
            Keyword.STATE,
            Keyword.TEXT);

    private final Compilation compilation;

    ObjectCompiler(Compilation compilation) {
        this.compilation = compilation;
    }

    /** An object within an expression. If it has a name, that exists from when it is evaluated. */
    Node inExpression(Expr.ObjectLiteral object, Position at) {
        Slot.Kind kind = Declarations.kindOf(object);
        if (kind == null) {
            return compile(object, null, at);
        }
        Slot slot = compilation.names.write(requireNonNull(object.name()), kind, at.scope());
        compilation.statements.currentBlock().checkUnique(slot, object);
        return new ObjectNodes.Store(slot.index, compile(object, slot, at));
    }

    /** {@code slot} is the object's own name, if it defines one. */
    Node compile(Expr.ObjectLiteral object, @Nullable Slot slot, Position at) {
        ObjectType<?> type = ObjectTypes.of(object);
        if (NOUNS.contains(object.keyword())
                && object.name() == null
                && object.span().equals(object.head())) {
            throw new ScriptError(
                            object.head(),
                            "'" + object.head().quote() + "' is a keyword, and here it has no braces after it")
                    .hint("to read a binding of that name, write $(\""
                            + object.head().quote() + "\")");
        }
        Scope scope = Declarations.scopeOf(object.entries(), at.scope(), at.depth() + 1);
        if (slot != null) {
            slot.openDefinition = scope != null ? scope : new Scope(null, new Layout(at.depth() + 1));
        }
        int enclosing = compilation.dependence.begin();
        Statement body = compilation.statements.block(
                object.entries(), new Position(scope != null ? scope : at.scope(), type, at.depth() + 1, at.units()));
        boolean constant = compilation.dependence.end(enclosing, at.depth());
        if (slot != null) {
            slot.members = scope;
            slot.listsOnlyObjects =
                    type == null && KnownObjects.areAllObjects(object.entries(), scope != null ? scope : at.scope());
            slot.openDefinition = null;
        }
        Node build = new ObjectNodes.Build(
                type, object.name() == null ? null : object.name().text(), object.head(), scope, body);
        return constant ? new StaticObjects.Reuse(compilation.newStaticObject(), build) : build;
    }
}
