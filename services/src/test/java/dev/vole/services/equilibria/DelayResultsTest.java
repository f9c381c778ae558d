package dev.vole.services.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.Answer;
import org.junit.jupiter.api.Test;

class DelayResultsTest {
    /** From x = 3 the lagged equation reaches -3 at t = 1, though without the lag no orbit passes 0. */
    @Test
    void theSkeletonsPositivityIsNotClaimed() {
        assertThat(Answer.of("x' = -x*(1 + x)/2", "equilibria").text()).contains("No orbit");
        assertThat(Answer.of("x' = -x(t - 1)*(1 + x(t - 1))/2", "equilibria").text())
                .doesNotContain("No orbit")
                .contains("rightmost");
    }

    @Test
    void formulasKeepTheSkeletonsConditionsApart() {
        Answer answer = Answer.of("param r = 2, tau = 1\nx' = -r*x(t - tau)", "formulas --for tau");

        assertThat(answer.text("/equilibria/0/crossings/0/delay")).isEqualTo("pi/(2*r)");
        assertThat(answer.text("/equilibria/0/withoutLags/trace")).isEqualTo("-r");
        assertThat(answer.text()).contains("Without the lags it is a sink", "tau = 0.7853981634.");
    }
}
