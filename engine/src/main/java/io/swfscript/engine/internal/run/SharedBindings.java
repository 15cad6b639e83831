package io.swfscript.engine.internal.run;

import java.util.Map;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Bindings that a host can change while other threads run scripts. Runs lock them too. */
public final class SharedBindings extends SimpleBindings {
    @Override
    public synchronized @Nullable Object put(String name, @Nullable Object value) {
        return super.put(name, value);
    }

    @Override
    public synchronized void putAll(Map<? extends String, ?> values) {
        super.putAll(values);
    }

    @Override
    public synchronized @Nullable Object get(Object name) {
        return super.get(name);
    }

    @Override
    public synchronized boolean containsKey(Object name) {
        return super.containsKey(name);
    }

    @Override
    public synchronized @Nullable Object remove(Object name) {
        return super.remove(name);
    }

    @Override
    public synchronized void clear() {
        super.clear();
    }
}
