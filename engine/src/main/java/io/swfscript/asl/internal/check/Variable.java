package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.FloatArray;
import io.swfscript.asl.internal.runtime.IntArray;
import io.swfscript.asl.internal.runtime.ObjectArray;
import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.ScriptArray;
import io.swfscript.asl.internal.runtime.TextScanner;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.source.Span;
import java.util.Collections;
import java.util.List;

/** A declared variable or parameter. An array has one cell, which holds it. */
record Variable(Expr.Variable name, Type type, boolean isArray, List<Cell> cells) {
    static Class<?> arrayClassOf(Type element) {
        return element == Type.INT
                ? IntArray.class
                : element.cellType() == float.class ? FloatArray.class : ObjectArray.class;
    }

    /** The array, or a value of one cell. */
    Ir load() {
        return new Ir.Load(cells.get(0));
    }

    Value read(Span span) {
        return Value.in(cells, type, span);
    }

    Ir write(Value value) {
        return type.isHeavy()
                ? Code.store(
                        cells.get(0),
                        Code.as(
                                type.holder(),
                                Code.call(Operations.class, "hold", value.span(), Code.BUDGET, value.code(), load())))
                : new Ir.Store(cells, value.parts());
    }

    /** Gives it its first value. */
    Ir start(int size) {
        if (isArray) {
            return Code.store(
                    cells.get(0),
                    Code.as(
                            arrayClassOf(type),
                            Code.call(
                                    ScriptArray.class,
                                    "of",
                                    name.span(),
                                    Code.SESSION,
                                    Code.constant(type),
                                    Ir.of(size))));
        }
        return new Ir.Store(
                cells,
                Collections.nCopies(
                        cells.size(), type.isDevice() ? Code.call(type.holder(), "create", null) : Code.blank(type)));
    }

    /** Gives back the memory that it holds, when its function returns. */
    Ir end() {
        if (isArray) {
            return Code.call(ScriptArray.class, "discard", name.span(), load());
        }
        if (type == Type.SCANNER) {
            return Code.call(TextScanner.class, "stop", name.span(), load());
        }
        return type.isHeavy()
                ? Code.call(Operations.class, "hold", name.span(), Code.BUDGET, Code.blank(type), load())
                : Ir.Block.EMPTY;
    }

    /** Its value as the host gets it. */
    Ir boxed() {
        return isArray
                ? Code.call(ScriptArray.class, "toHost", name.span(), load())
                : read(name.span()).boxed();
    }
}
