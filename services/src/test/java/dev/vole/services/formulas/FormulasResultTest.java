package dev.vole.services.formulas;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.services.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasResultTest {
    private static final String PREDATION = """
            param K = 2, d = 0.5
            x' = x*(1 - x/K) - x*y
            y' = x*y - d*y
            init x = 1, y = 1
            domain x >= 0, y >= 0
            """;

    /** A formula's value at K = 7 and d = 3, which are not the values that it was derived at. */
    private static double value(JsonNode formula) {
        return Answer.of("param K = 7, d = 3\nu[n+1] = " + formula.asText(), "simulate --steps 1")
                .number("/orbit/1/state/u");
    }

    @Test
    void formulasHoldAtOtherValues() {
        Answer answer = Answer.of(PREDATION, "formulas --for K");
        JsonNode inner = answer.list("/equilibria").stream()
                .filter(found -> !found.at("/state/y").asText().equals("0"))
                .findFirst()
                .orElseThrow();

        assertThat(value(inner.at("/state/x"))).isCloseTo(3, EXACT);
        assertThat(value(inner.at("/state/y"))).isCloseTo(4 / 7.0, EXACT);
        assertThat(value(inner.get("trace"))).isCloseTo(-3 / 7.0, EXACT);
        assertThat(value(inner.get("determinant"))).isCloseTo(12 / 7.0, EXACT);
        assertThat(answer.texts("/thresholds", "/value")).containsOnly("d");
        assertThat(answer.text())
                .contains(
                        "It is never a sink", "Transcritical bifurcation of", "At the current values this is K = 0.5.");
        assertThat(answer.column("formula")).contains(inner.at("/state/y").asText());
        assertThat(answer.column("latex")).contains(inner.at("/stateLatex/y").asText());
    }

    /** At (K, 0) Euler's multipliers are 1 - dt and 1 + dt (K - d), which reach -1 at dt = 2 and at -4/3. */
    @Test
    void noThresholdLiesAtANegativeStep() {
        Answer answer = Answer.of(PREDATION, "formulas --scheme euler --dt 0.1 --for dt");
        assertThat(answer.texts("/thresholds", "/current")).contains("2.0").noneMatch(value -> value.startsWith("-"));
    }

    /** At K = 1/4 the formula x = d gives a negative y, so it is named after those that are listed. */
    @ParameterizedTest
    @ValueSource(strings = {"K=2", "K=0.25"})
    void aFormulaHasTheNameOfTheEquilibriumThatItGives(String values) {
        String model = PREDATION.replace("x' = x*(1 - x/K)", "x' = x*(x - 0.1)*(1 - x/K)");
        List<JsonNode> listed = Answer.of(model, "equilibria --set " + values).list("/equilibria");
        List<JsonNode> formulas = Answer.of(model, "formulas --set " + values).list("/equilibria");
        assertThat(formulas)
                .hasSize(4)
                .extracting(formula -> formula.get("name"))
                .doesNotHaveDuplicates();
        for (JsonNode formula : formulas) {
            int index = Integer.parseInt(formula.get("name").asText().substring(1)) - 1;
            assertThat(index < listed.size()).isEqualTo(!formula.get("current").isEmpty());
            formula.get("current")
                    .forEach(state -> assertThat(state.get("x").asDouble())
                            .isCloseTo(listed.get(index).at("/state/x").asDouble(), EXACT));
        }
    }

    /** W = x + y has W' + W/2 = 3x/2 - x^2/2, which is at most 9/8; and the divergence of f/(x y) is -1/(K y). */
    @Test
    void eachProofStatesWhatAReaderNeedsToCheckIt() {
        Answer answer = Answer.of(PREDATION, "persistence");
        assertThat(answer.text())
                .contains(
                        "Where x > 2, we have x' < 0",
                        "W = x + y obeys W' + 0.5*W <= 1.1",
                        "With the weights",
                        "= 1/(x*y)",
                        "= -1/(K*y)");
        assertThat(answer.number("/bounded/certificates/1/supply")).isGreaterThanOrEqualTo(9 / 8.0);
    }

    /** Volterra's function has V' = -(x - x*)^2/K here, and the predator is present if K > d. */
    @Test
    void globalStabilityComesWithItsLyapunovFunction() {
        Answer answer = Answer.of(PREDATION, "persistence");

        assertThat(answer.text())
                .contains("attracts every positive start", "x_star*log(x/x_star)", "LaSalle's principle");
        assertThat(answer.text("/globallyStable/starts")).isEqualTo("positive");
        assertThat(answer.number("/globallyStable/equilibrium/y")).isCloseTo(0.75, EXACT);
        assertThat(answer.text("/globallyStable/certificates/0/derivative")).isEqualTo("-1/K*(x - x_star)^2");
        assertThat(answer.text("/globallyStable/certificates/0/derivativeLatex"))
                .contains("{x^{*}}");
        assertThat(answer.text("/globallyStable/certificates/0/conditions/0/formula"))
                .isEqualTo("K - d");
        assertThat(Answer.of(PREDATION, "persistence --set K=0.25").text())
                .contains("The boundary equilibrium (x = 0.25, y = 0) attracts");
    }

    /** This logistic map flips where r^2 - c = 3, at r = 2 and at r = -2, but r is taken to be positive. */
    @Test
    void aThresholdAgainstAnAssumedSignDoesNotOccur() {
        Answer answer = Answer.of(
                "param r = 2, c = 1\nx[n+1] = (r^2 - c)*x*(1 - x)\ninit x = 0.3\ndomain x in [0, 1]",
                "formulas --for r");
        assertThat(answer.list("/thresholds"))
                .anyMatch(threshold -> threshold.get("current").asDouble() == 2
                        && threshold.get("occurs").asBoolean())
                .noneMatch(threshold -> threshold.get("current").asDouble() < 0
                        && threshold.get("occurs").asBoolean());
    }

    @Test
    void aQuinticIsGivenByItsPolynomial() {
        Answer answer = Answer.of("param K = 2\nx' = K - x - x^5", "formulas");

        assertThat(answer.text("/equilibria/0/root/equation")).contains("x^5");
        assertThat(answer.number("/equilibria/0/current/0/x")).isCloseTo(1, EXACT);
        assertThat(answer.text()).contains("here and below, x solves");
    }

    @Test
    void persistenceFollowsTheSignOfTheInvasionRate() {
        Answer answer = Answer.of(PREDATION, "persistence");

        // The prey grows at the rate 1 when rare, and the predator at K - d.
        assertThat(answer.numbers("/invasions", "/rate")).contains(new double[] {1, 1.5}, EXACT);
        assertThat(answer.numericColumn("rate")).containsExactly(answer.numbers("/invasions", "/rate"));
        assertThat(answer.number("/bounds/x")).isGreaterThanOrEqualTo(2);
        assertThat(answer.text())
                .contains("stays positive holds proved", "persistent holds", "no cycles holds", "Eventual bounds");
        assertPoints(answer.points("sink"), 0.5, 0.75);
        assertThat(Answer.of(PREDATION, "persistence --set K=0.25").text("/persistent/verdict"))
                .isEqualTo("fails");
    }
}
