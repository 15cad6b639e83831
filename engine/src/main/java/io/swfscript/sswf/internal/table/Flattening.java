package io.swfscript.sswf.internal.table;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unpacks lists: into the values of one entry, or into entries of their own. */
final class Flattening {
    private static final int BYTES_PER_VALUE = 48;

    private Flattening() {}

    /** Whether the host bound {@code value} in place of a file. The name of the image class spares loading it. */
    static boolean isFile(Object value) {
        return value instanceof byte[]
                || value instanceof Path
                || value instanceof File
                || value.getClass().getName().endsWith("BufferedImage");
    }

    private static boolean unpacks(Object value) {
        return Items.isList(value) && !(value instanceof byte[]);
    }

    static boolean hasScalar(Object[] values) {
        for (Object value : values) {
            if (!(value instanceof SswfObject) && !Items.isList(value)) {
                return true;
            }
        }
        return false;
    }

    /** The entry with each list replaced by its items, or null if it has no list. */
    static ListContent.@Nullable Row of(Site site, Object[] values, SswfRun run) {
        boolean any = false;
        for (Object value : values) {
            any |= unpacks(value);
        }
        if (!any) {
            return null;
        }
        List<Object> items = new ArrayList<>();
        List<Site.Source> sources = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Site.Source source = site.sources().get(i);
            add(values[i], source.span(), items, run);
            sources.addAll(Collections.nCopies(items.size() - sources.size(), source));
        }
        return new ListContent.Row(site.withSources(sources), items.toArray());
    }

    private static void add(Object value, Span path, List<Object> items, SswfRun run) {
        run.budget().step(1);
        if (!unpacks(value)) {
            run.budget().allocate(BYTES_PER_VALUE);
            items.add(value);
            return;
        }
        run.budget().enter();
        try {
            Items.of(value, path, run).forEach(item -> add(item, path, items, run));
        } finally {
            run.budget().leave();
        }
    }

    /** The entries of a list. A host's list is one entry, so a list of pairs comes to an entry for each pair. */
    static List<ListContent.Row> rowsOf(Object list, Site site, Site.Source source, SswfRun run) {
        ListContent own = ListContent.of(list);
        if (own != null) {
            return own.rows();
        }
        List<Object> items = Items.of(list, source.span(), run);
        run.budget().allocate((long) BYTES_PER_VALUE * items.size());
        return items.isEmpty()
                ? List.of()
                : List.of(new ListContent.Row(
                        site.withSources(Collections.nCopies(items.size(), source)), items.toArray()));
    }
}
