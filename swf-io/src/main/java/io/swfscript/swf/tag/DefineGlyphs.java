package io.swfscript.swf.tag;

import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.type.Limit;
import java.util.List;

/**
 * The first form of DefineFont: outlines on a square of 1,024 twips, with no names or codes. Only static text can use
 * it.
 */
public record DefineGlyphs(int id, List<List<ShapeRecord>> outlines) implements Tag {
    public DefineGlyphs {
        Limit.CHARACTER_ID.check(id);
        outlines = outlines.stream().map(List::copyOf).toList();
    }
}
