package io.swfscript.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file and decodes it, refusing any byte that it would have to guess at. */
final class TextDecoder {
    static final String HINT = "save the file as UTF-8, or name its encoding (--encoding NAME)";
    private static final int SAMPLE_BYTES = 4096;

    /** Western words mix accented letters with ASCII. In other code pages whole words lie above it. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("([\\xA1-\\xFF])(?!\\1)[\\xA1-\\xFF]{3}");

    /** Bytes that are not text in the file's encoding, with the text around them. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        final String problem;

        final String before;
        final String rest;

        Malformed(String problem, String before, String rest) {
            super(problem, null, false, false);
            this.problem = problem;
            this.before = before;
            this.rest = rest;
        }
    }

    private TextDecoder() {}

    static String decode(byte[] bytes, @Nullable Charset named, Consumer<Malformed> doubts) throws Malformed {
        Charset known = evidentEncoding(bytes, named);
        if (known != null) {
            return decodeStrictly(bytes, known);
        }
        try {
            return decodeStrictly(bytes, UTF_8);
        } catch (Malformed notUtf8) {
            if (looksLikeUtf8(notUtf8.before + notUtf8.rest)) {
                throw new Malformed("the file mixes UTF-8 with another encoding", notUtf8.before, notUtf8.rest);
            }
            String text = decodeStrictly(bytes, Charset.forName("windows-1252"));
            Matcher foreign = FOREIGN_WORD.matcher(text);
            if (foreign.find()) {
                doubts.accept(new Malformed(
                        "the file is read as Windows-1252, but this looks like another encoding",
                        text.substring(0, foreign.start()),
                        text.substring(foreign.start())));
            }
            return text;
        }
    }

    /** Accented letters in a code page form a valid UTF-8 sequence only by a rare accident. */
    private static boolean looksLikeUtf8(String lenientlyDecoded) {
        long invalid = lenientlyDecoded.chars().filter(c -> c == '\uFFFD').count();
        long valid =
                lenientlyDecoded.chars().filter(c -> c > 127 && c != '\uFFFD').count();
        return isMixed(valid, invalid);
    }

    private static boolean isMixed(long valid, long invalid) {
        return 4 * valid >= invalid;
    }

    /** As {@link #decode} finds it, without holding the file in memory. */
    static Charset encodingOf(Path file, @Nullable Charset named) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Charset known = evidentEncoding(in.readNBytes(SAMPLE_BYTES), named);
            if (known != null) {
                return known;
            }
        }
        long valid = 0;
        long invalid = 0;
        long line = 1;
        try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            char[] buffer = new char[SAMPLE_BYTES];
            for (int count; (count = in.read(buffer)) >= 0; ) {
                for (int i = 0; i < count; i++) {
                    invalid += buffer[i] == '\uFFFD' ? 1 : 0;
                    valid += buffer[i] > 127 && buffer[i] != '\uFFFD' ? 1 : 0;
                    line += buffer[i] == '\n' && invalid == 0 ? 1 : 0;
                }
            }
        }
        if (invalid > 0 && isMixed(valid, invalid)) {
            throw new IOException("line " + line + " mixes UTF-8 with another encoding; " + HINT);
        }
        if (invalid > 0) {
            checkWestern(file);
        }
        return invalid == 0 ? UTF_8 : Charset.forName("windows-1252");
    }

    /** A stream has nobody to warn, so a doubt stops it. */
    private static void checkWestern(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            long line = 1;
            for (byte[] bytes = in.readNBytes(SAMPLE_BYTES); bytes.length > 0; bytes = in.readNBytes(SAMPLE_BYTES)) {
                String text = new String(bytes, StandardCharsets.ISO_8859_1);
                Matcher foreign = FOREIGN_WORD.matcher(text);
                boolean found = foreign.find();
                line += text.chars()
                        .limit(found ? foreign.start() : text.length())
                        .filter(c -> c == '\n')
                        .count();
                if (found) {
                    throw new IOException(
                            "line " + line + " is not UTF-8 and does not look like Windows-1252; " + HINT);
                }
            }
        }
    }

    private static @Nullable Charset evidentEncoding(byte[] start, @Nullable Charset named) {
        Charset marked = markedEncoding(start);
        return marked != null ? marked : named != null ? named : unmarkedUtf16(start);
    }

    private static @Nullable Charset markedEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return start.startsWith("efbbbf") ? UTF_8 : null;
    }

    /** Scripts are mostly ASCII, which in UTF-16 makes every other byte zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLE_BYTES);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 <= sampled) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static String decodeStrictly(byte[] bytes, Charset charset) throws Malformed {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(in, out, true);
        if (result.isError()) {
            int at = in.position();
            throw new Malformed(
                    "byte 0x" + HexFormat.of().withUpperCase().toHexDigits(bytes[at]) + " is not valid "
                            + charset.name(),
                    out.flip().toString(),
                    new String(bytes, at, bytes.length - at, charset));
        }
        decoder.flush(out);
        return out.flip().toString();
    }
}
