package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.sswf.internal.object.ObjectTypes;
import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Catches a field or setting that is written as a variable by mistake, such as {@code frame_rat = 24} or {@code scale =
 * 2}. That is valid syntax, so only a variable that nothing refers to is suspected.
 */
final class StrayVariables {
    private record Suspect(Expr.Name name, String message, String hint, boolean fatal) {}

    private static final int SHORTEST_TYPO = 5;

    private final Warnings warnings;
    private final Set<String> mentioned = new HashSet<>();
    private final List<Suspect> suspects = new ArrayList<>();
    private boolean computedNames;

    StrayVariables(Warnings warnings) {
        this.warnings = warnings;
    }

    void mention(String key) {
        mentioned.add(key);
    }

    void mentionAny() {
        computedNames = true;
    }

    /** Notes an assignment in an object of {@code type} that is not one of its settings. */
    void assigned(Expr.Name name, @Nullable ObjectType<?> type) {
        String key = Words.joinedKey(name.text());
        if (type != null) {
            for (ObjectType.Row<?> row : type.rows()) {
                Field field = row.field();
                boolean setting = field.is(Field.Trait.SETTING);
                if (field.labels().stream().anyMatch(label -> resembles(key, Words.joinedKey(label), setting))) {
                    String message = setting
                            ? "unknown setting '" + name.text() + "' in "
                                    + type.keyword().withArticle()
                            : "'" + name.text() + "' is a field of "
                                    + type.keyword().withArticle() + ", but '=' makes it a variable that nothing uses";
                    suspects.add(new Suspect(
                            name,
                            message,
                            setting ? "did you mean '" + field.labels().get(0) + "'?" : "write " + field.usage(),
                            true));
                    return;
                }
            }
        }
        ObjectType.Row<?> setting =
                requireNonNull(ObjectTypes.of(Keyword.SEQUENCE)).find(key);
        if (setting != null) {
            suspects.add(new Suspect(
                    name,
                    "'" + name.text() + "' has no effect here",
                    "it is a setting only directly within a sequence",
                    type != null));
        }
    }

    private static boolean resembles(String key, String label, boolean allowTypos) {
        if (!allowTypos || key.length() < SHORTEST_TYPO || Math.abs(key.length() - label.length()) > 4) {
            return key.equals(label);
        }
        boolean shortened = label.replace("imum", "").equals(key);
        return shortened
                || Suggestions.distance(key, label) <= (label.length() > 8 ? 2 : 1)
                || (label.equals("compress") && key.startsWith(label));
    }

    void report() {
        for (Suspect suspect : suspects) {
            if (!mentioned.contains(suspect.name().key())) {
                if (suspect.fatal() && !computedNames) {
                    throw new ScriptError(suspect.name().span(), suspect.message()).hint(suspect.hint());
                }
                warnings.add(suspect.name().span(), suspect.message(), suspect.hint());
            }
        }
    }
}
