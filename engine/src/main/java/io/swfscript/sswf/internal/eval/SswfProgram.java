package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.sswf.internal.object.Sequence;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.SswfGrammar;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.SswfObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A compiled SSWF script. */
public final class SswfProgram implements Program {
    static final String MAIN = "main";

    private final Scope scope;
    private final Statement body;
    private final int bindingCount;
    private final StaticObjects staticObjects;
    private final Set<String> playable = new HashSet<>();
    private final List<Span> namedSequences = new ArrayList<>();

    private SswfProgram(List<Entry> entries, Compilation compilation) {
        scope = requireNonNull(Declarations.scopeOf(entries, null, 0));
        Position top = new Position(scope, null, 0, DefaultUnits.NONE);
        List<StatementCompiler.Item> items = StatementCompiler.items(entries, top);
        for (StatementCompiler.Item item : items) {
            if (item.entry().soleValue() instanceof Expr.ObjectLiteral object && object.name() != null) {
                if (object.keyword() == Keyword.SEQUENCE) {
                    namedSequences.add(object.head());
                }
                if (object.keyword() == Keyword.SEQUENCE || object.keyword() == Keyword.SPRITE) {
                    playable.add(object.name().key());
                }
            }
        }
        body = compilation.statements.block(
                items, top, (entry, statement) -> tolerant(entry, statement, top.scope(), namedSequences.size() > 1));
        compilation.strayVariables.report();
        bindingCount = compilation.bindingCount();
        staticObjects = new StaticObjects(compilation.staticObjectCount());
    }

    /** Compiles {@code sources} as one script. */
    public static Program compile(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        return new SswfProgram(SswfGrammar.parse(sources, budget, warnings), new Compilation(budget, warnings));
    }

    private static Statement tolerant(Entry entry, Statement statement, Scope top, boolean severalMovies) {
        if (entry.soleValue() instanceof Expr.Assignment assignment) {
            return new Tolerant(
                    statement, top.target(assignment.name().key(), Slot.Kind.VARIABLE), false, severalMovies);
        }
        if (entry.soleValue() instanceof Expr.ObjectLiteral object && Declarations.kindOf(object) == Slot.Kind.OBJECT) {
            Slot slot = top.target(requireNonNull(object.name()).key(), Slot.Kind.OBJECT);
            return new Tolerant(statement, slot, object.keyword() == Keyword.SEQUENCE, severalMovies);
        }
        return statement;
    }

    @Override
    public @Nullable Object run(Run run) {
        TopLevel top = new TopLevel();
        Frame frame = evaluate(run, null, top);
        Object result = top.result(valueOf(MAIN, frame), namedSequences.size() > 1 ? namedSequences.get(1) : null, run);
        export(frame, run);
        return result;
    }

    @Override
    public Set<String> functions() {
        return Collections.unmodifiableSet(playable);
    }

    @Override
    public Map<?, ?> bindingsOf(String function, List<@Nullable Object> arguments) {
        if (arguments.isEmpty()) {
            return Map.of();
        }
        if (arguments.size() == 1 && arguments.get(0) instanceof Map<?, ?> bindings) {
            return bindings;
        }
        Expr.Name name = requireNonNull(scope.own(function)).name;
        throw new ScriptError(
                name.span(), "'" + name.text() + "' is invoked with one Map of bindings, or with nothing");
    }

    @Override
    public Object invoke(Run run, String function, List<@Nullable Object> arguments) {
        Frame frame = evaluate(run, function, new TopLevel());
        return Sequence.movieOf((SswfObject) requireNonNull(valueOf(function, frame)), run);
    }

    private Frame evaluate(Run run, @Nullable String invoked, TopLevel top) {
        Execution execution = new Execution(run, staticObjects, bindingCount, invoked);
        Frame frame = new Frame(execution, null, scope.layout.size());
        body.run(frame, top);
        execution.publishStaticObjects();
        return frame;
    }

    private @Nullable Object valueOf(String key, Frame frame) {
        Slot slot = scope.own(key);
        Object held = slot == null ? null : frame.slots[slot.index];
        return slot == null || held == null ? null : Deferred.resolve(held, slot.name.span());
    }

    private void export(Frame frame, Run run) {
        if (scope.layout.size() == 0 && frame.labelled().isEmpty()) {
            return;
        }
        SortedMap<String, Object> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        frame.labelled().values().forEach(object -> names.put(requireNonNull(object.name()), object));
        scope.slots().forEach(slot -> {
            Object value = frame.slots[slot.index];
            if (value != null && !(value instanceof Deferred)) {
                names.put(slot.name.text(), value);
            }
        });
        run.scopes().exportIgnoringCase(names);
    }
}
