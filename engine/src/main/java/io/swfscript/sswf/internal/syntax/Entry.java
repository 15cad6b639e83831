package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between two semicolons: values, with or without a label. */
public record Entry(@Nullable Label label, List<Expr> values, Span span) {
    /** The words before the colon, in lower case. */
    public record Label(String text, Span span) {
        public String key() {
            return Words.joinedKey(text);
        }
    }

    /** The value, if there is just one and no label. */
    public @Nullable Expr soleValue() {
        return label == null && values.size() == 1 ? values.get(0) : null;
    }
}
