package io.swfscript.actionscript.internal.classes;

import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Script;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Run;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one run. A class {@code a.b.C} is in the file {@code a/b/C.as} under a readable folder, and is read
 * once.
 */
public final class ClassLibrary {
    private final Run run;
    private final Function<ScriptSource, Script> parser;
    private final Map<String, Script> inlineClasses = new HashMap<>();
    private final IdentityHashMap<Script, ResolvedScript> foreignScripts = new IdentityHashMap<>();
    private final Map<Path, ResolvedScript> files = new HashMap<>();
    private final Deque<ResolvedScript> unresolved = new ArrayDeque<>();

    /** Each of the {@code blocks} may name the classes that stand in the others. */
    public ClassLibrary(Run run, List<Script> blocks, Function<ScriptSource, Script> parser) {
        this.run = run;
        this.parser = parser;
        blocks.forEach(block -> block.classes().forEach(each -> inlineClasses.putIfAbsent(each.path(), block)));
    }

    /** Finds and checks every class that {@code script} needs. */
    public ResolvedScript resolve(Script script, List<Expr> templateValues) {
        ResolvedScript result = open(script, templateValues, false);
        List<Type> types = new ArrayList<>();
        while (!unresolved.isEmpty()) {
            ResolvedScript next = unresolved.remove();
            Imports.mentions(next.script()).forEach(written -> resolve(next, written));
            types.addAll(next.declared());
        }
        ClassChecks.link(types, run.budget());
        return result;
    }

    private ResolvedScript open(Script script, List<Expr> templateValues, boolean foreign) {
        ResolvedScript opened = new ResolvedScript(script, templateValues, foreign);
        unresolved.add(opened);
        return opened;
    }

    private void resolve(ResolvedScript script, String written) {
        for (String path : Imports.candidates(script.script(), written)) {
            Type type = find(path, script);
            if (type != null) {
                script.define(written, type);
                return;
            }
        }
    }

    private @Nullable Type find(String path, ResolvedScript from) {
        Type own = declaredIn(from, path);
        if (own != null || PlayerNames.isClass(path)) {
            return own != null ? own : new Type(path, null, null);
        }
        Script block = inlineClasses.get(path);
        if (block != null) {
            return declaredIn(foreignScripts.computeIfAbsent(block, unused -> open(block, List.of(), true)), path);
        }
        run.budget().checkClock();
        ScriptSource source = from.script().span().source();
        Type type = inFile(path.replace('.', '/'), path, source);
        // A class file lies as many folders below the root as its package has names.
        for (ClassDeclaration neighbor : type == null ? from.script().classes() : List.<ClassDeclaration>of()) {
            String root = "../".repeat(StringUtils.countMatches(neighbor.path(), '.'));
            type = type != null || root.isEmpty() ? type : inFile(root + path.replace('.', '/'), path, source);
        }
        return type;
    }

    /** A file of that name that declares no such class is just a script. */
    private @Nullable Type inFile(String name, String path, ScriptSource namedIn) {
        return run.files()
                .find(name + ".as", namedIn)
                .map(file -> declaredIn(
                        files.computeIfAbsent(file, unused -> open(parser.apply(run.readText(file)), List.of(), false)),
                        path))
                .orElse(null);
    }

    private static @Nullable Type declaredIn(ResolvedScript script, String path) {
        Type type = script.find(path);
        return type != null && script.declared().contains(type) && type.path().equals(path) ? type : null;
    }
}
