package io.swfscript.engine.internal.source;

import io.swfscript.engine.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The warnings of one compilation or run. A place in a script warns once, however often a loop passes it. */
public final class Warnings {
    private static final int MOST = 100;

    private final List<Diagnostic> all = new ArrayList<>(0);

    public void add(Span span, String message, @Nullable String hint) {
        add(span.diagnostic(Diagnostic.Severity.WARNING, message, hint));
    }

    public void add(Diagnostic warning) {
        if (all.size() < MOST
                && all.stream()
                        .noneMatch(known -> known.start() == warning.start()
                                && known.source().name().equals(warning.source().name()))) {
            all.add(warning);
        }
    }

    public int count() {
        return all.size();
    }

    /** Those that were added since there were {@code count}. */
    public List<Diagnostic> since(int count) {
        return List.copyOf(all.subList(count, all.size()));
    }
}
