package org.vmtck.base.shape;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vmtck.base.data.Data;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource({
        "2e23, 2.0E23",
        "1.9999999999999998E23, 2.0E23",
        "+1.50, 1.5",
        "-0, -0.0",
        "5e-324, 4.9E-324",
        "1e999, Infinity"
    })
    void aFloatHasOneSpellingOnEveryJdk(String given, String canonical) {
        assertThat(Reading.ofWire("").read(Numerals.FLOAT, new Data.Text(given)))
                .isEqualTo(new Data.Text(canonical));
    }
}
