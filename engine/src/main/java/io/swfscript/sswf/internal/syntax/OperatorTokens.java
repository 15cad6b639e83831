package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads operators, and groups a flat run of them by precedence. */
final class OperatorTokens {
    private static final String FIRST_CHARACTERS = ".|^&=!<>+-*/%";
    private static final Map<String, Operator> BY_SYMBOL = new HashMap<>(Map.of("<>", Operator.NOT_EQUAL));

    static {
        for (Operator operator : Operator.values()) {
            BY_SYMBOL.put(operator.toString(), operator);
        }
    }

    private OperatorTokens() {}

    static Token.@Nullable Match prefix(ParseInput input, int start) {
        return "+-!~".indexOf(input.at(start)) < 0 ? null : new Token.Match(start + 1, input.at(start));
    }

    static Token.@Nullable Match infix(ParseInput input, int start) {
        if (FIRST_CHARACTERS.indexOf(input.at(start)) < 0) {
            return null;
        }
        for (int end = Math.min(start + 3, input.text().length()); end > start; end--) {
            Operator operator = BY_SYMBOL.get(input.text().substring(start, end));
            if (operator != null) {
                return new Token.Match(end, new Expr.Infix(operator, input.span(start, end)));
            }
        }
        return null;
    }

    /** One dot. Two are a range. */
    static Token.@Nullable Match dot(ParseInput input, int start) {
        return input.at(start) == '.' && input.at(start + 1) != '.' ? new Token.Match(start + 1, null) : null;
    }

    /** Splits at the loosest operators first, so the tree is no deeper than there are levels of precedence. */
    static Expr group(List<Expr> operands, List<Expr.Infix> operators) {
        if (operators.isEmpty()) {
            return operands.get(0);
        }
        int loosest = operators.stream()
                .mapToInt(infix -> infix.operator().precedence())
                .min()
                .orElseThrow();
        List<Expr> parts = new ArrayList<>();
        List<Expr.Infix> joints = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= operators.size(); i++) {
            if (i == operators.size() || operators.get(i).operator().precedence() == loosest) {
                parts.add(group(operands.subList(from, i + 1), operators.subList(from, i)));
                joints.addAll(operators.subList(i, Math.min(i + 1, operators.size())));
                from = i + 1;
            }
        }
        Span span = operands.get(0).span().to(operands.get(operands.size() - 1).span());
        return new Expr.Chain(List.copyOf(parts), List.copyOf(joints), span);
    }
}
