package io.swfscript.sswf.internal.eval;

import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.table.ListAssembly;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The nodes of {@code a.b} and {@code a[b]}, on the script's objects and the host's alike. */
final class Access {
    private Access() {}

    record Member(Node target, Span targetSpan, Expr.Name name) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object owner = target.eval(frame);
            try {
                return member(owner, name.text(), targetSpan::quote, frame.run());
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, name.span());
            }
        }
    }

    record ComputedMember(Node target, Span targetSpan, Names.Computed name) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object owner = target.eval(frame);
            try {
                return member(owner, name.text(frame), targetSpan::quote, frame.run());
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, name.span());
            }
        }
    }

    /** One index, or with {@code last} the range up to and including that. */
    record Selector(Node first, @Nullable Node last, Span span) {}

    /** One index gives an item. A range or several indexes give a list, or of a string a string. */
    record Index(Node target, Span targetSpan, List<Selector> selectors, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object owner = target.eval(frame);
            List<Object> picked = new ArrayList<>(1);
            for (Selector selector : selectors) {
                Object first = selector.first().eval(frame);
                Object last = selector.last() == null ? null : selector.last().eval(frame);
                try {
                    new Selection(owner, targetSpan, frame.run()).pick(first, last, picked);
                } catch (RuntimeException e) {
                    throw ScriptError.locate(e, selector.span());
                }
            }
            if (owner instanceof String || owner instanceof NumericText) {
                return picked.stream().map(String.class::cast).collect(Collectors.joining());
            }
            if (selectors.size() == 1 && selectors.get(0).last() == null) {
                return picked.get(0);
            }
            ListAssembly list = new ListAssembly(null, span, frame.budget());
            List<Site.Source> sources = Collections.nCopies(picked.size(), new Site.Source(span, Site.Form.OTHER));
            list.accept(new Site(null, Site.UNRESOLVED, sources, DefaultUnits.NONE, span), picked.toArray());
            return list.finish(Members.NONE);
        }
    }

    /** The member {@code name} of what the script reached by {@code path}. */
    static Object member(Object owner, String name, Supplier<String> path, SswfRun run) {
        if (owner instanceof SswfObject object) {
            return ownMember(object, name, path, run);
        }
        requireHostObject(owner, path, "members");
        try {
            return Items.nonNull(run.core().host().member(owner, name), () -> path.get() + "." + name);
        } catch (HostException e) {
            throw ScriptError.of(e, path.get());
        }
    }

    static void requireHostObject(Object owner, Supplier<String> path, String wanted) {
        boolean plainNumber =
                owner instanceof Number && !(owner instanceof BigDecimal) && !(owner instanceof NumericText);
        if (plainNumber || owner instanceof Boolean || owner instanceof SswfObject) {
            throw new ScriptError("'" + path.get() + "' is " + Values.describe(owner) + ", which has no " + wanted);
        }
    }

    private static Object ownMember(SswfObject object, String name, Supplier<String> path, SswfRun run) {
        Object member = object.members().get(Words.nameKey(name));
        if (member != null) {
            return member;
        }
        ListContent list = ListContent.of(object);
        int index = list == null ? -1 : indexOfNamed(list.items(), name, run);
        if (list != null && index >= 0) {
            return list.items().get(index);
        }
        throw new ScriptError(
                        ScriptError.Kind.UNKNOWN_NAME,
                        "'" + path.get() + "' has no member '" + StringUtils.abbreviate(name, 80) + "'",
                        null)
                .hint(Suggestions.among(name, object.members().names()));
    }

    static int indexOfNamed(List<Object> items, String name, SswfRun run) {
        run.budget().step(items.size() / 8);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof SswfObject item && name.equalsIgnoreCase(item.name())) {
                return i;
            }
        }
        return -1;
    }
}
