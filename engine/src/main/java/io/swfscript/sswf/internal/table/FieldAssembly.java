package io.swfscript.sswf.internal.table;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Origins;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** Checks each entry of an object against its table, unpacks lists, and hands the values to their field's handler. */
public final class FieldAssembly<D extends Draft> implements Assembly, Completion {
    private final ObjectType<D> type;
    private final D draft;
    private final @Nullable String name;
    private final Span head;
    private final SswfRun run;
    private Origins origins;
    private long seenMask;
    private @Nullable Members exposed;

    FieldAssembly(ObjectType<D> type, D draft, @Nullable String name, Span head, SswfRun run) {
        this.type = type;
        this.draft = draft;
        this.name = name;
        this.head = head;
        this.run = run;
        this.origins = Origins.NONE.with(type.feature(), head);
    }

    public D draft() {
        return draft;
    }

    @Override
    public void accept(Site site, Object[] values) {
        ObjectType.Row<D> row = values.length == 1
                        && site.label() == null
                        && site.field() == Site.UNRESOLVED
                        && values[0] instanceof SswfObject
                        && type.claimant(values) == null
                ? type.unlabelled(values[0])
                : null;
        if (row != null) {
            apply(row, site, values);
        } else {
            take(site, values, false);
        }
    }

    /** In a list that is {@code defined} here, whatever this object has no use for is only kept for reference. */
    private void take(Site site, Object[] values, boolean defined) {
        Entry.Label label = site.label();
        if (site.field() != Site.UNRESOLVED || label != null) {
            ObjectType.Row<D> row =
                    site.field() != Site.UNRESOLVED ? type.row(site.field()) : type.labelled(requireNonNull(label));
            ListContent.Row flat = Flattening.of(site, values, run);
            apply(row, flat == null ? site : flat.site(), flat == null ? values : flat.values());
            return;
        }
        ListContent.Row flat =
                values.length > 1 && Flattening.hasScalar(values) ? Flattening.of(site, values, run) : null;
        takeUnlabelled(flat == null ? site : flat.site(), flat == null ? values : flat.values(), defined);
    }

    private void takeUnlabelled(Site site, Object[] values, boolean defined) {
        ObjectType.Row<D> claimant = type.claimant(values);
        if (claimant != null) {
            apply(claimant, site, values);
            return;
        }
        for (int from = 0, to; from < values.length; from = to) {
            to = from + 1;
            Object first = values[from];
            Site.Source source = site.sources().get(from);
            boolean optional = defined || source.form() == Site.Form.DEFINITION;
            ObjectType.Row<D> row = type.unlabelled(first);
            if (row != null) {
                // Numbers in a row go together; anything else stands alone.
                while (to < values.length && isNumberOf(row, first) && isNumberOf(row, values[to])) {
                    to++;
                }
                apply(row, new Arguments(site, values, from, to, this));
            } else if (Items.isList(first)) {
                splice(first, site, source, optional);
            } else if (!optional && !ListAssembly.isLabel(first)) {
                throw new ScriptError(
                                source.span(),
                                type.keyword().withArticle() + " cannot take " + Values.describe(first) + " here")
                        .hint(type.describeFields());
            }
        }
    }

    private static boolean isNumberOf(ObjectType.Row<?> row, Object value) {
        return row.field().is(Field.Trait.TAKES_NUMBERS) && Values.numberOrNull(value) != null;
    }

    private void splice(Object list, Site site, Site.Source source, boolean defined) {
        run.budget().enter();
        try {
            for (ListContent.Row row : Flattening.rowsOf(list, site, source, run)) {
                run.budget().step(row.values().length);
                take(row.site(), row.values(), defined);
            }
        } finally {
            run.budget().leave();
        }
    }

    private void apply(ObjectType.Row<D> row, Site site, Object[] values) {
        apply(row, new Arguments(site, values, 0, values.length, this));
    }

    private void apply(ObjectType.Row<D> row, Arguments arguments) {
        Field field = row.field();
        long bit = 1L << row.index();
        if ((seenMask & bit) != 0 && !field.is(Field.Trait.REPEATABLE)) {
            throw new ScriptError(arguments.entrySpan(), field.name() + " is given twice in this " + type.keyword());
        }
        seenMask |= bit;
        if (!field.signature().allows(arguments.count())) {
            throw new ScriptError(
                            arguments.entrySpan(),
                            field.name() + " takes " + field.signature().describeCounts() + ", not "
                                    + arguments.count())
                    .hint("write " + field.usage());
        }
        try {
            row.handler().accept(draft, arguments);
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, arguments.span());
        }
        if (field.feature() != Feature.BASIC) {
            uses(field.feature(), arguments.entrySpan());
        }
    }

    @Override
    public SswfObject finish(Members members) {
        long missing = type.requiredMask() & ~seenMask;
        if (missing != 0) {
            Field field = type.row(Long.numberOfTrailingZeros(missing)).field();
            throw new ScriptError(head, "this " + type.keyword() + " needs " + field.name())
                    .hint("add " + field.usage());
        }
        Object content = draft.finish(this);
        return new SswfObject(type.keyword(), name, head, content, exposed != null ? exposed : members, origins);
    }

    @Override
    public SswfRun run() {
        return run;
    }

    @Override
    public @Nullable String name() {
        return name;
    }

    @Override
    public Span head() {
        return head;
    }

    @Override
    public void uses(Feature feature, Span span) {
        origins = origins.with(feature, span);
    }

    @Override
    public void includes(SswfObject part) {
        origins = origins.with(part.origins());
    }

    @Override
    public void exposes(Members members) {
        exposed = members;
    }
}
