package io.swfscript.engine;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import io.swfscript.testing.Scripts;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Script files open as people save them. */
class ScriptSourceTest {
    private static final String TEXT = "// café – 5 €\nx = \"naïve\";\n";

    private static ScriptSource decode(byte[] bytes) throws ScriptException {
        return ScriptSource.decode("a.sswf", bytes, null, warning -> fail(warning.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void inAnyEncodingAndWithAnyLineEnd(String encoding) throws ScriptException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(
                    decode(TEXT.replace("\n", lineEnd).getBytes(Charset.forName(encoding)))
                            .text(),
                    is(TEXT));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkWinsOverANamedEncoding(String encoding) throws ScriptException {
        byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
        assertThat(
                ScriptSource.decode("a", bytes, StandardCharsets.ISO_8859_1, warning -> {})
                        .text(),
                is(TEXT));
    }

    @Test
    void aNamedEncodingIsUsed() throws ScriptException {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(
                ScriptSource.decode("a", "\"да\"".getBytes(cyrillic), cyrillic, warning -> {})
                        .text(),
                is("\"да\""));
    }

    @ParameterizedTest
    @CsvSource({
        "c3a90d0a78e9, 2, 2, mixes UTF-8 with another encoding",
        "efbbbf78ff, 1, 2, byte 0xFF is not valid UTF-8",
        "7881, 1, 2, byte 0x81 is not valid windows-1252",
        "fffe780079, 1, 2, is not valid UTF-16LE"
    })
    void doubtfulBytesAreRefusedWithTheirPlace(String hex, int line, int column, String cause) {
        ScriptException error =
                assertThrows(ScriptException.class, () -> decode(HexFormat.of().parseHex(hex)));
        assertThat(List.of(error.getLineNumber(), error.getColumnNumber()), contains(line, column));
        assertThat(error.getMessage(), containsString(cause));
    }

    @Test
    void aMessageShowsTheLineWithCaretsUnderTheFault() {
        ScriptEngine engine = Scripts.sswf(Map.of(ScriptEngine.FILENAME, "a.sswf"));
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval("\uFEFFwidth = 1;\r\n\tx = \"日😀\" + widht;"))
                        .getMessage(),
                is("""
                a.sswf:2:13: error: unknown name 'widht'
                 2 |     x = "日😀" + widht;
                   |                  ^^^^^
                   = hint: did you mean 'width'?"""));
    }

    @Test
    void aLongLineIsCutAndControlCharactersAreNotPassedOn() {
        String message = Scripts.failure("1 + ".repeat(5000) + "/* \033[2J */ oops" + " + 1".repeat(5000), Map.of())
                .getMessage();
        assertThat(message.length(), lessThan(500));
        assertThat(message, allOf(containsString("oops + 1"), not(containsString("\033"))));
    }

    @Test
    void anotherCodePageIsNotMisreadInSilence() throws ScriptException {
        List<Diagnostic> warnings = new ArrayList<>();
        ScriptSource.decode("a", "x = \"привет\"".getBytes(Charset.forName("windows-1251")), null, warnings::add);
        assertThat(warnings.toString(), startsWith("[a:1:6: warning: the file is read as Windows-1252"));
    }
}
