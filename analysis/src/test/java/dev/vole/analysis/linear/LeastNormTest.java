package dev.vole.analysis.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LeastNormTest {
    /** The least (x/1)^2 + (y/2)^2 on x + y = 5, by a Lagrange multiplier. */
    @Test
    void theSolutionIsShortestInTheUnitsOfItsUnknowns() {
        assertThat(new LeastNorm(new double[] {1, 1}, new double[] {1, 2}).solve(new double[] {5}, 1e-12))
                .containsExactly(new double[] {1, 4}, within(1e-14));
    }

    @Test
    void aTinyEquationCountsAsMuchAsALargeOne() {
        LeastNorm system = new LeastNorm(new double[] {1e-30, 1e-30, 1e30, -1e30}, new double[] {1, 1});

        assertThat(system.nullSpace(1e-12)).isEmpty();
        assertThat(system.solve(new double[] {3e-30, 1e30}, 1e-12)).containsExactly(new double[] {2, 1}, within(1e-14));
    }

    @Property(seed = "10", tries = 100)
    void theNullSpaceOfAPlantedRankHasTheRemainingDimension(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(5);
        int rank = random.nextInt(n);
        double[] matrix = Doubles.product(
                Doubles.of(n * n, k -> k % n < rank ? random.nextGaussian() : 0),
                Doubles.of(n * n, k -> random.nextGaussian()),
                n);
        double[] units = random.doubles(n, 0.1, 10).toArray();

        assertThat(new LeastNorm(matrix, units).nullSpace(1e-12))
                .hasSize(n - rank)
                .allSatisfy(vector -> {
                    assertThat(Doubles.norm(Doubles.of(n, i -> vector[i] / units[i])))
                            .isCloseTo(1, within(1e-13));
                    assertThat(Doubles.of(n, i -> Doubles.dot(Arrays.copyOfRange(matrix, i * n, i * n + n), vector)))
                            .containsExactly(new double[n], within(1e-12));
                });
    }
}
