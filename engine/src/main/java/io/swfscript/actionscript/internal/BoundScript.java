package io.swfscript.actionscript.internal;

import io.swfscript.actionscript.internal.classes.ResolvedScript;
import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.emit.Classes;
import io.swfscript.actionscript.internal.emit.Generator;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.build.ActionSource;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A script with all that it needs but the SWF version. Runs and threads can share it, and it keeps its bytecode for
 * each version.
 */
public final class BoundScript implements ActionSource {
    private static final int DEFAULT_VERSION = 7;
    private static final int BYTES_PER_CHARACTER = 8;

    /** Init actions that must have run before the script. */
    private record Prelude(String name, ActionBlock actions, Span span) {}

    private record Compiled(List<Prelude> preludes, ActionBlock actions) {}

    private final ResolvedScript script;
    private final List<Stmt> statements;
    private final List<Type> classes;
    private final Map<Integer, Compiled> byVersion = new ConcurrentHashMap<>();
    private final long size;

    /** Compiles it on trial, so that its faults and warnings show even if no movie uses it. */
    BoundScript(ResolvedScript script, List<Stmt> statements, Run run) {
        this.script = script;
        this.statements = statements;
        this.classes = script.neededClasses();
        run.budget().retain((long) BYTES_PER_CHARACTER * script.script().span().length());
        Compiled trial = compile(DEFAULT_VERSION, run.warnings());
        byVersion.put(DEFAULT_VERSION, trial);
        size = trial.actions().code().size();
        run.budget()
                .retain(trial.preludes().stream()
                        .mapToLong(prelude -> prelude.actions().code().size())
                        .sum());
        run.budget().checkClock();
    }

    /** Roughly how many bytes each use of it adds to a movie. */
    public long size() {
        return size;
    }

    @Override
    public ActionBlock assemble(Context context) {
        return prepare(context).actions();
    }

    /** For a place among other actions: the same code without a constant pool. */
    public Generator.Output inline(Context context) {
        prepare(context);
        return Generator.compile(script, statements, versionFor(context), new Warnings());
    }

    private static int versionFor(Context context) {
        return Math.max(context.minimumVersion(), Math.min(DEFAULT_VERSION, context.maximumVersion()));
    }

    private Compiled prepare(Context context) {
        int version = versionFor(context);
        // Later versions add no action.
        Compiled compiled = byVersion.computeIfAbsent(
                Math.min(version, DEFAULT_VERSION), target -> compile(target, new Warnings()));
        context.requireVersion(version);
        for (Prelude prelude : compiled.preludes()) {
            try {
                context.runOnce(prelude.name(), prelude.actions());
            } catch (SwfException e) {
                throw ScriptError.locate(e, prelude.span());
            }
        }
        return compiled;
    }

    private Compiled compile(int version, Warnings warnings) {
        ActionBlock actions =
                Generator.compile(script, statements, version, warnings).assemble();
        List<Prelude> preludes = new ArrayList<>();
        Set<Type> undefined = new HashSet<>(classes);
        classes.forEach(type -> define(type, undefined, preludes, version, warnings));
        for (Type type : classes) {
            Generator.Output values = Classes.initialization(type, version, warnings);
            if (values != null) {
                preludes.add(new Prelude(
                        type.path() + "$values",
                        values.assemble(),
                        type.declaration().span()));
            }
        }
        for (Stmt.Block block : script.script().initClips()) {
            ActionBlock code =
                    Generator.compileInitClip(script, block, version, warnings).assemble();
            String name = "initclip$" + UUID.nameUUIDFromBytes(code.code().toArray());
            preludes.add(new Prelude(name, code, block.span()));
        }
        return new Compiled(preludes, actions);
    }

    private static void define(Type type, Set<Type> undefined, List<Prelude> preludes, int version, Warnings warnings) {
        if (undefined.remove(type)) {
            type.supertypes().forEach(parent -> define(parent, undefined, preludes, version, warnings));
            preludes.add(new Prelude(
                    type.path(),
                    Classes.definition(type, version, warnings).assemble(),
                    type.declaration().span()));
        }
    }
}
