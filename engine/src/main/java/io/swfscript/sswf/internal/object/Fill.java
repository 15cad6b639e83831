package io.swfscript.sswf.internal.object;

import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.FillStyle;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The content of a {@code fill style}.
 *
 * @param phases none for no fill, one, or the two of a morph
 * @param image the image of a bitmap fill, whose id depends on the shape that it is used in
 */
record Fill(List<FillStyle> phases, @Nullable Symbol image) {
    static final Fill NONE = new Fill(List.of(), null);

    boolean isEmpty() {
        return phases.isEmpty();
    }

    boolean morphs() {
        return phases.size() == 2;
    }

    /** The style in phase 0 or 1 of a drawing that numbers its images by {@code imageIds}. */
    FillStyle in(int phase, ToIntFunction<Symbol> imageIds) {
        FillStyle style = phases.get(Math.min(phase, phases.size() - 1));
        return image != null && style instanceof FillStyle.Bitmap bitmap
                ? new FillStyle.Bitmap(
                        imageIds.applyAsInt(image), bitmap.matrix(), bitmap.repeating(), bitmap.smoothed())
                : style;
    }
}
