package dev.vole.schemes.orbit.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.Flow;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Integrator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each method alone on x' = -x, from a negative start so that it is not followed in logarithms. */
class OneStepTest {
    private static final Flow DECAY =
            (Flow) ModelReader.parse("x' = -x\ninit x = -1").system();

    /** So loose that the steps soon have their greatest length. */
    private static final Integrator LOOSE = new Integrator(0.1, 1000);

    private record Step(double length, double factor) {}

    private final List<Step> steps = new ArrayList<>();

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }

    private Integration begin(double duration) {
        Integration integration = new Integration(
                LOOSE,
                new LogCoordinates(
                        new Positivity(DECAY, Extinction.singularities(DECAY, DECAY.rates())),
                        DECAY.start().toArray(),
                        DECAY.parameterValues()),
                duration,
                segment -> steps.add(new Step(
                        segment.to() - segment.from(),
                        segment.stateAt(segment.to())[0] / segment.stateAt(segment.from())[0])));
        integration.startAt(new double[] {-1});
        assertThat(integration.begin()).isEmpty();
        return integration;
    }

    /** The numerator of Padé's approximation to exp z of degrees k over j; the denominator is that for j, k and -z. */
    private static double pade(int k, int j, double z) {
        return IntStream.rangeClosed(0, k)
                .mapToDouble(i -> factorial(k)
                        * factorial(j + k - i)
                        / (factorial(k - i) * factorial(j + k) * factorial(i))
                        * Math.pow(z, i))
                .sum();
    }

    /** That is the stability function of five-stage Radau IIA, which gives it order 9 and L-stability. */
    @Test
    void radauMultipliesByThePadeApproximationOfDegreesFourOverFive() {
        Radau radau = new Radau(begin(1e5));
        for (int attempt = 0; attempt < 12; attempt++) {
            assertThat(radau.advance()).isEmpty();
        }

        assertThat(steps)
                .anyMatch(step -> step.length() > 100)
                .allSatisfy(step -> assertThat(step.factor())
                        .isCloseTo(pade(4, 5, -step.length()) / pade(5, 4, step.length()), within(1e-12)));
    }

    private double errorOfDormandPrince(double length) {
        assertThat(DormandPrince.follow(begin(100 * length), 10)).isEmpty();
        Step last = steps.get(steps.size() - 1);
        assertThat(last.length()).isCloseTo(length, within(1e-14));
        return last.factor() - Math.exp(-length);
    }

    @Test
    void theLocalErrorOfDormandPrinceFallsWithTheNinthPowerOfTheStep() {
        assertThat(Math.log(errorOfDormandPrince(0.5) / errorOfDormandPrince(0.25)) / Math.log(2))
                .isCloseTo(9, within(0.3));
    }
}
