package io.swfscript.actionscript.internal;

import io.swfscript.actionscript.internal.classes.ClassLibrary;
import io.swfscript.actionscript.internal.classes.Imports;
import io.swfscript.actionscript.internal.classes.ResolvedScript;
import io.swfscript.actionscript.internal.syntax.ClassDeclaration;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Script;
import io.swfscript.actionscript.internal.syntax.ScriptParser;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.actionscript.internal.syntax.Surroundings;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.DeepStack;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed script. It is immutable, and reads no file until a run {@linkplain #bind binds} it. */
public final class ActionScript {
    /** Parses the host language's expression in the braces at {@code offset}. */
    public interface TemplateParser {
        Peg.Parsed parse(ParseInput input, int offset);
    }

    private final Script script;
    private final TemplateParser templates;

    private ActionScript(Script script, TemplateParser templates) {
        this.script = script;
        this.templates = templates;
    }

    /**
     * Parses the block in braces at {@code offset}; or if that is 0, a whole file, whose static {@code main} it will
     * call.
     */
    public static ActionScript parse(
            ScriptSource source, int offset, TemplateParser templates, Budget budget, Warnings warnings) {
        return new ActionScript(
                ScriptParser.parse(source, offset, new Outside(source, templates, null), budget, warnings), templates);
    }

    /** The classes that the scripts of one run may use. */
    public static ClassLibrary libraryOf(Run run, List<ActionScript> scripts) {
        return new ClassLibrary(
                run, scripts.stream().map(each -> each.script).toList(), file -> parseWithFiles(file, 0, null, run));
    }

    private static Script parseWithFiles(ScriptSource source, int offset, @Nullable TemplateParser templates, Run run) {
        Script parsed = DeepStack.run(
                run.budget().limits(),
                limits -> run.budget()
                        .nestingAfresh(
                                limits.depth(),
                                () -> ScriptParser.parse(
                                        source,
                                        offset,
                                        new Outside(source, templates, run),
                                        run.budget(),
                                        run.warnings())));
        run.budget().checkClock();
        return parsed;
    }

    public Span span() {
        return script.span();
    }

    /** What the {@link TemplateParser} made of each {@code ${...}}. */
    public List<Object> templates() {
        return script.templates();
    }

    /** Whether it may mean something else in another run, even with the same template values. */
    public boolean dependsOnFiles() {
        return script.includes() || Imports.looksOutside(script);
    }

    /** Reads what it includes and the classes that it names. Each value comes with the span of its template. */
    public BoundScript bind(List<Map.Entry<Object, Span>> values, ClassLibrary classes, Run run) {
        List<Expr> data = values.stream()
                .map(value -> TemplateData.of(value.getKey(), value.getValue(), run))
                .toList();
        Script whole = script.includes() ? parseWithFiles(span().source(), span().start(), templates, run) : script;
        ResolvedScript resolved = classes.resolve(whole, data);
        return new BoundScript(
                resolved, span().start() == 0 ? withCallOfMain(whole, run.warnings()) : whole.statements(), run);
    }

    private static List<Stmt> withCallOfMain(Script file, Warnings warnings) {
        for (ClassDeclaration each : file.statements().isEmpty() ? file.classes() : List.<ClassDeclaration>of()) {
            if (each.members().stream()
                    .anyMatch(member -> member.isStatic() && member.name().equals("main"))) {
                Expr main = Expr.members(new Expr.Name("_global", each.span()), each.path() + ".main");
                return List.of(new Stmt.Evaluate(
                        new Expr.Call(false, main, List.of(new Expr.Name("this", each.span())), each.span()),
                        each.span()));
            }
        }
        if (file.statements().isEmpty() && !file.classes().isEmpty()) {
            warnings.add(
                    file.classes().get(0).span(),
                    "nothing in this file runs, because it has no static function main",
                    null);
        }
        return file.statements();
    }

    /** Only the script's own source can hold templates, since they are compiled before any other is read. */
    private record Outside(
            ScriptSource own,
            @Nullable TemplateParser templates,
            @Nullable Run run) implements Surroundings {
        @Override
        public Peg.Parsed template(ParseInput input, int offset) {
            if (templates == null || !input.span(0, 0).source().name().equals(own.name())) {
                throw new ScriptError(
                                input.span(offset - 1, offset + 1),
                                "a template value cannot stand in a class file or an included file")
                        .hint("assign it to a variable in the script that uses this file");
            }
            return templates.parse(input, offset);
        }

        @Override
        public @Nullable ScriptSource include(String name, Span directive) {
            try {
                return run == null ? null : run.readText(run.files().readable(name, directive.source()));
            } catch (ScriptError e) {
                throw e.at(directive);
            }
        }
    }
}
