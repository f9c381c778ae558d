package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where a stable branch of cycles ends, it is said to leave the domain only if it does. */
class CycleExitsTest {
    private static final String ROTATION = "x' = g*x - y; y' = g*y + x; init x = 1.5, y = 0;";

    private static List<Exit> exits(String model, double from, double to) {
        DynamicalSystem system = Systems.of(model);
        Bifurcations equilibria = Bifurcations.of(system, new ParameterRange("p", from, to));
        CycleBifurcations cycles = CycleBifurcations.of(system, equilibria, 2, Execution.serial());
        assertThat(cycles.branches()).isNotEmpty();
        return cycles.exits(equilibria);
    }

    /** The radius is sqrt(p), which reaches the edge at p = 4. */
    @Test
    void aGrowingCycleLeavesTheDomain() {
        assertThat(exits("param p = 1; let g = p - x^2 - y^2;" + ROTATION + "domain x in [-2, 2], y in [-3, 3]", -1, 9))
                .singleElement()
                .satisfies(exit -> assertThat(exit.value()).isCloseTo(4, within(1e-3)));
    }

    /** The cycles have (r^2 - 2)^2 + p^2 = 1: a closed branch, far from any edge. */
    @Test
    void anIsolaLeavesNothing() {
        assertThat(exits(
                        "param p = 0; let g = 1 - p^2 - (x^2 + y^2 - 2)^2;" + ROTATION
                                + "domain x in [-3, 3], y in [-3, 3]",
                        -2,
                        2))
                .isEmpty();
    }

    /** The cycle of period 2 is (1 ± sqrt(4p - 3))/2, which reaches 1.1 at p = 1.11. */
    @Test
    void aCycleOfAMapLeavesTheDomain() {
        assertThat(exits("param p = 1; x[n+1] = p - x^2; init x = 0.1; domain x in [-1, 1.1]", 0, 1.2))
                .singleElement()
                .satisfies(exit -> assertThat(exit.value()).isCloseTo(1.11, within(1e-6)));
    }
}
