package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.Flow;
import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegratorTest {
    private static Flow flow(String text) {
        return (Flow) ModelReader.parse(text).system();
    }

    @Test
    void denseOutputFollowsTheExactSolution() {
        Orbit orbit = Orbit.integrate(flow("x' = y\ny' = -x\ninit x = 0, y = 1"), 50, 777);

        assertThat(orbit.values(0))
                .containsExactly(Arrays.stream(orbit.times()).map(Math::sin).toArray(), within(1e-9));
        assertThat(orbit.time(777)).isEqualTo(50);
    }

    @Test
    void aPopulationKeepsItsRelativeAccuracyNearExtinction() {
        // x = exp(-100 sin t) falls to 4e-44 and comes back.
        Orbit orbit = Orbit.integrate(flow("x' = -100*cos(t)*x\ninit x = 1"), Math.PI, 2);

        assertThat(orbit.state(1).get(0)).isCloseTo(Math.exp(-100), withinPercentage(1e-7));
        assertThat(orbit.last().get(0)).isCloseTo(1, within(1e-9));
    }

    @Test
    void aCompartmentFedByAnotherNeverTurnsNegative() {
        Orbit orbit =
                Orbit.integrate(flow("a' = -a\nb' = a - 30*b\ninit a = 1, b = 0\ndomain a >= 0, b >= 0"), 200, 4000);

        assertThat(Arrays.stream(orbit.values(1)).min().orElseThrow()).isNotNegative();
        assertThat(orbit.state(20).get("b")).isCloseTo((Math.exp(-1) - Math.exp(-30)) / 29, within(1e-12));
    }

    @Test
    void aHarvestThatTrulyEmptiesThePopulationIsNotHidden() {
        assertThat(Orbit.integrate(flow("x' = -1\ninit x = 1\ndomain x >= 0"), 3, 1)
                        .last()
                        .get(0))
                .isCloseTo(-2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"x^2, DIVERGED, 1", "1 + x^2, DIVERGED, 0.7853981634", "-1/x, UNDEFINED, 0.5", "log(-x), UNDEFINED, 0"})
    void anOrbitThatEndsSaysHowAndWhen(String rate, Ending.Kind kind, double time) {
        Ending ending =
                Orbit.integrate(flow("x' = " + rate + "\ninit x = 1"), 5, 10).ending();

        assertThat(ending.kind()).isEqualTo(kind);
        assertThat(ending.time()).isCloseTo(time, within(1e-8));
    }
}
