package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.FunctionHeader;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.type.Feature;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Compiles functions. From SWF 7 on, the locals that nothing looks up by name live in registers. */
final class Functions {
    /** A value that the player gives each call. The order is that of their registers. */
    private record Implicit(String name, FunctionHeader.Flag preload, FunctionHeader.Flag suppress) {}

    private static final List<Implicit> IMPLICIT = List.of(
            new Implicit("this", FunctionHeader.Flag.PRELOAD_THIS, FunctionHeader.Flag.SUPPRESS_THIS),
            new Implicit("arguments", FunctionHeader.Flag.PRELOAD_ARGUMENTS, FunctionHeader.Flag.SUPPRESS_ARGUMENTS),
            new Implicit("super", FunctionHeader.Flag.PRELOAD_SUPER, FunctionHeader.Flag.SUPPRESS_SUPER));

    private final Generator generator;
    private final Emitter out;

    Functions(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    /** Defines a variable of that name, or if that is empty pushes the function. */
    void define(String name, Expr.Function function) {
        Scope outer = generator.scope;
        Span statement = out.at;
        Usage usage = outer.usage.of(function);
        Scope scope = new Scope(usage, outer, out);
        String ownName = function.name() != null
                        && !usage.declares(function.name())
                        && (usage.mentions(function.name()) || usage.computesNames)
                ? function.name()
                : null;
        generator.scope = scope;
        out.at = function.span();

        Set<FunctionHeader.Flag> flags = declareImplicit(scope, ownName != null, function.span());
        List<FunctionHeader.Parameter> parameters = new ArrayList<>();
        for (String parameter : function.parameters()) {
            int register = scope.declare(parameter, usage.fitsRegister(parameter), function.span());
            parameters.add(new FunctionHeader.Parameter(register == 0 ? parameter : "", register));
        }
        int start = out.mark();
        declareLocals(scope, function.span());
        if (ownName != null) {
            scope.declare(ownName, usage.fitsRegister(ownName), function.span());
            Expr callee = Expr.Member.of(new Expr.Name("arguments", function.span()), "callee", function.span());
            generator.assignments.declare(
                    new Stmt.Var(new Expr.Name(ownName, function.span()), callee, function.span()));
        }
        generator.statements.block(function.body());

        Action.Label end = Emitter.label();
        FunctionHeader header =
                new FunctionHeader(name, parameters, scope.ownsRegisters() ? scope.registerCount() : 0, flags);
        out.insert(start, () -> out.add(new Action.DefineFunction(header, end)));
        out.place(end);
        generator.scope = outer;
        out.at = statement;
    }

    private Set<FunctionHeader.Flag> declareImplicit(Scope scope, boolean needsCallee, Span span) {
        Usage usage = scope.usage;
        Set<FunctionHeader.Flag> flags = EnumSet.noneOf(FunctionHeader.Flag.class);
        for (Implicit implicit : IMPLICIT) {
            String name = implicit.name();
            boolean used = usage.mentions(name)
                    || (name.equals("arguments") && needsCallee)
                    || (name.equals("this") && (generator.enclosingClass != null || usage.mentions("super")));
            if (usage.parameters.contains(name) || usage.functions.contains(name)) {
                continue;
            }
            if (name.equals("super") && used) {
                out.require(Feature.ACTIONS_6.version(), "a function that uses 'super'", span);
            }
            if (scope.declare(name, used && !usage.computesNames, span) != 0) {
                flags.add(implicit.preload());
            } else if (scope.ownsRegisters() && !used && !usage.computesNames) {
                flags.add(implicit.suppress());
            }
        }
        return flags;
    }

    private void declareLocals(Scope scope, Span span) {
        Usage usage = scope.usage;
        usage.functions.forEach(name -> scope.declare(name, false, span));
        for (String name : usage.variables) {
            if (scope.declare(name, usage.fitsRegister(name), span) == 0 && usage.needsHoisting(name)) {
                out.push(name);
                out.op(Opcode.DEFINE_LOCAL_2);
            }
        }
    }
}
