package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code export}. Its content is a {@link Command}. */
final class ExportDraft implements Draft {
    static final ObjectType<ExportDraft> TYPE = new ObjectType<>(
                    Keyword.EXPORT,
                    ExportDraft::new,
                    "Offers definitions by name to actions and other movies. A font keeps all its glyphs.")
            .naming(ObjectType.Naming.MARKS)
            .needs(Feature.SHARING)
            .field(
                    Field.labelled("id/obj", "object, name")
                            .reference()
                            .orEntry(values -> values.length == 2)
                            .required()
                            .repeatable(),
                    ExportDraft::add,
                    "A definition and its public name.");

    private final Map<String, Symbol> symbols = new LinkedHashMap<>();

    private void add(Arguments values) {
        values.run().budget().retain(256);
        if (symbols.put(values.text(1), Symbols.definition(values, 0)) != null) {
            throw values.error(1, "this name is exported twice");
        }
        Limit.SHARED_COUNT.check(symbols.size());
    }

    @Override
    public Command finish(Completion object) {
        return (timeline, run) -> {
            run.budget().retain(128L * symbols.size());
            timeline.export(symbols);
        };
    }
}
