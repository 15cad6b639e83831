package io.swfscript.cdef.internal.syntax;

import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;

/** The statements that are a keyword with arguments in square brackets. */
public enum Command {
    POINT("point", "position"),
    LINE("line", "from, to"),
    CIRCLE("circle", "center, radius"),
    RECT("rect", "corner, corner"),
    ELLIPSE("ellipse", "center, width, height"),
    POLYGON("polygon", "position, position, position..."),
    INT("int", "percent"),
    COLOR("color", "color"),
    FILL_COLOR("fillcolor", "color"),
    RENDER("Render", "glyph, frames [, path]"),
    ROTATE("Rotate", "name, degrees, center"),
    TRANSLATE("Translate", "name, offset"),
    SET_COLOR("SetColor", "glyph, color"),
    SET_FILL_COLOR("SetFillColor", "glyph, color");

    private final String keyword;
    private final String arguments;

    Command(String keyword, String arguments) {
        this.keyword = keyword;
        this.arguments = arguments;
    }

    void checkCount(int count, Span span) {
        Signature signature = Signature.of(arguments);
        if (!signature.allows(count)) {
            throw signature
                    .wrongCount(keyword, count)
                    .hint("write " + keyword + "[" + arguments + "]")
                    .at(span);
        }
    }

    @Override
    public String toString() {
        return keyword;
    }
}
