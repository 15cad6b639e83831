package io.swfscript.swf.tag;

/** A bitmap or a sound: a definition that refers to nothing else, and so fits any movie under any id. */
public sealed interface Asset extends Tag permits DefineBitsJpeg, DefineBitsLossless, DefineSound {
    int id();

    Asset withId(int id);
}
