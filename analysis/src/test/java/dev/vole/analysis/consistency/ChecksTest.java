package dev.vole.analysis.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.model.Flow;
import dev.vole.schemes.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private static final Flow LOGISTIC = Systems.flow("x' = x*(1 - x); init x = 0.1; domain x in [0, 1]");

    /** Euler's map has the slope 1 - h at the capacity, so it overshoots exactly for h > 1. */
    @ParameterizedTest
    @CsvSource({"0.9, HOLDS", "1.2, FAILS"})
    void eulerStepsOverTheCapacityOnlyAtLongSteps(double step, Verdict verdict) {
        Check check = new PositivityCheck(
                        new Reference(LOGISTIC), Schemes.named("euler").discretize(LOGISTIC, step))
                .upperEdges()
                .orElseThrow();

        assertThat(check.verdict()).isEqualTo(verdict);
        assertThat(check.witness()
                        .map(witness -> witness.state().get(0))
                        .filter(x -> x + step * x * (1 - x) > 1)
                        .isPresent())
                .isEqualTo(verdict == Verdict.FAILS);
    }

    /** Heun's method adds the fixed points (2 + h -+ sqrt(h^2 - 4)) / (2 h) (Griffiths, Sweby and Yee 1992). */
    @Test
    void heunAddsFixedPointsToLogisticGrowthBeyondTheStepTwo() {
        Reference reference = new Reference(LOGISTIC);

        Check below = EquilibriaCheck.of(reference, Schemes.named("heun").discretize(LOGISTIC, 1.9));
        Check above = EquilibriaCheck.of(reference, Schemes.named("heun").discretize(LOGISTIC, 2.5));

        assertThat(below).matches(check -> check.verdict() == Verdict.HOLDS && !check.everyStep());
        assertThat(above.verdict()).isEqualTo(Verdict.FAILS);
        assertThat(above.witness().orElseThrow().state().get(0)).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void anOscillatorHasNoPopulationToKeepPositive() {
        Flow spring = Systems.flow("x' = y; y' = -x - y; init x = 1, y = 0");

        assertThat(new PositivityCheck(
                                new Reference(spring), Schemes.named("euler").discretize(spring, 0.1))
                        .positivity()
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void noDenominatorIsChosenWithoutAHyperbolicMode() {
        assertThatExceptionOfType(NoAnswerException.class)
                .isThrownBy(() -> new Reference(Systems.flow("x' = 1")).denominatorRate(Schemes.named("euler")));
    }
}
