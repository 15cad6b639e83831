package io.swfscript.sswf.internal.eval;

import io.swfscript.actionscript.internal.ActionScript;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the parts of the compiler share while they compile one script. */
final class Compilation {
    final Budget budget;
    final Dependence dependence = new Dependence();
    final StrayVariables strayVariables;
    final NameCompiler names = new NameCompiler(this);
    final ExpressionCompiler expressions = new ExpressionCompiler(this);
    final StatementCompiler statements = new StatementCompiler(this);

    final List<ActionScript> actionScripts = new ArrayList<>();
    private final Map<String, Integer> bindingIds = new HashMap<>();
    private int staticObjectCount;

    Compilation(Budget budget, Warnings warnings) {
        this.budget = budget;
        this.strayVariables = new StrayVariables(warnings);
    }

    /** Bindings are matched by exact case first, so each spelling has a number of its own. */
    int bindingId(String spelling) {
        return bindingIds.computeIfAbsent(spelling, unused -> bindingIds.size());
    }

    int bindingCount() {
        return bindingIds.size();
    }

    int newStaticObject() {
        return staticObjectCount++;
    }

    int staticObjectCount() {
        return staticObjectCount;
    }
}
