package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, with all that is ever assigned to it. Variables are told apart by identity. */
public final class Variable {
    /** For a static or persistent variable of a function, that function's name comes first. */
    public final String key;

    public final Stmt.Storage storage;

    /** Whether its slot is among those of a function's call, rather than the script's. */
    public final boolean local;

    public final int slot;

    /** Null stands for a value of which nothing is known. */
    final List<@Nullable Expr> assigned = new ArrayList<>();

    Variable(String key, Stmt.Storage storage, boolean local, int slot) {
        this.key = key;
        this.storage = storage;
        this.local = local;
        this.slot = slot;
    }

    /** Whether it outlives a run. */
    public boolean isKept() {
        return storage == Stmt.Storage.STATIC || storage == Stmt.Storage.PERSISTENT;
    }
}
