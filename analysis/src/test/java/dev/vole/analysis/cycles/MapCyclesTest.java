package dev.vole.analysis.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.DiscreteStepper;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapCyclesTest {
    private static DiscreteMap logistic(double r) {
        return (DiscreteMap) Systems.of("param r = " + r + "; x[n+1] = r*x*(1 - x); init x = 0.3; domain x in [0, 1]");
    }

    private static double[] firstVariable(Cycle cycle) {
        return cycle.states().stream().mapToDouble(state -> state.get(0)).toArray();
    }

    /** At r = 4 the map is conjugate to the tent map: its cycles are the binary necklaces, and each step doubles. */
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 2", "4, 3", "5, 6", "6, 9", "7, 18"})
    void theFullLogisticMapHasEveryCycleOfTheTentMap(int period, int count) {
        assertThat(new Cycles(logistic(4)).ofPeriod(period)).hasSize(count).allSatisfy(cycle -> {
            double[] x = firstVariable(cycle);
            assertThat(Doubles.of(period, k -> 4 * x[k] * (1 - x[k])))
                    .containsExactly(Doubles.of(period, k -> x[(k + 1) % period]), within(1e-11));
            assertThat(cycle.spectrum().eigenvalues().get(0).modulus()).isCloseTo(1 << period, within(1e-7));
        });
    }

    @Test
    void theTwoCycleHasItsClosedFormAndAttractsTheOrbit() {
        double r = 3.2;
        double root = Math.sqrt((r - 3) * (r + 1));
        Cycles cycles = new Cycles(logistic(r));

        Cycle cycle = cycles.near(logistic(r).state(0.8), 2).orElseThrow();

        assertThat(firstVariable(cycle))
                .containsExactly(new double[] {(r + 1 - root) / (2 * r), (r + 1 + root) / (2 * r)}, within(1e-14));
        assertThat(cycle.spectrum().eigenvalues().get(0).re()).isCloseTo(4 + 2 * r - r * r, within(1e-13));
        assertThat(cycles.approach(cycle.states().get(0))).isLessThan(1e-14);
        assertThat(cycles.approach(logistic(r).state(1 - 1 / r))).isGreaterThan(0.1);
        assertThat(cycles.ofPeriod(1)).map(point -> firstVariable(point)[0]).containsExactly(0.0, 1 - 1 / r);
        assertThat(cycles.ofPeriod(4)).as("a 2-cycle run twice is no 4-cycle").isEmpty();
    }

    @Test
    void periodThreeIsBornAtOnePlusTheRootOfEight() {
        double fold = 1 + Math.sqrt(8);

        assertThat(new Cycles(logistic(fold - 1e-6)).ofPeriod(3)).isEmpty();
        assertThat(new Cycles(logistic(fold + 1e-6)).ofPeriod(3))
                .map(cycle -> cycle.spectrum().stability())
                .containsExactlyInAnyOrder(Stability.SINK, Stability.SOURCE);
    }

    /** The two values of x sum to (1 - b)/a, and each step multiplies areas by -b. */
    @Test
    void theHenonTwoCycleHasItsSumAndDeterminant() {
        DiscreteMap henon = (DiscreteMap) Systems.of("x[n+1] = 1 - 1.4*x^2 + y; y[n+1] = 0.3*x; init x = 0.1, y = 0.1");

        assertThat(new Cycles(henon).ofPeriod(2)).singleElement().satisfies(cycle -> {
            List<Eigenvalue> multipliers = cycle.spectrum().eigenvalues();
            assertThat(Arrays.stream(firstVariable(cycle)).sum()).isCloseTo(0.5, within(1e-14));
            assertThat(multipliers.get(0).re() * multipliers.get(1).re()).isCloseTo(0.09, within(1e-13));
        });
    }

    /** On x + y = 1 this is the logistic map at r = 3.2. */
    @Test
    void aCycleKeepsTheTotalOfTheStart() {
        DiscreteMap closed = (DiscreteMap)
                Systems.of("x[n+1] = 3.2*x*y; y[n+1] = x + y - 3.2*x*y; init x = 0.3, y = 0.7; domain x >= 0, y >= 0");

        assertThat(new Cycles(closed).ofPeriod(2)).singleElement().satisfies(cycle -> {
            assertThat(cycle.states())
                    .allSatisfy(state -> assertThat(state.get(0) + state.get(1)).isCloseTo(1, within(1e-14)));
            assertThat(cycle.spectrum().eigenvalues())
                    .singleElement()
                    .satisfies(multiplier -> assertThat(multiplier.re()).isCloseTo(0.16, within(1e-12)));
        });
    }

    @Test
    void theSolverGivesTheLeastPeriodFromAnyPhase() {
        CycleSolver solver = new CycleSolver(logistic(3.2), new double[] {1});

        Cycle low = solver.near(new double[] {0.51}, 6).orElseThrow();

        assertThat(low.period()).isEqualTo(2);
        assertThat(solver.isSame(low, solver.near(new double[] {0.8}, 2).orElseThrow()))
                .isTrue();
        assertThat(solver.isSame(low, solver.near(new double[] {0.69}, 2).orElseThrow()))
                .isFalse();
    }

    /** At r = 1 + sqrt(5) the 2-cycle passes through the critical point. */
    @Test
    void oneSolverServesOtherValuesOfAVariedParameter() {
        double[] scale = {1};
        Cycle cycle = new CycleSolver(DiscreteStepper.of(logistic(1)), scale, List.of("r"))
                .quickAt(new double[] {1 + Math.sqrt(5)}, scale)
                .near(new double[] {0.52}, 2)
                .orElseThrow();

        assertThat(firstVariable(cycle)[0]).isCloseTo(0.5, within(1e-14));
        assertThat(cycle.spectrum().eigenvalues().get(0).re()).isCloseTo(0, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, Cycles.MAX_PERIOD + 1})
    void aPeriodOutOfRangeIsRefused(int period) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> new Cycles(logistic(3.2)).ofPeriod(period));
    }
}
