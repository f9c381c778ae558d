package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CyclesTest {
    private static CycleBifurcations cycles(DynamicalSystem system, String name, double from, double to) {
        return CycleBifurcations.of(
                system, Bifurcations.of(system, new ParameterRange(name, from, to)), 8, Execution.allCores());
    }

    /** From AUTO-07p 0.9.2 with 80 mesh intervals, to its six printed digits. */
    @Test
    void morrisLecarHasAutosFoldsOfCycles() {
        DynamicalSystem system = Systems.of(
                "param I = 60; V' = (I - 2*(V + 60) - 8*w*(V + 84) - 2.2*(1 + tanh((V + 1.2)/18))*(V - 120))/20; "
                        + "w' = 0.04*((1 + tanh((V - 2)/30))/2 - w)*cosh((V - 2)/60); init V = -40, w = 0.05; domain V in [-100, 100], w in [0, 1]");
        List<CycleBifurcation> points = cycles(system, "I", 0, 300).points();
        assertThat(points)
                .extracting(CycleBifurcation::type)
                .containsExactly(BifurcationType.FOLD, BifurcationType.FOLD);
        assertThat(points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.value(), point.period()))
                        .toArray())
                .containsExactly(new double[] {88.2933, 135.386, 216.900, 77.9291}, within(6e-4));
    }

    /** From AUTO-07p in the same way. */
    @Test
    void roesslerHasAutosPeriodDoubling() {
        CycleBifurcation first = cycles(
                        Systems.of(
                                "param a = 0.2; x' = -y - z; y' = x + a*y; z' = 2 + z*(x - 4); init x = 1, y = 1, z = 0.5"),
                        "a",
                        0.1,
                        0.36)
                .points()
                .get(0);
        assertThat(first.type()).isEqualTo(BifurcationType.FLIP);
        assertThat(new double[] {first.value(), first.period()})
                .containsExactly(new double[] {0.334857, 6.17993}, within(6e-6));
    }

    private static List<Stretch> regimes(String lines, String name, double from, double to) {
        DynamicalSystem system = Systems.of(lines);
        Bifurcations equilibria = Bifurcations.of(system, new ParameterRange(name, from, to));
        return Stretch.of(system, equilibria, CycleBifurcations.of(system, equilibria, 16, Execution.allCores()));
    }

    /** A map with one hump and a negative Schwarzian derivative has at most one stable cycle (Singer 1978). */
    @Test
    void aDoubledCycleDoesNotCoexistWithItsParent() {
        assertThat(regimes("param r = 2; x[n+1] = x*exp(r*(1 - x)); domain x >= 0", "r", 1, 3.2))
                .anyMatch(stretch -> stretch.periods().equals(List.of(16.0)))
                .allMatch(stretch -> stretch.periods().size() <= 1);
    }

    /** With one cohort, two steps are the Beverton-Holt map, which has a stable positive point for f > 2. */
    @Test
    void aCycleOfOneCohortIsFollowedWithoutGaps() {
        assertThat(regimes("param f = 4; x[n+1] = f*y/(1 + x + y); y[n+1] = x/2; domain x >= 0, y >= 0", "f", 1, 10))
                .extracting(Stretch::periods)
                .containsExactly(List.of(), List.of(2.0));
    }

    /** With a strong Allee effect the cycle meets the saddles at the threshold and the capacity (Wang, Shi and Wei 2011). */
    @Test
    void aCycleCanEndAtTwoSaddles() {
        assertThat(cycles(
                                Systems.of(
                                        "param m = 0.7; x' = x*(x - 0.2)*(1 - x) - x*y; y' = y*(x - m); domain x >= 0, y >= 0"),
                                "m",
                                0.3,
                                0.9)
                        .points())
                .extracting(CycleBifurcation::type)
                .containsExactly(BifurcationType.HETEROCLINIC);
    }

    /** A cycle of radius 1, across which a pair turns at speed 0.3 and grows at the rate p. */
    @Test
    void aPlantedTorusIsFound() {
        CycleBifurcation point = cycles(
                        Systems.of(
                                "param p = 0; let g = 1 - x^2 - y^2; x' = g*x - y; y' = g*y + x; u' = p*u - 0.3*v; v' = p*v + 0.3*u; init x = 1, y = 0, u = 0, v = 0"),
                        "p",
                        -1,
                        0.2)
                .points()
                .get(0);
        assertThat(point.type()).isEqualTo(BifurcationType.NEIMARK_SACKER);
        assertThat(point.value()).isCloseTo(0, within(1e-7));
    }

    /** On the unit circle the angle obeys a' = p - sin a, so the cycle ends at p = 1. */
    @Test
    void aCycleCanEndAtASaddleNode() {
        List<CycleBifurcation> points = cycles(
                        Systems.of(
                                "param p = 2; let g = 1 - x^2 - y^2; x' = g*x - y*(p - y); y' = g*y + x*(p - y); init x = 1, y = 0"),
                        "p",
                        0.5,
                        2)
                .points();
        assertThat(points)
                .singleElement()
                .matches(point -> point.type() == BifurcationType.HOMOCLINIC && Math.abs(point.value() - 1) < 1e-8);
    }

    @Test
    void theWindowOfPeriodThreeOpensAtOnePlusRootEight() {
        assertThat(cycles(Systems.of("param r = 3; x[n+1] = r*x*(1 - x); domain x in [0, 1]"), "r", 3.8, 3.9)
                        .points())
                .filteredOn(point -> point.period() == 3 && point.type() == BifurcationType.FOLD)
                .singleElement()
                .matches(point -> Math.abs(point.value() - 1 - Math.sqrt(8)) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"w0, 0, 1", "w1, 0.5, 2", "w2, 0.05, 1", "w3, 0.02, 0.5", "w4, 0.02, 0.5"})
    void theRegimesOfTheFearModelAgreeWithSimulation(String name, double from, double to) throws IOException {
        DynamicalSystem fear =
                ModelReader.read(Path.of("../examples/fear-refuge.vole")).system();
        Bifurcations equilibria = Bifurcations.of(fear, new ParameterRange(name, from, to));
        List<Stretch> stretches =
                Stretch.of(fear, equilibria, CycleBifurcations.of(fear, equilibria, 2, Execution.allCores()));
        assertThat(stretches.size()).isGreaterThan(2);
        for (Stretch stretch : stretches) {
            for (double share : new double[] {0.15, 0.85}) {
                DynamicalSystem here = fear.withParameter(name, stretch.values().at(share));
                Window window = new Window(here.domain());
                List<double[]> starts = Stream.concat(
                                window.sample(40).stream(),
                                Equilibria.survey(here).states().stream()
                                        .map(state -> Doubles.times(0.98, state.toArray())))
                        .toList();
                assertThat(Attractors.of(here, window, starts, Attractors.THOROUGH, Execution.allCores())
                                .list())
                        .as("%s", here.valuesByName())
                        .hasSize(stretch.equilibria().size() + stretch.periods().size())
                        .filteredOn(attractor -> attractor.type() == AttractorType.CYCLE)
                        .hasSize(stretch.periods().size());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GENERALIZED_HOPF | let s = x^2 + y^2; x' = (a + b*s - s^2)*x - y; y' = (a + b*s - s^2)*y + x
            CHENCINER        | let s = x^2 + y^2; let g = 1 + a + b*s; x[n+1] = g*(0.6*x - 0.8*y); y[n+1] = g*(0.8*x + 0.6*y); domain x in [-1, 1], y in [-1, 1]
            GENERALIZED_FLIP | x[n+1] = -(1 + a)*x + b*x^3; domain x in [-0.5, 0.5]
            CUSP             | x' = a + b*x - x^3
            BOGDANOV_TAKENS  | x' = y; y' = a + b*x + x^2 - x*y
            RESONANCE_1_1    | x[n+1] = x + y; y[n+1] = y + a + b*y + x^2 + x*y/2; domain x in [-1, 1]
            FOLD_FLIP        | x[n+1] = a + x + x^2; y[n+1] = (b - 1)*y + x*y; domain x in [-0.9, 0.9]
            """)
    void aPlantedPointOfCodimensionTwoIsFound(CodimensionTwo.Type type, String lines) {
        Curves curves = Curves.of(
                Systems.of("param a = 0.1, b = 0.1; " + lines),
                new ParameterRange("a", -0.2, 0.3),
                new ParameterRange("b", -0.25, 0.35),
                Execution.allCores());
        assertThat(curves.points())
                .filteredOn(point -> point.type() == type)
                .singleElement()
                .matches(point -> Math.hypot(point.across(), point.up()) < 1e-6);
    }

    @Test
    void aFoldThatMeetsATranscriticalCurveIsNoCusp() {
        Curves curves = Curves.of(
                Systems.of("param a = 0.1, b = 0.1; x' = x*(a + b*x - x^2); domain x >= 0"),
                new ParameterRange("a", -1, 1),
                new ParameterRange("b", -1, 1),
                Execution.allCores());
        assertThat(curves.curves()).hasSize(2);
        assertThat(curves.points())
                .extracting(CodimensionTwo::type)
                .containsExactly(CodimensionTwo.Type.FOLD_TRANSCRITICAL);
    }

    /** The equilibria x = a and x = b cross along the diagonal, with every population present. */
    @ParameterizedTest
    @ValueSource(strings = {"x' = x*(1 - x/a)*(x - b); domain x >= 0", "x' = y - x; y' = (a - x)*(y - b) + x - y"})
    void aCrossingAwayFromTheBoundaryIsFollowed(String lines) {
        Curves curves = Curves.of(
                Systems.of("param a = 1, b = 2; " + lines),
                new ParameterRange("a", 1, 3),
                new ParameterRange("b", 0.5, 2.5),
                Execution.allCores());
        assertThat(curves.curves()).singleElement().satisfies(curve -> {
            assertThat(curve.points()).allMatch(point -> Math.abs(point.across() - point.up()) < 1e-8);
            assertThat(curve.points().stream()
                            .mapToDouble(BifurcationCurve.Point::across)
                            .summaryStatistics())
                    .matches(values -> values.getMin() < 1 + 1e-6 && values.getMax() > 2.5 - 1e-6);
        });
    }

    /** The origin's Jacobian has the multiplier 1 on b = (1 - s)/0.6, and -1 on b = (1 + s)/0.6. */
    @Test
    void curvesAlongTheEdgeOfTheDomainAreWhole() {
        Curves curves = Curves.of(
                Systems.of(
                        "param b = 2, s = 0.3; J[n+1] = b*A*exp(-A - 0.3*J); A[n+1] = 0.6*J + s*A; domain J >= 0, A >= 0"),
                new ParameterRange("b", 1, 5),
                new ParameterRange("s", 0, 0.9),
                Execution.allCores());
        assertThat(curves.curves())
                .filteredOn(curve ->
                        curve.points().stream().allMatch(point -> point.state().get(0) < 1e-9))
                .hasSize(2)
                .allSatisfy(curve -> assertThat(curve.points())
                        .anyMatch(point -> point.up() > 0.39)
                        .allMatch(point -> Math.abs(Math.abs(0.6 * point.across() - 1) - point.up()) < 1e-8));
    }
}
