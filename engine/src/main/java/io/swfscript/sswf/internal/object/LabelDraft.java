package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import org.jspecify.annotations.Nullable;

/** {@code label}. Its content is the name, which the evaluator gives to the next object. */
final class LabelDraft implements Draft {
    static final ObjectType<LabelDraft> TYPE = new ObjectType<>(
                    Keyword.LABEL,
                    LabelDraft::new,
                    "Gives a computed name to the object that follows it, as if that stood in quotes after its keyword. Among actions, it is a place to branch to.")
            .naming(ObjectType.Naming.CONTENT)
            .field(
                    Field.text("name"),
                    (draft, values) -> draft.computed = values.text(0),
                    "The name, unless it stands in quotes after `label`.");

    private @Nullable String computed;

    /** The name that is given either in quotes or between the braces. */
    static String soleName(Completion object, @Nullable String computed, String subject) {
        if (computed != null && object.name() != null) {
            throw new ScriptError("this " + subject + " has two names");
        }
        String name = computed != null ? computed : object.name();
        if (name == null || name.isEmpty()) {
            throw new ScriptError("this " + subject + " needs a name");
        }
        return name;
    }

    @Override
    public Object finish(Completion object) {
        return soleName(object, computed, "label");
    }
}
