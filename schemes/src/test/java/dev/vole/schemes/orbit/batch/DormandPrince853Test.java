package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.orbit.batch.DormandPrince853.MATRIX;
import static dev.vole.schemes.orbit.batch.DormandPrince853.NODES;
import static dev.vole.schemes.orbit.batch.DormandPrince853.STAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DormandPrince853Test {
    /** The quadrature of t^power over [0, 1] with some weights. */
    private static double integral(double[] weights, int power) {
        return IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * Math.pow(NODES[k], power))
                .sum();
    }

    @Test
    void eachStageLiesAtItsNode() {
        assertThat(Doubles.of(NODES.length, k -> integral(MATRIX[k], 0))).containsExactly(NODES, within(1e-14));
    }

    @Test
    void theSolutionAndItsTwoEstimatesHaveOrdersEightFiveAndThree() {
        assertThat(Doubles.of(8, power -> (power + 1) * integral(MATRIX[STAGES], power)))
                .containsExactly(Doubles.of(8, power -> 1), within(1e-13));
        assertThat(Doubles.of(5, power -> integral(DormandPrince853.FIFTH_ORDER_ERROR, power)))
                .containsExactly(new double[5], within(1e-14));
        assertThat(Doubles.of(3, power -> (power + 1) * integral(DormandPrince853.THIRD_ORDER, power)))
                .containsExactly(Doubles.of(3, power -> 1), within(1e-14));
    }
}
