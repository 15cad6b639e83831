package io.swfscript.sswf.internal.eval;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.DefaultUnits;
import org.jspecify.annotations.Nullable;

/**
 * Where in a script the compiler is.
 *
 * @param type the enclosing object's table; null in a list and at the top level
 * @param depth how many objects enclose this place
 */
record Position(Scope scope, @Nullable ObjectType<?> type, int depth, DefaultUnits units) {
    Position with(Unit unit) {
        return new Position(scope, type, depth, units.with(unit));
    }

    Position in(Scope inner) {
        return new Position(inner, type, depth, units);
    }

    /** For entries that are collected into a list, to be checked where that list is used. */
    Position collecting() {
        return new Position(scope, null, depth, units);
    }

    boolean isInTimeline() {
        return type != null && type.accepts(Keyword.SHOW_FRAME);
    }
}
