package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.apscript.internal.value.Operations;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Regroups one run of an operator that is associative for its operands, into a tree of the least depth. */
final class Regrouping {
    private Regrouping() {}

    static boolean isSum(Operator operator) {
        return operator == Operator.ADD || operator == Operator.SUBTRACT;
    }

    /** {@code type} is that of the first operand, and unless the operator is logical, of all. */
    static Expr of(Expr first, List<Infix.Link<Operator, Expr>> links, Types.Known type) {
        Operator operator = links.get(0).operator();
        Span sign = links.get(0).sign();
        List<Infix.Link<Operator, Expr>> terms = new ArrayList<>(links);
        terms.add(0, new Infix.Link<>(isSum(operator) ? Operator.ADD : operator, sign, first));
        if (operator.isLogical() || type != Types.Known.INTEGER) {
            return tree(operator, sign, terms.stream().map(Infix.Link::operand).toList());
        }
        return isSum(operator) ? sum(terms, sign) : withOneConstant(operator, sign, terms);
    }

    private static Expr withOneConstant(Operator operator, Span sign, List<Infix.Link<Operator, Expr>> terms) {
        long neutral = operator == Operator.MULTIPLY ? 1 : operator == Operator.BIT_AND ? -1 : 0;
        long constant = neutral;
        List<Expr> operands = new ArrayList<>();
        for (Infix.Link<Operator, Expr> term : terms) {
            if (term.operand() instanceof Expr.Literal literal && literal.value() instanceof Long value) {
                constant = (Long) Operations.onIntegers(operator, constant, value);
            } else {
                operands.add(term.operand());
            }
        }
        if (constant != neutral || operands.isEmpty()) {
            operands.add(new Expr.Literal(constant, sign));
        }
        return tree(operator, sign, operands);
    }

    /** The constant comes first. Neighbors with one sign share a single subtraction, and no operand passes another. */
    private static Expr sum(List<Infix.Link<Operator, Expr>> terms, Span sign) {
        long constant = 0;
        List<Infix.Link<Operator, List<Expr>>> runs =
                new ArrayList<>(List.of(new Infix.Link<>(Operator.ADD, sign, new ArrayList<>())));
        for (Infix.Link<Operator, Expr> term : terms) {
            if (term.operand() instanceof Expr.Literal literal && literal.value() instanceof Long value) {
                constant += term.operator() == Operator.ADD ? value : -value;
            } else {
                if (runs.get(runs.size() - 1).operator() != term.operator()) {
                    runs.add(new Infix.Link<>(term.operator(), term.sign(), new ArrayList<>()));
                }
                runs.get(runs.size() - 1).operand().add(term.operand());
            }
        }
        if (constant != 0 || runs.get(0).operand().isEmpty()) {
            runs.get(0).operand().add(0, new Expr.Literal(constant, sign));
        }
        List<Infix.Link<Operator, Expr>> trees = runs.stream()
                .map(run -> run.map(operands -> tree(Operator.ADD, sign, operands)))
                .toList();
        return trees.size() == 1
                ? trees.get(0).operand()
                : new Expr.Chain(trees.get(0).operand(), trees.subList(1, trees.size()), sign);
    }

    /** The operands keep their order, and fill the tree from the left. */
    private static Expr tree(Operator operator, Span sign, List<Expr> operands) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        int half = (operands.size() + 1) / 2;
        Expr right = tree(operator, sign, operands.subList(half, operands.size()));
        return new Expr.Chain(
                tree(operator, sign, operands.subList(0, half)),
                List.of(new Infix.Link<>(operator, sign, right)),
                sign);
    }
}
