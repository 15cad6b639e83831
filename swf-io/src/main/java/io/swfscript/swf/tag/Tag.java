package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;

/** One block of a movie or a sprite. The End tag is implied by the end of a list. */
public sealed interface Tag
        permits Asset,
                CsmTextSettings,
                DefineButton,
                DefineEditText,
                DefineFont,
                DefineFontName,
                DefineGlyphs,
                DefineMorphShape,
                DefineSceneData,
                DefineShape,
                DefineSprite,
                DefineText,
                DoAction,
                DoInitAction,
                ExportAssets,
                FileAttributes,
                FrameLabel,
                ImportAssets,
                Metadata,
                PlaceObject,
                Protect,
                RemoveObject,
                ScriptLimits,
                SetBackgroundColor,
                SetTabIndex,
                ShowFrame,
                StartSound,
                UnknownTag {
    /** The newest feature that this tag uses. */
    default Feature requiredFeature() {
        return Feature.BASIC;
    }
}
