package dev.vole.analysis.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class DualSimplexTest {
    /** The lines 2x + y = 4 and x + 3y = 7 meet at (1, 2), and the other corners have larger sums. */
    @Test
    void theLeastPointIsACorner() {
        assertThat(DualSimplex.least(2, List.of(new double[] {2, 1}, new double[] {1, 3}), new double[] {4, 7})
                        .orElseThrow())
                .containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @Test
    void contraryConstraintsHaveNone() {
        assertThat(DualSimplex.least(2, List.of(new double[] {1, -1}, new double[] {-1, 1}), new double[] {1, 0}))
                .isEmpty();
    }
}
