package dev.vole.model.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @Property(seed = "5", tries = 500)
    void anExactNumberReadsBackAsItself(@ForAll long seed) {
        Random random = new Random(seed);
        double value = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-1000, 1000) / random.nextInt(1, 100));

        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "3.14159265, 3.14159",
        "0.99999996, 1",
        "1234567, 1234570",
        "0.00001234, 1.234e-5",
        "-2e9, -2e9",
        "NaN, undefined",
        "-Infinity, -inf"
    })
    void aBriefNumberHasSixDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }
}
