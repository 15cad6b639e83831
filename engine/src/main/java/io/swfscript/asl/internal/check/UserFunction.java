package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A function that the script defines. */
record UserFunction(Expr.Variable name, Type result, List<Type> parameters, Routine routine) {
    Value call(List<Value> arguments, Span call) {
        if (arguments.size() != parameters.size()) {
            throw wrongCount(arguments.size(), call);
        }
        List<Ir> cells = IntStream.range(0, arguments.size())
                .boxed()
                .flatMap(i -> arguments.get(i).to(parameters.get(i)).parts().stream())
                .toList();
        return Value.unpack(result, new Ir.Invoke(routine, cells, call), call);
    }

    ScriptError wrongCount(int count, Span call) {
        return Signature.of(parameters.stream().map(Type::toString).collect(Collectors.joining(", ")))
                .wrongCount("$" + name.name(), count)
                .at(call);
    }
}
