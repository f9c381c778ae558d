package dev.vole.services.lyapunov;

import static dev.vole.services.Answer.LOCATED;
import static dev.vole.services.Answer.assertPoints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.services.Answer;
import dev.vole.services.figure.Layer;
import org.junit.jupiter.api.Test;

class LyapunovResultTest {
    @Test
    void aLinearFlowHasItsEigenvaluesAsExponents() {
        Answer answer = Answer.of("x' = 1 - x\ny' = 3 - 3*y\ninit x = 2, y = 2", "lyapunov --time 50 --transient 20");

        assertThat(answer.numbers("/exponents", "")).containsExactly(new double[] {-1, -3}, LOCATED);
        assertThat(answer.numericColumn("exponent")).containsExactly(new double[] {-1, -3}, LOCATED);
        assertPoints(
                answer.layers(Layer.Marks.class).stream()
                        .flatMap(mark -> Answer.points(mark).stream())
                        .toList(),
                1,
                -1,
                2,
                -3);
        assertThat(answer.text())
                .contains(
                        "per unit time, over 50 units of time after a transient of 20",
                        "Both are negative",
                        "dimension is 0.");
    }

    @Test
    void theFullLogisticMapLosesABitAtEachStep() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "lyapunov --set r=4 --steps 20000");

        assertThat(answer.number("/exponents/0")).isCloseTo(Math.log(2), within(1e-3));
        assertThat(answer.text("/chaos")).isEqualTo("true");
        assertThat(answer.text()).contains("the orbit is chaotic");
    }

    @Test
    void restingOnAnUnstablePointIsNoChaos() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "lyapunov --init x=0");

        assertThat(answer.number("/exponents/0")).isCloseTo(Math.log(2.5), LOCATED);
        assertThat(answer.text()).contains("this is not chaos");
    }

    @Test
    void anOrbitThatEscapesHasNoExponents() {
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "lyapunov --set r=5");

        assertThat(answer.list("/exponents")).isEmpty();
        assertThat(answer.result().failure().orElseThrow()).contains("diverged");
    }

    @Test
    void aSweepNamesTheChaoticValues() {
        // The multiplier of the 2-cycle is 4 + 2r - r^2.
        Answer answer = Answer.of(Answer.LOGISTIC_MAP, "lyapunov --vary r=2.4:4:3 --steps 20000");

        assertThat(answer.numericColumn("exponent1"))
                .containsExactly(new double[] {Math.log(0.4), Math.log(0.16) / 2, Math.log(2)}, within(1e-3));
        assertThat(answer.numbers("/chaotic", "/from")).containsExactly(4);
        assertThat(answer.text()).contains("chaotic at 1 of them: r equal to 4.");
        assertThat(Answer.points(answer.result().figure(), 1, "λ₁"))
                .extracting(point -> point.getY() > 0)
                .containsExactly(false, false, true);
    }
}
