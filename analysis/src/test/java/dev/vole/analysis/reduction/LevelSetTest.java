package dev.vole.analysis.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Systems;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.schemes.Schemes;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each analysis of a closed system, against the closed forms of the same system with one variable eliminated. */
class LevelSetTest {
    private static final Flow SIRS = Systems.flow(ConservationTest.SIRS);

    /** Rosenzweig and MacArthur's model with a pool that takes up what they lose: a Hopf point at K = 3. */
    private static final Flow POOLED =
            Systems.flow("param K = 2; let f = x*(1 - x/K) - x*y/(1 + x); let g = x*y/(1 + x) - y/2;"
                    + "N' = -f - g; x' = f; y' = g; init N = 18, x = 1, y = 1; domain N >= 0, x >= 0, y >= 0");

    @Test
    void equilibriaHaveTheTotalsOfTheStartAndNoNeutralMode() {
        Equilibria found = Equilibria.of(SIRS.withStart(SIRS.state(1, 0.5, 0.5)));

        assertThat(found.complete()).isTrue();
        assertThat(found.states().get(0).toArray()).containsExactly(2, 0, 0);
        assertThat(found.states().get(1).toArray()).containsExactly(new double[] {0.4, 0.32, 1.28}, within(1e-14));
        assertThat(found.points().get(0).spectrum().eigenvalues().stream()
                        .mapToDouble(Eigenvalue::re)
                        .toArray())
                .containsExactly(new double[] {0.8, -0.05}, within(1e-14));
    }

    /** With S as a difference, its rounding error times a large I would drive the orbit. */
    @Test
    void aVariableThatActsOnNothingIsTheOneEliminated() {
        DynamicalSystem sir =
                Systems.of("S' = -S*I; I' = S*I - I; R' = I; init S = 5, I = 1, R = 0; domain S >= 0, I >= 0, R >= 0");

        assertThat(LevelSet.of(sir, List.of()).reduction().system().variableNames())
                .containsExactly("S", "I");
    }

    @Test
    void everySpeciesOfAReplicatorCanBeAbsentExactly() {
        Equilibria found = Equilibria.of(
                Systems.of(
                        "x' = x*(y - z); y' = y*(z - x); z' = z*(x - y); init x = 1, y = 1.5, z = 0.5; domain x >= 0, y >= 0, z >= 0"));

        assertThat(found.states())
                .map(State::toArray)
                .containsExactly(
                        new double[] {0, 0, 3}, new double[] {0, 3, 0}, new double[] {3, 0, 0}, new double[] {1, 1, 1});
    }

    @Test
    void aTotalCanMoveWithTheParameter() {
        DynamicalSystem sis = Systems.of(
                "param N = 1; S' = -S*I + 2*I; I' = S*I - 2*I; init S = N - 0.1, I = 0.1; domain S >= 0, I >= 0");

        assertThat(Bifurcations.of(sis, new ParameterRange("N", 1, 3)).points())
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.type()).isEqualTo(BifurcationType.TRANSCRITICAL);
                    assertThat(point.value()).isCloseTo(2, within(1e-10));
                    assertThat(point.normalForm().side()).contains(Side.ABOVE);
                });
    }

    @Test
    void cyclesAreFollowedWithinTheSetAndShownInAllVariables() {
        Bifurcations found = Bifurcations.of(POOLED, new ParameterRange("K", 2, 3.5));
        CycleBifurcations cycles = CycleBifurcations.of(POOLED, found, 2, Execution.serial());

        assertThat(found.points())
                .singleElement()
                .satisfies(hopf -> assertThat(hopf.value()).isCloseTo(3, within(1e-10)));
        assertThat(cycles.branches()).singleElement().satisfies(branch -> {
            CycleBranch.Point last = branch.points().get(branch.points().size() - 1);
            Orbit orbit = Orbit.integrate(POOLED.withParameter("K", 3.5), 2000, 200_000);
            assertThat(last.multipliers()).hasSize(1);
            assertThat(last.extent().get(0).lower())
                    .isCloseTo(
                            Arrays.stream(orbit.values(0)).skip(190_000).min().orElseThrow(), within(1e-3));
        });
    }

    /** In the SIS map with I alone, I+ = I (1 + b (1 - I) - 1/2) is a logistic map with r = b + 1/2. */
    @Test
    void theCyclesOfAMapDoubleWhereThoseOfItsReductionDo() {
        DynamicalSystem map =
                Systems.of("param b = 2; S[n+1] = S - b*S*I + I/2; I[n+1] = I + b*S*I - I/2; init S = 0.7, I = 0.3");
        Bifurcations found = Bifurcations.of(map, new ParameterRange("b", 2, 3));

        assertThat(CycleBifurcations.of(map, found, 2, Execution.serial()).points())
                .singleElement()
                .satisfies(flip -> {
                    assertThat(flip.value()).isCloseTo(0.5 + Math.sqrt(6), within(1e-9));
                    assertThat(flip.state().get("S") + flip.state().get("I")).isCloseTo(1, within(1e-14));
                });
    }

    @Test
    void startsAreSortedWithinTheSet() {
        Attractors found = Attractors.of(SIRS, Window.enclosing(SIRS, List.of()), 20, Execution.serial());

        assertThat(found.list())
                .singleElement()
                .satisfies(end -> assertThat(end.state().toArray())
                        .containsExactly(new double[] {0.4, 0.12, 0.48}, within(1e-12)));
        assertThat(found.shares(20).attractors()).containsExactly(1.0);
    }

    @Test
    void aSchemeWithGuardsKeepsTheThresholdOfAnEpidemic() {
        Flow seis = Systems.flow(
                "param b = 0.7; S' = -b*S*I + I; E' = b*S*I - E; I' = E - I; init S = 0.9, E = 0, I = 0.1; domain S >= 0, E >= 0, I >= 0");
        DiscreteMap map = Schemes.named("patankar2").discretize(seis, 0.5);

        assertThat(Equilibria.survey(map).points())
                .filteredOn(point -> !point.spurious())
                .map(Equilibrium::stability)
                .containsExactly(Stability.SINK);
        assertThat(Bifurcations.of(map, new ParameterRange("b", 0.5, 2)).points())
                .filteredOn(point -> !point.spurious())
                .singleElement()
                .satisfies(point -> assertThat(point.value()).isCloseTo(1, within(1e-9)));
    }
}
