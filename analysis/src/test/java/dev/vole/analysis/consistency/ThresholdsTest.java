package dev.vole.analysis.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.Flow;
import dev.vole.schemes.Schemes;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
    private static Thresholds underEuler(String model, double from, double to, double step) {
        Flow flow = Systems.flow(model);
        ParameterRange range = new ParameterRange("p", from, to);
        return Thresholds.of(
                Bifurcations.of(flow, range).points(),
                Bifurcations.of(Schemes.named("euler").discretize(flow, step), range),
                step);
    }

    /** The rates are g +- i with g = p^2 - 1, and |1 + h (g + i)| = 1 at g = (sqrt(1 - h^2) - 1) / h. */
    @Test
    void eachHopfPointPairsWithTheNearerNeimarkSackerPoint() {
        Thresholds found = underEuler(
                "param p = 0.5; let g = p^2 - 1 - x^2 - y^2; x' = g*x - y; y' = x + g*y; init x = 0.1, y = 0.1",
                -2,
                2,
                0.6);

        double shift = 1 - Math.sqrt(1 + (0.8 - 1) / 0.6);
        assertThat(found.pairs().stream()
                        .mapToDouble(pair -> pair.shift().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {shift, -shift}, within(1e-9));
        assertThat(found.mapOnly()).isEmpty();
    }

    /** The equilibrium x = p has the multiplier 1 - h p. */
    @Test
    void aCrossingStaysWhereItIsAndAFlipIsTheMapsAlone() {
        Thresholds found = underEuler("param p = 1; x' = x*(p - x); init x = 0.5; domain x >= 0", -1, 5, 0.5);

        assertThat(found.pairs())
                .singleElement()
                .satisfies(pair -> assertThat(pair.shift().orElseThrow()).isCloseTo(0, within(1e-9)));
        assertThat(found.mapOnly()).singleElement().satisfies(flip -> {
            assertThat(flip.type()).isEqualTo(BifurcationType.FLIP);
            assertThat(flip.value()).isCloseTo(4, within(1e-9));
        });
    }
}
