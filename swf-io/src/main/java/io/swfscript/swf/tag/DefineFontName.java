package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfStrings;

/** The legal name and the copyright notice of a font. */
public record DefineFontName(int fontId, String name, String copyright) implements Tag {
    public DefineFontName {
        Limit.CHARACTER_ID.check(fontId);
        SwfStrings.check("the font's name", name);
        SwfStrings.check("the font's copyright", copyright);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.FONT_NOTICE;
    }
}
