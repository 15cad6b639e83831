package io.swfscript.swf.internal.write;

import io.swfscript.swf.internal.cache.Encodings;
import io.swfscript.swf.internal.cache.MemoList;
import io.swfscript.swf.tag.Asset;
import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineFontName;
import io.swfscript.swf.tag.DefineGlyphs;
import io.swfscript.swf.tag.DefineMorphShape;
import io.swfscript.swf.tag.DefineSceneData;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.swf.tag.DoInitAction;
import io.swfscript.swf.tag.ExportAssets;
import io.swfscript.swf.tag.FileAttributes;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.ImportAssets;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.tag.NamedAsset;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Protect;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.ScriptLimits;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.tag.SetTabIndex;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.StartSound;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.UnknownTag;
import java.util.List;

/** Encodes lists of tags, each behind a header with its code and length. */
final class TagWriter {
    /** As the length in a short header, this announces a 32-bit length. */
    static final int LONG_LENGTH = 0x3F;

    private static final int VERSION_OF_IMPORT_ASSETS_2 = 8;

    static final int TYPICAL_TAG_BYTES = 16;

    private final SwfOutput out;
    private final int version;

    TagWriter(SwfOutput out, int version) {
        this.out = out;
        this.version = version;
    }

    /** Writes {@code tags} and the End tag. */
    void tags(List<Tag> tags) {
        for (Tag tag : tags) {
            tag(tag);
        }
        out.u16(TagCode.END.number());
    }

    private byte[] encode(List<Tag> tags) {
        SwfOutput own = new SwfOutput(2 + TYPICAL_TAG_BYTES * Math.min(tags.size(), 1 << 20));
        new TagWriter(own, version).tags(tags);
        return own.toBytes();
    }

    void tag(Tag tag) {
        int header = out.size();
        out.u16(0);
        int bodyStart = out.size();
        TagCode code;
        int number;
        if (tag instanceof UnknownTag unknown) {
            out.bytes(unknown.body());
            number = unknown.code();
            code = TagCode.of(number);
        } else {
            code = body(tag);
            number = code.number();
        }
        int length = out.size() - bodyStart;
        boolean isLong = length >= LONG_LENGTH || (code != null && code.needsLongHeader());
        out.setU16(header, number << 6 | (isLong ? LONG_LENGTH : length));
        if (isLong) {
            out.insert(bodyStart, Integer.BYTES);
            out.setU32(bodyStart, length);
        }
    }

    /** Writes the body and returns the tag's code, which depends on the form that the body took. */
    private TagCode body(Tag tag) {
        if (tag instanceof PlaceObject place) {
            return PlaceObjectWriter.write(out, place, version);
        } else if (tag instanceof ShowFrame) {
            return TagCode.SHOW_FRAME;
        } else if (tag instanceof RemoveObject remove) {
            out.optionalU16(remove.characterId());
            out.u16(remove.depth());
            return remove.characterId() == null ? TagCode.REMOVE_OBJECT_2 : TagCode.REMOVE_OBJECT;
        } else if (tag instanceof DoAction script) {
            out.bytes(script.actions().code());
            return TagCode.DO_ACTION;
        } else if (tag instanceof DoInitAction script) {
            out.u16(script.spriteId());
            out.bytes(script.actions().code());
            return TagCode.DO_INIT_ACTION;
        } else if (tag instanceof StartSound start) {
            return MediaWriter.startSound(out, start);
        } else if (tag instanceof FrameLabel label) {
            out.string(label.name());
            if (label.anchor()) {
                out.u8(1);
            }
            return TagCode.FRAME_LABEL;
        } else if (tag instanceof SetTabIndex order) {
            out.u16(order.depth());
            out.u16(order.tabIndex());
            return TagCode.SET_TAB_INDEX;
        }
        return definition(tag);
    }

    private TagCode definition(Tag tag) {
        if (tag instanceof DefineShape definition) {
            out.u16(definition.id());
            out.bytes(Encodings.of(definition.shape(), ShapeWriter::encode));
            return ShapeForm.smallestFor(definition.shape()).tagCode;
        } else if (tag instanceof DefineSprite sprite) {
            out.u16(sprite.id());
            out.u16(sprite.frameCount());
            out.bytes(MemoList.copyOf(sprite.tags()).memo(version, byte[].class, this::encode));
            return TagCode.DEFINE_SPRITE;
        } else if (tag instanceof DefineMorphShape morph) {
            return ShapeWriter.morph(out, morph);
        } else if (tag instanceof Asset asset) {
            return MediaWriter.asset(out, asset);
        } else if (tag instanceof DefineButton button) {
            return ButtonWriter.write(out, button);
        } else if (tag instanceof DefineGlyphs font) {
            return FontWriter.glyphs(out, font);
        } else if (tag instanceof DefineFont font) {
            return FontWriter.font(out, font);
        } else if (tag instanceof DefineFontName notice) {
            out.u16(notice.fontId());
            out.string(notice.name());
            out.string(notice.copyright());
            return TagCode.DEFINE_FONT_NAME;
        } else if (tag instanceof DefineText text) {
            return TextWriter.text(out, text);
        } else if (tag instanceof DefineEditText field) {
            return TextWriter.field(out, field);
        } else if (tag instanceof CsmTextSettings settings) {
            return TextWriter.settings(out, settings);
        }
        return ofWholeMovie(tag);
    }

    private TagCode ofWholeMovie(Tag tag) {
        if (tag instanceof SetBackgroundColor background) {
            TypeWriter.color(out, background.color(), false);
            return TagCode.SET_BACKGROUND_COLOR;
        } else if (tag instanceof FileAttributes attributes) {
            out.u32(attributes.flags());
            return TagCode.FILE_ATTRIBUTES;
        } else if (tag instanceof Protect) {
            return TagCode.PROTECT;
        } else if (tag instanceof ExportAssets export) {
            assets(export.assets());
            return TagCode.EXPORT_ASSETS;
        } else if (tag instanceof ImportAssets library) {
            out.string(library.url());
            out.optionalU16(version >= VERSION_OF_IMPORT_ASSETS_2 ? 1 : null);
            assets(library.assets());
            return version >= VERSION_OF_IMPORT_ASSETS_2 ? TagCode.IMPORT_ASSETS_2 : TagCode.IMPORT_ASSETS;
        } else if (tag instanceof Metadata metadata) {
            out.string(metadata.xml());
            return TagCode.METADATA;
        } else if (tag instanceof ScriptLimits limits) {
            out.u16(limits.maxRecursionDepth());
            out.u16(limits.timeoutSeconds());
            return TagCode.SCRIPT_LIMITS;
        } else if (tag instanceof DefineSceneData scenes) {
            out.bytes(scenes.data());
            return TagCode.DEFINE_SCENE_AND_FRAME_LABEL_DATA;
        }
        throw new AssertionError(tag);
    }

    private void assets(List<NamedAsset> assets) {
        out.u16(assets.size());
        for (NamedAsset asset : assets) {
            out.u16(asset.id());
            out.string(asset.name());
        }
    }
}
