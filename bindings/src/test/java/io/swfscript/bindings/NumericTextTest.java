package io.swfscript.bindings;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumericTextTest {
    @ParameterizedTest
    @CsvSource({
        "007, Integer, 7",
        "-3, Integer, -3",
        "+4, Integer, 4",
        "0xFF, Integer, 255",
        "1.50, Double, 1.5",
        ".5, Double, 0.5",
        "2e3, Double, 2000.0",
        "3000000000, Long, 3000000000"
    })
    void aNumberKeepsItsSpelling(String text, String type, String value) {
        NumericText parsed = (NumericText) NumericText.parse(text);
        assertThat(parsed.toString(), is(text));
        assertThat(parsed.value().getClass().getSimpleName(), is(type));
        assertThat(parsed.value().toString(), is(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " 1", "1,5", "1.2.3", "NaN", "Infinity", "1e999", "1f", "-", "٣", "True"})
    void anythingElseStaysText(String text) {
        assertThat(NumericText.parse(text), is(text));
    }

    @Test
    void trueAndFalseAreBooleans() {
        assertThat(List.of(NumericText.parse("true"), NumericText.parse("false")), contains(true, false));
    }
}
