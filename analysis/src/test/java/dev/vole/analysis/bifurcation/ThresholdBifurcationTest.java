package dev.vole.analysis.bifurcation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Branches that meet thresholds, against closed forms. */
class ThresholdBifurcationTest {
    private static Bifurcations of(String model, String parameter, double from, double to) {
        return Bifurcations.of(Systems.of(model), new ParameterRange(parameter, from, to), Execution.serial());
    }

    private static void assertAt(ThresholdBifurcation point, ThresholdBifurcation.Type type, double value) {
        assertThat(point.type()).isEqualTo(type);
        assertThat(point.value()).isCloseTo(value, within(1e-10));
    }

    /** The stock rests at 1 - E, at h, or at 1, and the middle branch is a thousandth of the range. */
    @Test
    void aStableStatePersistsOnTheThreshold() {
        String model = "param h = 0.5; x' = x*(1 - x) - if(x > h, 0.01*x, 0); domain x >= 0";
        Bifurcations found = of(model, "h", 0.1, 10);
        assertThat(found.obstacles()).isEmpty();
        assertThat(found.thresholdPoints()).hasSize(2);
        assertAt(found.thresholdPoints().get(0), ThresholdBifurcation.Type.PERSISTENCE, 0.99);
        assertAt(found.thresholdPoints().get(1), ThresholdBifurcation.Type.PERSISTENCE, 1);
        assertThat(Stretch.of(Systems.of(model), found, new CycleBifurcations(List.of(), List.of(), List.of())))
                .singleElement()
                .satisfies(stretch -> assertThat(stretch.equilibria()).hasSize(1));
    }

    /**
     * The harvested predator of Kuznetsov, Rinaldi and Gragnani (2003). All its rest states lie on the prey's nullcline
     * y = (1 - x)(b + x)/a: the two equilibria where a x/(b + x) is d + E and d, and the fold at its top.
     */
    @Test
    void aHarvestedPredator() {
        Bifurcations found = of(
                "param h = 1; x' = x*(1 - x) - 0.3556*x*y/(0.33 + x);"
                        + "y' = 0.3556*x*y/(0.33 + x) - 0.0444*y - if(y > h, 0.2067*y, 0); domain x >= 0, y >= 0",
                "h",
                0.2,
                3.5);
        DoubleUnaryOperator height = x -> (1 - x) * (0.33 + x) / 0.3556;
        DoubleUnaryOperator level = loss -> height.applyAsDouble(0.33 * loss / (0.3556 - loss));
        List<ThresholdBifurcation> points = found.thresholdPoints();
        assertThat(points).hasSize(3);
        assertAt(points.get(0), ThresholdBifurcation.Type.PERSISTENCE, level.applyAsDouble(0.2511));
        assertAt(points.get(1), ThresholdBifurcation.Type.NONSMOOTH_FOLD, level.applyAsDouble(0.0444));
        assertAt(points.get(2), ThresholdBifurcation.Type.PSEUDO_SADDLE_NODE, height.applyAsDouble(0.335));
    }

    @Test
    void aHopfPointOfTheSlidingMotion() {
        Bifurcations found =
                of("param m = 0; x' = (m - 0.3)*x - y + z; y' = x + (m - 0.3)*y; z' = -sign(z)", "m", -1, 1);
        assertThat(found.points()).isEmpty();
        assertThat(found.thresholdPoints()).hasSize(1);
        assertAt(found.thresholdPoints().get(0), ThresholdBifurcation.Type.SLIDING_HOPF, 0.3);
    }

    /** The fold of the lower side, at x = 0, lies above the threshold. */
    @Test
    void aBifurcationBeyondItsRegionIsNone() {
        Bifurcations found = of("param m = 0; x' = if(x > -1, 1, m - x^2)", "m", -1, 2);
        assertThat(found.points()).isEmpty();
        assertThat(found.thresholdPoints()).hasSize(1);
        assertAt(found.thresholdPoints().get(0), ThresholdBifurcation.Type.PERSISTENCE, 1);
    }
}
