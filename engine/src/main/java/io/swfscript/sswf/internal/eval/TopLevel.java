package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.object.Sequence;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.Site;
import io.swfscript.sswf.internal.value.SswfObject;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Takes what the top level of a script yields, and works out the script's result. */
final class TopLevel implements Sink {
    private @Nullable SswfObject firstSequence;
    private @Nullable SswfObject secondSequence;
    private @Nullable Object last;

    @Override
    public void accept(Site site, Object[] values) {
        if (site.label() != null) {
            throw new ScriptError(
                    site.label().span(), "the field '" + site.label().text() + "' stands outside any object");
        }
        for (Object value : values) {
            assigned(value);
        }
    }

    @Override
    public void assigned(Object value) {
        last = value;
        if (value instanceof SswfObject object && object.keyword() == Keyword.SEQUENCE) {
            if (firstSequence == null) {
                firstSequence = object;
            } else if (secondSequence == null && !object.equals(firstSequence)) {
                secondSequence = object;
            }
        }
    }

    /**
     * The movie of {@code main} or of the only sequence; with no sequence, the last value.
     *
     * @param rival the second sequence that the script defines by name, built or not
     */
    @Nullable
    Object result(@Nullable Object main, @Nullable Span rival, Run run) {
        if (main instanceof SswfObject object && object.keyword() == Keyword.SEQUENCE) {
            return Sequence.movieOf(object, run);
        }
        Span second = secondSequence != null ? secondSequence.head() : rival;
        if (second != null) {
            String message = "the script has several sequences and none is named \"main\"";
            if (run.settings().result() != Settings.Result.AS_THE_LANGUAGE_SAYS) {
                throw new ScriptError(second, message).hint("name the one to show \"main\"");
            }
            run.warnings().add(second, message + ", so it has no result", "a host can invoke each by its name");
            return null;
        }
        if (firstSequence != null) {
            return Sequence.movieOf(firstSequence, run);
        }
        if (last instanceof BigDecimal decimal) {
            return decimal.doubleValue();
        }
        return last == null ? null : Items.toHost(last, run.budget());
    }
}
