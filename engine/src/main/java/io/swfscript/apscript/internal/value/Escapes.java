package io.swfscript.apscript.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.engine.internal.text.Html;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Text as HTML, C and URIs must have it. */
final class Escapes {
    private static final int FIRST_NAMED = 0xA0;

    /** HTML's names for U+00A0 to U+00FF. */
    private static final String[] NAMES = StringUtils.split("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
            deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
            Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
            ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
            agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
            eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml""");

    private Escapes() {}

    /** All ASCII. */
    static String html(String text) {
        return each(
                Html.escape(text).codePoints(),
                c -> c < 128
                        ? Character.toString(c)
                        : c >= FIRST_NAMED && c <= 0xFF ? "&" + NAMES[c - FIRST_NAMED] + ";" : "&#" + c + ";");
    }

    static String c(String text) {
        return each(text.codePoints(), c -> {
            int known = "\\\"'\n\r\t".indexOf(c);
            return known >= 0
                    ? "\\" + "\\\"'nrt".charAt(known)
                    : c < ' ' || c == 127
                            ? "\\" + StringUtils.leftPad(Integer.toOctalString(c), 3, '0')
                            : Character.toString(c);
        });
    }

    /** Only letters, digits and {@code -._~} stay. */
    static String uri(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return each(
                IntStream.range(0, bytes.length).map(i -> bytes[i]),
                b -> b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0)
                        ? Character.toString(b)
                        : "%" + HexFormat.of().withUpperCase().toHexDigits((byte) b));
    }

    private static String each(IntStream codes, IntFunction<String> spelling) {
        StringBuilder text = new StringBuilder();
        codes.forEach(code -> text.append(spelling.apply(code)));
        return text.toString();
    }
}
