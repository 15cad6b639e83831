package io.swfscript.cli;

import io.swfscript.host.TemplateContext;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes each row's file name of a pattern. A cell can only ever be a part of one step of the path. */
final class OutputNames {
    private static final Pattern FIELD = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern UNSAFE = Pattern.compile("[/\\\\:*?\"<>|\\p{Cntrl}]|^[. ]*$");
    private static final String ROW_NUMBER = "#";

    private final String pattern;

    /** The line that took each name. Many file systems ignore case, so this does too. */
    private final Map<String, Long> taken = new HashMap<>();

    /**
     * No movie may replace one of the {@code inputs}. Throws {@link IllegalArgumentException} for a pattern without
     * a field.
     */
    OutputNames(String pattern, List<Path> inputs) {
        if (!FIELD.matcher(pattern).find()) {
            throw new IllegalArgumentException("the output needs a {column} or {#}, or all rows would have one name");
        }
        this.pattern = pattern;
        inputs.forEach(input -> taken.put(keyOf(input), 0L));
    }

    List<String> columns() {
        return FIELD.matcher(pattern)
                .results()
                .map(field -> field.group(1))
                .filter(name -> !name.equals(ROW_NUMBER))
                .toList();
    }

    Path claim(Rows.Row row, long number) throws Rows.BadRow {
        StringBuilder name = new StringBuilder();
        Matcher field = FIELD.matcher(pattern);
        while (field.find()) {
            field.appendReplacement(
                    name,
                    Matcher.quoteReplacement(
                            field.group(1).equals(ROW_NUMBER) ? Long.toString(number) : cell(row, field.group(1))));
        }
        Path file;
        try {
            file = Path.of(field.appendTail(name).toString());
        } catch (InvalidPathException e) {
            throw new Rows.BadRow(row.line(), "\"" + name + "\" is not a valid file name");
        }
        Long earlier = taken.putIfAbsent(keyOf(file), row.line());
        if (earlier != null) {
            throw new Rows.BadRow(
                    row.line(),
                    file + (earlier == 0 ? " is an input" : " is the movie of line " + earlier + " already"));
        }
        return file;
    }

    private static String cell(Rows.Row row, String column) throws Rows.BadRow {
        Object value = row.values().get(TemplateContext.keyFor(column, row.values()));
        if (value == null || value instanceof Map || value instanceof List || value.equals("")) {
            throw new Rows.BadRow(row.line(), "there is no value of '" + column + "' for the movie's name");
        }
        if (UNSAFE.matcher(value.toString()).find()) {
            throw new Rows.BadRow(row.line(), "\"" + value + "\" cannot be a part of a file name");
        }
        return value.toString();
    }

    private static String keyOf(Path file) {
        return Normalizer.normalize(file.toAbsolutePath().normalize().toString(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
