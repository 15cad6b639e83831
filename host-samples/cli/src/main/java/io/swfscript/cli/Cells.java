package io.swfscript.cli;

import io.swfscript.bindings.NumericText;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text of cells as values. A number becomes what it would be with a decimal point and no grouping. */
record Cells(@Nullable Mark mark) {
    /** A decimal mark. */
    enum Mark {
        COMMA("[+-]?(\\d+|[1-9]\\d{0,2}([. \u00A0\u202F']\\d{3})+)(,\\d+([eE][+-]?\\d+)?)?", ','),
        POINT("[+-]?(\\d+|[1-9]\\d{0,2}([, \u00A0\u202F']\\d{3})+)(\\.\\d+([eE][+-]?\\d+)?)?", '.');

        private final Pattern number;
        private final char sign;

        Mark(String number, char sign) {
            this.number = Pattern.compile(number);
            this.sign = sign;
        }

        /** Digits that only spaces part may be a telephone number. */
        boolean reads(String cell) {
            return cell.length() < 64
                    && (cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0)
                    && number.matcher(cell).matches();
        }

        Object numberOf(String cell) {
            return NumericText.parse(
                    cell.replaceAll("[^-+\\deE" + sign + "]", "").replace(sign, '.'));
        }
    }

    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\\x1A]++|(?<![\\s\\h\\x1A])[\\s\\h\\x1A]++$");

    static String trim(String cell) {
        return MARGINS.matcher(cell).replaceAll("").replace("\r\n", "\n");
    }

    /** The mark that some cells can only be read with; else a comma for semicolons, which imply it; else null. */
    static @Nullable Mark markOf(Stream<String> sample, char separator) {
        List<String> cells = sample.toList();
        List<Mark> shown = Stream.of(Mark.values())
                .filter(mark -> cells.stream()
                        .anyMatch(cell -> cell.indexOf(mark.sign) >= 0
                                && Mark.COMMA.reads(cell) != Mark.POINT.reads(cell)
                                && mark.reads(cell)))
                .toList();
        return shown.size() == 1
                ? shown.get(0)
                : separator == ';'
                                && shown.isEmpty()
                                && cells.stream().anyMatch(cell -> cell.contains(",") && Mark.COMMA.reads(cell))
                        ? Mark.COMMA
                        : null;
    }

    Object valueOf(String cell, long line) throws Rows.BadRow {
        boolean comma = Mark.COMMA.reads(cell);
        boolean point = Mark.POINT.reads(cell);
        if (comma && point && mark == null && cell.contains(",")) {
            throw new Rows.BadRow(
                    line,
                    "the comma in " + cell
                            + " may be a decimal mark or may group thousands; add --decimal comma or --decimal point");
        }
        if (mark == null ? comma && !point : mark == Mark.COMMA && comma) {
            return Mark.COMMA.numberOf(cell);
        }
        if (point && (mark == null || mark == Mark.POINT)) {
            return Mark.POINT.numberOf(cell);
        }
        return NumericText.parse(
                cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false") ? cell.toLowerCase(Locale.ROOT) : cell);
    }
}
