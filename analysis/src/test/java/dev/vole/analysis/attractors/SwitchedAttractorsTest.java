package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.ModelSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Attractors through events and on thresholds, against closed forms. */
class SwitchedAttractorsTest {
    private static ModelSystem model(String lines) {
        return ModelReader.parse(lines.replace(';', '\n')).whole();
    }

    /** The only attractor of starts with every variable between two values. */
    private static Attractor only(String lines, double from, double to) {
        ModelSystem system = model(lines);
        Window window = new Window(Collections.nCopies(system.skeleton().dimension(), new Interval(from, to)));
        Attractors found = Attractors.of(system, window, 8, Execution.serial());
        assertThat(found.shares(8).attractors()).containsExactly(1.0);
        return found.list().get(0);
    }

    private static void assertCycle(Attractor cycle, double period, double... multipliers) {
        assertThat(cycle.period().orElseThrow()).isCloseTo(period, within(1e-9));
        assertThat(cycle.multipliers().orElseThrow().stream()
                        .mapToDouble(Eigenvalue::re)
                        .toArray())
                .containsExactly(multipliers, within(1e-8));
    }

    private static List<Regime> regimes(String lines, ParameterRange across, ParameterRange up) {
        Chart chart = Chart.of(model(lines), new Plane(across, 2, up, 2), 200, Shard.WHOLE, Execution.serial());
        return IntStream.range(0, chart.size()).mapToObj(chart::regime).toList();
    }

    @Test
    void restOnAThreshold() {
        Attractor rest = only("x' = x*(1 - x) - if(x > 0.5, 0.8*x, 0); domain x >= 0", 0.1, 2);
        assertThat(rest.type()).isEqualTo(AttractorType.EQUILIBRIUM);
        assertThat(rest.state().get(0)).isEqualTo(0.5);
    }

    /** Logistic growth from 3 to 6 takes log(7/2)/r. The sink at 10 lies beyond the trigger. */
    @Test
    void aHarvestAtAThreshold() {
        Attractor cycle = only("x' = 0.7*x*(1 - x/10); when x > 6: x = x/2; domain x >= 0", 0.1, 5.9);
        assertCycle(cycle, Math.log(3.5) / 0.7);
        assertThat(cycle.range().get(0).lower()).isCloseTo(3, within(1e-9));
    }

    /** The clock x takes unit time, in which y decays by 1/e before it is halved and turned over. */
    @Test
    void aNegativeMultiplier() {
        assertCycle(only("x' = 1; y' = -y; when x > 1: x = 0, y = 1 - y/2", 0.1, 0.9), 1, -0.5 / Math.E);
    }

    /** The orbit slides round the unit circle, which it never leaves, at unit speed. */
    @Test
    void aCycleThatOnlySlides() {
        assertCycle(
                only("x' = -y + if(x^2 + y^2 > 1, -x, x); y' = x + if(x^2 + y^2 > 1, -y, y)", 0.1, 2), 2 * Math.PI, 0);
    }

    /** The radius obeys r' = a (1 - r), with a = 1 above the axis and 1/4 below, where it also turns twice as fast. */
    @Test
    void aCycleThatCrossesAThreshold() {
        String model =
                "let a = if(y > 0, 1, 0.25)*(1/sqrt(x^2 + y^2) - 1); let w = if(y > 0, 1, 2); x' = a*x - w*y; y' = a*y + w*x";
        assertCycle(only(model, 0.1, 2), 1.5 * Math.PI, Math.exp(-Math.PI - Math.PI / 8));
    }

    /** Between pulses x decays by 1/e^2, and each halves it and adds 1. The flow's own sink at 0 is no attractor. */
    @Test
    void pulsesDisturbASink() {
        assertCycle(only("x' = -x; every 2: x = x/2 + 1", -1, 1), 2, 0.5 * Math.exp(-2));
    }

    /** The flow alone keeps x + y. In each interval y gains 1 - 1/e, and is then halved. */
    @Test
    void eventsCanChangeATotalOfTheFlow() {
        Attractor cycle = only("x' = -x; y' = x; every 1: x = 1, y = y/2; init x = 5, y = 5", 0.1, 2);
        assertThat(cycle.range().get(1).upper()).isCloseTo(2 * (1 - 1 / Math.E), within(1e-4));
    }

    @Test
    void aChartTellsRestFromACycleOfHarvests() {
        assertThat(regimes(
                        "param h = 6, r = 1; x' = r*x*(1 - x/10); when x > h: x = x/2; init x = 1; domain x >= 0",
                        new ParameterRange("h", 9.995, 11),
                        new ParameterRange("r", 1, 2)))
                .containsExactly(Regime.CYCLE, Regime.EQUILIBRIUM, Regime.CYCLE, Regime.EQUILIBRIUM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x' = r - if(x > h, 3, 0); y' = x - y", "x' = y; y' = -r*sign(x - h) - y"})
    void aChartFindsRestOnAThreshold(String equations) {
        assertThat(regimes(
                        "param h = 1, r = 1; init x = 0.2, y = 0.3;" + equations,
                        new ParameterRange("h", 1, 2),
                        new ParameterRange("r", 1, 2)))
                .containsOnly(Regime.EQUILIBRIUM);
    }
}
