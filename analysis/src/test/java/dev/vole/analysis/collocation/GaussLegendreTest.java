package dev.vole.analysis.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The simplifying conditions B(8) and C(4) of Hairer and Wanner, which give the method its order 8. */
class GaussLegendreTest {
    private static double moment(double[] weights, int offset, int power) {
        return IntStream.range(0, GaussLegendre.STAGES)
                .mapToDouble(k -> weights[offset + k] * Math.pow(GaussLegendre.PLACES[k + 1], power))
                .sum();
    }

    @Test
    void theWeightsIntegrateEveryPolynomialUpToDegreeSeven() {
        assertThat(Doubles.of(8, power -> moment(GaussLegendre.WEIGHTS, 0, power)))
                .containsExactly(Doubles.of(8, power -> 1.0 / (power + 1)), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void eachStageIntegratesEveryCubicUpToItsPlace(int stage) {
        double place = GaussLegendre.PLACES[stage + 1];

        assertThat(Doubles.of(4, power -> moment(GaussLegendre.MATRIX, stage * GaussLegendre.STAGES, power)))
                .containsExactly(Doubles.of(4, power -> Math.pow(place, power + 1) / (power + 1)), within(1e-15));
    }
}
