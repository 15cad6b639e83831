package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.ScriptArray;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/**
 * Something that can be read, and perhaps assigned. What leads to it has been evaluated already, so both can be
 * done in turn.
 */
record Location(Type type, Supplier<Value> reader, Function<Value, Ir> writer) {
    static Location readOnly(Value value, String reason) {
        return new Location(value.type(), () -> value, given -> {
            throw new ScriptError(value.span(), "'" + value.span().quote() + "' " + reason);
        });
    }

    /** The element of an array at an index that can be read again. */
    static Location element(Variable array, Ir index, Span span) {
        Class<?> owner = Variable.arrayClassOf(array.type());
        Type type = array.type();
        if (!type.isVector()) {
            return new Location(
                    type,
                    () -> new Value(
                            type, Code.as(type.holder(), Code.call(owner, "get", span, array.load(), index)), span),
                    value -> Code.call(owner, "set", span, array.load(), index, value.code()));
        }
        Cell first = new Cell(int.class);
        Ir locate = Code.store(first, Code.call(ScriptArray.class, "slotOf", span, array.load(), index));
        List<Ir> slots = IntStream.range(0, type.width())
                .<Ir>mapToObj(i -> new Ir.Instruction(Opcodes.IADD, int.class, List.of(new Ir.Load(first), Ir.of(i))))
                .toList();
        return new Location(
                type,
                () -> new Value(type, slots, span)
                        .map(slot -> Code.call(owner, "get", null, array.load(), slot))
                        .after(List.of(locate)),
                value -> {
                    List<Ir> effects = new ArrayList<>();
                    List<Ir> parts = value.keep(effects).parts();
                    effects.add(locate);
                    IntStream.range(0, parts.size())
                            .forEach(i -> effects.add(
                                    Code.call(owner, "set", null, array.load(), slots.get(i), parts.get(i))));
                    return new Ir.Sequence(effects);
                });
    }

    Value read() {
        return reader.get();
    }

    Ir write(Value value) {
        return writer.apply(value.to(type));
    }

    /** One float of this vector. */
    Location component(int index, Span span) {
        return new Location(
                Type.FLOAT,
                () -> {
                    List<Ir> effects = new ArrayList<>();
                    Value whole = read();
                    return new Value(
                                    Type.FLOAT,
                                    (whole.isPure() ? whole : whole.keep(effects))
                                            .parts()
                                            .get(index),
                                    span)
                            .after(effects);
                },
                value -> {
                    List<Ir> effects = new ArrayList<>();
                    Ir part = value.keep(effects).code();
                    List<Ir> parts = new ArrayList<>(read().keep(effects).parts());
                    parts.set(index, part);
                    return Code.then(effects, write(new Value(type, parts, span)));
                });
    }
}
