package io.swfscript.engine.internal.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The little HTML that text fields read. */
public final class Html {
    private static final Pattern MARKUP =
            Pattern.compile("<[^<>]*>|&(lt|gt|amp|quot|apos|nbsp|#\\d{1,5}|#[xX]\\p{XDigit}{1,4});");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

    private Html() {}

    /** Makes {@code text} show as it is, between tags or within an attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }

    /** The characters that {@code html} shows. */
    public static String visibleText(String html) {
        return MARKUP.matcher(html).replaceAll(markup -> {
            String entity = markup.group(1);
            if (entity == null) {
                return "";
            }
            String named = ENTITIES.get(entity);
            return Matcher.quoteReplacement(
                    named != null
                            ? named
                            : Character.toString(
                                    entity.matches("#\\d+")
                                            ? Integer.parseInt(entity.substring(1))
                                            : Integer.parseInt(entity.substring(2), 16)));
        });
    }
}
