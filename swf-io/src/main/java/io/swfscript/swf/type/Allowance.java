package io.swfscript.swf.type;

import java.util.concurrent.atomic.AtomicLong;

/** Asked before memory is taken for data whose size a file declares. It throws to refuse. */
@FunctionalInterface
public interface Allowance {
    void take(long bytes);

    /** An allowance of so many bytes in all, which then throws {@link SwfException}. */
    static Allowance of(long limit) {
        AtomicLong taken = new AtomicLong();
        return bytes -> {
            if (taken.addAndGet(bytes) > limit) {
                throw new SwfException("the data expands past the memory limit of " + limit + " bytes");
            }
        };
    }
}
