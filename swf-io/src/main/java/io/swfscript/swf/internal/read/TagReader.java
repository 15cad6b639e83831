package io.swfscript.swf.internal.read;

import io.swfscript.swf.tag.DefineFontName;
import io.swfscript.swf.tag.DefineSceneData;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.swf.tag.DoInitAction;
import io.swfscript.swf.tag.ExportAssets;
import io.swfscript.swf.tag.FileAttributes;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.ImportAssets;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.tag.NamedAsset;
import io.swfscript.swf.tag.Protect;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.ScriptLimits;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.tag.SetTabIndex;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes lists of tags. */
final class TagReader {
    private static final int LONG_LENGTH = 0x3F;
    private static final int BYTES_PER_TAG = 96;

    private final int version;

    TagReader(int version) {
        this.version = version;
    }

    /** Up to the End tag. A sprite may do without one. */
    List<Tag> tags(SwfInput in, boolean inSprite) {
        List<Tag> tags = new ArrayList<>();
        while (in.remaining() > 0) {
            int start = in.position();
            int header = in.u16();
            int number = header >> 6;
            if (number == TagCode.END.number()) {
                return tags;
            }
            long length =
                    (header & LONG_LENGTH) == LONG_LENGTH ? Integer.toUnsignedLong(in.u32()) : header & LONG_LENGTH;
            TagCode code = TagCode.of(number);
            in.take(BYTES_PER_TAG);
            SwfInput body = in.slice(length, "the tag " + (code == null ? number : code) + " at byte " + start);
            if (inSprite && code == TagCode.DEFINE_SPRITE) {
                throw body.malformed("stands inside another sprite");
            }
            Tag tag = code == null ? null : decodeIfModelled(code, body.copy());
            tags.add(tag != null ? tag : new UnknownTag(number, body.rest()));
        }
        if (!inSprite) {
            throw in.malformed("stops before its End tag");
        }
        return tags;
    }

    private @Nullable Tag decodeIfModelled(TagCode code, SwfInput in) {
        try {
            return decode(code, in);
        } catch (SwfException beyondTheModel) {
            return null;
        }
    }

    private @Nullable Tag decode(TagCode code, SwfInput in) {
        return switch (code) {
            case SHOW_FRAME -> new ShowFrame();
            case PLACE_OBJECT -> PlaceObjectReader.first(in);
            case PLACE_OBJECT_2, PLACE_OBJECT_3 -> PlaceObjectReader.later(in, code == TagCode.PLACE_OBJECT_3, version);
            case REMOVE_OBJECT, REMOVE_OBJECT_2 -> removeObject(in, code == TagCode.REMOVE_OBJECT);
            case DEFINE_SHAPE -> ShapeReader.shape(in, 1);
            case DEFINE_SHAPE_2 -> ShapeReader.shape(in, 2);
            case DEFINE_SHAPE_3 -> ShapeReader.shape(in, 3);
            case DEFINE_SHAPE_4 -> ShapeReader.shape(in, 4);
            case DEFINE_MORPH_SHAPE, DEFINE_MORPH_SHAPE_2 ->
                ShapeReader.morph(in, code == TagCode.DEFINE_MORPH_SHAPE_2);
            case DEFINE_SPRITE -> new DefineSprite(in.u16(), in.u16(), tags(in, true));
            case DEFINE_BUTTON -> ButtonReader.first(in);
            case DEFINE_BUTTON_2 -> ButtonReader.second(in);
            case DEFINE_FONT -> FontReader.glyphs(in);
            case DEFINE_FONT_2, DEFINE_FONT_3 -> FontReader.font(in, code == TagCode.DEFINE_FONT_3);
            case DEFINE_FONT_NAME -> new DefineFontName(in.u16(), in.string(), in.string());
            case DEFINE_TEXT, DEFINE_TEXT_2 -> TextReader.text(in, code == TagCode.DEFINE_TEXT_2);
            case DEFINE_EDIT_TEXT -> TextReader.field(in);
            case CSM_TEXT_SETTINGS -> TextReader.settings(in);
            case DEFINE_BITS_JPEG_2, DEFINE_BITS_JPEG_3 -> MediaReader.jpeg(in, code == TagCode.DEFINE_BITS_JPEG_3);
            case DEFINE_BITS_LOSSLESS, DEFINE_BITS_LOSSLESS_2 ->
                MediaReader.lossless(in, code == TagCode.DEFINE_BITS_LOSSLESS_2);
            case DEFINE_SOUND -> MediaReader.sound(in);
            case START_SOUND -> MediaReader.startSound(in);
            case DO_ACTION -> new DoAction(TypeReader.actions(in));
            case DO_INIT_ACTION -> new DoInitAction(in.u16(), TypeReader.actions(in));
            case FRAME_LABEL -> new FrameLabel(in.string(), in.remaining() > 0 && in.u8() != 0);
            case SET_BACKGROUND_COLOR -> new SetBackgroundColor(TypeReader.color(in, false));
            case SET_TAB_INDEX -> new SetTabIndex(in.u16(), in.u16());
            case FILE_ATTRIBUTES -> new FileAttributes(in.u32());
            case PROTECT -> in.remaining() == 0 ? new Protect() : null;
            case EXPORT_ASSETS -> new ExportAssets(assets(in));
            case IMPORT_ASSETS, IMPORT_ASSETS_2 -> importAssets(in, code == TagCode.IMPORT_ASSETS_2);
            case METADATA -> new Metadata(in.restAsString());
            case SCRIPT_LIMITS -> new ScriptLimits(in.u16(), in.u16());
            case DEFINE_SCENE_AND_FRAME_LABEL_DATA -> new DefineSceneData(in.rest());
            default -> null;
        };
    }

    private static Tag removeObject(SwfInput in, boolean withId) {
        Integer id = in.u16If(withId);
        return new RemoveObject(in.u16(), id);
    }

    private static Tag importAssets(SwfInput in, boolean second) {
        String url = in.string();
        in.slice(second ? 2 : 0);
        return new ImportAssets(url, assets(in));
    }

    private static List<NamedAsset> assets(SwfInput in) {
        return in.list(in.u16(), () -> new NamedAsset(in.u16(), in.string()));
    }
}
