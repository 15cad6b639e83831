package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Origins;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps entries as they are, for whichever object includes the list. */
public final class ListAssembly implements Assembly {
    private static final int BYTES_PER_ROW = 56;

    private final @Nullable String name;
    private final Span head;
    private final Budget budget;
    private final List<ListContent.Row> rows = new ArrayList<>();
    private final List<Object> items = new ArrayList<>();

    public ListAssembly(@Nullable String name, Span head, Budget budget) {
        this.name = name;
        this.head = head;
        this.budget = budget;
    }

    @Override
    public void accept(Site site, Object[] values) {
        long bytes = BYTES_PER_ROW;
        for (Object value : values) {
            bytes += Values.retainedBytes(value);
            if (!isLabel(value)) {
                items.add(value);
            }
        }
        budget.retain(bytes);
        rows.add(new ListContent.Row(site, values));
    }

    /** The one value that was given, or else the list of all. */
    public Object soleValueOrList() {
        return items.size() == 1 && rows.size() == 1 && rows.get(0).site().label() == null
                ? items.get(0)
                : finish(Members.NONE);
    }

    @Override
    public SswfObject finish(Members members) {
        return new SswfObject(
                Keyword.LIST,
                name,
                head,
                new ListContent(List.copyOf(rows), List.copyOf(items)),
                members,
                Origins.NONE);
    }

    /** A label is an entry, which actions and timelines want, but no item. */
    static boolean isLabel(Object value) {
        return value instanceof SswfObject object && object.keyword() == Keyword.LABEL;
    }
}
