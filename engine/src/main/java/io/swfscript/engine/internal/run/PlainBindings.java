package io.swfscript.engine.internal.run;

import io.swfscript.bindings.internal.HostAccess;
import java.util.Iterator;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The usual case of a run: a few values in the JDK's own classes, and no attribute. One look through them takes less
 * time than asking for each attribute and locking for each name would. Other classes may answer for names that they do
 * not list.
 */
final class PlainBindings {
    private static final int MOST = 16;

    /** Each name is followed by its value. */
    private final @Nullable Object[] entries;

    private PlainBindings(@Nullable Object[] entries) {
        this.entries = entries;
    }

    /** A copy of engine scope; null unless both scopes are plain. */
    static @Nullable PlainBindings of(ScriptContext context) {
        if (context.getClass() != SimpleScriptContext.class) {
            return null;
        }
        Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
        return global == null || copyOf(global) != null
                ? copyOf(context.getBindings(ScriptContext.ENGINE_SCOPE))
                : null;
    }

    private static @Nullable PlainBindings copyOf(Bindings scope) {
        if (scope.getClass() != SimpleBindings.class && !(scope instanceof SharedBindings)) {
            return null;
        }
        synchronized (scope) {
            int left = 2 * scope.size();
            if (left > 2 * MOST) {
                return null;
            }
            Object[] entries = new Object[left];
            for (Iterator<Map.Entry<String, Object>> all = scope.entrySet().iterator(); left > 0; ) {
                Map.Entry<String, Object> each = all.next();
                if (each.getKey() == null || each.getKey().isEmpty() || HostAccess.isEngineAttribute(each.getKey())) {
                    return null;
                }
                entries[--left] = each.getValue();
                entries[--left] = each.getKey();
            }
            return new PlainBindings(entries);
        }
    }

    /** Null if it is not there, or is null. It is quickest for an interned name, as a host's literals are. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object get(String name) {
        for (int i = 0; i < entries.length; i += 2) {
            if (entries[i] == name) {
                return entries[i + 1];
            }
        }
        for (int i = 0; i < entries.length; i += 2) {
            if (name.equals(entries[i])) {
                return entries[i + 1];
            }
        }
        return null;
    }
}
