package io.swfscript.sswf.internal.eval;

import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Picks items out of {@code owner}, which the script reached by {@code path}. */
record Selection(Object owner, Span path, SswfRun run) {
    private static final int BYTES_PER_ITEM = 64;

    /** Adds the item at {@code first}, or if there is a {@code last}, all from one to the other in that direction. */
    void pick(Object first, @Nullable Object last, List<Object> picked) {
        boolean named = Values.numberOrNull(first) == null;
        if (last == null && owner instanceof Map<?, ?> map) {
            picked.add(entry(map, first));
        } else if (last == null && named && !(owner instanceof String)) {
            picked.add(Access.member(owner, Values.text(first), path::quote, run));
        } else {
            List<Object> items = items();
            if (last != null && named != (Values.numberOrNull(last) == null)) {
                throw new ScriptError("the ends of a range must both be numbers or both be names");
            }
            int from = position(first, items);
            int to = last == null ? from : position(last, items);
            run.budget().step(Math.abs(to - from));
            run.budget().allocate((Math.abs(to - from) + 1L) * BYTES_PER_ITEM);
            for (int i = from; i != to; i += Integer.signum(to - from)) {
                picked.add(items.get(i));
            }
            picked.add(items.get(to));
        }
    }

    private Object entry(Map<?, ?> map, Object key) {
        try {
            return Items.nonNull(
                    run.core().host().entry(map, key),
                    () -> path.quote() + "[" + (key instanceof String ? "\"" + key + "\"" : key) + "]");
        } catch (HostException e) {
            throw ScriptError.of(e, path.quote());
        }
    }

    private List<Object> items() {
        if (Items.isList(owner)) {
            return Items.of(owner, path, run);
        }
        if (!(owner instanceof String || owner instanceof NumericText)) {
            throw Values.expected("a list", owner).at(path);
        }
        String text = owner.toString();
        run.budget().scan(text.length());
        int length = text.codePointCount(0, text.length());
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                boolean simple = length == text.length();
                run.budget().scan(simple ? 0 : index);
                return Character.toString(text.codePointAt(simple ? index : text.offsetByCodePoints(0, index)));
            }

            @Override
            public int size() {
                return length;
            }
        };
    }

    private int position(Object index, List<Object> items) {
        if (index instanceof String name && owner instanceof SswfObject) {
            int found = Access.indexOfNamed(items, name, run);
            if (found < 0) {
                throw new ScriptError(
                        "'" + path.quote() + "' has no item named '" + StringUtils.abbreviate(name, 80) + "'");
            }
            return found;
        }
        int position = Values.integer(index);
        if (position < 0 || position >= items.size()) {
            throw new ScriptError("the index " + position + " is outside '" + path.quote() + "', which "
                    + (items.isEmpty() ? "is empty" : "runs from 0 to " + (items.size() - 1)));
        }
        return position;
    }
}
