package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Expr;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of each kind of object. A list has none: it keeps whatever it is given. */
public final class ObjectTypes {
    private ObjectTypes() {}

    /** The table that {@code object} is checked against; null for a list. */
    public static @Nullable ObjectType<?> of(Expr.ObjectLiteral object) {
        return object.keyword() == Keyword.ACTION ? ActionTypes.of(object) : of(object.keyword());
    }

    /**
     * Loads only the tables that a script uses. Null for a list, and for an action, whose table depends on its name.
     */
    public static @Nullable ObjectType<?> of(Keyword keyword) {
        return switch (keyword) {
            case ACTION, LIST -> null;
            case ACTION_SCRIPT -> ActionScriptDraft.TYPE;
            case BUTTON -> ButtonDraft.TYPE;
            case CATCH -> BlockDraft.CATCH;
            case COLOR -> ColorDraft.TYPE;
            case COLOR_TRANSFORM -> ColorTransformDraft.TYPE;
            case DO_ACTION -> DoActionDraft.TYPE;
            case EDGES -> OutlineDraft.EDGES;
            case EDIT_TEXT -> EditTextDraft.TYPE;
            case END -> TimelineCommands.END;
            case ENVELOPE -> EnvelopeDraft.TYPE;
            case EXPORT -> ExportDraft.TYPE;
            case FILL_STYLE -> FillStyleDraft.TYPE;
            case FILTER -> FilterDraft.TYPE;
            case FINALLY -> BlockDraft.FINALLY;
            case FONT -> FontDraft.TYPE;
            case FRAME_LABEL -> FrameLabelDraft.TYPE;
            case FUNCTION -> BlockDraft.FUNCTION;
            case GLYPH -> GlyphDraft.TYPE;
            case GRADIENT -> GradientDraft.TYPE;
            case IMAGE -> ImageDraft.TYPE;
            case IMPORT -> ImportDraft.TYPE;
            case LABEL -> LabelDraft.TYPE;
            case LINE_STYLE -> LineStyleDraft.TYPE;
            case MATRIX -> MatrixDraft.TYPE;
            case METADATA -> MetadataDraft.TYPE;
            case ON_EVENT -> OnEventDraft.TYPE;
            case PLACE_OBJECT -> PlaceObjectDraft.PLACE;
            case POINTS -> OutlineDraft.POINTS;
            case RECTANGLE -> RectangleDraft.TYPE;
            case REMOVE -> RemoveDraft.TYPE;
            case REMOVE_ALL -> TimelineCommands.REMOVE_ALL;
            case REPLACE_OBJECT -> PlaceObjectDraft.REPLACE;
            case SCENE_FRAME_DATA -> SceneDataDraft.TYPE;
            case SCRIPT_LIMITS -> ScriptLimitsDraft.TYPE;
            case SEQUENCE -> SequenceDraft.TYPE;
            case SET_BACKGROUND_COLOR -> BackgroundColorDraft.TYPE;
            case SET_TAB_INDEX -> SetTabIndexDraft.TYPE;
            case SHAPE -> ShapeDraft.TYPE;
            case SHOW_FRAME -> ShowFrameDraft.TYPE;
            case SOUND -> SoundDraft.TYPE;
            case SOUND_INFO -> SoundInfoDraft.TYPE;
            case SPRITE -> SpriteDraft.TYPE;
            case STATE -> StateDraft.TYPE;
            case TEXT -> TextDraft.TYPE;
            case TEXT_SETUP -> TextSetupDraft.TYPE;
            case TRY -> BlockDraft.TRY;
            case WITH -> BlockDraft.WITH;
        };
    }

    /** Those of the objects, then those of the actions. */
    public static Stream<ObjectType<?>> all() {
        Stream<ObjectType<?>> objects =
                Arrays.stream(Keyword.values()).flatMap(keyword -> Stream.<ObjectType<?>>ofNullable(of(keyword)));
        return Stream.concat(objects, ActionTypes.all().stream().map(ActionTypes.Named::type));
    }
}
