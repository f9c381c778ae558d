package dev.vole.services.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.services.Answer;
import dev.vole.services.figure.Layer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What users and scripts are told of thresholds and triggers. */
class ThresholdRestsTest {
    /** On x = 1 the flow below approaches at y and that above at 4 - y, and sliding orbits rest at y = 1. */
    private static final String SLIDING = """
            x' = if(x > 1, y - 4, y)
            y' = 1 - y
            init x = 0, y = 2
            """;

    /** The clock x takes unit time, in which y decays by 1/e before the event maps it. */
    private static final String RESET = """
            param a = 5
            x' = 1
            y' = -y
            when x > 1: x = 0, y = a*y*(1 - y)
            init x = 0, y = 0.3
            domain x in [0, 1], y in [0, 3]
            """;

    private static List<String> labels(Answer answer) {
        return answer.result().figure().panels().get(0).layers().stream()
                .map(Layer::label)
                .toList();
    }

    @Test
    void equilibriaListsThePseudoEquilibriumAndItsSegment() {
        Answer answer = Answer.of(SLIDING, "equilibria");
        assertThat(answer.text()).contains("No equilibria and 1 pseudo-equilibrium", "proved complete");
        assertThat(answer.text("/pseudoEquilibria/0/stability")).isEqualTo("sink");
        assertThat(answer.number("/pseudoEquilibria/0/shares/0")).isCloseTo(0.25, Answer.EXACT);
        assertThat(answer.number("/pseudoEquilibria/0/eigenvalues/0/re")).isCloseTo(-1, Answer.EXACT);
        assertThat(answer.number("/slidingSegments/0/from/y") + answer.number("/slidingSegments/0/to/y"))
                .isCloseTo(4, Answer.EXACT);
    }

    @Test
    void thePortraitTellsSlidesFromJumps() {
        assertThat(labels(Answer.of(SLIDING, "portrait")))
                .contains("sliding", "stable pseudo-equilibrium")
                .doesNotContain("jump");
        assertThat(labels(Answer.of(RESET, "portrait --time 5 --window x=0:2"))).contains("trigger", "jump");
    }

    /** The map y -> r y (1 - y) with r = a/e has the multiplier 2 - r, and so flips at a = 3 e. */
    @Test
    void aCycleThroughAnEventIsFollowedAtASection() {
        Answer cycle = Answer.of(RESET, "attractors --grid 4 --window y=0.1:1");
        assertThat(cycle.number("/attractors/0/multipliers/0/re")).isCloseTo(2 - 5 / Math.E, Answer.LOCATED);
        Answer branch = Answer.of(RESET, "bifurcations --vary a=7:9 --at x>0.5");
        assertThat(branch.text("/bifurcations/0/type")).isEqualTo("flip");
        assertThat(branch.number("/bifurcations/0/value")).isCloseTo(3 * Math.E, Answer.LOCATED);
    }
}
