package io.swfscript.sswf.internal.eval;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Operators on names and numbers alone. Once it has run often it becomes bytecode for the kinds of number that its
 * names then hold, which boxes nothing but the result. It has no effects, so with other values, or at a fault, it
 * starts again as the nodes that it stands for.
 */
final class Formula implements Node {
    /** Generating costs about as much as evaluating so many times does. */
    private static final int EVALUATIONS_UNTIL_HOT = 4096;

    private static final int MOST_OPERANDS = 32;

    /** For one program. No limit of a run counts their memory. */
    private static final int MOST_CLASSES = 256;

    /** The base of the generated classes. */
    abstract static class Code {
        /** The names in the formula that are bindings. The first to read one in a run asks the host for it. */
        final Names.Search[] bindings;

        Code(Names.Search[] bindings) {
            this.bindings = bindings;
        }

        /** Null if this is not for the values at hand. */
        abstract @Nullable Object eval(Frame frame);
    }

    private final Operations.Binary nodes;
    private final int operands;
    private final AtomicInteger classes;

    // Threads may race for these. At worst the code comes a little later, or twice.
    private int evaluations;
    private @Nullable Code code;

    private Formula(Operations.Binary nodes, int operands, AtomicInteger classes) {
        this.nodes = nodes;
        this.operands = operands;
        this.classes = classes;
    }

    /** The formula of {@code node}; or if it is none, itself. {@code classes} counts those of the whole program. */
    static Node orPlain(Operations.Binary node, AtomicInteger classes) {
        int operands = operandsIn(node.left()) + operandsIn(node.right());
        return operands > MOST_OPERANDS
                ? node
                : new Formula(
                        new Operations.Binary(nodesOf(node.left()), node.infix(), nodesOf(node.right())),
                        operands,
                        classes);
    }

    /** Too many for anything that cannot be in a formula. */
    private static int operandsIn(Node node) {
        return isOperand(node) ? 1 : node instanceof Formula formula ? formula.operands : MOST_OPERANDS;
    }

    /** Whether it is a name or a constant, which can be read twice without effect. */
    static boolean isOperand(Node node) {
        return node instanceof Names.Local
                || node instanceof Node.Constant
                || (node instanceof Names.Search search && search.isBinding());
    }

    /** What a formula stands for; any other node as it is. */
    static Node nodesOf(Node node) {
        return node instanceof Formula formula ? formula.nodes : node;
    }

    @Override
    public Object eval(Frame frame) {
        Code generated = code;
        Object value = generated == null ? null : generated.eval(frame);
        return value != null ? value : interpret(frame);
    }

    private Object interpret(Frame frame) {
        Object value = nodes.eval(frame);
        if (evaluations < EVALUATIONS_UNTIL_HOT
                && ++evaluations == EVALUATIONS_UNTIL_HOT
                && classes.incrementAndGet() <= MOST_CLASSES) {
            code = FormulaBytecode.of(nodes, frame);
        }
        return value;
    }
}
