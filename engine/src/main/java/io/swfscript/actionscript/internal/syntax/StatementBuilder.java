package io.swfscript.actionscript.internal.syntax;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Makes statements of what the rules of {@link StatementGrammar} capture. */
final class StatementBuilder {
    /** The test or the update of a {@code for}. */
    private record Clause(@Nullable Expr value) {}

    private StatementBuilder() {}

    static Stmt.Block block(Captures parts) {
        return new Stmt.Block(statements(parts), parts.span());
    }

    static List<Stmt> statements(Captures parts) {
        return Directives.spliced(parts, Stmt.class);
    }

    static Stmt variable(Captures parts) {
        return new Stmt.Var(parts.next(Expr.Name.class), parts.optional(Expr.class), parts.span());
    }

    static Stmt evaluate(Captures parts) {
        return new Stmt.Evaluate(parts.next(Expr.class), parts.span());
    }

    static Stmt function(Captures parts) {
        Expr.Function function = parts.next(Expr.Function.class);
        String name = requireNonNull(function.name());
        Reading.of(parts.input()).functions.add(name);
        return new Stmt.FunctionDeclaration(
                name, new Expr.Function(null, function.parameters(), function.body(), function.span()), parts.span());
    }

    static Stmt ifElse(Captures parts) {
        List<Stmt.Branch> branches = new ArrayList<>(2);
        while (parts.hasNext(Node.class)) {
            branches.add(new Stmt.Branch(parts.optional(Expr.class), parts.next(Stmt.class)));
        }
        return new Stmt.If(branches, parts.span());
    }

    static Stmt whileLoop(Captures parts) {
        return new Stmt.Loop(null, parts.next(Expr.class), null, true, parts.next(Stmt.class), parts.span());
    }

    static Stmt doLoop(Captures parts) {
        Stmt body = parts.next(Stmt.class);
        return new Stmt.Loop(null, parts.next(Expr.class), null, false, body, parts.span());
    }

    static Object clause(Captures parts) {
        return new Clause(parts.optional(Expr.class));
    }

    static Stmt forLoop(Captures parts) {
        List<Stmt> start = parts.all(Stmt.class);
        Expr object = parts.optional(Expr.class);
        if (object == null) {
            return new Stmt.Loop(
                    new Stmt.Block(start, parts.span()),
                    parts.next(Clause.class).value(),
                    parts.next(Clause.class).value(),
                    true,
                    parts.next(Stmt.class),
                    parts.span());
        }
        if (start.size() != 1) {
            throw new ScriptError(
                    start.isEmpty() ? object.span() : start.get(1).span(),
                    "a for-in loop has one variable before 'in'");
        }
        Stmt.Var declaration = start.get(0) instanceof Stmt.Var variable ? variable : null;
        Expr target = declaration != null
                ? declaration.name()
                : Operations.target(((Stmt.Evaluate) start.get(0)).expression());
        return new Stmt.ForIn(declaration, target, object, parts.next(Stmt.class), parts.span());
    }

    static Object switchCase(Captures parts) {
        return new Stmt.Branch(parts.optional(Expr.class), block(parts));
    }

    static Stmt switchOn(Captures parts) {
        Stmt.Switch choice = new Stmt.Switch(parts.next(Expr.class), parts.all(Stmt.Branch.class), parts.span());
        choice.cases().stream().filter(each -> each.test() == null).skip(1).forEach(second -> {
            throw new ScriptError(second.body().span(), "this switch already has a default");
        });
        return choice;
    }

    static Stmt handler(Captures parts) {
        String name = parts.next(Expr.Name.class).text();
        ClassDeclaration.TypeName type = parts.optional(ClassDeclaration.TypeName.class);
        Expr filter = null;
        if (type != null && !type.path().equals("*")) {
            Reading.of(parts.input()).mentions.add(type.path());
            filter = Expr.members(
                    new Expr.Name(StringUtils.substringBefore(type.path(), "."), type.span()),
                    StringUtils.substringAfter(type.path(), "."));
        }
        return new Stmt.Catch(name, filter, parts.next(Stmt.class), parts.span());
    }

    static Stmt attempt(Captures parts) {
        Stmt.Try attempt = new Stmt.Try(
                parts.next(Stmt.class), parts.all(Stmt.Catch.class), parts.optional(Stmt.class), parts.span());
        if (attempt.catches().isEmpty() && attempt.finalizer() == null) {
            throw new ScriptError(parts.span(), "this try needs a catch or a finally");
        }
        return attempt;
    }

    static Stmt raise(Captures parts) {
        return new Stmt.Throw(parts.next(Expr.class), parts.span());
    }

    static Stmt leave(Captures parts) {
        return new Stmt.Return(parts.optional(Expr.class), parts.span());
    }

    static Stmt jump(Captures parts) {
        boolean continues = parts.next(Expr.Name.class).text().equals("continue");
        Expr.Name label = parts.optional(Expr.Name.class);
        return new Stmt.Jump(continues, label == null ? null : label.text(), parts.span());
    }

    static Stmt governed(Captures parts) {
        Stmt.Governor governor = switch (parts.next(Expr.Name.class).text().charAt(0)) {
            case 'w' -> Stmt.Governor.WITH;
            case 't' -> Stmt.Governor.TELL_TARGET;
            default -> Stmt.Governor.IF_FRAME_LOADED;
        };
        return new Stmt.Governed(governor, parts.next(Expr.class), parts.next(Stmt.class), parts.span());
    }

    static Stmt labelled(Captures parts) {
        String label = parts.next(Expr.Name.class).text();
        Stmt.Block body = parts.next(Stmt.Block.class);
        // A continue must find the loop right under its label.
        return new Stmt.Labelled(
                label,
                body.statements().size() == 1 && parts.input().at(body.span().start()) != '{'
                        ? body.statements().get(0)
                        : body,
                parts.span());
    }
}
