package dev.vole.services.formulas;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vole.services.Answer;
import org.junit.jupiter.api.Test;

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
        assertThat(answer.text()).contains("It is never a sink", "Transcritical of", "At the current values K = 0.5.");
        assertThat(answer.column("formula")).contains(inner.at("/state/y").asText());
        assertThat(answer.column("latex")).contains(inner.at("/stateLatex/y").asText());
    }

    @Test
    void aQuinticIsGivenByItsPolynomial() {
        Answer answer = Answer.of("param K = 2\nx' = K - x - x^5", "formulas");

        assertThat(answer.text("/equilibria/0/root/equation")).contains("x^5");
        assertThat(answer.number("/equilibria/0/current/0/x")).isCloseTo(1, EXACT);
        assertThat(answer.text()).contains("Here and below, x solves");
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
