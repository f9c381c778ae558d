package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class AttractorsTest {
    private static Attractors of(String lines, Interval... sides) {
        return Attractors.of(Systems.of(lines), new Window(List.of(sides)), 400, Execution.allCores());
    }

    @Test
    void anAlleeThresholdSharesOutTheStarts() {
        Attractors found = of("x' = x*(x - 0.3)*(1 - x)", new Interval(0, 1));
        assertThat(found.list())
                .extracting(attractor -> attractor.state().get(0))
                .containsExactly(1.0, 0.0);
        assertThat(found.shares(400).attractors().get(0)).isCloseTo(0.7, within(0.01));
    }

    /** r' = -r (r^2 - 1)(r^2 - 4) and an angular speed of 1: a sink inside r = 1, and a cycle at r = 2. */
    @Test
    void aCycleIsFoundOnceBesideASink() {
        Attractors found = of(
                "let g = -(x^2 + y^2 - 1)*(x^2 + y^2 - 4)/10; x' = g*x - y; y' = g*y + x",
                new Interval(-2, 2),
                new Interval(-2, 2));
        assertThat(found.list())
                .extracting(Attractor::type)
                .containsExactly(AttractorType.CYCLE, AttractorType.EQUILIBRIUM);
        assertThat(found.list().get(0).period().orElseThrow()).isCloseTo(2 * Math.PI, within(1e-5));
        assertThat(found.shares(400).attractors().get(1)).isCloseTo(Math.PI / 16, within(0.02));
    }

    /** Orbits approach a loop of three saddles ever more slowly, so there is no cycle (May and Leonard 1975). */
    @Test
    void aLoopOfSaddlesIsNoCycle() {
        DynamicalSystem system = Systems.of(
                "x' = x*(1 - x - 0.8*y - 1.3*z); y' = y*(1 - y - 0.8*z - 1.3*x); z' = z*(1 - z - 0.8*x - 1.3*y); domain x >= 0, y >= 0, z >= 0");
        assertThat(Attractors.of(
                                system,
                                Window.enclosing(
                                        system, Equilibria.survey(system).states()),
                                100,
                                Execution.allCores())
                        .list())
                .isEmpty();
    }

    @Test
    void aForcedCycleIsFoundOnce() {
        Attractors found =
                of("x' = v; v' = -0.3*v + x - x^3 + 0.2*cos(1.2*t)", new Interval(-2, 2), new Interval(-1, 1));
        assertThat(found.list())
                .hasSize(2)
                .allSatisfy(
                        cycle -> assertThat(cycle.period().orElseThrow()).isCloseTo(2 * Math.PI / 1.2, within(1e-4)));
        assertThat(found.shares(400).undecided()).isZero();
    }

    @Test
    void escapingStartsAreCountedApart() {
        assertThat(of("x[n+1] = 3.2*x*(1 - x)", new Interval(0, 2)).shares(400).escaping())
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void aConservativeMapHasNoAttractor() {
        Attractors found =
                of("x[n+1] = 0.6*x - 0.8*y; y[n+1] = 0.8*x + 0.6*y", new Interval(-1, 1), new Interval(-1, 1));
        assertThat(found.list()).isEmpty();
        assertThat(found.shares(400).undecided()).isEqualTo(1);
    }

    @Test
    void aSweepThatCarriesItsStateShowsHysteresis() {
        DynamicalSystem system = Systems.of("param p = 0; x' = p + x - x^3");
        for (boolean upward : new boolean[] {true, false}) {
            Sample middle = OrbitDiagram.carried(
                            system,
                            new ParameterRange("p", -1, 1),
                            new OrbitDiagram.Sampling(11, 30, 1),
                            upward,
                            Progress.NONE)
                    .samples()
                    .get(5);
            assertThat(middle.states().get(0).get(0)).isCloseTo(upward ? -1 : 1, within(1e-6));
        }
    }

    /** A linear map that contracts has the period of its forcing, however slowly it gets there. */
    @Test
    void aSlowlyReachedForcedCycleIsNotQuasiperiodic() {
        assertThat(of("x[n+1] = 0.999*x + sin(2*pi*t/100)/20", new Interval(-0.02, 0.02))
                        .list())
                .singleElement()
                .matches(cycle -> cycle.period().equals(OptionalDouble.of(100)));
    }

    /**
     * Seasonal measles by Mickens' rule. Its annual cycle lies amid a chaotic set, and NumPy finds that 93% of 2,000 random
     * starts are on it after 2,000 years.
     */
    @Test
    void aCycleAmidChaosKeepsItsBasin() {
        Attractors found = of(
                "let b = 18*(1 + 0.28*cos(pi*t/50)); S[n+1] = (S + 0.0002)/(1.0002 + b*I); "
                        + "E[n+1] = (E + b*S*I)/1.3586; I[n+1] = (I + 0.3584*E)/2.0002",
                new Interval(0, 0.12),
                new Interval(0, 0.002),
                new Interval(0, 0.0006));
        assertThat(found.list().get(0).period()).hasValue(100);
        assertThat(found.shares(400).attractors().get(0)).isGreaterThan(0.5);
    }
}
