package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest {
    private static Chart row(String lines, double from, double to, int columns, double length) {
        Plane plane = new Plane(new ParameterRange("r", from, to), columns, new ParameterRange("idle", 0, 1), 2);
        return Chart.of(
                Systems.of("param r = 1, idle = 0; " + lines), plane, length, Shard.WHOLE, Execution.allCores());
    }

    /** Period 2 begins at 3, period 4 at 1 + sqrt 6, and period 3 at 1 + sqrt 8. */
    @ParameterizedTest
    @CsvSource({
        "0.9, EXTINCTION, 0",
        "2.99, EQUILIBRIUM, 0",
        "3.01, CYCLE, 2",
        "3.44, CYCLE, 2",
        "3.46, CYCLE, 4",
        "3.8, CHAOTIC, 0",
        "3.83, CYCLE, 3",
        "4.1, DIVERGENCE, 0"
    })
    void theLogisticMapHasItsKnownRegimes(double r, Regime regime, int period) {
        Chart chart = row("x[n+1] = r*x*(1 - x); domain x >= 0", r, 5, 2, 5000);
        assertThat(chart.regime(0)).isEqualTo(regime);
        assertThat(chart.loops(0)).isEqualTo(period);
    }

    /** The delayed logistic map has a Neimark-Sacker point at r = 2, where the multipliers are sixth roots of unity. Below 1.995 a spiral shrinks by more than a chart's resolution of e^4 in 2,000 steps. */
    @Test
    void aSlowSpiralIsNoCycle() {
        Chart chart = row("x[n+1] = r*x*(1 - y); y[n+1] = x", 1.9, 2.1, 201, 10_000);
        assertThat(IntStream.range(0, 95).mapToObj(chart::regime)).containsOnly(Regime.EQUILIBRIUM);
        assertThat(chart.regime(150)).isEqualTo(Regime.QUASIPERIODIC);
        assertThat(chart.exponent(0).orElseThrow()).isCloseTo(Math.log(0.9) / 2, within(0.005));
    }

    /** The Brusselator with a = 1 has its Hopf point at 2, and eigenvalues of real part (r - 2)/2 before it. */
    @Test
    void aFlowChangesAtItsHopfPoint() {
        Chart chart = row("x' = 1 - (r + 1)*x + x^2*y; y' = r*x - x^2*y", 1.5, 2.5, 2, 400);
        assertThat(List.of(chart.regime(0), chart.regime(1))).containsExactly(Regime.EQUILIBRIUM, Regime.CYCLE);
        assertThat(chart.exponent(0).orElseThrow()).isCloseTo(-0.25, within(1e-6));
    }

    /** Both fixed points of the Ricker map repel here, and its orbits rise again from troughs as deep as 1e-170. */
    @Test
    void aTroughBetweenOutbreaksIsNeitherRestNorExtinction() {
        Chart chart = row("x[n+1] = x*exp(r*(1 - x)); init x = 0.5; domain x >= 0", 4, 7, 300, 10_000);
        assertThat(IntStream.range(0, 300).mapToObj(chart::regime))
                .doesNotContain(Regime.EQUILIBRIUM, Regime.EXTINCTION);
    }

    private static List<Regime> regimes(Chart chart) {
        return IntStream.range(0, chart.size()).mapToObj(chart::regime).toList();
    }

    private static Chart chart(String model, ParameterRange across, ParameterRange up, int side, double length) {
        return Chart.of(
                Systems.of(model), new Plane(across, side, up, side), length, Shard.WHOLE, Execution.allCores());
    }

    /** The Hénon map shrinks areas by b, so it has no invariant curve, however slowly it converges beside a flip. */
    @Test
    void aMapThatContractsAreasIsNowhereQuasiperiodic() {
        Chart henon = chart(
                "param a = 1, b = 0.3; x[n+1] = 1 - a*x^2 + y; y[n+1] = b*x",
                new ParameterRange("a", 0.2, 1.2),
                new ParameterRange("b", 0.05, 0.3),
                70,
                5000);

        assertThat(regimes(henon))
                .doesNotContain(Regime.QUASIPERIODIC)
                .contains(Regime.EQUILIBRIUM, Regime.CYCLE, Regime.CHAOTIC);
    }

    /** A turn by w with the radial map r (m - r^2) has an invariant circle exactly where m > 1. */
    @Test
    void aSlowSpiralIsAFixedPointAndOnlyACircleIsQuasiperiodic() {
        String spiral =
                "param m = 1, w = 1; let g = m - x^2 - y^2; x[n+1] = g*(x*cos(w) - y*sin(w)); y[n+1] = g*(x*sin(w) + y*cos(w))";
        ParameterRange turns = new ParameterRange("w", 0.7, 1.1);

        assertThat(regimes(chart(spiral, new ParameterRange("m", 0.999, 0.9999), turns, 3, 5000)))
                .containsOnly(Regime.EQUILIBRIUM);
        assertThat(regimes(chart(spiral, new ParameterRange("m", 1.005, 1.05), turns, 3, 5000)))
                .containsOnly(Regime.QUASIPERIODIC);
    }

    /** On the unit circle the mean of x is 0, so z invades at the rate c. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x - w*y - x*(x^2 + y^2); y' = w*x + y - y*(x^2 + y^2); z' = z*(c + x/10 - z)",
                "let g = 1.5 - (x^2 + y^2)/2; x[n+1] = g*(x*cos(w) - y*sin(w)); y[n+1] = g*(x*sin(w) + y*cos(w)); z[n+1] = z*exp(c + x/10 - z)"
            })
    void aSpeciesThatCannotInvadeACycleIsLostLongBeforeItIsGone(String equations) {
        Chart chart = chart(
                "param c = 0, w = 1; " + equations + "; domain z >= 0",
                new ParameterRange("c", -0.002, 0.1),
                new ParameterRange("w", 1, 1.1),
                2,
                2000);

        assertThat(chart.lost(0)).containsExactly(2);
        assertThat(chart.lost(2)).containsExactly(2);
        assertThat(List.of(chart.regime(1), chart.regime(3))).isSubsetOf(Regime.CYCLE, Regime.QUASIPERIODIC);
    }

    @Test
    void aSlowFallToAnEquilibriumAboveAnAlleeThresholdIsNoExtinction() {
        Chart chart = chart(
                "param r = 1, A = 0.5; x[n+1] = x + r*x*(x - A)*(1 - x); init x = 2; domain x >= 0",
                new ParameterRange("r", 1e-4, 1e-3),
                new ParameterRange("A", 0.3, 0.6),
                3,
                5000);

        assertThat(regimes(chart)).isSubsetOf(Regime.EQUILIBRIUM, Regime.UNDECIDED);
    }

    @Test
    void aClosedEpidemicSettlesOrDiesOutByItsThreshold() {
        Chart chart = chart(
                "param b = 1, g = 1; S' = -b*S*I + R; I' = b*S*I - g*I; R' = g*I - R; init S = 0.9, I = 0.1, R = 0; domain S >= 0, I >= 0, R >= 0",
                new ParameterRange("b", 0.5, 3),
                new ParameterRange("g", 1, 2),
                2,
                400);

        assertThat(regimes(chart))
                .containsExactly(Regime.EXTINCTION, Regime.EQUILIBRIUM, Regime.EXTINCTION, Regime.EQUILIBRIUM);
        assertThat(chart.lost(0)).containsExactly(1);
    }

    /** The tangent grows at the rate of an invader that is still far too rare to see. */
    @Test
    void anInvasionFromADeepTroughIsNeitherChaosNorExtinction() {
        Chart chart = chart(
                "param c = 1, r = 1; x[n+1] = x*exp(r*(1 - x)); y[n+1] = y*exp(c*(2*x - 1)/10 - y); init x = 1e-60, y = 0.1; domain x >= 0, y >= 0",
                new ParameterRange("c", 1, 1.1),
                new ParameterRange("r", 0.05, 0.051),
                2,
                4000);

        assertThat(regimes(chart)).isSubsetOf(Regime.UNDECIDED, Regime.EQUILIBRIUM);
    }

    /** Rössler's flow has a cycle at c = 2.5, its double at 3.5 and chaos at 5.7, for a = b = 0.2. */
    @Test
    void theCellsOfAFlowDoNotDependOnTheThreads() {
        DynamicalSystem rossler = Systems.of(
                "param c = 5, a = 0.2; x' = -y - z; y' = x + a*y; z' = 0.2 + z*(x - c); init x = 1, y = 1, z = 1");
        Plane plane = new Plane(new ParameterRange("c", 2.5, 5.7), 17, new ParameterRange("a", 0.1, 0.2), 2);

        Chart one = Chart.of(rossler, plane, 4000, Shard.WHOLE, Execution.serial());
        Chart many = Chart.of(rossler, plane, 4000, Shard.WHOLE, new Execution(9, Progress.NONE));

        assertThat(List.of(one.loops(17), one.loops(22))).containsExactly(1, 2);
        assertThat(one.regime(33)).isEqualTo(Regime.CHAOTIC);
        assertThat(regimes(many)).isEqualTo(regimes(one));
        IntStream.range(0, one.size())
                .forEach(cell -> assertThat(many.exponent(cell)).isEqualTo(one.exponent(cell)));
    }

    /** The cycle is at its radius at once, but z rises as exp(t/50), and in the end takes the cycle down to a point. */
    @Test
    void aGlanceAtACycleDoesNotMissWhatIsStillComing() {
        Chart chart = row(
                "x' = (1 - 2*z - x^2 - y^2)*x - y; y' = (1 - 2*z - x^2 - y^2)*y + x; z' = r*z*(1 - z); init x = 1, y = 0, z = 1e-20; domain z >= 0",
                0.02,
                0.021,
                2,
                16_000);

        assertThat(regimes(chart)).containsOnly(Regime.EQUILIBRIUM);
    }

    /** Lorenz's flow shrinks every volume, so it has no torus, however slowly its cycles settle. */
    @Test
    void aFlowThatContractsVolumesIsNowhereQuasiperiodic() {
        Chart chart = chart(
                "param s = 10, r = 28; x' = s*(y - x); y' = x*(r - z) - y; z' = x*y - 8/3*z; init x = 1, y = 1, z = 20",
                new ParameterRange("s", 30, 40),
                new ParameterRange("r", 60, 110),
                20,
                60);

        assertThat(regimes(chart)).contains(Regime.CYCLE, Regime.CHAOTIC).doesNotContain(Regime.QUASIPERIODIC);
    }
}
