package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Entry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of an entry before it runs.
 *
 * @param field the index of its field in the enclosing object's table, or {@link #UNRESOLVED}
 * @param sources one for each value
 */
public record Site(Entry.@Nullable Label label, int field, List<Source> sources, DefaultUnits units, Span span) {
    /** For an entry without a label, or in a list, whose field depends on its values or on where it ends up. */
    public static final int UNRESOLVED = -1;

    /** Where a value comes from. */
    public record Source(Span span, Form form) {}

    /** How a value is written. */
    public enum Form {
        LITERAL,
        /** A named object, which an object that has no use for it may still hold for others to refer to. */
        DEFINITION,
        OTHER
    }

    /** This site with other values, which came out of lists. */
    public Site withSources(List<Source> others) {
        return new Site(label, field, others, units, span);
    }
}
