package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Dynamic;
import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** A checked expression: the code for each of its cells, to be evaluated once and in order. */
record Value(Type type, List<Ir> parts, Span span) {
    static final String COMPONENTS = "xyzw";

    Value(Type type, Ir code, Span span) {
        this(type, List.of(code), span);
    }

    static Value in(List<Cell> cells, Type type, Span span) {
        return new Value(type, cells.stream().<Ir>map(Ir.Load::new).toList(), span);
    }

    /** The value that Java code gives in one piece. */
    static Value unpack(Type type, Ir packed, Span span) {
        if (!type.isVector()) {
            return new Value(type, packed, span);
        }
        Cell cell = new Cell(type.holder());
        List<Ir> parts = IntStream.range(0, type.width())
                .mapToObj(i -> Code.call(type.holder(), COMPONENTS.substring(i, i + 1), null, new Ir.Load(cell)))
                .toList();
        return new Value(type, parts, span).after(List.of(Code.store(cell, packed)));
    }

    /** The code of a value that has one cell. */
    Ir code() {
        return parts.get(0);
    }

    /** In one piece, as Java code takes it. The JIT compiler sees through a vector's record. */
    Ir packed() {
        return type.isVector() ? Code.call(Operations.class, type.toString(), null, parts.toArray(Ir[]::new)) : code();
    }

    /** As an object. */
    Ir boxed() {
        if (type == Type.VOID || type == Type.GUI || type.isDevice()) {
            throw new ScriptError(span, "expected a value, found " + type.withArticle());
        }
        return type.isNumber()
                ? Code.call(Operations.class, type == Type.INT ? "boxInt" : "boxFloat", null, code())
                : packed();
    }

    boolean isPure() {
        return parts.stream().allMatch(Ir::isPure);
    }

    /** Adds its evaluation to {@code effects}, and returns a value that can be read any number of times. */
    Value keep(List<Ir> effects) {
        if (parts.stream().allMatch(Ir.Constant.class::isInstance)) {
            return this;
        }
        if (type == Type.VOID) {
            throw new ScriptError(span, "expected a value, found nothing");
        }
        List<Cell> cells = Stream.generate(() -> new Cell(type.cellType()))
                .limit(parts.size())
                .toList();
        effects.add(new Ir.Store(cells, parts));
        return in(cells, type, span);
    }

    /** The same value, once {@code effects} have run. */
    Value after(List<Ir> effects) {
        List<Ir> all = new ArrayList<>(parts);
        all.set(0, Code.then(effects, code()));
        return new Value(type, all, span);
    }

    Value map(UnaryOperator<Ir> change) {
        return new Value(type, parts.stream().map(change).toList(), span);
    }

    /** As a condition: an int that is zero or not. */
    Ir truth() {
        if (type == Type.INT) {
            return code();
        }
        if (type == Type.HOST) {
            return Code.call(Dynamic.class, "isTrue", span, code());
        }
        if (type != Type.FLOAT && !type.isHandle()) {
            throw new ScriptError(span, "a condition is a number or a handle, not " + type.withArticle());
        }
        return new Ir.Comparison(Opcodes.IFNE, List.of(code(), Code.blank(type)));
    }

    boolean isNull() {
        return type == Type.NULL || (type == Type.INT && code().equals(Ir.of(0)));
    }

    boolean convertsTo(Type wanted) {
        return type == wanted
                || (type.isNumber() && wanted.isNumber())
                || (isNull() && wanted.isHandle())
                || (type == Type.HOST && !wanted.isDevice() && wanted != Type.SHAPE_ARRAY);
    }

    /** Converts as an assignment does. A float loses its fraction, as in C. */
    Value to(Type wanted) {
        if (!convertsTo(wanted)) {
            throw new ScriptError(span, "expected " + wanted.withArticle() + ", found " + type.withArticle())
                    .hint(
                            wanted == Type.STRING && type.isNumber()
                                    ? "PrintToString(\"%g\", ...) makes a string of a number"
                                    : null);
        }
        if (type == wanted) {
            return this;
        }
        if (type == Type.HOST) {
            return fromHost(wanted);
        }
        if (wanted.isHandle()) {
            return new Value(wanted, Code.blank(wanted), span);
        }
        if (code() instanceof Ir.Constant constant && constant.value() instanceof Number number) {
            return new Value(wanted, wanted == Type.INT ? Ir.of(number.intValue()) : Ir.of(number.floatValue()), span);
        }
        return new Value(
                wanted,
                new Ir.Instruction(wanted == Type.INT ? Opcodes.F2I : Opcodes.I2F, wanted.holder(), parts),
                span);
    }

    private Value fromHost(Type wanted) {
        Ir converted = switch (wanted) {
            case INT -> Code.call(HostObjects.class, "toInt", span, code());
            case FLOAT -> Code.call(Dynamic.class, "toFloat", span, code());
            case STRING -> Code.call(Dynamic.class, "toText", span, code());
            default ->
                Code.as(
                        wanted.holder(),
                        Code.call(Dynamic.class, "toObject", span, Code.SESSION, code(), Code.constant(wanted)));
        };
        return unpack(wanted, converted, span);
    }
}
