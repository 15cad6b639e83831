package io.swfscript.engine.internal.run;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    HostScopes(ScriptContext context, Map<?, ?> arguments) {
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
        if (HostAccess.isEngineAttribute(name)) {
            return null;
        }
        Object value = arguments.isEmpty() || arguments.containsKey(name) ? null : search(arguments, name);
        if (value == null) {
            value = find(name);
        }
        for (Iterator<Bindings> scopes = value == null ? scopes().iterator() : Collections.emptyIterator();
                value == null && scopes.hasNext(); ) {
            Bindings scope = scopes.next();
            synchronized (scope) {
                value = search(scope, name);
            }
        }
        return value;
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

    /**
     * Leaves a script's top-level names in engine scope, unless that is read-only.
     *
     * @param values keyed as {@code ignoreCase} requires: a map that ignores case for a language that does
     * @param ignoreCase whether to update other spellings too, so that no older value shows through them
     */
    public void export(Map<String, Object> values, boolean ignoreCase) {
        Bindings scope = context.getBindings(ScriptContext.ENGINE_SCOPE);
        if (scope == null || values.isEmpty()) {
            return;
        }
        synchronized (scope) {
            List<String> names = new ArrayList<>(values.keySet());
            if (ignoreCase) {
                scope.keySet().stream()
                        .filter(key -> key != null && values.containsKey(key))
                        .forEach(names::add);
            }
            try {
                for (String name : names) {
                    if (!name.isEmpty() && !HostAccess.isEngineAttribute(name)) {
                        Object value = values.get(name);
                        scope.put(name, value == NULL ? null : value);
                    }
                }
            } catch (UnsupportedOperationException readOnly) {
                // Bindings have no other way to say that they are read-only.
            }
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
