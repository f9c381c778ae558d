package dev.vole.analysis.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.Systems;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.support.Doubles;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriaTest {
    @Property(seed = "7", tries = 40)
    void plantedRootsAreAllFoundAndProvedComplete(@ForAll long seed) {
        Random random = new Random(seed);
        double[] roots = Doubles.of(3, i -> Math.pow(10, 2 * i - 2 + random.nextDouble()));
        double slope = 0.5 + random.nextDouble();
        Equilibria found = Equilibria.of(Systems.of(String.format(
                Locale.ROOT,
                "x' = (x - %s)*(x - %s)*(x - %s) + y - %4$s*x; y' = %4$s*x - y",
                roots[0],
                roots[1],
                roots[2],
                slope)));

        assertThat(found.complete()).isTrue();
        assertThat(found.points()).hasSize(3);
        IntStream.range(0, 3)
                .forEach(i ->
                        assertThat(found.states().get(i).get("y")).isCloseTo(slope * roots[i], withinPercentage(1e-8)));
    }

    @Test
    void sixCompetitorsHaveAnEquilibriumForEverySubset() {
        String sum = "(x0 + x1 + x2 + x3 + x4 + x5)";
        Equilibria found = Equilibria.of(Systems.of(IntStream.range(0, 6)
                .mapToObj(i -> "x# ' = x#*(1 - 0.5*x# - 0.5*S); domain x# >= 0"
                        .replace("#", "" + i)
                        .replace("S", sum))
                .collect(Collectors.joining(";"))));

        assertThat(found.complete()).isTrue();
        assertThat(found.points())
                .hasSize(64)
                .filteredOn(point -> point.stability() == Stability.SINK)
                .singleElement()
                .satisfies(sink -> assertThat(sink.state().get("x3")).isCloseTo(2 / 7.0, within(1e-14)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            S' = -0.9*S*I; I' = 0.9*S*I - 0.2*I; R' = 0.2*I; domain S >= 0, I >= 0, R >= 0 | 1
            S' = -0.9*S*I; I' = 0.9*S*I - 0.2*I; domain S >= 0, I >= 0                     | 1
            a' = b^2 - 2*a + 1; b' = a*(4*a - 2*b^2 - 2); domain a >= 0.1                  | 1
            a' = a*(1 - a*b*c); b' = b^2*(1 - a*b*c); c' = 1 - a*b*c; domain a >= 1, b >= 1 | 2
            """)
    void aContinuumIsReportedAndNotListedAsPoints(String model, int dimension) {
        Equilibria found = Equilibria.of(Systems.of(model));

        assertThat(found.points()).isEmpty();
        assertThat(found.complete()).isFalse();
        assertThat(found.continua()).extracting(Continuum::dimension).containsExactly(dimension);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 - 2*x + 1", "x^3 - 3*x^2 + 3*x - 1", "(x - 1)^2", "exp(x - 1) - x"})
    void aMultipleRootIsOneNonHyperbolicPoint(String rate) {
        assertThat(Equilibria.of(Systems.of("x' = " + rate)).points())
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.state().get(0)).isCloseTo(1, within(1e-4));
                    assertThat(point.stability()).isEqualTo(Stability.NON_HYPERBOLIC);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1/(x - 1)", "(x^2 - 1)/(x - 1) - 2", "if(x > 1, 1, -1)", "x^2 + 1e-12", "exp(-x) + exp(-2*x)"})
    void polesJumpsAndNearMissesAreNoEquilibria(String rate) {
        Equilibria found = Equilibria.of(Systems.of("x' = " + rate));

        assertThat(found.points()).isEmpty();
        assertThat(found.continua()).isEmpty();
    }

    @Test
    void rootsVeryCloseTogetherStayApart() {
        Equilibria found = Equilibria.of(Systems.of("x' = x^2 - 2*x + 1 - 1e-10"));

        assertThat(found.complete()).isTrue();
        assertThat(found.points()).extracting(Equilibrium::stability).containsExactly(Stability.SINK, Stability.SOURCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x' = x - sqrt(x)*2; domain x in [0, 1]", "x' = abs(x) - 2*x", "x' = max(x, 2*x)"})
    void whereThereIsNoDerivativeTheClassIsUnknown(String model) {
        assertThat(Equilibria.of(Systems.of(model)).points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.UNKNOWN);
    }

    @Test
    void aCentreIsNonHyperbolic() {
        assertThat(Equilibria.of(Systems.of("x' = 1.1*x - 0.3*x*y; y' = 0.7*x*y - 0.9*y"))
                        .points())
                .extracting(Equilibrium::stability)
                .containsExactly(Stability.SADDLE, Stability.NON_HYPERBOLIC);
    }

    /** Twenty competitors. The twelve that can grow settle at 1/(1 + 0.05*11), and the others die out. */
    @Test
    void aLargeWebGivesItsStableCommunityAndSaysThatItIsIncomplete() {
        String total = IntStream.range(0, 20).mapToObj(k -> "x" + k).collect(Collectors.joining(" + "));
        Equilibria found = Equilibria.of(Systems.of(IntStream.range(0, 20)
                .mapToObj(k -> "x" + k + "' = x" + k + "*(" + (k < 12 ? 1 : 0.1) + " - 0.95*x" + k + " - 0.05*(" + total
                        + ")); domain x" + k + " >= 0")
                .collect(Collectors.joining("; "))));
        assertThat(found.complete()).isFalse();
        assertThat(found.states().get(0).toArray()).containsOnly(0);
        assertThat(found.points())
                .filteredOn(point -> point.stability() == Stability.SINK)
                .singleElement()
                .satisfies(sink -> assertThat(sink.state().toArray())
                        .containsExactly(Doubles.of(20, k -> k < 12 ? 1 / 1.55 : 0), within(1e-12)));
    }

    @Test
    void largeUnitsWidenTheSearch() {
        assertThat(Equilibria.of(Systems.of("param K = 4e12; x' = x*(1 - x/K); domain x >= 0"))
                        .states())
                .satisfiesExactly(
                        state -> assertThat(state.get(0)).isZero(),
                        state -> assertThat(state.get(0)).isCloseTo(4e12, withinPercentage(1e-10)));
    }
}
