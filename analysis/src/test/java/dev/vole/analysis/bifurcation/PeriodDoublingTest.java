package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The branches of limit cycles that leave a flip, on planted normal forms. */
class PeriodDoublingTest {
    /**
     * Around the unit circle, which takes the time 2 pi, (u, v) lies in a frame that makes half a turn. In that frame one
     * coordinate decays at the rate 1, and the other obeys a' = g a with the given g, in which s = a^2.
     */
    private static DynamicalSystem band(String growth, String start) {
        return Systems.of("param p = 0; let s = u^2 + v^2; let g = " + growth + "; let r = 1 - x^2 - y^2;"
                + "x' = r*x - y; y' = r*y + x;"
                + "u' = ((g - 1)*u + (g + 1)*(x*u + y*v) - v)/2; v' = ((g - 1)*v + (g + 1)*(y*u - x*v) + u)/2;"
                + "init x = 1, y = 0, " + start
                + "; domain x in [-1.1, 1.1], y in [-1.1, 1.1], u in [-2, 2], v in [-2, 2]");
    }

    private static CycleBifurcations cycles(DynamicalSystem system, double from, double to, int threads) {
        return CycleBifurcations.of(
                system,
                Bifurcations.of(system, new ParameterRange("p", from, to)),
                2,
                new Execution(threads, Progress.NONE));
    }

    private static List<CycleBranch.Point> doubled(CycleBifurcations found) {
        List<CycleBranch> doubled = found.branches().stream()
                .filter(branch -> branch.points().get(0).period() > 3 * Math.PI)
                .toList();
        assertThat(found.branches()).hasSize(2);
        assertThat(found.obstacles()).isEmpty();
        assertThat(doubled).hasSize(1);
        return doubled.get(0).points();
    }

    /** The doubled cycles have a^2 = (1 - p^2)/(1 + p^2). Simulation meets them first in the one range, and their parent in the other. */
    @Test
    void aBubbleIsFollowedOnceFromFlipToFlip() {
        for (double from : new double[] {-1.05, -9}) {
            CycleBifurcations found = cycles(band("(1 - p^2)/(1 + p^2) - s", "u = 0.1, v = 0"), from, 1.5, 1);
            List<CycleBranch.Point> points = doubled(found);

            assertThat(found.points())
                    .extracting(CycleBifurcation::type)
                    .containsExactly(BifurcationType.FLIP, BifurcationType.FLIP);
            assertThat(points.stream()
                            .map(point -> point.value() * points.get(0).value())
                            .toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(points.get(0).value() * points.get(points.size() - 1).value())
                    .isCloseTo(-1, within(1e-8));
            assertThat(points).allSatisfy(point -> {
                assertThat(point.period()).isCloseTo(4 * Math.PI, within(1e-8));
                assertThat(Math.pow(point.extent().get(2).upper(), 2))
                        .isCloseTo(2 / (1 + point.value() * point.value()) - 1, within(1e-3));
            });
        }
    }

    /** The doubled cycles have p = -a^2, and no simulation reaches them. */
    @Test
    void anUnstableDoubledCycleIsFollowedToo() {
        List<CycleBranch.Point> points = doubled(cycles(band("p + s", "u = 0, v = 0"), -0.5, 0.5, 1));

        assertThat(points.subList(1, points.size())).allMatch(point -> point.stability() == Stability.SADDLE);
        assertThat(points.get(points.size() - 1).extent().get(2).upper()).isCloseTo(Math.sqrt(0.5), within(1e-4));
    }

    /** The doubled cycles have p = a^4 - a^2, which turns at -1/4. */
    @Test
    void aSubcriticalFlipLeadsToItsFoldOnAnyNumberOfThreads() {
        DynamicalSystem system = band("p + s - s^2", "u = 0, v = 0");
        CycleBifurcations found = cycles(system, -0.5, 0.5, 3);

        assertThat(found.points())
                .extracting(CycleBifurcation::type)
                .containsExactly(BifurcationType.FOLD, BifurcationType.FLIP);
        assertThat(found.points().stream().mapToDouble(CycleBifurcation::value).toArray())
                .containsExactly(new double[] {-0.25, 0}, within(1e-8));
        assertThat(found).isEqualTo(cycles(system, -0.5, 0.5, 1));
    }
}
