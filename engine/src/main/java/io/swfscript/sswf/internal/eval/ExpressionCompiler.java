package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.builtin.Builtin;
import io.swfscript.sswf.internal.builtin.Builtins;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Operator;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Compiles expressions, and folds those of constant numbers. */
final class ExpressionCompiler {
    /** A longer chain is folded in a loop, which is slower but takes no stack. */
    private static final int MOST_NESTED_OPERATORS = 3;

    private final Compilation compilation;
    private final AtomicInteger formulaClasses = new AtomicInteger();

    ExpressionCompiler(Compilation compilation) {
        this.compilation = compilation;
    }

    List<Node> compileAll(List<Expr> expressions, Position at) {
        List<Node> nodes = new ArrayList<>(expressions.size());
        for (Expr expr : expressions) {
            nodes.add(compile(expr, at));
        }
        return List.copyOf(nodes);
    }

    Node.Condition condition(Expr expr, Position at) {
        return new Node.Condition(compile(expr, at), expr.span());
    }

    Node compile(Expr expr, Position at) {
        if (expr instanceof Expr.Literal literal) {
            return new Node.Constant(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return compilation.names.read(name, at.scope());
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain, at);
        } else if (expr instanceof Expr.ObjectLiteral object) {
            return compilation.statements.objects.inExpression(object, at);
        } else if (expr instanceof Expr.Unary unary) {
            return unary(unary, at);
        } else if (expr instanceof Expr.WithUnit withUnit) {
            return withUnit(withUnit.operand(), withUnit, !holdsEntries(withUnit.operand()), at);
        } else if (expr instanceof Expr.Member member) {
            return member(member, at);
        } else if (expr instanceof Expr.Index index) {
            return index(index, at);
        } else if (expr instanceof Expr.Call call) {
            return call(call, at);
        } else if (expr instanceof Expr.Conditional choice) {
            return new Operations.Conditional(
                    condition(choice.condition(), at), compile(choice.then(), at), compile(choice.otherwise(), at));
        } else if (expr instanceof Expr.Assignment assignment) {
            Node value = compile(assignment.value(), at);
            return new ObjectNodes.Store(
                    compilation.names.write(assignment.name(), Slot.Kind.VARIABLE, at.scope()).index, value);
        } else if (expr instanceof Expr.ComputedName name) {
            compilation.names.readAny(at.scope());
            return computedName(name, at);
        } else if (expr instanceof Expr.Script script) {
            compilation.actionScripts.add(script.script());
            if (script.script().dependsOnFiles()) {
                compilation.dependence.onHost();
            }
            return new ScriptNode(script, compileAll(script.parts(), at.collecting()), compilation.actionScripts);
        } else if (expr instanceof Expr.Group group && group.plainValues() != null) {
            List<Node> values = compileAll(requireNonNull(group.plainValues()), at);
            return values.size() == 1 ? values.get(0) : new Operations.Last(values);
        }
        Statement statement =
                compilation.statements.block(List.of(new Entry(null, List.of(expr), expr.span())), at.collecting());
        return new ObjectNodes.Collect(statement, expr instanceof Expr.For, expr.span());
    }

    /** {@code operand} with the unit of {@code suffix}, which is also the default unit within it. */
    Node withUnit(Expr operand, Expr.WithUnit suffix, boolean strict, Position at) {
        Operations.WithUnit node =
                new Operations.WithUnit(compile(operand, at.with(suffix.unit())), suffix.unit(), strict, suffix.span());
        return node.operand() instanceof Node.Constant constant
                ? new Node.Constant(node.apply(constant.value()))
                : node;
    }

    /** Whether a unit after {@code expr} is meant for the numbers within it. */
    private static boolean holdsEntries(Expr expr) {
        if (expr instanceof Expr.Group group) {
            return group.plainValues() == null || group.parts().stream().anyMatch(ExpressionCompiler::holdsEntries);
        }
        return expr instanceof Expr.WithUnit inner
                ? holdsEntries(inner.operand())
                : expr instanceof Expr.ObjectLiteral || expr instanceof Expr.If || expr instanceof Expr.For;
    }

    private Node unary(Expr.Unary unary, Position at) {
        Node operand = compile(unary.operand(), at);
        if (operand instanceof Node.Constant constant
                && constant.value() instanceof Number
                && unary.operator() != '~') {
            return new Node.Constant(Operators.unary(unary.operator(), constant.value(), compilation.budget));
        }
        return new Operations.Unary(unary.operator(), operand, unary.span());
    }

    private Node chain(Expr.Chain chain, Position at) {
        Expr.Infix first = chain.operators().get(0);
        if (first.operator() == Operator.RANGE) {
            throw new ScriptError(first.span(), "a range can only be an index, as in list[1 .. 3]");
        }
        if (first.operator() == Operator.AND || first.operator() == Operator.OR) {
            return new Operations.ShortCircuit(
                    chain.parts().stream().map(part -> condition(part, at)).toList(), first.operator() == Operator.OR);
        }
        List<Node> operands = compileAll(chain.parts(), at);
        List<Operations.Infix> operators = chain.operators().stream()
                .map(infix -> new Operations.Infix(infix.operator(), at.units(), infix.span()))
                .toList();
        if (operators.size() <= (first.operator().groupsRight() ? 1 : MOST_NESTED_OPERATORS)) {
            Node result = operands.get(0);
            for (int i = 0; i < operators.size(); i++) {
                result = binary(result, operators.get(i), operands.get(i + 1));
            }
            return result;
        }
        return first.operator().groupsRight()
                ? new Operations.RightChain(operands, operators)
                : new Operations.LeftChain(operands, operators);
    }

    private Node binary(Node left, Operations.Infix infix, Node right) {
        if (left instanceof Node.Constant a && a.value() instanceof Number && right instanceof Node.Constant b) {
            try {
                return new Node.Constant(infix.apply(a.value(), b.value(), compilation.budget));
            } catch (ScriptError onlyIfReached) {
                // It may stand in a branch that is never taken.
            }
        }
        return Formula.orPlain(new Operations.Binary(left, infix, right), formulaClasses);
    }

    private Node member(Expr.Member member, Position at) {
        if (member.name() instanceof Expr.ComputedName name) {
            return new Access.ComputedMember(
                    compile(member.target(), at), member.target().span(), computedName(name, at));
        }
        Expr.Name name = (Expr.Name) member.name();
        compilation.strayVariables.mention(name.key());
        Node own = compilation.names.readOwnMember(member, at.scope());
        return own != null
                ? own
                : new Access.Member(
                        compile(member.target(), at), member.target().span(), name);
    }

    private Names.Computed computedName(Expr.ComputedName name, Position at) {
        compilation.strayVariables.mentionAny();
        return new Names.Computed(compileAll(name.parts(), at), at.scope(), name.span());
    }

    private Node index(Expr.Index index, Position at) {
        Node target = compile(index.target(), at);
        List<Access.Selector> selectors = new ArrayList<>();
        for (Expr selector : index.selectors()) {
            if (selector instanceof Expr.Chain range
                    && range.operators().size() == 1
                    && range.operators().get(0).operator() == Operator.RANGE) {
                selectors.add(new Access.Selector(
                        compile(range.parts().get(0), at), compile(range.parts().get(1), at), range.span()));
            } else {
                if (selector instanceof Expr.Literal literal && literal.value() instanceof String name) {
                    compilation.strayVariables.mention(Words.nameKey(name));
                }
                selectors.add(new Access.Selector(compile(selector, at), null, selector.span()));
            }
        }
        return new Access.Index(target, index.target().span(), List.copyOf(selectors), index.span());
    }

    private Node call(Expr.Call call, Position at) {
        Expr target = call.target();
        Builtin function = target == null ? Builtins.find(call.name().key()) : null;
        if (function == null) {
            compilation.dependence.onHost();
            Expr receiver = target == null ? call.name() : target;
            return new Calls.HostCall(
                    compile(receiver, at),
                    receiver.span(),
                    target == null ? null : call.name().text(),
                    compileAll(call.arguments(), at),
                    call.name().span(),
                    call.span());
        }
        if (!function.parameters().allows(call.arguments().size())) {
            throw function.parameters()
                    .wrongCount(function.name(), call.arguments().size())
                    .at(call.span());
        }
        if (function.reads() == Builtin.Reads.NAMES) {
            compilation.names.readAny(at.scope());
        }
        List<Span> spans = call.arguments().stream().map(Expr::span).toList();
        return new Calls.BuiltinCall(function, compileAll(call.arguments(), at), spans, at.scope(), call.span());
    }
}
