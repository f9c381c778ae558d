package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.text.ModelReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtinctionTest {
    private static DynamicalSystem system(String lines) {
        return ModelReader.parse(lines.replace(';', '\n')).system();
    }

    /** With y = 1, sqrt(x) = 1 - t/2 until t = 2. The other species feeds on sqrt(x), and later only decays. */
    @ParameterizedTest
    @ValueSource(strings = {"-sqrt(x)*y", "-x^0.5*y", "x*(-y/sqrt(x))"})
    void aPopulationDiesOutInFiniteTimeAndTheOthersGoOn(String rate) {
        Flow flow = (Flow) system("x' = " + rate + "; y' = 0; z' = z*(sqrt(x) - 1); init x = 1, y = 1, z = 1");

        Orbit orbit = Orbit.integrate(flow, 5, 5);

        assertThat(orbit.ending().isCompleted()).isTrue();
        assertThat(orbit.state(1).get("x")).isCloseTo(0.25, within(1e-10));
        assertThat(orbit.state(3).get("x")).isZero();
        assertThat(orbit.last().get("z")).isCloseTo(Math.exp(1 - 5), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-8, 1e-12})
    void aHerdThatHasDiedOutDoesNotReturnWhenItsPredatorIsGone(double tolerance) {
        Flow flow = (Flow) system("x' = x*(1 - x) - sqrt(x)*y; y' = y*(sqrt(x) - 0.5); init x = 0.01, y = 2");
        double[] largest = {0};

        new Integrator(tolerance, 100_000).follow(flow, 500, segment -> {
            largest[0] = Math.max(largest[0], segment.to() > 1 ? segment.stateAt(segment.to())[0] : 0);
            return true;
        });

        assertThat(largest[0]).isZero();
    }

    /** The ratio x/y falls for ever once it is below 1, and both die out, although x would grow alone. */
    @Test
    void thePopulationsOfARatioDoNotRecoverThroughUnderflow() {
        String start = "; init x = 1, y = 2, z = 0.5";
        Flow flow =
                (Flow) system("x' = x*(1 - 3*y/(x + y)); y' = y*(x/(x + y) - 1); z' = z*(1 - z) + x*y/(x + y)" + start);
        DiscreteMap map = (DiscreteMap) system("x[n+1] = x*exp(1 - 3*y/(x + y)); y[n+1] = y*exp(x/(x + y) - 1);"
                + "z[n+1] = z*exp(1 - z) + x*y/(x + y)" + start);

        for (Orbit orbit : List.of(Orbit.integrate(flow, 5000, 10), Orbit.iterate(map, 5000))) {
            assertThat(orbit.ending().isCompleted()).isTrue();
            assertThat(orbit.last().toArray()).containsExactly(new double[] {0, 0, 1}, within(1e-10));
        }
    }

    @Test
    void anOrbitMayStartWithoutThePopulationsOfARatio() {
        Flow flow = (Flow) system("param a = 0; x' = -x*y/(a + x + y); y' = -y; z' = -z; init x = 0, y = 0, z = 1");

        assertThat(Orbit.integrate(flow, 1, 1).last().toArray())
                .containsExactly(new double[] {0, 0, Math.exp(-1)}, within(1e-11));
    }

    @Test
    void aTruePoleStillEndsTheOrbit() {
        Ending ending =
                Orbit.integrate((Flow) system("x' = -1/x; init x = 1"), 1, 1).ending();

        assertThat(ending.kind()).isEqualTo(Ending.Kind.UNDEFINED);
        assertThat(ending.time()).isCloseTo(0.5, within(1e-9));
    }

    /** The infected bear susceptible young, so S is not held in logarithms. Above beta = 9/4 the host dies out. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 6})
    void aHostThatDiesOutWithItsDiseaseDoesNotRecover(double beta) {
        Flow flow = (Flow)
                system(
                        "let new = " + beta
                                + "*S*I/(S + I); S' = S/2 + I/2 - S*(S + I) - new; I' = new - 1.5*I - I*(S + I); init S = 0.4, I = 0.05; domain S >= 0, I >= 0");

        Orbit orbit = Orbit.integrate(flow, 2000, 20);

        assertThat(orbit.state(1).get("I")
                        / (orbit.state(1).get("S") + orbit.state(1).get("I")))
                .isCloseTo((beta - 2) / (beta - 1.5), within(1e-8));
        assertThat(orbit.last().toArray()).containsExactly(0, 0);
    }

    @Test
    void aRootMayHaveAParameterForItsExponent() {
        Orbit orbit = Orbit.integrate((Flow) system("param p = 0.3; x' = -x^p; init x = 1"), 2, 2);

        assertThat(orbit.values(0)).containsExactly(new double[] {1, Math.pow(0.3, 1 / 0.7), 0}, within(1e-10));
    }
}
