package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An expression or a statement. */
public sealed interface Node permits Expr, Stmt {
    Span span();

    /** Many times quicker than {@code instanceof} with an interface. */
    default boolean isStatement() {
        return false;
    }

    /** Visits the nodes directly within this one, in the order of the source. */
    default void forEachPart(Consumer<Node> visitor) {}

    /** Visits those that are there. */
    static void visit(Consumer<Node> visitor, @Nullable Node... parts) {
        for (Node part : parts) {
            if (part != null) {
                visitor.accept(part);
            }
        }
    }
}
