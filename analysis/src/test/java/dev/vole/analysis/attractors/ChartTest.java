package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
