package dev.vole.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.portrait.ThresholdSegment;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rest on thresholds and behind triggers, against closed forms. */
class RestStatesTest {
    private static final String PREY = "param h = 1.1; x' = x*(1 - x) - 0.3556*x*y/(0.33 + x);"
            + "y' = 0.3556*x*y/(0.33 + x) - 0.0444*y - if(y > h, 0.2067*y, 0); domain x >= 0, y >= 0";

    private static RestStates of(String lines) {
        return RestStates.of(ModelReader.parse(lines.replace(';', '\n')).whole());
    }

    /** x(1 - x) = 0.8 s x at x = 1/2. Neither 1 nor 0.2 lies on its own side. */
    @Test
    void aHarvestAboveAThresholdHoldsTheStockThere() {
        RestStates found = of("x' = x*(1 - x) - if(x > 0.5, 0.8*x, 0); domain x >= 0");
        assertThat(found.equilibria().complete()).isTrue();
        assertThat(found.states()).extracting(state -> state.get(0)).containsExactly(0.0, 0.5);
        assertThat(found.pseudoEquilibria().get(0).shares().get(0)).isCloseTo(0.625, within(1e-14));
        assertThat(found.pseudoEquilibria().get(0).stability()).isEqualTo(Stability.SINK);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x' = if(x > 1, 1, -2)|SOURCE",
                "x' = if(1 > x, 1, -2)|SINK",
                "x' = 0.5 - sign(x - 1)|SINK",
                "x' = 2.5 - floor(x)|SINK",
                "x' = if(x > 1, 1, -2); y' = -y|SADDLE",
                "x' = if(x > 1, 1, -2); y' = y|SOURCE",
                "x' = if(x > 1, -1, 2); y' = y|SADDLE",
                "x' = if(x > 1, -1, 2); y' = if(y > 1, -1, 3)|SINK",
                "x' = y; y' = -sign(x) - y|SINK",
                "x' = y; y' = -sign(x) + y|SOURCE",
                "x' = y; y' = -sign(x)|NON_HYPERBOLIC",
                "x' = y; y' = sign(x) - y|SADDLE"
            })
    void theClassCountsTheDirectionAcrossTheThreshold(String model, Stability expected) {
        assertThat(of(model).pseudoEquilibria())
                .extracting(PseudoEquilibrium::stability)
                .containsExactly(expected);
    }

    /** On y = h the prey rests where (1 - x)(b + x) = a h, with the eigenvalue x (1 - b - 2 x)/(b + x). */
    @Test
    void aPseudoSaddleAndAPseudoNodeOfAHarvestedPredator() {
        List<PseudoEquilibrium> points = of(PREY).pseudoEquilibria();
        assertThat(points).extracting(PseudoEquilibrium::stability).containsExactly(Stability.SADDLE, Stability.SINK);
        for (PseudoEquilibrium point : points) {
            double x = point.state().get(0);
            assertThat((1 - x) * (0.33 + x)).isCloseTo(0.3556 * 1.1, within(1e-13));
            assertThat(point.spectrum().orElseThrow().eigenvalues().get(0).re())
                    .isCloseTo(x * (0.67 - 2 * x) / (0.33 + x), within(1e-12));
        }
    }

    /** The predator grows where a x/(b + x) exceeds d, and does so under the harvest where that exceeds d + E. */
    @Test
    void slidingEndsWhereEitherSideIsTangent() {
        Window window = new Window(List.of(new Interval(0, 1), new Interval(0, 2)));
        assertThat(ThresholdSegment.of(Systems.of(PREY), window))
                .filteredOn(segment -> segment.kind() != ThresholdSegment.Kind.CROSSING)
                .singleElement()
                .satisfies(segment -> {
                    Interval along = Window.extent(segment.points()).get(0);
                    assertThat(segment.kind()).isEqualTo(ThresholdSegment.Kind.SLIDING);
                    assertThat(along.lower()).isCloseTo(0.33 * 0.0444 / (0.3556 - 0.0444), within(1e-13));
                    assertThat(along.upper()).isCloseTo(0.33 * 0.2511 / (0.3556 - 0.2511), within(1e-13));
                });
    }

    /** On x + y = 0 the sign takes the mean value y, so x' = y = -x. */
    @Test
    void theShareMovesWithTheStateOnASlantedThreshold() {
        PseudoEquilibrium point = of("x' = 2*y - sign(x + y); y' = -sign(x + y)")
                .pseudoEquilibria()
                .get(0);
        assertThat(point.spectrum().orElseThrow().eigenvalues().get(0).re()).isCloseTo(-1, within(1e-12));
    }

    @Test
    void aLineOfPseudoEquilibriaLeavesTheListIncomplete() {
        assertThat(of("x' = -sign(x); y' = x*y^2 + x").equilibria().complete()).isFalse();
    }

    /** Growth alone would repel from 0, but the harvest takes a small stock there in finite time. */
    @Test
    void anEquilibriumOnAThresholdIsNotJudgedByOneSide() {
        Equilibrium empty = of("x' = x*(1 - x) - if(x > 0, 0.1, 0); domain x >= 0")
                .equilibria()
                .points()
                .get(0);
        assertThat(empty.state().get(0)).isZero();
        assertThat(empty.stability()).isEqualTo(Stability.UNKNOWN);
    }

    @Test
    void aKinkIsNoThreshold() {
        assertThat(SlidingRegion.of(Systems.of("x' = 1 - if(x > 2, x - 2, 0) - max(x, 0)")))
                .isEmpty();
    }

    @Test
    void equilibriaOnAndBeyondATriggerAreToldApart() {
        RestStates found = of("x' = x*(x - 1)*(2 - x); when x > 1: x = x/2");
        assertThat(found.onTrigger()).extracting(state -> state.get(0)).containsExactly(1.0);
        assertThat(found.beyondTrigger()).extracting(state -> state.get(0)).containsExactly(2.0);
    }
}
