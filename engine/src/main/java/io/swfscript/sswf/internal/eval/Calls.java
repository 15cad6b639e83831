package io.swfscript.sswf.internal.eval;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.bindings.internal.HostException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.builtin.Builtin;
import io.swfscript.sswf.internal.builtin.Builtins;
import io.swfscript.sswf.internal.builtin.Invocation;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The nodes that call built-in functions, bound functions and host methods. */
final class Calls {
    private Calls() {}

    record BuiltinCall(Builtin function, List<Node> arguments, List<Span> spans, Scope scope, Span span)
            implements Node {
        @Override
        public Object eval(Frame frame) {
            Object[] values = Node.evalAll(arguments, frame);
            try {
                return function.body()
                        .apply(new Invocation(
                                values, spans, frame.run(), name -> Names.isDefined(name, scope, frame, span)));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }

    /** {@code target.name(arguments)}, or with no {@code method} a call of the target itself. */
    record HostCall(
            Node target, Span targetSpan, @Nullable String method, List<Node> arguments, Span nameSpan, Span span)
            implements Node {
        @Override
        public Object eval(Frame frame) {
            try {
                return Items.nonNull(evalOrNull(frame), span::quote);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }

        @Nullable
        Object evalOrNull(Frame frame) {
            Object receiver = method == null ? function(frame) : target.eval(frame);
            List<Object> values = new ArrayList<>(arguments.size());
            for (Object value : Node.evalAll(arguments, frame)) {
                values.add(Items.toHost(value, frame.budget()));
            }
            try {
                HostAccess host = frame.run().core().host();
                if (method != null) {
                    Access.requireHostObject(receiver, targetSpan::quote, "methods");
                } else if (receiver instanceof SswfObject || receiver instanceof Number || receiver instanceof String) {
                    throw new ScriptError(
                            "'" + targetSpan.quote() + "' is " + Values.describe(receiver) + ", not a function");
                }
                Object result = method == null ? host.apply(receiver, values) : host.call(receiver, method, values);
                frame.budget().allocate(Values.retainedBytes(result));
                return result;
            } catch (HostException e) {
                throw ScriptError.of(e, targetSpan.quote()).at(nameSpan);
            } catch (ScriptError e) {
                throw e.at(nameSpan);
            }
        }

        private Object function(Frame frame) {
            String name = targetSpan.quote();
            try {
                return target.eval(frame);
            } catch (ScriptError e) {
                if (e.kind() != ScriptError.Kind.UNKNOWN_NAME
                        || frame.run().core().scopes().findIgnoringCase(name) != null) {
                    throw e;
                }
                Set<String> known = new TreeSet<>(frame.run().core().scopes().names());
                Builtins.all().forEach(function -> known.add(function.name()));
                throw new ScriptError(ScriptError.Kind.UNKNOWN_NAME, "unknown function '" + name + "'", null)
                        .hint(Suggestions.didYouMean(name, known))
                        .at(nameSpan);
            }
        }
    }
}
