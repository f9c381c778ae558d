package dev.vole.analysis.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.field.Jumps;
import dev.vole.schemes.orbit.Ending;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExponentsTest {
    private static List<Double> values(String lines, double discard, double length) {
        return Exponents.of(Systems.of(lines), new Averaging(discard, length)).spectrum().stream()
                .map(Exponent::value)
                .toList();
    }

    /** Sprott (2003) gives 0.9056, 0 and -14.5723, and the dimension 2.062. The sum is the trace. */
    @Test
    void lorenzHasItsPublishedSpectrum() {
        Exponents found = Exponents.of(
                Systems.of("x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z"), new Averaging(50, 3000));
        assertThat(found.spectrum().get(0).value())
                .isCloseTo(0.9056, within(3 * found.spectrum().get(0).error()));
        assertThat(found.spectrum()).extracting(Exponent::sign).containsExactly(1, 0, -1);
        assertThat(found.spectrum().stream().mapToDouble(Exponent::value).sum()).isCloseTo(-41.0 / 3, within(1e-6));
        assertThat(found.kaplanYorkeDimension()).isCloseTo(2.062, within(0.003));
    }

    @Test
    void aForcingIsAveraged() {
        assertThat(values("x' = (cos(t)^2 - 2)*x + sin(t)", 0, 200 * Math.PI).get(0))
                .isCloseTo(-1.5, within(1e-6));
        assertThat(values("x[n+1] = (0.5 + 0.3*cos(pi*t))*x + 1", 0, 1000).get(0))
                .isCloseTo(Math.log(0.8 * 0.2) / 2, within(1e-12));
    }

    /** Every cycle has a zero exponent, even one that passes within 1e-16 of an axis. */
    @Test
    void aDeepDipMakesNoFalseChaos() {
        String lines = "N' = N*(1 - N/15) - N*P/(1 + N); P' = P*(N/(1 + N) - 0.3); init N = 5, P = 1";
        assertThat(values(lines, 500, 10_000).get(0)).isCloseTo(0, within(2e-3));
    }

    @Test
    void aDyingSpeciesHasItsInvasionRate() {
        assertThat(values("x' = x*(1 - x - y); y' = y*(x - 1.25)", 100, 1000).get(0))
                .isCloseTo(-0.25, within(1e-6));
    }

    /** The 2-cycle of the logistic map has the multiplier 4 + 2r - r^2. */
    @Test
    void aSweepGivesEachValueItsOwnExponent() {
        List<Exponents> found = Exponents.along(
                Systems.of("param r = 3; x[n+1] = r*x*(1 - x)"),
                new ParameterRange("r", 3.4, 4.4),
                2,
                new Averaging(1000, 2000),
                Execution.serial());
        assertThat(found.get(0).spectrum().get(0).value()).isCloseTo(Math.log(0.76) / 2, within(1e-10));
        assertThat(found.get(1).ending().kind()).isEqualTo(Ending.Kind.DIVERGED);
        assertThat(found.get(1).spectrum()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "heav(x - 1)|true",
                "floor(x)|true",
                "heav(t - 1)|false",
                "abs(x)|false",
                "(x - 1)*heav(x - 1)|false",
                "if(x < 2, x, 2)|false"
            })
    void onlyAJumpInTheStateRulesOutExponents(String term, boolean jumps) {
        assertThat(Jumps.in(Systems.of("x' = " + term + " - 3*x"))).isEqualTo(jumps);
    }
}
