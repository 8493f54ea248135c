package org.dot8.core.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dot8.messages.Dot8Exception;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
    /** The examples of ECMA-63, sections 6.4, 7.4 and 8.4, that are short enough to be lengths. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0000000|0", "'  +123'|123", "00123,45|123.45", "'  +132.'|132", "+0.00001|0.00001", ",5|0.5",
                "+0,56E+2|56", "+5.E+02|500", "' 0,3E-04'|0.00003", "'   0.E+0'|0", "12.5|12.5", "12,5|12.5"
            })
    void readsTheThreeRepresentations(String text, double length) throws Exception {
        assertThat(Millimetres.parse(text)).isEqualTo(length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",", "1 2", "1,2,3", "NaN", "0x10", "12d", "1E", "-1", "1E+99"})
    void refusesWhatIsNotALength(String text) {
        assertThatThrownBy(() -> Millimetres.parse(text)).isInstanceOf(Dot8Exception.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a4", "A4", "А4", "210x297", "210,0х297", "2,1E+02×297."})
    void knowsA4(String text) throws Exception {
        assertThat(Paper.parse(text)).isEqualTo(new Paper(210, 297));
    }

    @Test
    void readsBackWhatItWrites() throws Exception {
        var tractor = new Paper(210, 304.8);
        assertThat(tractor).hasToString("210x304.8").isEqualTo(Paper.parse(tractor.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b9", "210", "0x297", "1x2x3"})
    void namesTheSizesItKnows(String text) {
        assertThatThrownBy(() -> Paper.parse(text)).hasMessageContaining("a4");
    }
}
