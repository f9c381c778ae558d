package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.bifurcation.cycles.CycleSearch;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistinctCyclesTest {
    private static CycleBifurcations cycles(String model, double from, double to, int period) {
        DynamicalSystem map = Systems.of(model);
        return CycleSearch.run(
                map,
                Bifurcations.of(map, new ParameterRange("r", from, to), Execution.serial()),
                period,
                Execution.serial());
    }

    /** The class of each orbit of a period that the branches have at a value. */
    private static List<Stability> at(CycleBifurcations cycles, int period, double value) {
        return cycles.branches().stream()
                .map(CycleBranch::points)
                .filter(points -> points.get(0).period() == period)
                .flatMap(points -> IntStream.range(1, points.size())
                        .filter(k -> (points.get(k - 1).value() - value)
                                        * (points.get(k).value() - value)
                                < 0)
                        .mapToObj(k -> points.get(k).stability()))
                .toList();
    }

    @Test
    void aDoubledCycleIsNotFollowedBackThroughItsFlip() {
        CycleBifurcations found =
                cycles("param r = 3; x[n+1] = r*x*(1 - x); init x = 0.3; domain x in [0, 1]", 2.8, 3.6, 4);

        assertThat(at(found, 2, 3.3001)).containsExactly(Stability.SINK);
        assertThat(at(found, 4, 3.5001)).containsExactly(Stability.SINK);
    }

    @Test
    void aLockedInvariantCircleHasOneSinkAndOneSaddle() {
        // A circle that is locked at the period 7 has a saddle between each two states of its sink.
        CycleBifurcations found = cycles(
                "param r = 2; x[n+1] = r*x*(1 - y); y[n+1] = x; init x = 0.4, y = 0.4; domain x >= 0, y >= 0",
                2.1,
                2.21,
                7);

        assertThat(at(found, 7, 2.1901)).containsExactlyInAnyOrder(Stability.SINK, Stability.SADDLE);
    }

    @Test
    void anAngleThatPassesAFullTurnBeginsNoNewOrbit() {
        CycleBifurcations found = cycles(
                "param r = 0.5; x[n+1] = mod(x + r - 0.9*sin(2*pi*x)/(2*pi), 1); init x = 0.2; domain x in [0, 1]",
                0.4,
                0.6,
                2);

        assertThat(at(found, 2, 0.4901)).containsExactlyInAnyOrder(Stability.SINK, Stability.SOURCE);
        assertThat(at(found, 2, 0.5101)).containsExactlyInAnyOrder(Stability.SINK, Stability.SOURCE);
        assertThat(found.obstacles()).isEmpty();
        assertThat(found.branches()).allMatch(branch -> branch.exits().isEmpty());
    }

    @Test
    void mirrorImagesAreTwoOrbits() {
        // Each of the fixed points ±sqrt(r - 1) flips at r = 2.
        assertThat(at(cycles("param r = 2; x[n+1] = r*x - x^3; init x = 0.3", 1.5, 2.2, 2), 2, 2.1001))
                .containsExactly(Stability.SINK, Stability.SINK);
    }
}
