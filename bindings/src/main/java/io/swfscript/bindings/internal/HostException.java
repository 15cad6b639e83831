package io.swfscript.bindings.internal;

import java.util.Collection;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A script could not get what it asked of a host object. The message continues a sentence whose subject is that
 * object, which the language knows by its path: "has no member 'nmae'".
 */
public final class HostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String missingName;
    private final String[] candidates;

    private HostException(
            String predicate, @Nullable String missingName, Collection<String> candidates, @Nullable Throwable cause) {
        super(predicate, cause, false, false);
        this.missingName = missingName;
        this.candidates = candidates.toArray(String[]::new);
    }

    static HostException of(String predicate) {
        return of(predicate, List.of());
    }

    static HostException of(String predicate, Collection<String> candidates) {
        return new HostException(predicate, null, candidates, null);
    }

    static HostException missing(String what, String name, Collection<String> candidates) {
        return new HostException(
                "has no " + what + " '" + StringUtils.abbreviate(name, 80) + "'", name, candidates, null);
    }

    static HostException thrown(String activity, Throwable cause) {
        return new HostException("threw " + cause + " " + activity, null, List.of(), cause);
    }

    /** The member, method or key that does not exist, if that is the fault. */
    public @Nullable String missingName() {
        return missingName;
    }

    /** The names or signatures that the script might have meant. */
    public List<String> candidates() {
        return List.of(candidates);
    }
}
