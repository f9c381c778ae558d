package dev.vole.schemes.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.Flow;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitTest {
    private static final Flow CIRCLE = flow("x' = y; y' = -x; init x = 0, y = 1");

    private static Flow flow(String lines) {
        return (Flow) ModelReader.parse(lines.replace(';', '\n')).system();
    }

    /** With eccentricity 0.9 the speed changes nineteenfold in a period, which is 2 pi. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-9, 1e-12})
    void keplersOrbitClosesInProportionToTheTolerance(double tolerance) {
        Flow kepler = flow(
                "let c = (x^2 + y^2)^1.5; x' = u; y' = v; u' = -x/c; v' = -y/c; init x = -1.9, y = 0, u = 0, v = -sqrt(1/19)");
        List<double[]> states = new ArrayList<>();
        new Integrator(tolerance, 10_000)
                .follow(kepler, 2 * Math.PI, segment -> states.add(segment.stateAt(segment.to())));

        assertThat(states.get(states.size() - 1)).containsExactly(kepler.start().toArray(), within(100 * tolerance));
    }

    @Test
    void lotkaAndVolterrasIntegralIsKeptOverManyCycles() {
        Orbit orbit = Orbit.integrate(flow("x' = x*(1 - y); y' = y*(x - 1); init x = 20, y = 1"), 500, 200);

        assertThat(orbit.size()).isEqualTo(201);
        for (int k = 0; k < orbit.size(); k++) {
            double x = orbit.state(k).get("x");
            double y = orbit.state(k).get("y");
            assertThat(x + y - Math.log(x * y)).isCloseTo(21 - Math.log(20), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aTraceRunsEitherWayUntilItsTestFails(int direction) {
        Orbit orbit = Orbit.trace(CIRCLE, 10 * direction, state -> state[1] > 0);

        assertThat(orbit.values(0))
                .containsExactly(Arrays.stream(orbit.times()).map(Math::sin).toArray(), within(1e-7));
        assertThat(direction * orbit.time(orbit.size() - 2)).isLessThan(Math.PI / 2);
        assertThat(direction * orbit.time(orbit.size() - 1)).isGreaterThan(Math.PI / 2);
        assertThat(orbit.ending().isCompleted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1e-200"})
    void aSineTurnsAtOddMultiplesOfHalfPiHoweverSmallItIs(String amplitude) {
        List<TurningPoint> turns = new ArrayList<>();
        Integrator.REFERENCE.follow(flow("x' = y; y' = -x; init x = 0, y = " + amplitude), 12, segment -> {
            turns.addAll(TurningPoint.within(segment, new Interval(segment.from(), segment.to())));
            return true;
        });
        turns.removeIf(turn -> turn.variable() != 0);

        assertThat(turns).extracting(TurningPoint::peak).containsExactly(true, false, true, false);
        assertThat(turns.stream().mapToDouble(turn -> turn.time() / Math.PI).toArray())
                .containsExactly(new double[] {0.5, 1.5, 2.5, 3.5}, within(1e-9));
    }

    @Test
    void anIntegratorStallsAtItsLimitOfSteps() {
        List<Double> ends = new ArrayList<>();
        Ending ending = new Integrator(1e-9, 20).follow(CIRCLE, 1000, segment -> ends.add(segment.to()));

        assertThat(ends).hasSize(20);
        assertThat(ending).isEqualTo(new Ending(Ending.Kind.STALLED, ends.get(19)));
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Orbit.integrate(CIRCLE, 1, 1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
