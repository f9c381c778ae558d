package dev.vole.schemes.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Ending;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanesTest {
    private static DiscreteStepper stepper(String lines) {
        return DiscreteStepper.of(
                (DiscreteMap) ModelReader.parse(lines.replace(';', '\n')).system());
    }

    /** 10^(7 n) first passes 1e100 at n = 15, and the root of 200.5 - n has no value from n = 201. */
    @Test
    void aLostOrbitFreesItsLaneAndKeepsHowAndWhenItEnded() {
        Lanes lanes = new Lanes(
                stepper("param r = 1; x[n+1] = r*x + 0*y + sqrt(y)*1e-300; y[n+1] = y - 1")
                        .laneRule(List.of("r"), 0),
                3);
        lanes.add(new double[] {1, 1000}, 1e7);
        lanes.add(new double[] {1, 200.5}, 1);
        lanes.add(new double[] {1, 1000}, 1.01);

        lanes.advance(300);

        assertThat(lanes.ending(0, 2)).isEqualTo(new Ending(Ending.Kind.DIVERGED, 28));
        assertThat(lanes.ending(1, 1)).isEqualTo(new Ending(Ending.Kind.UNDEFINED, 201));
        assertThat(lanes.size()).isEqualTo(1);
        assertThat(lanes.orbit(0)).isEqualTo(2);
        assertThat(lanes.state(0)[0]).isCloseTo(Math.pow(1.01, 300), withinPercentage(1e-10));
    }

    @Test
    void aForcedOrbitCarriesItsClockIntoAnotherBlock() {
        LaneRule rule = stepper("x[n+1] = x + t").laneRule(List.of(), 0);
        Lanes first = new Lanes(rule, 1);
        Lanes second = new Lanes(rule, 1);
        List<Double> seen = new ArrayList<>();
        first.add(new double[] {0});
        first.advance(10);

        second.add(first.carried(0));
        second.watch(2, step -> seen.add(second.column(0)[0]));

        assertThat(seen).containsExactly(55.0, 66.0);
    }

    @Test
    void aRatioThatUnderflowsWithinABatchDiesOutAsAWhole() {
        Lanes lanes = new Lanes(
                stepper("x[n+1] = x*exp(1 - 20*y/(x + y)); y[n+1] = y*exp(-9); z[n+1] = z + 1")
                        .laneRule(List.of(), 0),
                1);
        lanes.add(new double[] {1, 2, 0});

        lanes.advance(1000);

        assertThat(lanes.state(0)).containsExactly(0, 0, 1000);
    }

    @Test
    void aStartFollowsTheParametersThatItIsWrittenIn() {
        DynamicalSystem system =
                stepper("param K = 1, r = 2; x[n+1] = r*x; init x = K/2").system();

        assertThat(new Starts(system, List.of("r", "K")).at(5, 8)).containsExactly(4);
        assertThat(new Starts(system, List.of("r")).at(5)).containsExactly(0.5);
    }
}
