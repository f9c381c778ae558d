package dev.vole.schemes.orbit.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.Flow;
import dev.vole.model.HybridFlow;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orbits in blocks, against closed forms and against the integrator of single orbits, which shares no step with them. */
class FlowOrbitsTest {
    private static final String LOTKA_VOLTERRA = "param p = 1\nx' = x*(p - y)\ny' = y*(x - 1)\ninit x = 3, y = 1";

    private static HybridFlow flow(String text) {
        return HybridFlow.of((Flow) ModelReader.parse(text).system(), List.of());
    }

    private static List<Arrival> sweep(HybridFlow flow, double duration, double... values) {
        OrbitQueue queue = new OrbitQueue(List.of("p"));
        return queue.await(DoubleStream.of(values)
                .mapToObj(p -> FlowOrbits.follow(
                        queue, flow.withParameter("p", p), Integrator.SURVEY, duration, OrbitObserver.NONE))
                .toList());
    }

    private static Arrival follow(HybridFlow flow, double duration, OrbitObserver observer) {
        return OrbitQueue.alone(queue -> FlowOrbits.follow(queue, flow, Integrator.SURVEY, duration, observer));
    }

    /** Each with a duration and the range of p. */
    static Stream<Arguments> flows() {
        return Stream.of(
                named("cycles", LOTKA_VOLTERRA, 30, 0.5, 2),
                named(
                        "Lorenz",
                        "param p = 28\nx' = 10*(y - x)\ny' = x*(p - z) - y\nz' = x*y - 8/3*z\ninit x = 1, y = 1, z = 20",
                        2,
                        20,
                        40),
                named("forced", "param p = 1\nx' = x*(2 + sin(p*t) - x)\ninit x = 0.1", 40, 0, 3),
                named(
                        "from stiff to mild",
                        "param p = 1\nx' = 10^p*(2 + cos(y) - x)\ny' = 1\ninit x = 1, y = 0.5",
                        20,
                        0,
                        7),
                named(
                        "through 1e-130 and back",
                        "param p = 1\nx' = x*(p - y)\ny' = y*(x - 1)\ninit x = 300, y = 1",
                        310,
                        0.99,
                        1.01),
                named(
                        "dying one by one",
                        "param p = 1\nx' = -p*x\ny' = y*(x - 2)\nz' = z*(1 - z - y)\ninit x = 1, y = 1, z = 0.2",
                        200,
                        0.1,
                        3),
                named(
                        "stiff and dying",
                        "param p = 1\nx' = -x\ny' = 10^p*(2 + cos(z) - y + x)\nz' = 1\ninit x = 1e-50, y = 1, z = 1",
                        100,
                        0,
                        6),
                named(
                        "fed from 0",
                        "param p = 1\nS' = 1 - S - 3*p*S*I\nE' = 3*p*S*I - E\nI' = E - I\ninit S = 1, E = 0, I = 0.1\ndomain S >= 0, E >= 0, I >= 0",
                        20,
                        0.5,
                        2),
                named(
                        "a ratio that vanishes",
                        "param p = 3\nx' = x*(1 - x) - p*x*y/(x + y)\ny' = y*(x/(x + y) - 0.5)\ninit x = 0.1, y = 1",
                        300,
                        2,
                        4));
    }

    private static Arguments named(String name, String text, double duration, double from, double to) {
        return Arguments.of(Named.of(name, flow(text)), duration, new Interval(from, to));
    }

    @ParameterizedTest
    @MethodSource("flows")
    void aBlockAgreesWithSingleOrbitsInEveryVariableHoweverSmall(HybridFlow flow, double duration, Interval range) {
        double[] values = Doubles.of(21, k -> range.at(k / 20.0));

        List<Arrival> block = sweep(flow, duration, values);

        for (int k = 0; k < values.length; k += 4) {
            double[] single = Orbit.integrate(flow.withParameter("p", values[k]), duration, 1)
                    .last()
                    .toArray();
            assertThat(block.get(k).ending()).isEqualTo(new Ending(Ending.Kind.COMPLETED, duration));
            for (int i = 0; i < single.length; i++) {
                // Some hundreds of steps, each with a relative error of up to 1e-8.
                assertThat(block.get(k).state()[i]).isCloseTo(single[i], within(1e-5 * Math.abs(single[i])));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("flows")
    void anOrbitHasTheSameBitsAloneAndInAnyLane(HybridFlow flow, double duration, Interval range) {
        double[] values = Doubles.of(300, k -> range.at(k % 12 / 11.0));

        List<Arrival> block = sweep(flow, duration / 2, values);

        for (int k : new int[] {0, 7, 262, 299}) {
            Arrival alone = sweep(flow, duration / 2, values[k]).get(0);
            assertThat(block.get(k).state()).containsExactly(alone.state());
            assertThat(block.get(k).steps()).isEqualTo(alone.steps());
        }
    }

    @Test
    void aStiffOrbitTakesFewSteps() {
        Arrival arrival = sweep(flow("param p = 1\nx' = p*(cos(t) - x)\ninit x = 0"), 10, 1e7)
                .get(0);

        assertThat(arrival.state()[0]).isCloseTo(Math.cos(10) + 1e-7 * Math.sin(10), within(1e-8));
        assertThat(arrival.steps()).isLessThan(2000);
    }

    @Test
    void aPopulationComesBackFromBelowTheLeastNumberOnTime() {
        // log x = (t - 50)^2 - 2500
        assertThat(follow(flow("x' = 2*(t - 50)*x\ninit x = 1"), 100, OrbitObserver.NONE)
                        .state()[0])
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void aRootReachesZeroAndStaysThere() {
        // x = (1 - p t/2)^2 until that is 0
        List<Arrival> arrivals = sweep(flow("param p = 1\nx' = -p*sqrt(x)\ninit x = 1"), 1, 1, 3);

        assertThat(arrivals.get(0).state()[0]).isCloseTo(0.25, within(1e-8));
        assertThat(arrivals.get(1).state()).containsExactly(0);
        assertThat(arrivals.get(1).ending()).isEqualTo(new Ending(Ending.Kind.COMPLETED, 1));
    }

    @Test
    void orbitsThatAreLostLeaveTheOthersAlone() {
        // x = 1/(1 - p t), and the root has no value at all for p > 2
        HybridFlow flow = flow("param p = 1\nx' = p*x^2\ny' = 0\nz' = sqrt(y - p + 1)\ninit x = 1, y = 1, z = 0");

        List<Arrival> arrivals = sweep(flow, 7, 0.5, -1, 0.125, 3);

        assertThat(arrivals)
                .extracting(arrival -> arrival.ending().kind())
                .containsExactly(
                        Ending.Kind.DIVERGED, Ending.Kind.COMPLETED, Ending.Kind.COMPLETED, Ending.Kind.UNDEFINED);
        assertThat(arrivals.get(0).ending().time()).isCloseTo(2, within(1e-6));
        assertThat(arrivals.get(1).state()[0]).isCloseTo(1.0 / 8, withinPercentage(1e-5));
        assertThat(arrivals.get(2).state()[0]).isCloseTo(8, withinPercentage(1e-4));
        assertThat(arrivals.get(3).ending().time()).isZero();
    }

    @Test
    void anOrbitThatIsFarFromItsEndStallsAtItsLimit() {
        Arrival arrival = OrbitQueue.alone(queue ->
                FlowOrbits.follow(queue, flow(LOTKA_VOLTERRA), new Integrator(1e-8, 1000), 1e6, OrbitObserver.NONE));

        assertThat(arrival.ending().kind()).isEqualTo(Ending.Kind.STALLED);
        assertThat(arrival.steps()).isBetween(1000L, 1016L);
    }

    /** x = cos t and y = -sin t, and log w = 1 - cos t - 200. A stiff fourth variable takes the orbit out of its block. */
    @ParameterizedTest
    @ValueSource(strings = {"", "\ns' = 1e7*(3 + t - s)\ninit s = 0"})
    void turningPointsAreFoundFromWhereTheObserverBegins(String stiff) {
        List<TurningPoint> turns = new ArrayList<>();
        List<Double> beginnings = new ArrayList<>();
        HybridFlow flow = flow("x' = y\ny' = -x\nw' = -y*w\ninit x = 1, y = 0, w = exp(-200)" + stiff);

        follow(flow, 100, OrbitObserver.after(50, segment -> {
            beginnings.add(segment.from());
            for (TurningPoint turn : segment.turningPoints()) {
                turns.add(turn);
                double[] state = segment.stateAt(turn.time());
                assertThat(state[0]).isCloseTo(Math.cos(turn.time()), within(1e-6));
                assertThat(Math.log(state[2])).isCloseTo(-199 - Math.cos(turn.time()), within(1e-6));
            }
            return true;
        }));

        assertThat(beginnings.get(0)).isEqualTo(50);
        for (int variable : new int[] {0, 2}) {
            List<TurningPoint> own =
                    turns.stream().filter(turn -> turn.variable() == variable).toList();
            assertThat(own.stream().mapToDouble(TurningPoint::time).toArray())
                    .containsExactly(Doubles.of(16, k -> (16 + k) * Math.PI), within(1e-6));
            assertThat(own.get(0).peak()).isEqualTo(variable == 0);
        }
    }

    @Test
    void anOrbitThatAnotherCallsForJoinsTheQueue() {
        HybridFlow decay = flow("x' = -x\ninit x = 1");

        Arrival twice =
                OrbitQueue.alone(queue -> FlowOrbits.follow(queue, decay, Integrator.SURVEY, 1, OrbitObserver.NONE)
                        .then(first -> FlowOrbits.follow(
                                queue,
                                decay.withStart(decay.skeleton().state(first.state())),
                                Integrator.SURVEY,
                                2,
                                OrbitObserver.NONE)));

        assertThat(twice.state()[0]).isCloseTo(Math.exp(-3), within(1e-9));
    }
}
