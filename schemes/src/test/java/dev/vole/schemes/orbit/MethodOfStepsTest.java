package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodOfStepsTest {
    private static Orbit orbit(double duration, String... lines) {
        return Orbit.integrate(
                ModelReader.parse(String.join("\n", lines)).whole().delayed().orElseThrow(), duration, 200);
    }

    /** The method of steps by hand gives the sum of (-1)^k (t - k + 1)^k/k! over k up to t + 1. */
    @Test
    void aPiecewisePolynomialIsExactAcrossItsKinks() {
        Orbit found = orbit(7, "x' = -x(t - 1)", "init x = 1");

        assertThat(found.values(0))
                .containsExactly(
                        Arrays.stream(found.times())
                                .map(t -> IntStream.rangeClosed(0, (int) t + 1)
                                        .mapToDouble(k -> Math.pow(k - 1 - t, k) / CombinatoricsUtils.factorial(k))
                                        .sum())
                                .toArray(),
                        within(1e-12));
    }

    /** It is 1 until t = 1, then 2 - t, and then (t - 2)^2/2 - (t - 2). */
    @Test
    void aStartMayJumpFromItsHistory() {
        assertThat(orbit(2.5, "x' = -x(t - 1)", "history x = 0", "init x = 1")
                        .last()
                        .get(0))
                .isCloseTo(-0.375, within(1e-13));
    }

    /** Until t = 10 the solution is the integral of the history. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 10*heav(t + 5.2)*heav(-5 - t) | 11
            heav(t + 5.2)*heav(-5 - t)        | 0.2
            max(0, 1 - abs(t + 5.3)/0.2)      | 0.2
            exp(-pi*((t + 5.3)/0.01)^2)       | 0.01
            """)
    void noShortFeatureOfTheHistoryIsMissed(String history, double integral) {
        Orbit found = orbit(9, "x' = x(t - 10)", "history x = " + history, "init x = 0");

        assertThat(found.ending().isCompleted()).isTrue();
        assertThat(found.last().get(0)).isCloseTo(integral, within(1e-9));
    }

    /** For any delays, sin t and cos t solve these. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1e-7, 1e-3", "0.01, 0.3", "0.1, 0.2"})
    void aDelayMayBeShorterThanTheStep(double a, double b) {
        Orbit found = orbit(
                30,
                "param a = " + a + ", b = " + b,
                "x' = (y(t - a) - sin(a)*x)/cos(a)",
                "y' = -(x(t - b) + sin(b)*y)/cos(b)",
                "history x = sin(t), y = cos(t)");

        assertThat(found.values(0))
                .containsExactly(Arrays.stream(found.times()).map(Math::sin).toArray(), within(1e-9));
    }

    /** From a history of 3, the first interval has x = 3 exp(-2 r t). */
    @Test
    void aPopulationThatCrashesKeepsItsDigits() {
        assertThat(orbit(1, "x' = 100*x*(1 - x(t - 1))", "init x = 3").last().get(0))
                .isCloseTo(3 * Math.exp(-200), withinPercentage(1e-6));
    }

    /** Until t = 2 it is 1/(1 - t). */
    @Test
    void aBlowUpIsFoundAtItsTime() {
        Ending ending = orbit(5, "x' = x^2*x(t - 2)", "init x = 1").ending();

        assertThat(ending.kind()).isEqualTo(Ending.Kind.DIVERGED);
        assertThat(ending.time()).isCloseTo(1, within(1e-8));
    }

    /** XPPAUT's example myret.ode. Its error is of first order, so these are extrapolated from its steps 0.001 and 0.0005. */
    @Test
    void anEpidemicWithTwoDelaysFollowsXppaut() {
        Orbit found = orbit(
                10,
                "s' = -s*i(t - 1) + i(t - 10)",
                "i' = s*i(t - 1) - i",
                "r' = i - i(t - 10)",
                "history i = 0",
                "init s = 5, i = 0.1, r = 1");

        assertThat(found.last().toArray())
                .containsExactly(new double[] {0.035182406, 0.041123756, 6.0236936}, within(3e-7));
    }
}
