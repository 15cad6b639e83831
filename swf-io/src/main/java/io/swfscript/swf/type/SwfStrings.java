package io.swfscript.swf.type;

/** The rules for strings in a SWF file, which are UTF-8 and end at a zero byte. */
public final class SwfStrings {
    private SwfStrings() {}

    /** Returns {@code text}, or throws {@link SwfException} if it would not be read back as it is. */
    public static String check(String subject, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new SwfException(subject + " contains a NUL character, which would end it in a SWF file");
        }
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new SwfException(subject + " contains half of a surrogate pair, which UTF-8 cannot hold");
        }
        return text;
    }

    /** Before version 6, players read bytes above 127 in the viewer's own code page. */
    public static Feature requiredFeature(String text) {
        return Feature.BASIC.andIf(text.chars().anyMatch(c -> c > 127), Feature.UNICODE_TEXT);
    }
}
