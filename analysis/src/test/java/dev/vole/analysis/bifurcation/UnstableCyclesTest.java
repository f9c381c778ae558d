package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.bifurcation.cycles.CycleSearch;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class UnstableCyclesTest {
    /** In polar coordinates r' = g r, with g a function of s = r^2, and the angle turns at the rate 2. */
    private static final String RINGS =
            "param m = 1; let s = x^2 + y^2; let g = %s; x' = g*x - 2*y; y' = g*y + 2*x; init x = %s, y = 0";

    private static List<CycleBranch> branches(String model, double from, double to) {
        DynamicalSystem system = Systems.of(model);
        Bifurcations equilibria = Bifurcations.of(system, new ParameterRange("m", from, to), Execution.serial());
        assertThat(equilibria.points()).isEmpty();
        return CycleSearch.run(system, equilibria, 2, Execution.serial()).branches();
    }

    private static void assertRing(CycleBranch branch, Stability stability, DoubleUnaryOperator radius) {
        assertThat(branch.points()).allSatisfy(point -> {
            assertThat(point.stability()).isEqualTo(stability);
            assertThat(point.period()).isCloseTo(Math.PI, within(1e-8));
            assertThat(point.extent().get(0).upper()).isCloseTo(radius.applyAsDouble(point.value()), within(1e-4));
        });
        assertThat(branch.points()).extracting(CycleBranch.Point::value).contains(0.5, 1.0);
    }

    @Test
    void theEdgeOfASinksBasinIsFoundWithNoHopfPoint() {
        List<CycleBranch> found = branches(RINGS.formatted("s - m", 0.2), 0.5, 1);

        assertThat(found).hasSize(1);
        assertRing(found.get(0), Stability.SOURCE, Math::sqrt);
        // The slope of r (r^2 - m) at the ring is 2 m.
        assertThat(found.get(0).points())
                .allSatisfy(
                        point -> assertThat(Math.log(point.multipliers().get(0).re()))
                                .isCloseTo(2 * point.value() * Math.PI, within(1e-6)));
    }

    @Test
    void aRingBetweenTwoStableOnesIsFound() {
        List<CycleBranch> found = branches(RINGS.formatted("(m - s)*(2*m - s)*(4*m - s)/(1 + s^3)", 0.2), 0.5, 1);

        assertThat(found).hasSize(3);
        List<CycleBranch> outward = found.stream()
                .sorted(Comparator.comparingDouble(
                        branch -> branch.points().get(0).extent().get(0).upper()
                                / Math.sqrt(branch.points().get(0).value())))
                .toList();
        assertRing(outward.get(0), Stability.SINK, Math::sqrt);
        assertRing(outward.get(1), Stability.SOURCE, m -> Math.sqrt(2 * m));
        assertRing(outward.get(2), Stability.SINK, m -> Math.sqrt(4 * m));
    }

    @Test
    void aSaddleCycleIsFoundOnTheEdgeBetweenTwoBasins() {
        List<CycleBranch> found =
                branches(RINGS.formatted("(s - m)*(4*m - s)/(2 + s^2)", 2) + "; z' = x*y - z", 0.5, 1);

        assertThat(found).hasSize(2);
        assertRing(found.get(0), Stability.SINK, m -> Math.sqrt(4 * m));
        assertRing(found.get(1), Stability.SADDLE, Math::sqrt);
    }

    @Test
    void basinsPartedByASaddleAtRestHaveNoCycle() {
        assertThat(branches("param m = 1; x' = y; y' = m*x - x^3 - y/2; z' = x - z", 0.5, 1))
                .isEmpty();
    }
}
