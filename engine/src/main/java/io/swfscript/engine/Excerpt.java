package io.swfscript.engine;

/** A line of a script, cut to fit a terminal, and the carets that go beneath it. */
record Excerpt(String line, String carets) {
    private static final int MOST_BEFORE = 100;
    private static final int MOST_AFTER = 100;
    private static final String CUT = "...";

    static Excerpt of(String text, int start, int end) {
        int lineStart = lineStart(text, start);
        int lineEnd = text.indexOf('\n', start);
        if (lineEnd < 0) {
            lineEnd = text.length();
        }
        int from = Math.max(lineStart, start - MOST_BEFORE);
        int to = Math.min(lineEnd, start + MOST_AFTER);
        String before = (from > lineStart ? CUT : "") + printable(text.substring(from, start));
        String marked = printable(text.substring(start, Math.min(end, to)));
        String line = before + printable(text.substring(start, to)) + (to < lineEnd ? CUT : "");
        return new Excerpt(line, " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked))));
    }

    static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Control characters in a script must not reach a terminal or start a new line in a log. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                shown.append("    ");
            } else if (c == '\n') {
                shown.append("\\n");
            } else {
                shown.appendCodePoint(Character.isISOControl(c) ? '\uFFFD' : c);
            }
        });
        return shown.toString();
    }

    private static int width(String text) {
        return text.codePoints().map(Excerpt::width).sum();
    }

    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean eastAsian = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
        return eastAsian || c >= 0x1F300 ? 2 : 1;
    }
}
