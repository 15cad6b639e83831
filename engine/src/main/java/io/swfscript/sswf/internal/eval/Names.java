package io.swfscript.sswf.internal.eval;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.bindings.internal.HostException;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.sswf.internal.builtin.Predefined;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The nodes that read names. A name means the script's own definition, then a predefined value, then a binding. */
final class Names {
    private Names() {}

    /** A name that surely has a value in one slot. */
    record Local(int hops, int slot, Expr.Name name, Scope scope) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object held = frame.up(hops).slots[slot];
            if (held == null) {
                // An object that is built before its turn can overtake the assignment in progress.
                throw unknown(name.text(), scope, frame).at(name.span());
            }
            return Deferred.resolve(held, name.span());
        }
    }

    /** A name that may have a value in one of several slots, or in none. */
    record Search(
            List<Scope.Place> places,
            Expr.Name name,
            String key,
            boolean mayBeLabel,
            @Nullable Object predefined,
            String spelling,
            int binding,
            Scope scope)
            implements Node {
        @Override
        public Object eval(Frame frame) {
            Object known = isBinding() ? frame.execution.bindings[binding] : null;
            return known != null ? known : search(frame);
        }

        /** Whether the script itself never gives it a value. */
        boolean isBinding() {
            return places.isEmpty() && !mayBeLabel;
        }

        private Object search(Frame frame) {
            try {
                Object value = inScript(places, key, mayBeLabel, frame);
                return value != null ? Deferred.resolve(value, name.span()) : bound(frame);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, name.span());
            }
        }

        private Object bound(Frame frame) {
            Object value = frame.execution.bindings[binding];
            if (value == null) {
                value = predefined != null
                        ? predefined
                        : fromHost(frame.run().core().scopes().findIgnoringCase(spelling), spelling, scope, frame);
                frame.execution.bindings[binding] = value;
            }
            return value;
        }
    }

    /** {@code $(parts)}: the parts, joined as text, are a name or a path with dots. */
    record Computed(List<Node> parts, Scope scope, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            try {
                return follow(text(frame), scope, frame, span);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }

        String text(Frame frame) {
            StringBuilder text = new StringBuilder();
            for (Object part : Node.evalAll(parts, frame)) {
                String piece = Values.text(part);
                frame.budget().allocateText(2L * piece.length());
                text.append(piece);
            }
            return text.toString();
        }
    }

    /** A value where an object is expected, which if it is a string is the object's name. */
    record ObjectOrName(Node value, Scope scope, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object result = value.eval(frame);
            try {
                return result instanceof String path ? follow(path, scope, frame, span) : result;
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }

    /** Whether {@code path} leads to a value. A null does not count. */
    static boolean isDefined(String path, Scope scope, Frame frame, Span span) {
        Object whole = find(path, scope, frame);
        int dot = path.indexOf('.');
        if (whole != null || dot < 0) {
            return whole != null
                    && whole != HostScopes.NULL
                    && !(whole instanceof Optional<?> optional && optional.isEmpty());
        }
        try {
            follow(path, scope, frame, span);
            return true;
        } catch (ScriptError e) {
            if (e.kind() == ScriptError.Kind.UNKNOWN_NAME) {
                return false;
            }
            throw e;
        }
    }

    /** A name may contain dots, as Ant's properties do, so the whole is tried first. */
    private static Object follow(String path, Scope scope, Frame frame, Span span) {
        int end = path.indexOf('.');
        Object found = find(path, scope, frame);
        if (found != null || end < 0 || HostAccess.isEngineAttribute(path)) {
            return usable(found, path, scope, frame, span);
        }
        Object value = usable(find(path.substring(0, end), scope, frame), path.substring(0, end), scope, frame, span);
        while (end < path.length()) {
            int start = end + 1;
            end = path.indexOf('.', start) < 0 ? path.length() : path.indexOf('.', start);
            int owner = start - 1;
            frame.budget().step(1);
            value = Access.member(
                    value,
                    path.substring(start, end),
                    () -> StringUtils.abbreviate(path.substring(0, owner), 60),
                    frame.run());
        }
        return value;
    }

    private static @Nullable Object find(String name, Scope scope, Frame frame) {
        frame.budget().allocateText(name.length());
        String key = Words.nameKey(name);
        Object value = inScript(scope.places(key), key, true, frame);
        value = value != null ? value : Predefined.find(key);
        return value != null ? value : frame.run().core().scopes().findIgnoringCase(name);
    }

    private static Object usable(@Nullable Object found, String name, Scope scope, Frame frame, Span span) {
        return found instanceof Deferred deferred ? deferred.force(span) : fromHost(found, name, scope, frame);
    }

    private static @Nullable Object inScript(List<Scope.Place> places, String key, boolean mayBeLabel, Frame frame) {
        for (int i = 0; i < places.size(); i++) {
            Scope.Place place = places.get(i);
            Object held = frame.up(place.hops()).slots[place.slot().index];
            if (held != null) {
                return held;
            }
        }
        for (Frame around = mayBeLabel ? frame : null; around != null; around = around.parent) {
            SswfObject labelled = around.labelled().get(key);
            if (labelled != null) {
                return labelled;
            }
        }
        return null;
    }

    private static Object fromHost(@Nullable Object bound, String name, Scope scope, Frame frame) {
        if (bound == null) {
            throw unknown(name, scope, frame);
        }
        try {
            return bound instanceof Integer || bound instanceof Quantity
                    ? bound
                    : Items.nonNull(bound == HostScopes.NULL ? null : HostValues.toScript(bound), () -> name);
        } catch (HostException e) {
            throw ScriptError.of(e, name);
        }
    }

    static ScriptError unknown(String name, Scope scope, Frame frame) {
        ScriptError error = new ScriptError(
                ScriptError.Kind.UNKNOWN_NAME, "unknown name '" + StringUtils.abbreviate(name, 80) + "'", null);
        List<Scope.Place> unset = scope.places(Words.nameKey(name));
        if (!unset.isEmpty()) {
            Slot slot = unset.get(0).slot();
            String line = slot.name.span().describeFrom(slot.name.span());
            return error.hint(
                    slot.kind == Slot.Kind.VARIABLE
                            ? "its assignment on " + line + " has not run at this point"
                            : "the object on " + line
                                    + " does not exist at this point: a definition cannot contain itself, and one in an 'if' or 'for' exists once that is entered");
        }
        Set<String> known = new TreeSet<>(frame.run().core().scopes().names());
        known.addAll(Predefined.names());
        scope.chain().flatMap(Scope::slots).forEach(slot -> known.add(slot.name.text()));
        Arrays.stream(Keyword.values()).forEach(keyword -> known.add(keyword.toString()));
        String guess = Suggestions.didYouMean(name, known);
        boolean color = guess == null && CssColors.named().containsKey(Words.nameKey(name));
        return error.hint(color ? "did you mean 'sswf.col." + Words.nameKey(name) + "'?" : guess);
    }
}
