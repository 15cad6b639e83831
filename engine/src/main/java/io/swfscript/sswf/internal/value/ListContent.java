package io.swfscript.sswf.internal.value;

import io.swfscript.sswf.internal.syntax.Keyword;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a list.
 *
 * @param rows its entries, to be replayed in any object that includes the list
 * @param items the values of all rows, for indexing
 */
public record ListContent(List<Row> rows, List<Object> items) {
    public static final ListContent EMPTY = new ListContent(List.of(), List.of());

    /** One entry. */
    public static final class Row {
        private final Site site;
        private final Object[] values;

        public Row(Site site, Object[] values) {
            this.site = site;
            this.values = values;
        }

        public Site site() {
            return site;
        }

        /** Callers must not change them. */
        public Object[] values() {
            return values;
        }
    }

    /** The content of {@code value} if that is a list of the script's own, else null. */
    public static @Nullable ListContent of(Object value) {
        return value instanceof SswfObject object && object.keyword() == Keyword.LIST
                ? object.content(ListContent.class)
                : null;
    }
}
