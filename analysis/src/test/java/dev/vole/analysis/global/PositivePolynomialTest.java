package dev.vole.analysis.global;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.interval.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PositivePolynomialTest {
    private static boolean isProved(boolean atZero, double... coefficients) {
        Map<List<Integer>, Interval> terms = new HashMap<>();
        IntStream.range(0, coefficients.length).forEach(k -> terms.put(List.of(k), Interval.point(coefficients[k])));
        return new PositivePolynomial(
                        terms, List.of(new PositivePolynomial.Ends(atZero, false, coefficients.length - 1)))
                .isProved();
    }

    /** The quadratic x^2 - 6 x + c is positive just if c > 9. */
    @Test
    void aQuadraticIsPositiveIfItHasNoRoot() {
        assertThat(isProved(true, 9.001, -6, 1)).isTrue();
        assertThat(isProved(true, 9, -6, 1)).isFalse();
        assertThat(isProved(true, 8.999, -6, 1)).isFalse();
    }

    @Test
    void aRootAtTheEndCountsOnlyIfTheEndDoes() {
        assertThat(isProved(false, 0, 2, -2, 1)).isTrue();
        assertThat(isProved(true, 0, 2, -2, 1)).isFalse();
    }

    /** The sum x + y vanishes only at the corner. */
    @Test
    void aCornerCountsIfBothItsEdgesDo() {
        Map<List<Integer>, Interval> sum = Map.of(List.of(1, 0), Interval.point(1), List.of(0, 1), Interval.point(1));
        PositivePolynomial.Ends closed = new PositivePolynomial.Ends(true, false, 1);

        assertThat(new PositivePolynomial(sum, List.of(closed, closed)).isProved())
                .isFalse();
        assertThat(new PositivePolynomial(sum, List.of(closed, new PositivePolynomial.Ends(false, false, 1)))
                        .isProved())
                .isTrue();
    }
}
