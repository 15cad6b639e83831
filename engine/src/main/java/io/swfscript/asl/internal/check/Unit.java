package io.swfscript.asl.internal.check;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.builtin.Builtin;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the checking of a script has found so far, for all of its scopes. */
final class Unit {
    final Budget budget;
    final Warnings warnings;
    final Directives directives;
    final Map<String, UserFunction> functions = new LinkedHashMap<>();

    /** The first use of each role. A script shows only by its end that it is a controller's. */
    private final Map<Builtin.Role, Expr.Name> roles = new LinkedHashMap<>();

    /** The variable that makes it a controller's script, once that is known. */
    @Nullable
    Variable controlled;

    boolean assignsControlled;
    boolean debugs;

    Unit(Budget budget, Warnings warnings, Directives directives) {
        this.budget = budget;
        this.warnings = warnings;
        this.directives = directives;
    }

    void noteUse(Builtin builtin, Expr.Name name) {
        roles.putIfAbsent(builtin.role(), name);
        debugs |= builtin.owner() == null && builtin.name().equals("debug");
    }

    void checkUses(ScriptInfo.Kind kind) {
        roles.forEach((role, name) -> {
            if (!role.suits(kind)) {
                throw new ScriptError(
                                name.span(),
                                kind.description() + " cannot use '" + name.text() + "'"
                                        + (role == Builtin.Role.CHANGES_PROJECT ? " to change the project" : ""))
                        .hint(
                                switch (role) {
                                    case READS_CONTROLLER ->
                                        "it is for a script that assigns a controller, such as $position";
                                    case MAKES_SHAPE ->
                                        kind == ScriptInfo.Kind.MESH
                                                ? "add points and faces to the shape that #return names"
                                                : null;
                                    default -> "its result must follow from its inputs alone";
                                });
            }
        });
    }
}
