package io.swfscript.bindings;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.function.Predicate;

/**
 * How far scripts may reach into bound objects. The elements of maps, lists and arrays can always be read. No policy
 * opens classes, class loaders, reflection, threads, processes, files, the network or the engine itself.
 */
public final class AccessPolicy {
    /** Public properties, fields and methods, and bound lambdas. This is the default. */
    public static final AccessPolicy PUBLIC = new AccessPolicy(true, member -> true);

    /** Public properties and fields. No method other than a getter runs. */
    public static final AccessPolicy READ_ONLY = new AccessPolicy(false, member -> true);

    /** Only the elements of maps, lists and arrays. */
    public static final AccessPolicy DATA = new AccessPolicy(false, member -> false);

    private final boolean calls;
    private final Predicate<Member> filter;

    private AccessPolicy(boolean calls, Predicate<Member> filter) {
        this.calls = calls;
        this.filter = filter;
    }

    /** This policy, less the fields and methods that {@code allowed} refuses. It may be asked from any thread. */
    public AccessPolicy narrowedTo(Predicate<? super Member> allowed) {
        return new AccessPolicy(calls, filter.and(allowed));
    }

    /** Whether scripts may read a field, or a property through its getter. */
    public boolean allowsReading(Member member) {
        return filter.test(member);
    }

    /** Whether scripts may call a method that is not a getter. */
    public boolean allowsCalling(Method method) {
        return calls && filter.test(method);
    }
}
