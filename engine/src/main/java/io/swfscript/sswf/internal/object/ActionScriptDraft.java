package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.actionscript.internal.BoundScript;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import org.jspecify.annotations.Nullable;

/** {@code action script}. Its content is a {@link BoundScript}, which the grammar makes its one entry. */
final class ActionScriptDraft implements Draft {
    static final ObjectType<ActionScriptDraft> TYPE = new ObjectType<>(
                    Keyword.ACTION_SCRIPT,
                    ActionScriptDraft::new,
                    "A program in [ActionScript](actionscript.md), wherever actions may stand.")
            .field(
                    Field.entry("statements ...", values -> true),
                    (draft, values) -> draft.script = (BoundScript) values.value(0),
                    "The program. `${expression}` in it is a value from SSWF.");

    private @Nullable BoundScript script;

    @Override
    public Object finish(Completion object) {
        return requireNonNull(script);
    }
}
