package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Limits;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** The programs compiled most recently, for hosts that pass the same source on every request or to every new engine. */
final class ProgramCache {
    static final int MOST_PROGRAMS = 256;
    static final long MOST_CHARACTERS = 1 << 20;

    /** A stricter limit must refuse what a looser one let through, so the limits on compiling are part of the key. */
    private record Key(String language, List<ScriptSource> sources, long bytes, long depth, long sourceLength) {}

    private final Map<Key, Compilation> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private long characters;

    Compilation get(Language language, List<ScriptSource> sources, Limits limits) throws ScriptException {
        if (Compilation.length(sources) > MOST_CHARACTERS) {
            return Compilation.of(language, sources, limits);
        }
        Key key = new Key(language.names().get(0), sources, limits.bytes(), limits.depth(), limits.sourceLength());
        Compilation compilation = find(key);
        if (compilation == null) {
            compilation = Compilation.of(language, sources, limits);
            store(key, compilation);
        }
        return compilation;
    }

    private synchronized @Nullable Compilation find(Key key) {
        return byLastUse.get(key);
    }

    private synchronized void store(Key key, Compilation compilation) {
        if (byLastUse.put(key, compilation) == null) {
            characters += Compilation.length(key.sources());
        }
        Iterator<Key> oldestFirst = byLastUse.keySet().iterator();
        while (byLastUse.size() > MOST_PROGRAMS || characters > MOST_CHARACTERS) {
            characters -= Compilation.length(oldestFirst.next().sources());
            oldestFirst.remove();
        }
    }
}
