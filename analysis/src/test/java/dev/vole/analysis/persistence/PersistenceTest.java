package dev.vole.analysis.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersistenceTest {
    private static Persistence of(String lines) {
        return Persistence.of(Systems.of(lines));
    }

    @Test
    void weakCompetitorsCoexistGlobally() {
        Persistence found = of("x' = x*(1 - x - y/2); y' = y*(1 - y - x/2); domain x >= 0, y >= 0");
        assertThat(List.of(
                        found.persistent(),
                        found.noCycles().orElseThrow(),
                        found.globallyStable().orElseThrow()))
                .allMatch(Claim::isProved);
        assertThat(found.bounds()).containsOnly(OptionalDouble.of(1));
    }

    /** In both, a stable equilibrium without one species lies outside the box that is searched. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(1 - x - 1.5*y); y' = y*(1 - y - 1.3*x); domain x in [0, 0.8], y in [0, 0.8]",
                "x' = x*(1 - x/2e9) - 1e-9*x*y; y' = y*(1e-10*x - 0.5); domain x >= 0, y >= 0"
            })
    void anEquilibriumOutOfSightProvesNothing(String lines) {
        assertThat(of(lines).persistent().verdict()).isNotEqualTo(Verdict.HOLDS);
    }

    @Test
    void aConstantHarvestIsNotInvariant() {
        assertThat(of("x' = x*(1 - x) - 0.1; domain x >= 0").invariant().verdict())
                .isEqualTo(Verdict.FAILS);
    }

    @Test
    void mutualistsCanBlowUpAndLotkaVolterraIsUnknown() {
        assertThat(of("x' = x*(1 - x + 2*y); y' = y*(1 - y + 2*x); domain x >= 0, y >= 0")
                        .bounded()
                        .verdict())
                .isEqualTo(Verdict.FAILS);
        Persistence neutral = of("x' = x*(1 - y); y' = y*(x - 1); domain x >= 0, y >= 0");
        assertThat(List.of(
                        neutral.bounded(),
                        neutral.persistent(),
                        neutral.noCycles().orElseThrow()))
                .allMatch(claim -> claim.verdict() == Verdict.UNKNOWN);
    }

    /** Every species can invade somewhere, yet the cycle of May and Leonard (1975) attracts. */
    @Test
    void aCycleOfReplacementsIsNotCalledPersistent() {
        assertThat(
                        of("x' = x*(1 - x - 0.8*y - 1.3*z); y' = y*(1 - y - 0.8*z - 1.3*x); z' = z*(1 - z - 0.8*x - 1.3*y); domain x >= 0, y >= 0, z >= 0")
                                .persistent()
                                .verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    /** On the prey's 2-cycle the mean of x is still 1, so the rate there is 0.2 - 0.5. */
    @Test
    void invasionIsAveragedAlongABoundaryCycle() {
        Persistence found = of("x[n+1] = x*exp(2.3*(1 - x)); y[n+1] = y*exp(0.2*x - 0.5 - y); domain x >= 0, y >= 0");
        assertThat(found.invasions())
                .filteredOn(invasion -> invasion.on() == AttractorType.CYCLE)
                .singleElement()
                .matches(invasion -> Math.abs(invasion.rate() + 0.3) < 1e-9);
        assertThat(found.persistent().verdict()).isEqualTo(Verdict.FAILS);
    }

    @Test
    void aConservedTotalBoundsItsVariables() {
        Persistence found = Persistence.of(
                Systems.of("x' = -x*y + 2*y; y' = (x*y - 2*y)/4; init x = 4, y = 1; domain x >= 0, y >= 0"));

        assertThat(found.bounded().proved()).isTrue();
        assertThat(found.bounds()).containsExactly(OptionalDouble.of(8), OptionalDouble.of(2));
        assertThat(found.persistent().verdict()).isEqualTo(Verdict.HOLDS);
    }

    /** With w = x + y, w' + 0.4 w = x (1.4 - x/3) is at most 1.47, so y ends below 3.675. */
    @Test
    void aPredatorIsBoundedThroughItsSumWithThePrey() {
        Flow flow = Systems.flow(
                "x' = x*(1 - x/3) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.4); init x = 1, y = 1; domain x >= 0, y >= 0");

        assertThat(Persistence.of(flow).bounds().get(1).orElseThrow())
                .isBetween(Doubles.largest(Orbit.integrate(flow, 300, 3000).values(1)), 3.7);
    }
}
