package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** What a {@link Draft} can ask of its object once all entries are in. */
public interface Completion {
    SswfRun run();

    /** The name in quotes after the keyword, or null. */
    @Nullable
    String name();

    /** The keyword and the name. */
    Span head();

    /** Notes that the object uses {@code feature} because of what stands at {@code span}. */
    void uses(Feature feature, Span span);

    /** Notes that the object includes {@code part}, and so uses what that uses. */
    void includes(SswfObject part);

    /** Gives the object members in place of those that its entries define. */
    void exposes(Members members);
}
