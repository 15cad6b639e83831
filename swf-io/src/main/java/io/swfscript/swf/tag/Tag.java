package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;

/** One block of a movie or a sprite. The End tag is implied by the end of a list. */
public sealed interface Tag
        permits DefineShape,
                DefineSprite,
                FileAttributes,
                FrameLabel,
                PlaceObject,
                Protect,
                RemoveObject,
                SetBackgroundColor,
                SetTabIndex,
                ShowFrame {
    /** The newest feature that this tag uses. */
    default Feature requiredFeature() {
        return Feature.BASIC;
    }
}
