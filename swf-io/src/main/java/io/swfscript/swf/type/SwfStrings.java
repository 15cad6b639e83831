package io.swfscript.swf.type;

/** The rules for strings in a SWF file, which are UTF-8 and end at a zero byte. */
public final class SwfStrings {
    private SwfStrings() {}

    /** Returns {@code text}, or throws {@link SwfException} if it would not be read back as it is. */
    public static String check(String subject, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new SwfException(subject + " contains a NUL character, which would end it in a SWF file");
        }
        if (!isAscii(text) && text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw new SwfException(subject + " contains half of a surrogate pair, which UTF-8 cannot hold");
        }
        return text;
    }

    /** Before version 6, players read bytes above 127 in the viewer's own code page. */
    public static Feature requiredFeature(String text) {
        return Feature.BASIC.andIf(!isAscii(text), Feature.UNICODE_TEXT);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
