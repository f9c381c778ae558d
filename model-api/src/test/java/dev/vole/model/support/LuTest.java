package dev.vole.model.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LuTest {

    @Test
    void hilbertsMatrixHasItsWholeInverse() {
        double[] hilbert = Doubles.of(9, k -> 1.0 / (Math.floorDiv(k, 3) + k % 3 + 1));

        assertThat(Lu.of(hilbert, 0, 3).orElseThrow().inverse())
                .containsExactly(new double[] {9, -36, 30, -36, 192, -180, 30, -180, 180}, within(1e-11));
    }

    @Property(seed = "4", tries = 100)
    void aPlantedSolutionIsFoundWhateverTheUnitsOfTheRows(@ForAll long seed) {
        Random random = new Random(seed);
        double[] units = Doubles.of(4, i -> Math.pow(10, random.nextInt(-100, 100)));
        // A dominant cycle, which is an odd permutation of four, with a tiny diagonal.
        double[] matrix = Doubles.of(
                16, k -> units[k / 4] * (k % 4 == (k / 4 + 1) % 4 ? 4 : k % 5 == 0 ? 1e-18 : random.nextDouble(-1, 1)));
        double[] planted = {1, -2, 3, -4};
        Lu factors = Lu.of(matrix, 0, 4).orElseThrow();

        assertThat(factors.solve(Doubles.product(matrix, planted, 4))).containsExactly(planted, within(1e-13));
        assertThat(factors.hasNegativeDeterminant()).isTrue();
    }

    @Test
    void aSingularOrUndefinedMatrixHasNoFactors() {
        assertThat(Lu.of(new double[] {1, 2, 2, 4}, 0, 2)).isEmpty();
        assertThat(Lu.of(new double[] {1, 2, 0, 0}, 0, 2)).isEmpty();
        assertThat(Lu.of(new double[] {1, Double.NaN, 0, 1}, 0, 2)).isEmpty();
    }
}
