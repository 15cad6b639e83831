package io.swfscript.sswf.internal.eval;

import io.swfscript.sswf.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that an object or a loop defines. Its flags follow the compiler through the script.
 */
final class Slot {
    /** What defines the name. */
    enum Kind {
        VARIABLE,
        OBJECT,
        MARK
    }

    final Layout layout;
    final int index;
    final Expr.Name name;
    final Kind kind;

    /** How many places in the script give it a value. */
    int writers;

    /** Whether it surely has a value here, so that no outer name need be tried. */
    boolean certain;

    /** Whether it has, here, the same value in every run. */
    boolean constant;

    /**
     * How many loops of its object enclose the place that made it certain. Nothing outside those gives it its value
     * here.
     */
    int loopsAround;

    /** The scope of its own object, while the compiler is inside that. */
    @Nullable
    Scope openDefinition;

    /** The names within its object, once that is compiled. */
    @Nullable
    Scope members;

    /** Whether its object is a list that holds only objects. */
    boolean listsOnlyObjects;

    /** The definitions of it in the blocks that the compiler is in, and in those that they enclose. */
    final List<BlockCompiler.Definition> definitions = new ArrayList<>(1);

    Slot(Layout layout, int index, Expr.Name name, Kind kind) {
        this.layout = layout;
        this.index = index;
        this.name = name;
        this.kind = kind;
    }
}
