package dev.vole.schemes.stepper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every stepper must do. A new one is added to {@link #steppers()} with a model that is, or reduces to, the same two
 * decays: x = 2 exp(-a t) and y = 3 exp(-2 t), with one unit of time to a step.
 */
class StepperContractTest {
    private static final String SETTINGS = "param a = 0.5\ninit x = 2, y = 3\n";

    static Stream<Named<Stepper>> steppers() {
        return Stream.of(
                stepper("flow", "x' = -a*x\ny' = -2*y"),
                stepper("map", "x[n+1] = exp(-a)*x\ny[n+1] = exp(-2)*y"),
                stepper("implicit map", "x[n+1] = exp(-a)*x + sin(exp(-a)*x - x[n+1])/4\ny[n+1] = exp(-2)*y"));
    }

    private static Named<Stepper> stepper(String name, String equations) {
        return Named.of(name, Stepper.of(ModelReader.parse(SETTINGS + equations).system()));
    }

    private static void assertDecayed(double[] state, double x, double a, double time) {
        assertThat(state)
                .containsExactly(new double[] {x * Math.exp(-a * time), 3 * Math.exp(-2 * time)}, within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("steppers")
    void anOrbitRunsFromTheStartForItsLength(Stepper stepper) {
        for (Orbit orbit : List.of(stepper.orbit(4, 4), stepper.trace(4))) {
            assertThat(orbit.ending()).isEqualTo(new Ending(Ending.Kind.COMPLETED, 4 * stepper.timeUnit()));
            IntStream.range(0, orbit.size())
                    .forEach(k -> assertDecayed(orbit.state(k).toArray(), 2, 0.5, orbit.time(k)));
        }
        assertThat(stepper.orbit(4, 4).size()).isEqualTo(5);
    }

    @ParameterizedTest
    @MethodSource("steppers")
    void aChangedCopyLeavesTheStepperAsItWas(Stepper stepper) {
        assertDecayed(
                stepper.withParameter("a", 1).withStart(1, 3).orbit(2, 2).last().toArray(), 1, 1, 2);
        assertDecayed(stepper.orbit(2, 2).last().toArray(), 2, 0.5, 2);
    }

    @ParameterizedTest
    @MethodSource("steppers")
    void anOrbitThatGrowsWithoutBoundIsNotCompleted(Stepper stepper) {
        Ending ending = stepper.withParameter("a", -1).ending(1000);

        assertThat(ending.isCompleted()).isFalse();
        assertThat(ending.time()).isLessThanOrEqualTo(Math.log(Ending.DIVERGENCE / 2));
    }

    @ParameterizedTest
    @MethodSource("steppers")
    void tangentsGrowAtTheExponentsOfEachOrbitInEveryPart(Stepper stepper) {
        List<Integer> reported = new ArrayList<>();

        OrbitQueue queue = new OrbitQueue(List.of("a"));
        List<TangentGrowth.Measured> orbits = queue.await(Stream.of(0.25, 1.0)
                .map(a -> stepper.withParameter("a", a)
                        .tangentGrowth(queue, new TangentGrowth.Plan(2, 20, 8, 4), reported::add))
                .toList());

        assertThat(reported).contains(0, 4);
        assertThat(orbits).zipSatisfy(List.of(0.25, 1.0), (orbit, a) -> {
            assertThat(orbit.logarithms()[0]).containsExactly(Doubles.of(4, part -> -2 * a), within(1e-6));
            assertThat(orbit.logarithms()[1]).containsExactly(Doubles.of(4, part -> -4), within(1e-6));
            assertDecayed(orbit.first(), 2, a, 20);
            assertDecayed(orbit.last(), 2, a, 28);
        });
    }

    /** Segments must join up and hold the orbit between their ends; lanes, single steps and their slopes must agree. */
    @ParameterizedTest
    @MethodSource("steppers")
    void itsOwnKindOfTimeGivesTheSameOrbit(Stepper stepper) {
        assertDecayed(stepper.match(StepperContractTest::bySegments, StepperContractTest::byLanes), 2, 0.5, 3);
    }

    private static double[] bySegments(ContinuousStepper stepper) {
        double[] reached = {0};
        List<double[]> states = new ArrayList<>();
        OrbitObserver observer = OrbitObserver.after(0, segment -> {
            double middle = (segment.from() + segment.to()) / 2;
            assertThat(segment.from()).isEqualTo(reached[0]);
            assertThat(segment.ratesAt(middle)[0]).isCloseTo(-Math.exp(-middle / 2), within(1e-9));
            reached[0] = segment.to();
            states.add(segment.stateAt(Math.min(3, segment.to())));
            return segment.to() < 3;
        });
        Ending ending = OrbitQueue.alone(queue -> stepper.follow(queue, Integrator.REFERENCE, 10, observer))
                .ending();
        assertThat(ending).isEqualTo(new Ending(Ending.Kind.COMPLETED, reached[0]));
        return states.get(states.size() - 1);
    }

    private static double[] byLanes(DiscreteStepper stepper) {
        double[] next = new double[2];
        stepper.step(List.of("a")).apply(new double[] {2, 3, 1}, next);
        DiscreteStepper.Linearized step =
                stepper.linearizedStep(List.of("a")).apply(new double[] {2, 3}, new double[] {1});
        assertDecayed(next, 2, 1, 1);
        assertDecayed(step.next(), 2, 1, 1);
        assertDecayed(Doubles.plus(step.change(), 1, new double[] {2, 3}), 2, 1, 1);
        assertThat(step.slope()).containsExactly(new double[] {Math.expm1(-1), 0, 0, Math.expm1(-2)}, within(1e-10));

        Lanes lanes = new Lanes(stepper.laneRule(List.of("a"), 0), 2);
        lanes.add(new double[] {2, 3}, 0.5);
        lanes.add(new double[] {1, 3}, 1);
        lanes.advance(3);
        assertDecayed(lanes.state(1), 1, 1, 3);
        return lanes.state(0);
    }
}
