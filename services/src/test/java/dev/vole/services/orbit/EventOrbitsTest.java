package dev.vole.services.orbit;

import static dev.vole.services.Answer.EXACT;
import static dev.vole.services.Answer.LOCATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.text.ModelReader;
import dev.vole.model.text.ModelWriter;
import dev.vole.services.Answer;
import dev.vole.services.document.Latex;
import dev.vole.services.document.Part;
import dev.vole.services.figure.Layer;
import dev.vole.services.input.Subject;
import dev.vole.services.start.StartWarnings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventOrbitsTest {
    private static final String SLIDING = "x' = if(x > 1, -1, 1)\ninit x = 0";

    @Test
    void aJumpIsDrawnUpright() {
        Answer answer = Answer.of("x' = 1\nwhen x > 0.7: x = 0\ninit x = 0", "simulate --time 1 --steps 2");
        Answer.assertPoints(
                Answer.points(answer.layers(Layer.Line.class).get(0)), 0, 0, 0.5, 0.5, 0.7, 0.7, 0.7, 0, 1, 0.3);
        assertThat(answer.number("/events")).isEqualTo(1);
        assertThat(answer.number("/jumps/0/t")).isCloseTo(0.7, EXACT);
    }

    @Test
    void aSlideIsTimedAndHasNoFiniteExponent() {
        Answer orbit = Answer.of(SLIDING, "simulate --time 3");
        assertThat(orbit.text()).contains("slides along a threshold", "from t = 1 to 3");
        assertThat(orbit.number("/sliding/0/from")).isCloseTo(1, EXACT);
        Answer exponents = Answer.of(SLIDING, "lyapunov");
        assertThat(exponents.result().failure()).isEmpty();
        assertThat(exponents.list("/exponents")).isEmpty();
        assertThat(exponents.number("/minusInfinity")).isEqualTo(1);
        assertThat(exponents.number("/kaplanYorke")).isZero();
    }

    /** The ball lands at √2, and its flights then take √2, √2/2 and so on. */
    @Test
    void eventsThatPileUpEndTheOrbit() {
        Answer answer = Answer.of("x' = v\nv' = -1\nwhen x < 0: v = -v/2\ninit x = 1, v = 0", "simulate --time 10");
        assertThat(answer.text("/outcome")).isEqualTo("accumulated");
        assertThat(answer.result().failure().orElseThrow()).contains("t = 4.24264", "pile up");
        assertThat(answer.number("/orbit/200/state/x")).isCloseTo(0.5, EXACT);
    }

    /** Pulses at 1, 2, ..., 6 raise a counter, which a trigger clears. */
    @ParameterizedTest
    @CsvSource({"n >= 3, 2", "n > 3, 1", "n > 0, 6", "n >= 0, 0"})
    void aCounterTellsReachingFromPassing(String condition, int clearings) {
        String model =
                "n' = 0\nc' = 0\nevery 1: n = n + 1\nwhen " + condition + ": n = 0, c = c + 1\ninit n = 0, c = 0";
        assertThat(Answer.of(model, "simulate --time 6.5 --steps 1").number("/orbit/1/state/c"))
                .isEqualTo(clearings);
    }

    /** XPPAUT 6.11 gives these values for the exported file, in single precision. */
    @Test
    void pulsesAndTriggersTogetherFollowXppaut() {
        Answer answer = Answer.of("""
                x' = -x + y
                y' = -0.1*y
                n' = 0
                every 1.5 from 0: x = y, y = x + 1
                every 2 from -3: n = n + 1
                when n >= 3: n = 0, x = x + 1
                init x = 1, y = 2, n = 0
                """, "simulate --time 20.25 --steps 1");
        assertThat(answer.number("/orbit/1/state/x")).isCloseTo(7.3213181, LOCATED);
        assertThat(answer.number("/orbit/1/state/y")).isCloseTo(7.4820127, LOCATED);
        assertThat(answer.number("/orbit/1/state/n")).isEqualTo(1);
    }

    /** Doses at -1 + 2k act at 1 and 3. */
    @Test
    void anExportedPulseKeepsItsTimes() {
        String ode = ModelWriter.writeOde(
                "a",
                ModelReader.parse("x' = -x\nevery 2 from -1: x = x + 1\ninit x = 0")
                        .whole());
        assertThat(Answer.of(ModelReader.translate(ode, "a.ode"), "simulate --time 3.5 --steps 1")
                        .number("/orbit/1/state/x"))
                .isCloseTo(Math.exp(-2.5) + Math.exp(-0.5), LOCATED);
    }

    @ParameterizedTest
    @CsvSource({"x + 1, 0", "x/2, 1"})
    void aStartIsAtRestOnlyIfNoEventMovesIt(String value, int warnings) {
        Subject subject = Subject.of(Answer.origin("x' = -x\nevery 1: x = " + value + "\ninit x = 0"));
        assertThat(StartWarnings.of(subject).texts()).hasSize(warnings);
    }

    @Test
    void theEquationsShowTheEvents() {
        List<Part> parts = Subject.of(Answer.origin("param mu = 1\nx' = -x\nwhen x < 1: x = x + mu"))
                .equations();
        assertThat(Answer.text(parts)).contains("When x < 1: x^+ = x + mu");
        assertThat(Latex.of(((Part.Formulas) parts.get(2)).equations())).contains("x^{+} &= x + \\mu");
    }
}
