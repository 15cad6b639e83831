package io.swfscript.cli;

import io.swfscript.engine.Attributes;
import io.swfscript.host.TemplateContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A table as spreadsheets save it. Its first rows show the separator, the header and the decimal mark. */
final class CsvRows extends Rows {
    private static final int SAMPLED_ROWS = 200;

    /** Where there is one column, the first of these leaves a decimal comma whole. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    /** A way to read the sample, with the index of its header. */
    private record Layout(char separator, List<List<String>> sample, int header) {
        List<String> names() {
            return sample.get(header);
        }
    }

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private List<String> names = List.of();
    private Cells cells = new Cells(null);
    private long line;

    private CsvRows(Path file, @Nullable Charset encoding, char separator) throws IOException {
        super(file, encoding);
        parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** The header is the first row that has all {@code columns} and is not a title. */
    static CsvRows open(Path file, @Nullable Charset encoding, List<String> columns, Cells.@Nullable Mark mark)
            throws IOException {
        Layout best = null;
        for (char separator : SEPARATORS) {
            try (CsvRows trial = new CsvRows(file, encoding, separator)) {
                Layout layout = layoutOf(separator, trial.sample(), columns);
                best = layout != null && (best == null || filled(layout.names()) > filled(best.names()))
                        ? layout
                        : best;
            }
        }
        if (best == null) {
            throw new IOException(
                    columns.isEmpty()
                            ? "it has no header"
                            : "no row near its top is a header with the column " + String.join(" and ", columns));
        }
        checkNames(best.names());
        CsvRows rows = new CsvRows(file, encoding, best.separator());
        rows.names = best.names();
        rows.cells = new Cells(
                mark != null
                        ? mark
                        : Cells.markOf(
                                best.sample().stream().skip(best.header() + 1L).flatMap(List::stream),
                                best.separator()));
        IntStream.rangeClosed(0, best.header()).forEach(skipped -> rows.record());
        return rows;
    }

    private List<List<String>> sample() {
        List<List<String>> sample = new ArrayList<>();
        try {
            for (List<String> row; sample.size() < SAMPLED_ROWS && (row = record()) != null; ) {
                sample.add(row);
            }
        } catch (UncheckedIOException reportedWithItsLineLater) {
            return sample;
        }
        return sample;
    }

    private static @Nullable Layout layoutOf(char separator, List<List<String>> sample, List<String> columns) {
        List<Long> widths = sample.stream()
                .map(CsvRows::filled)
                .filter(width -> width > 0)
                .sorted()
                .toList();
        List<String> wanted = columns.stream().map(TemplateContext::plain).toList();
        for (int i = 0; i < sample.size(); i++) {
            List<String> row = sample.get(i);
            // A title fills fewer cells than the rows of the table. One that spells a column's name fills only one.
            boolean wide = filled(row) > 0
                    && filled(row) >= Math.min(widths.get(widths.size() / 2), wanted.isEmpty() ? Long.MAX_VALUE : 2);
            if (wide
                    && !row.get(0).matches("sep=.?")
                    && row.stream().map(TemplateContext::plain).toList().containsAll(wanted)) {
                return new Layout(separator, sample, i);
            }
        }
        return null;
    }

    private static void checkNames(List<String> names) throws IOException {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (Attributes.isReserved(name)) {
                throw new IOException("the column " + name + " cannot set the engine's attribute");
            }
            if (!name.isEmpty() && !seen.add(TemplateContext.plain(name))) {
                throw new IOException("the header has two columns \"" + name + "\"");
            }
        }
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private @Nullable List<String> record() {
        startRow();
        line = parser.getCurrentLineNumber() + 1;
        return records.hasNext() ? records.next().stream().map(Cells::trim).toList() : null;
    }

    @Override
    @Nullable
    Row read() throws BadRow {
        List<String> row = record();
        while (row != null && filled(row) == 0) {
            row = record();
        }
        if (row == null) {
            return null;
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            if (i < names.size() && !names.get(i).isEmpty()) {
                values.put(names.get(i), cells.valueOf(row.get(i), line));
            } else if (!row.get(i).isEmpty()) {
                throw new BadRow(
                        line,
                        "cell " + (i + 1) + " has no name in the header; a cell that holds the separator needs quotes");
            }
        }
        return new Row(line, values);
    }

    @Override
    long line() {
        return line;
    }
}
