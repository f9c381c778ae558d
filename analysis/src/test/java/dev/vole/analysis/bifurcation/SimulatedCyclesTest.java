package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limit cycles that no Hopf point in the range leads to. */
class SimulatedCyclesTest {
    private static final String CIRCLE =
            "param p = 1; let g = p - x^2 - y^2; x' = g*x - y; y' = g*y + x; domain x in [-2, 2], y in [-2, 2];";

    private static CycleBifurcations cycles(String model, double from, double to) {
        DynamicalSystem system = Systems.of(model);
        return CycleBifurcations.of(
                system, Bifurcations.of(system, new ParameterRange("p", from, to)), 2, Execution.serial());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(p - y); y' = y*(x - 1); init x = 2, y = 1; domain x >= 0, y >= 0",
                "x' = y; y' = -p*x - x^3; init x = 1, y = 0",
                "x' = -0.0005*x - p*y; y' = p*x - 0.0005*y; init x = 1, y = 0"
            })
    void aCentreOrASlowSpiralHasNone(String lines) {
        CycleBifurcations found = cycles("param p = 1;" + lines, 1, 2);

        assertThat(found.branches()).isEmpty();
        assertThat(found.obstacles()).isEmpty();
    }

    /** The pair (u, v) makes half a turn in a period and hardly decays, so an orbit comes back closer after two. */
    @Test
    void aCycleIsNotTakenForTwoOfItsTurns() {
        assertThat(cycles(
                                CIRCLE
                                        + "u' = -0.01*u - v/2; v' = u/2 - 0.01*v; init x = 1, y = 0, u = 0.2, v = 0; domain u in [-0.3, 0.3], v in [-0.3, 0.3]",
                                1,
                                2)
                        .branches())
                .singleElement()
                .satisfies(branch -> assertThat(branch.points())
                        .allSatisfy(point -> assertThat(point.period()).isCloseTo(2 * Math.PI, within(1e-8))));
    }

    /** The population z grows at the mean rate p - 2. */
    @Test
    void aSpeciesThatIsDyingOutIsAbsentFromTheCycle() {
        assertThat(cycles(CIRCLE + "z' = z*(x^2 + y^2 - 2 - z); init x = 1, y = 0, z = 1; domain z in [0, 2]", 1.5, 1.9)
                        .branches())
                .singleElement()
                .satisfies(branch -> assertThat(branch.points())
                        .allMatch(point -> point.extent().get(2).magnitude() == 0));
    }

    /** The pair of cycles with z = ±sqrt(p - 2) crosses the one with z = 0, where Newton's method is singular. */
    @Test
    void aPitchforkOfCyclesIsLocated() {
        assertThat(cycles(
                                CIRCLE
                                        + "z' = z*(x^2 + y^2 - 2 - z^2); init x = 1, y = 0, z = 0.5; domain z in [-1, 1]",
                                1,
                                2.05)
                        .points())
                .singleElement()
                .satisfies(point -> assertThat(point.value()).isCloseTo(2, within(1e-6)));
    }
}
