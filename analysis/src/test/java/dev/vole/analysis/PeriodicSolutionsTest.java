package dev.vole.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.StroboscopicMap;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The analyses of maps on stroboscopic maps whose periodic solutions are known. */
class PeriodicSolutionsTest {

    private static DiscreteMap map(String text) {
        return StroboscopicMap.of(ModelReader.parse(text.replace("; ", "\n")).system(), Optional.empty());
    }

    private static double[] multipliers(Equilibrium point) {
        return point.spectrum().eigenvalues().stream()
                .mapToDouble(Eigenvalue::re)
                .toArray();
    }

    /** With u = 1/x, u' = c(t) - r u, whose periodic solution starts at 1/r + e r/(r^2 + 4 pi^2). */
    @Test
    void aSeasonalLogisticPopulation() {
        Equilibria found =
                Equilibria.of(map("param r = 2; x' = x*(r - (1 + 0.5*cos(2*pi*t))*x); init x = 50; domain x >= 0"));

        assertThat(found.complete()).isFalse();
        assertThat(found.points()).hasSize(2).extracting(Equilibrium::proved).containsExactly(true, false);
        assertThat(multipliers(found.points().get(0))[0]).isCloseTo(Math.exp(2), within(1e-10));
        assertThat(found.states().get(1).get(0)).isCloseTo(1 / (0.5 + 1 / (4 + 4 * Math.PI * Math.PI)), within(1e-10));
        assertThat(multipliers(found.points().get(1))[0]).isCloseTo(Math.exp(-2), within(1e-10));
    }

    /** A factor of mean 1 only changes the pace, so the flow's equilibria stay, the unstable threshold among them. */
    @Test
    void solutionsThatTheOrbitFromTheStartDoesNotVisit() {
        assertThat(Equilibria.of(map("x' = (1 + sin(t)/2)*x*(x/20 - 1)*(1 - x/100)/10; init x = 1; domain x >= 0"))
                        .states())
                .extracting(state -> Numbers.round(state.get(0), 9))
                .containsExactly(0.0, 20.0, 100.0);
    }

    /** The infection invades where the mean transmission exceeds the rate of leaving the class. */
    @Test
    void theThresholdOfAnEpidemicWithAConservedTotal() {
        DiscreteMap map = map(
                "param b = 3, g = 2, w = 0.5; let f = b*(1 + 0.3*cos(2*pi*t))*S*I;"
                        + " S' = w*R - f; I' = f - g*I; R' = g*I - w*R; init S = 0.9, I = 0.1, R = 0; domain S >= 0, I >= 0, R >= 0");

        assertThat(Equilibria.of(map).points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.SADDLE, Stability.SINK);
        assertThat(Bifurcations.of(map, new ParameterRange("b", 1, 4)).points())
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.type()).isEqualTo(BifurcationType.TRANSCRITICAL);
                    assertThat(point.value()).isCloseTo(2, within(1e-9));
                });
    }

    /** The first tongue of x'' + (a + 2 cos 2t) x = 0 begins at b1(1), as scipy.special.mathieu_b gives it. */
    @Test
    void mathieusEquationIsNeutralUpToItsTongue() {
        DiscreteMap map = map("param a = -0.3; x' = y; y' = -(a + 2*cos(2*t))*x");
        double edge = -0.11024882;

        assertThat(Equilibria.of(map.withParameter("a", edge - 1e-6)).points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.NON_HYPERBOLIC);
        assertThat(Equilibria.of(map.withParameter("a", edge + 1e-6)).points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.SADDLE);
    }

    /** Within each period it falls to 1e-55 and recovers. Its multiplier is exp(-mean growth) all the same. */
    @Test
    void aSolutionThatPassesThroughADeepTrough() {
        Equilibria found = Equilibria.of(map("x' = x*(1 - 400*sin(2*pi*t) - x); init x = 1; domain x >= 0"));

        assertThat(found.points()).hasSize(2);
        assertThat(multipliers(found.points().get(1))[0]).isCloseTo(Math.exp(-1), within(1e-9));
    }

    @Test
    void aFoldOfPeriodicSolutions() {
        DiscreteMap map = map("param h = 0.1; x' = (1 + cos(t)/2)*(x*(1 - x) - h); init x = 0.8; domain x >= 0");

        assertThat(Bifurcations.of(map, new ParameterRange("h", 0.1, 0.4)).points())
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.type()).isEqualTo(BifurcationType.FOLD);
                    assertThat(point.value()).isCloseTo(0.25, within(1e-9));
                });
    }
}
