package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of each kind of object. A list has none: it keeps whatever it is given. */
public final class ObjectTypes {
    private ObjectTypes() {}

    /** Loads only the tables that a script uses. Null for a list and for an object that is not implemented. */
    public static @Nullable ObjectType<?> of(Keyword keyword) {
        return switch (keyword) {
            case COLOR -> ColorDraft.TYPE;
            case COLOR_TRANSFORM -> ColorTransformDraft.TYPE;
            case EDGES -> OutlineDraft.EDGES;
            case END -> TimelineCommands.END;
            case FILL_STYLE -> FillStyleDraft.TYPE;
            case FRAME_LABEL -> FrameLabelDraft.TYPE;
            case GRADIENT -> GradientDraft.TYPE;
            case LABEL -> LabelDraft.TYPE;
            case LINE_STYLE -> LineStyleDraft.TYPE;
            case MATRIX -> MatrixDraft.TYPE;
            case PLACE_OBJECT -> PlaceObjectDraft.PLACE;
            case POINTS -> OutlineDraft.POINTS;
            case RECTANGLE -> RectangleDraft.TYPE;
            case REMOVE -> RemoveDraft.TYPE;
            case REMOVE_ALL -> TimelineCommands.REMOVE_ALL;
            case REPLACE_OBJECT -> PlaceObjectDraft.REPLACE;
            case SEQUENCE -> SequenceDraft.TYPE;
            case SET_BACKGROUND_COLOR -> BackgroundColorDraft.TYPE;
            case SHAPE -> ShapeDraft.TYPE;
            case SHOW_FRAME -> ShowFrameDraft.TYPE;
            case SPRITE -> SpriteDraft.TYPE;
            default -> null;
        };
    }

    public static Stream<ObjectType<?>> all() {
        return Arrays.stream(Keyword.values()).<ObjectType<?>>mapMulti((keyword, types) -> {
            ObjectType<?> type = of(keyword);
            if (type != null) {
                types.accept(type);
            }
        });
    }
}
