package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.classes.ResolvedScript;
import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.action.ActionException;
import io.swfscript.swf.type.Feature;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parts of the compiler share while they make one block of actions. */
public final class Generator {
    /** The actions, the source of each that may prove too long for the format, and that of all others. */
    public record Output(List<Action> actions, List<Map.Entry<Action, Span>> sources, Span span) {
        /** With a constant pool and merged pushes. */
        public ActionBlock assemble() {
            try {
                return ActionBlock.assembleCompactly(actions);
            } catch (ActionException e) {
                throw ScriptError.locate(e, sourceOf(e.action()));
            }
        }

        @SuppressWarnings("ReferenceEquality") // Equal actions stand in many places.
        private Span sourceOf(Action action) {
            return sources.stream()
                    .filter(each -> each.getKey() == action)
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(span);
        }
    }

    final ResolvedScript script;
    final Emitter out;
    final Warnings warnings;
    final boolean hasSubclasses;
    final Names names = new Names(this);
    final Expressions expressions;
    final Operators operators;
    final Assignments assignments;
    final Calls calls;
    final Functions functions;
    final Statements statements;
    Scope scope;

    @Nullable
    Type enclosingClass;

    boolean inStaticMember;

    Generator(ResolvedScript script, List<Stmt> body, int version, Warnings warnings) {
        this.script = script;
        this.out = new Emitter(version, script.script().span());
        this.warnings = warnings;
        this.hasSubclasses = script.hasSubclasses();
        this.scope = new Scope(new Usage(List.of(), body), null, out);
        this.expressions = new Expressions(this, out);
        this.operators = new Operators(this, out);
        this.assignments = new Assignments(this, out);
        this.calls = new Calls(this, out);
        this.functions = new Functions(this, out);
        this.statements = new Statements(this, out);
    }

    /** Compiles statements of {@code script} that stand in no function. */
    public static Output compile(ResolvedScript script, List<Stmt> body, int version, Warnings warnings) {
        Generator generator = new Generator(script, body, version, warnings);
        generator.out.require(
                Feature.ACTIONS_5.version(), "an action script", script.script().span());
        generator.statements.block(body);
        return generator.output();
    }

    public static Output compileInitClip(ResolvedScript script, Stmt.Block block, int version, Warnings warnings) {
        new Emitter(version, block.span()).require(Feature.INIT_ACTIONS.version(), "#initclip", block.span());
        return compile(script, block.statements(), version, warnings);
    }

    Output output() {
        return new Output(out.actions, out.sources, script.script().span());
    }

    /** Pushes the value. */
    void value(Expr expr) {
        expressions.value(expr);
    }
}
