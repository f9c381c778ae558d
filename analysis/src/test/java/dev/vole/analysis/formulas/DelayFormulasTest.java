package dev.vole.analysis.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.text.ModelReader;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DelayFormulasTest {
    private static Formulas of(String... lines) {
        return Formulas.derive(
                ModelReader.parse(String.join("\n", lines)).whole(), Optional.of("tau"), unfinished -> {});
    }

    @Test
    void hutchinsonsCriticalDelayIsAQuarterOfAPeriod() {
        Formulas found = of("param r = 0.8, K = 3, tau = 1", "x' = r*x*(1 - x(t - tau)/K)", "domain x >= 0");

        assertThat(found.equilibria().get(0).delays()).isEmpty();
        assertThat(found.equilibria().get(1).delays().orElseThrow().characteristic())
                .hasToString("lambda + r*exp(-lambda*tau)");
        assertThat(found.thresholds()).singleElement().satisfies(hopf -> {
            assertThat(hopf.formula()).hasToString("pi/(2*r)");
            assertThat(hopf.occurs()).isTrue();
        });
    }

    /** For λ^2 + 3/16 + (λ/4) exp(-λτ), the frequencies solve |ω^2 - 3/16| = ω/4, at ωτ = π/2 and 3π/2. */
    @Test
    void aPredatorGivesOneCrossingEachWay() {
        Formulas found = of(
                "param a = 0.5, d = 0.5, tau = 1",
                "x' = x*(1 - a*x(t - tau) - y/2)",
                "y' = y*(x - d)/2",
                "domain x >= 0, y >= 0");
        double high = (0.25 + Math.sqrt(0.8125)) / 2;

        assertThat(found.equilibria().get(2).delays().orElseThrow().crossings())
                .extracting(DelayConditions.Crossing::destabilising)
                .containsExactly(true, false);
        assertThat(found.thresholds().stream()
                        .filter(hopf -> hopf.equilibrium() == 2)
                        .mapToDouble(hopf -> hopf.now().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {Math.PI / 2 / high, 1.5 * Math.PI / (high - 0.25)}, within(1e-12));
    }

    @Test
    void aLagThatIsWeakerThanThePresentIsProvedHarmless() {
        Formulas found = of("param a = 1, b = 1, tau = 1", "x' = 1 - (a + b)*x - b*x(t - tau)");

        assertThat(found.equilibria().get(0).delays().orElseThrow().harmless()).isTrue();
        assertThat(found.thresholds()).isEmpty();
        assertThat(found.gaps()).isEmpty();
    }

    /** Without its lag this oscillator has a Hopf point at tau = 1, and with it that is not one. */
    @Test
    void noThresholdOfTheSkeletonIsGivenWhereADelayActs() {
        Formulas found = of("param tau = 2", "x' = (tau - 1)*x - y", "y' = x(t - 1)");

        assertThat(found.thresholds()).isEmpty();
        assertThat(found.gaps()).singleElement().asString().contains("Hopf points were not solved");
    }
}
