package dev.vole.analysis.attractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Systems;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Extinction as an outcome, with its basin and with what the other species go on to do. */
class SurvivorsTest {
    private static Attractors from(DynamicalSystem system, double[]... starts) {
        Window window = new Window(Collections.nCopies(system.dimension(), new Interval(0, 2)));
        return Attractors.of(system, window, List.of(starts), Attractors.THOROUGH, Execution.serial());
    }

    private static double[] end(Attractors found, int start) {
        return found.list().get(found.destination(start).orElseThrow()).state().toArray();
    }

    /** With u = sqrt(x), 2 u' = u - y and y' = -y, so the herd dies out exactly if it starts with 3 u < y. */
    @Test
    void aHerdHasABasinOfExtinctionAlthoughItWouldGrowAlone() {
        DynamicalSystem herd = Systems.of("x' = x*(1 - x/1e6) - sqrt(x)*y; y' = -y; domain x >= 0, y >= 0");

        Attractors found = from(herd, new double[] {0.01, 0.301}, new double[] {0.01, 0.299});

        assertThat(end(found, 0)).containsExactly(0, 0);
        assertThat(end(found, 1)).containsExactly(1e6, 0);
    }

    /** The ratio x/y falls for ever if it starts below 1/2, and rises otherwise. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(1 - x/1e3 - 3*y/(x + y)); y' = -y",
                "x[n+1] = x*exp((1 - x/1e3 - 3*y/(x + y))/10); y[n+1] = y*exp(-1/10)"
            })
    void soDoesARatioDependentPrey(String model) {
        Attractors found =
                from(Systems.of(model + "; domain x >= 0, y >= 0"), new double[] {0.49, 1}, new double[] {0.51, 1});

        assertThat(end(found, 0)).containsExactly(0, 0);
        assertThat(end(found, 1)).containsExactly(new double[] {1e3, 0}, within(1e-9));
    }

    @Test
    void theOthersGoOnToTheirOwnCycle() {
        DynamicalSystem system = Systems.of(
                "z' = z - 9*sqrt(z)*(x^2 + y^2); x' = x - y - x*(x^2 + y^2); y' = x + y - y*(x^2 + y^2); domain z >= 0");

        assertThat(from(system, new double[] {0.5, 0.5, 0.5}).list())
                .singleElement()
                .satisfies(cycle -> {
                    assertThat(cycle.period().orElseThrow()).isCloseTo(2 * Math.PI, within(1e-6));
                    assertThat(cycle.range().get(0)).isEqualTo(Interval.point(0));
                });
    }

    @Test
    void aSpeciesThatDeclinesSlowlyOnACycleIsAbsentFromIt() {
        DynamicalSystem system =
                Systems.of("z' = z*(x - 0.001); x' = x - y - x*(x^2 + y^2); y' = x + y - y*(x^2 + y^2); domain z >= 0");

        Attractors found = from(system, new double[] {1, 1, 0});

        assertThat(found.list())
                .singleElement()
                .satisfies(cycle -> assertThat(cycle.range().get(0)).isEqualTo(Interval.point(0)));
    }

    @Test
    void orbitsThatCreepToAStateAreNotUndecided() {
        Attractors found = from(Systems.of("x' = 1 - x; y' = -y^2/5; domain x >= 0, y >= 0"), new double[] {0.5, 2});

        assertThat(end(found, 0)).containsExactly(1, 0);
    }

    /** A rare predator grows by exp(1.5) a step, since the prey stay above 1e-4, but its crashes can pass below 1e-308. */
    @Test
    void underflowInATroughIsNoAttractor() {
        DynamicalSystem map =
                Systems.of("x[n+1] = x*exp(3.5*(1 - x) - 2*y); y[n+1] = y*exp(1.5*(1 - y/x)); domain x >= 0, y >= 0");

        assertThat(Attractors.of(map, new Window(Collections.nCopies(2, new Interval(0, 2))), 100, Execution.serial())
                        .list())
                .noneMatch(found -> found.range().get(1).upper() == 0);
    }
}
