package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the names that the entries of one object define, before any of them is compiled. */
final class Declarations {
    private Declarations() {}

    /** A scope for an object's entries; null if they define nothing and so need no frame. */
    static @Nullable Scope scopeOf(List<Entry> entries, @Nullable Scope parent, int depth) {
        Scope scope = new Scope(parent, new Layout(depth));
        boolean loops = false;
        Deque<Iterator<Expr>> open = new ArrayDeque<>();
        open.push(entries.stream().flatMap(entry -> entry.values().stream()).iterator());
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            Expr expr = open.element().next();
            if (expr instanceof Expr.Assignment assignment) {
                scope.declare(assignment.name(), Slot.Kind.VARIABLE);
            } else if (expr instanceof Expr.ObjectLiteral object) {
                Slot.Kind kind = kindOf(object);
                if (kind != null) {
                    scope.declare(requireNonNull(object.name()), kind);
                }
                scope.layout.hasLabels |= object.keyword() == Keyword.LABEL;
            }
            loops |= expr instanceof Expr.For;
            open.push(expr.parts().iterator());
        }
        return parent == null || loops || scope.layout.hasLabels || scope.layout.size() > 0 ? scope : null;
    }

    /** The kind of name that {@code object} defines, or null if it defines none. */
    static Slot.@Nullable Kind kindOf(Expr.ObjectLiteral object) {
        if (object.name() == null) {
            return null;
        }
        ObjectType<?> type = ObjectTypes.of(object);
        return switch (type == null ? ObjectType.Naming.DEFINES : type.naming()) {
            case DEFINES -> Slot.Kind.OBJECT;
            case MARKS -> Slot.Kind.MARK;
            case CONTENT -> null;
        };
    }
}
