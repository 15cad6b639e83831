package io.swfscript.engine.internal.run;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The host's bindings as a script sees them: an invocation's arguments, then engine scope, then global scope. A run
 * writes to engine scope, and hosts share plain hash maps between threads, so every access locks the bindings.
 */
public final class HostScopes {
    /** Stands for a name that is bound to null. */
    public static final Object NULL = new Object();

    private static final Map<String, String> ALIASES = Map.of(
            Attributes.OUTPUT,
            "swfscript_output",
            Attributes.ROOT,
            "swfscript_root",
            Attributes.COMPRESS,
            "swfscript_compress");

    private final ScriptContext context;
    private final Map<?, ?> arguments;
    private @Nullable PlainBindings copy;
    private boolean readOnly;

    HostScopes(ScriptContext context, Map<?, ?> arguments, @Nullable PlainBindings copy) {
        this.copy = arguments.isEmpty() ? copy : null;
        this.context = context;
        this.arguments = arguments;
    }

    /** An attribute from any scope, reserved or not. */
    public static @Nullable Object attribute(ScriptContext context, String name) {
        synchronized (lockOf(context)) {
            Object value = context.getAttribute(name);
            String alias = value == null ? ALIASES.get(name) : null;
            return alias == null ? value : context.getAttribute(alias);
        }
    }

    private static Object lockOf(ScriptContext context) {
        Bindings engineScope = context.getBindings(ScriptContext.ENGINE_SCOPE);
        return engineScope == null ? context : engineScope;
    }

    /** The value bound to exactly {@code name}; {@link #NULL} if that is null, and null if there is none. */
    public @Nullable Object find(String name) {
        Object copied = copy == null ? null : copy.get(name);
        return copied != null ? copied : findInScopes(name);
    }

    /** From now on the host's code may run, and change its bindings. */
    void expectChanges() {
        copy = null;
    }

    private @Nullable Object findInScopes(String name) {
        if (name.isEmpty() || HostAccess.isEngineAttribute(name)) {
            return null;
        }
        if (arguments.containsKey(name)) {
            return orNull(arguments.get(name));
        }
        synchronized (lockOf(context)) {
            Object value = context.getAttribute(name);
            return value != null || context.getAttributesScope(name) < 0 ? value : NULL;
        }
    }

    /** As {@link #find}, falling back on a name that differs only in case. Arguments hide bindings in any case. */
    public @Nullable Object findIgnoringCase(String name) {
        Object copied = copy == null ? null : copy.get(name);
        if (copied != null) {
            return copied;
        }
        if (HostAccess.isEngineAttribute(name)) {
            return null;
        }
        Object value = arguments.isEmpty() || arguments.containsKey(name) ? null : search(arguments, name);
        if (value == null) {
            value = find(name);
        }
        return value != null ? value : searchScopes(name);
    }

    private @Nullable Object searchScopes(String name) {
        for (Bindings scope : scopes()) {
            synchronized (scope) {
                Object value = search(scope, name);
                if (value != null) {
                    return value;
                }
            }
        }
        return null;
    }

    private static @Nullable Object search(Map<?, ?> scope, String name) {
        String found = null;
        for (Object key : scope.keySet()) {
            if (key instanceof String text && text.equalsIgnoreCase(name)) {
                if (found != null) {
                    throw new ScriptError("'" + name + "' could be the binding "
                                    + String.join(" or ", new TreeSet<>(List.of("'" + found + "'", "'" + text + "'"))))
                            .hint("spell it exactly as the one you mean");
                }
                found = text;
            }
        }
        return found == null ? null : orNull(scope.get(found));
    }

    /** The names that scripts can see, for hints. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>();
        arguments.keySet().forEach(key -> names.add(String.valueOf(key)));
        for (Bindings scope : scopes()) {
            synchronized (scope) {
                names.addAll(scope.keySet());
            }
        }
        names.removeIf(name -> name == null || HostAccess.isEngineAttribute(name));
        return names;
    }

    /** Leaves the value of a script's top-level name in engine scope, unless that is read-only. */
    public void export(String name, @Nullable Object value) {
        expectChanges();
        Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
        if (scope == null || readOnly || name.isEmpty() || HostAccess.isEngineAttribute(name)) {
            return;
        }
        synchronized (scope) {
            try {
                scope.put(name, value);
            } catch (UnsupportedOperationException e) {
                // Bindings have no other way to say that they are read-only.
                readOnly = true;
            }
        }
    }

    /**
     * For a language that ignores case, as the map does. Other spellings are updated too, so that no older value shows
     * through them.
     */
    public void exportIgnoringCase(SortedMap<String, Object> values) {
        Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
        if (scope == null) {
            return;
        }
        synchronized (scope) {
            List<String> names = new ArrayList<>(values.keySet());
            for (String name : scope.keySet()) {
                if (name != null && values.containsKey(name)) {
                    names.add(name);
                }
            }
            names.forEach(name -> export(name, values.get(name)));
        }
    }

    private List<Bindings> scopes() {
        return context.getScopes().stream()
                .sorted()
                .map(context::getBindings)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Object orNull(@Nullable Object value) {
        return value == null ? NULL : value;
    }
}
