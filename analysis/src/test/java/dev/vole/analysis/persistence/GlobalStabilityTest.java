package dev.vole.analysis.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.global.Certificates;
import dev.vole.analysis.global.LyapunovFunction;
import dev.vole.model.Flow;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalStabilityTest {
    private static Persistence of(String lines) {
        return Persistence.of(Systems.of(lines));
    }

    private static LyapunovFunction function(Persistence found) {
        List<Certificate> steps = found.globallyStable().orElseThrow().certificates();
        return ((Certificate.Lyapunov) steps.get(steps.size() - 1)).function();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // The cycle of May and Leonard, rivals of which each wins alone, and a backward bifurcation.
                "x' = x*(1 - x - 0.8*y - 1.3*z); y' = y*(1 - y - 0.8*z - 1.3*x); z' = z*(1 - z - 0.8*x - 1.3*y)",
                "x' = x*(1 - x - 2*y - 2*z); y' = y*(1 - y - 2*z - 2*x); z' = z*(1 - z - 2*x - 2*y)",
                "S' = 0.1 - 0.88*S*I - 0.1*S; I' = 0.88*S*I - 0.3*I - 0.6*I/(1 + 20*I); R' = 0.2*I - 0.1*R",
                // The final size of an epidemic depends on its start.
                "S' = -0.5*S*I; I' = 0.5*S*I - 0.2*I; R' = 0.2*I; init S = 0.99, I = 0.01, R = 0; domain S >= 0, I >= 0, R >= 0",
                "x' = y; y' = x - x^3 - y",
                "x' = x*(1 - x + 2*y); y' = y*(1 - y + 2*x)",
                "x[n+1] = x*exp(2.2*(1 - x))",
                "x[n+1] = 2*x/(1 + x + 1.5*y); y[n+1] = 2*y/(1 + y + 1.5*x)"
            })
    void aSecondEndIsAWitness(String lines) {
        Persistence found = of(lines);

        assertThat(found.globallyStable().orElseThrow().verdict()).isEqualTo(Verdict.FAILS);
        assertThat(found.attractor()).isEmpty();
    }

    @Test
    void volterrasIntegralProvesThatHisOrbitsNeverSettle() {
        Persistence found = of("x' = x*(1 - y); y' = y*(x - 1); domain x >= 0, y >= 0");

        assertThat(found.globallyStable().orElseThrow())
                .matches(claim -> claim.verdict() == Verdict.FAILS && claim.proved());
        assertThat(function(found).isConserved()).isTrue();
    }

    /** Here R0 = 0.98. With immunity that wanes, the proof needs S <= b/mu = 10. */
    @Test
    void aBoundaryEquilibriumIsNamedAndDeniesPersistence() {
        Flow flow = Systems.flow("S' = 0.5 - 0.033*S*I - 0.05*S + 0.2*R; E' = 0.033*S*I - 0.45*E; I' = 0.4*E - 0.3*I;"
                + "R' = 0.25*I - 0.25*R; domain S >= 0, E >= 0, I >= 0, R >= 0");
        Persistence found = Persistence.of(flow);

        assertThat(found.attractor().orElseThrow().absent()).containsExactly("E", "I", "R");
        assertThat(found.persistent()).matches(claim -> claim.verdict() == Verdict.FAILS && claim.proved());
        assertThat(function(found).within())
                .hasEntrySatisfying("S", side -> assertThat(side.upper()).isBetween(10.0, 10.2));
        Certificates.check(flow, function(found), true);
    }

    /** With S/N = 1/R0 = 0.3 and N = 20, the infected are 14/3. */
    @Test
    void standardIncidenceIsProvedThroughItsTotal() {
        Flow flow = Systems.flow(
                "S' = 1 - 0.5*S*I/(S + I + R) - 0.05*S; I' = 0.5*S*I/(S + I + R) - 0.15*I; R' = 0.1*I - 0.05*R;"
                        + "domain S >= 0, I >= 0, R >= 0");
        Persistence found = Persistence.of(flow);

        assertThat(found.attractor().orElseThrow().state().toArray())
                .containsExactly(new double[] {6, 14 / 3.0, 28 / 3.0}, within(1e-9));
        assertThat(found.persistent().isProved()).isTrue();
        assertThat(function(found).settling()).hasSize(1);
        Certificates.check(flow, function(found), true);
    }

    @Test
    void withoutPopulationsEveryStartCounts() {
        assertThat(of("x' = y; y' = -x - x^3 - y").attractor().orElseThrow().positiveStarts())
                .isFalse();
        assertThat(of("x' = x - x^3").attractor().orElseThrow().positiveStarts())
                .isTrue();
    }

    /** Ricker's map has no cycle of period 2 while r < 2. */
    @Test
    void aMapIsProvedOnALineAndOtherwiseUnknown() {
        assertThat(of("x[n+1] = x*exp(1.8*(1 - x)); domain x >= 0")
                        .attractor()
                        .orElseThrow()
                        .state()
                        .get(0))
                .isCloseTo(1, within(1e-12));
        assertThat(of("x[n+1] = 2*x/(1 + x + y/2); y[n+1] = 2*y/(1 + y + x/2); domain x >= 0, y >= 0")
                        .globallyStable()
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);
    }

    /** Each # becomes a random number from 0.1 to 2, so that each family lies on both sides of its thresholds. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(1 - x - #*y - #*z/2); y' = y*(1 - #*x/2 - y - #*z); z' = z*(1 - #*x - #*y/2 - z)",
                "x' = x*(# - x/2 - #*y/(# + x)); y' = y*(#*x/(1 + x) - #/4 - #*z); z' = z*(#*y - #/4 - z)",
                "x' = # - #*x*z - x/2 + #*z/8; y' = x*z/(1 + #*z) - #*y; z' = #*y - #*z"
            })
    void noOrbitContradictsAProof(String family) {
        Random random = new Random(1);
        int proved = 0;
        for (int trial = 0; trial < 8; trial++) {
            Flow flow = Systems.flow(Pattern.compile("#")
                            .matcher(family)
                            .replaceAll(mark -> Double.toString(random.nextInt(1, 21) / 10.0))
                    + "; domain x >= 0, y >= 0, z >= 0");
            Persistence found = Persistence.of(flow);
            if (found.attractor().isPresent()) {
                proved++;
                Certificates.check(flow, function(found), true);
                for (int start = 0; start < 3; start++) {
                    Orbit orbit = Orbit.integrate(
                            flow.withStart(flow.state(Doubles.of(3, i -> Math.exp(2 * random.nextGaussian())))),
                            5000,
                            1);
                    // At a threshold an orbit comes in only as 1/t.
                    assertThat(orbit.state(1).toArray())
                            .as(flow.equations().toString())
                            .containsExactly(
                                    found.attractor().orElseThrow().state().toArray(), within(1e-2));
                }
            }
        }
        assertThat(proved).isPositive();
    }
}
