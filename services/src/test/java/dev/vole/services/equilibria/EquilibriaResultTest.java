package dev.vole.services.equilibria;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.Answer;
import org.junit.jupiter.api.Test;

class EquilibriaResultTest {
    @Test
    void statesAndEigenvaluesAgreeInEveryForm() {
        // At (1, 1) the trace is -1/4 and the determinant 1/8.
        Answer answer = Answer.of(Answer.ROSENZWEIG, "equilibria");
        double frequency = Math.sqrt(7) / 8;

        assertThat(answer.numbers("/equilibria", "/state/x")).containsExactly(new double[] {0, 2, 1}, EXACT);
        assertThat(answer.column("stability")).containsExactly("saddle", "saddle", "sink");
        assertThat(answer.numericColumn("re1")).containsExactly(new double[] {1, 1 / 6.0, -0.125}, EXACT);
        assertThat(answer.numbers("/equilibria/2/conditions", "/value"))
                .containsExactly(new double[] {0.25, 0.125}, EXACT);
        assertThat(answer.text())
                .contains("3 equilibria", "proved complete by", "sink (stable focus) -0.125 ± 0.330719i");
        assertPoints(answer.points("E3: sink"), -0.125, frequency, -0.125, -frequency);
    }

    @Test
    void multipliersAreDrawnWithTheUnitCircle() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "equilibria");

        assertPoints(answer.points("E1: source"), 2.5, 0);
        assertPoints(answer.points("E2: sink"), -0.5, 0);
        assertThat(answer.points("unit circle"))
                .allSatisfy(point -> assertThat(point.distance(0, 0)).isCloseTo(1, EXACT));
        assertThat(answer.text()).contains("2 fixed points", "multipliers");
    }

    @Test
    void aConservedTotalFixesTheLevelOfTheState() {
        Answer answer = Answer.of("a' = b - 2*a\nb' = 2*a - b\ninit a = 3, b = 0\ndomain a >= 0, b >= 0", "equilibria");

        assertThat(answer.number("/totals/0/value")).isEqualTo(3);
        assertThat(answer.numericColumn("b")).containsExactly(new double[] {2}, EXACT);
        assertThat(answer.numericColumn("re1")).containsExactly(new double[] {-3}, EXACT);
        assertThat(answer.text()).contains("The total a + b is conserved, at 3");
    }

    @Test
    void aCurveOfRestIsNotListedAsPoints() {
        Answer answer = Answer.of(
                "x' = x*(x*y - 1)\ny' = (1 - x*y)*(2 + y)\ndomain x in [0.5, 2], y in [0.5, 2]", "equilibria");

        assertThat(answer.list("/equilibria")).isEmpty();
        assertThat(answer.number("/continua/0/state/x") * answer.number("/continua/0/state/y"))
                .isCloseTo(1, LOCATED);
        assertThat(answer.text()).contains("No isolated equilibria", "A whole curve of states is at rest");
    }

    @Test
    void aRatioThatHasNoValueAtTheOriginStillRestsThere() {
        // Both species decline everywhere.
        Answer answer = Answer.of("x' = -x - x*y/(x + y)\ny' = x*y/(x + y) - 2*y\ndomain x >= 0, y >= 0", "equilibria");

        assertThat(answer.texts("/singularRests", "/attracting")).containsExactly("true");
        assertThat(answer.text()).contains("The equations are 0/0", "It attracts all starts near it");
    }

    @Test
    void higherTermsDecideWhereTheEigenvalueIsZero() {
        assertThat(Answer.of("x' = -x^3", "equilibria").text())
                .contains("non-hyperbolic (attracting)", "terms of higher order");
        assertThat(Answer.of("x' = x^3", "equilibria").text()).contains("non-hyperbolic (unstable)");
    }

    @Test
    void aStateThatPopulationsCannotReachComesWithAdvice() {
        assertThat(Answer.of("x' = x*(1 - x^2)\ninit x = 0.5", "equilibria").text())
                .contains("One of these has negative values", "--domain x=0:inf");
    }
}
