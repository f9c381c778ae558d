package dev.vole.analysis.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.DynamicalSystem;
import dev.vole.schemes.orbit.Ending;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    void onlyAJumpInTheStateBreaksContinuity(String term, boolean jumps) {
        assertThat(Dynamics.of(Systems.of("x' = " + term + " - 3*x")).has(Need.CONTINUITY))
                .isEqualTo(!jumps);
    }

    /** The logistic map turns chaotic at r = 3.5699, and has its window of period 3 from 3.8284 to 3.8495. */
    @Test
    void onlyChaosIsCalledChaotic() {
        DynamicalSystem logistic = Systems.of("param r = 3; x[n+1] = r*x*(1 - x); init x = 0.3");
        Averaging averaging = new Averaging(1000, 10_000);

        assertThat(Exponents.along(
                        logistic, new ParameterRange("r", 2.9, 3.5695), 2000, averaging, Execution.allCores()))
                .noneMatch(Exponents::chaotic);
        assertThat(Exponents.along(
                        logistic, new ParameterRange("r", 3.829, 3.849), 100, averaging, Execution.allCores()))
                .noneMatch(Exponents::chaotic);
        assertThat(Exponents.along(logistic, new ParameterRange("r", 3.58, 4), 2, averaging, Execution.allCores()))
                .allMatch(Exponents::chaotic);
    }

    /** At r = 3.2 the fixed point 0.6875 is exact, with the multiplier -1.2; the cycle of period 2 has 4 + 2 r - r^2. */
    @Test
    void anOrbitLockedOnAnUnstableStateIsMeasuredOnItsAttractorInASweep() {
        DynamicalSystem locked = Systems.of("param r = 3.2; x[n+1] = x + r*(x - 0.6875)*(-x); init x = 0.6875");
        Averaging averaging = new Averaging(1000, 10_000);

        Exponents single = Exponents.of(locked, averaging);
        Exponents swept = Exponents.along(locked, new ParameterRange("r", 3.2, 3.3), 2, averaging, Execution.serial())
                .get(0);

        assertThat(single.spectrum().get(0).value()).isCloseTo(Math.log(1.2), within(1e-9));
        assertThat(single.chaotic()).isFalse();
        assertThat(swept.spectrum().get(0).value()).isCloseTo(Math.log(4 + 6.4 - 3.2 * 3.2) / 2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x' = x*(1 - x); y' = y*(x - 0.5); init x = 0.5, y = 0", "x' = x/10", "x[n+1] = 1.1*x"})
    void anInvaderThatIsAbsentAndPlainGrowthAreNotChaos(String model) {
        Exponents found = Exponents.of(Systems.of(model), new Averaging(50, 500));

        assertThat(found.spectrum().get(0).sign()).isPositive();
        assertThat(found.chaotic()).isFalse();
    }

    @Test
    void aConservedTotalAddsNoZeroExponent() {
        Exponents found = Exponents.of(Systems.of("x' = 2*y - x; y' = x - 2*y"), new Averaging(10, 100));

        assertThat(found.spectrum())
                .singleElement()
                .satisfies(only -> assertThat(only.value()).isCloseTo(-3, within(1e-7)));
    }

    /** Chaos sets in at r = 3.5699, and the window of period 3 runs from 3.8284 to 3.8495. */
    @Test
    void aSweepOfTheLogisticMapFindsChaosOnBothSidesOfItsWindow() {
        DynamicalSystem map = Systems.of("param r = 3.5; x[n+1] = r*x*(1 - x); init x = 0.3");

        assertThat(Exponents.along(
                        map, new ParameterRange("r", 3.555, 3.975), 4, new Averaging(1000, 5000), Execution.serial()))
                .map(Exponents::chaotic)
                .containsExactly(false, true, false, true);
    }
}
