package dev.vole.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class OrbitDiagramTest {
    private static final DynamicalSystem LOGISTIC = Systems.of("param r = 3; x[n+1] = r*x*(1 - x); init x = 0.3");

    @Test
    void theLogisticMapHasItsTwoCycleAndThenEscapes() {
        List<Sample> samples = OrbitDiagram.of(
                        LOGISTIC,
                        new ParameterRange("r", 3.2, 5.2),
                        new OrbitDiagram.Sampling(2, 1000, 2),
                        Execution.serial())
                .samples();
        double root = Math.sqrt(0.2 * 4.2);

        assertThat(Arrays.stream(samples.get(0).plotted(0)).sorted().toArray())
                .containsExactly(new double[] {(4.2 - root) / 6.4, (4.2 + root) / 6.4}, within(1e-12));
        assertThat(samples.get(1).states()).isEmpty();
        assertThat(samples.get(1).ending().kind()).isEqualTo(Ending.Kind.DIVERGED);
        assertThat(samples.get(1).ending())
                .isEqualTo(Orbit.iterate((DiscreteMap) LOGISTIC.withParameter("r", 5.2), 100)
                        .ending());
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        IntFunction<List<List<State>>> states = threads -> OrbitDiagram.of(
                        LOGISTIC,
                        new ParameterRange("r", 3.5, 4.1),
                        new OrbitDiagram.Sampling(3001, 5000, 3),
                        new Execution(threads, Progress.NONE))
                .samples()
                .stream()
                .map(Sample::states)
                .toList();

        assertThat(states.apply(3)).isEqualTo(states.apply(1));
    }

    @Test
    void aFlowShowsTheExtremaOfItsCycle() {
        DynamicalSystem hopf = Systems.of("param p = 1; let g = p - x^2 - y^2; x' = g*x - y; y' = x + g*y");
        List<Sample> samples = OrbitDiagram.of(
                        hopf, new ParameterRange("p", -1, 4), new OrbitDiagram.Sampling(2, 40, 2), Execution.serial())
                .samples();

        assertThat(Doubles.largest(samples.get(0).plotted(0))).isLessThan(1e-8);
        assertThat(Arrays.stream(samples.get(1).plotted(1)).sorted().toArray())
                .containsExactly(new double[] {-2, 2}, within(1e-6));
    }

    @Test
    void anInterruptedThreadCancels() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> OrbitDiagram.of(
                        LOGISTIC,
                        new ParameterRange("r", 3, 4),
                        new OrbitDiagram.Sampling(5000, 1e12, 1),
                        Execution.allCores()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** On a constant host a rare parasitoid doubles at each step, however rare it is. */
    @Test
    void aRareParasitoidIsNotRoundedAway() {
        DiscreteMap map = (DiscreteMap) Systems.of("param a = 1; P[n+1] = 2*(1 - exp(-a*P)); init P = 1e-40");
        assertThat(Orbit.iterate(map, 10).last().get(0)).isCloseTo(1024e-40, withinPercentage(1e-10));
        assertThat(OrbitDiagram.of(
                                map,
                                new ParameterRange("a", 0.9, 1.1),
                                new OrbitDiagram.Sampling(16, 1000, 1),
                                Execution.serial())
                        .samples())
                .allSatisfy(sample -> {
                    double rest = sample.states().get(0).get(0);
                    assertThat(rest).isGreaterThan(1).isCloseTo(-2 * Math.expm1(-sample.value() * rest), within(1e-12));
                });
    }

    @Test
    void speciesThatUnderflowInARatioStayAbsentAndTheRestGoesOn() {
        DynamicalSystem map = Systems.of("param c = 1; x[n+1] = x*exp(1 - x/5 - y); y[n+1] = y*exp(-c - z/(y + z));"
                + "z[n+1] = z*exp(y/(y + z)/2 - c); init x = 4, y = 1, z = 1");

        OrbitDiagram diagram = OrbitDiagram.of(
                map, new ParameterRange("c", 0.6, 20), new OrbitDiagram.Sampling(30, 20_000, 1), Execution.serial());

        assertThat(diagram.samples())
                .allSatisfy(sample -> assertThat(sample.states().get(0).toArray())
                        .containsExactly(new double[] {5, 0, 0}, within(1e-12)));
    }
}
