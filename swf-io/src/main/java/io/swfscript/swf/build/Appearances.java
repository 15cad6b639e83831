package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out an instance's properties after a change, and the least that a tag must say to make it. */
final class Appearances {
    /** What an instance has when its placement says nothing. */
    static final Appearance DEFAULTS =
            new Appearance(Matrix.IDENTITY, ColorTransform.IDENTITY, 0, null, null, BlendMode.NORMAL, false, List.of());

    private Appearances() {}

    static Appearance apply(Appearance state, Appearance change) {
        return new Appearance(
                either(change.matrix(), state.matrix()),
                either(change.colorTransform(), state.colorTransform()),
                either(change.ratio(), state.ratio()),
                either(change.name(), state.name()),
                either(change.clipDepth(), state.clipDepth()),
                either(change.blendMode(), state.blendMode()),
                either(change.cacheAsBitmap(), state.cacheAsBitmap()),
                either(change.filters(), state.filters()));
    }

    /** The properties of {@code change} that differ from {@code state}. */
    static Appearance difference(Appearance state, Appearance change) {
        return new Appearance(
                unlessEqual(change.matrix(), state.matrix()),
                unlessEqual(change.colorTransform(), state.colorTransform()),
                unlessEqual(change.ratio(), state.ratio()),
                unlessEqual(change.name(), state.name()),
                unlessEqual(change.clipDepth(), state.clipDepth()),
                unlessEqual(change.blendMode(), state.blendMode()),
                unlessEqual(change.cacheAsBitmap(), state.cacheAsBitmap()),
                unlessEqual(change.filters(), state.filters()));
    }

    /** What the tag for a new instance says. It always has a matrix, which the oldest and smallest form requires. */
    static Appearance forNewInstance(Appearance state) {
        return difference(DEFAULTS, state).withMatrix(requireNonNull(state.matrix()));
    }

    /** The matrix, if that is all that it sets. */
    static @Nullable Matrix soleMatrix(Appearance change) {
        boolean sole = change.colorTransform() == null
                && change.ratio() == null
                && change.name() == null
                && change.clipDepth() == null
                && change.blendMode() == null
                && change.cacheAsBitmap() == null
                && change.filters() == null;
        return sole ? change.matrix() : null;
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    private static <T> @Nullable T unlessEqual(@Nullable T value, @Nullable T current) {
        return value == null || value.equals(current) ? null : value;
    }
}
