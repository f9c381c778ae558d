package dev.vole.analysis.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.Model;
import dev.vole.model.State;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.Scheme;
import dev.vole.schemes.Schemes;
import dev.vole.schemes.orbit.Orbit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    private static final String LOGISTIC = "x' = x*(1 - x); init x = 0.1; domain x >= 0";

    private static Audit audit(String lines, String scheme, double step) {
        return Audit.of((Flow) Systems.of(lines), Schemes.named(scheme), step);
    }

    /** Euler's map is the logistic map with r = 1 + dt, which flips at r = 3 and is chaotic at 3.9. */
    @Test
    void eulerMakesLogisticGrowthChaotic() {
        Audit audit = audit(LOGISTIC, "euler", 2.9);
        CriticalStep critical = audit.criticalStep().orElseThrow();
        assertThat(critical.step()).isCloseTo(2, within(1e-12));
        assertThat(critical.bifurcation().orElseThrow().type()).isEqualTo(BifurcationType.FLIP);
        assertThat(audit.checks().get(Aspect.ATTRACTORS).finding()).contains("chaotic");
        assertThat(audit.failures())
                .containsExactly(Aspect.POSITIVITY, Aspect.STABILITY, Aspect.BOUNDEDNESS, Aspect.ATTRACTORS);
    }

    /** Euler's method spirals outward from every closed orbit of the Lotka-Volterra model, however slowly. */
    @Test
    void slowDivergenceIsNotCalledBounded() {
        assertThat(audit("x' = x*(1 - y); y' = y*(x - 1); init x = 1, y = 2; domain x >= 0, y >= 0", "euler", 0.1)
                        .failures())
                .contains(Aspect.BOUNDEDNESS);
    }

    /** The term changes sign at the equilibrium, where the map is still smooth, with the multiplier 1 - dt. */
    @Test
    void aSplitTermCountsOnceAtItsZero() {
        String gompertz = "x' = x*log(10/x); init x = 6; domain x >= 0";
        assertThat(audit(gompertz, "nsfd", 1.5).criticalStep().orElseThrow().step())
                .isCloseTo(2, within(1e-9));
        Spectrum spectrum =
                Equilibria.of(Schemes.named("nsfd").discretize((Flow) Systems.of(gompertz), 1.5)).points().stream()
                        .filter(point -> point.state().get(0) > 1)
                        .findFirst()
                        .orElseThrow()
                        .spectrum();
        assertThat(spectrum.stability()).isEqualTo(Stability.SINK);
        assertThat(spectrum.eigenvalues().get(0).re()).isCloseTo(-0.5, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"euler", "nsfd", "kahan", "trapezoid"})
    void aForcedFlowIsAuditedWithoutEquilibria(String scheme) {
        Audit audit = audit("x' = (1 + sin(2*pi*t)/2)*x*(1 - x/10); init x = 2; domain x >= 0", scheme, 0.1);
        assertThat(audit.checks().get(Aspect.STABILITY).verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(audit.checks().get(Aspect.BOUNDEDNESS).verdict()).isEqualTo(Verdict.HOLDS);
    }

    @Test
    void aWitnessGoesNegativeWhenRunAgain() {
        Flow flow = (Flow)
                Systems.of("S' = 0.02 - S*I - 0.02*S; I' = S*I - 0.3*I; init S = 0.9, I = 0.1; domain S >= 0, I >= 0");
        Witness witness = Audit.of(flow, Schemes.named("rk4"), 0.1)
                .checks()
                .get(Aspect.POSITIVITY)
                .witness()
                .orElseThrow();
        State end = Orbit.iterate(
                        Schemes.named("rk4").discretize(flow.withStart(witness.state()), 0.1), witness.steps())
                .last();
        assertThat(Math.min(end.get(0), end.get(1))).isNegative();
    }

    @Test
    void aProofSaysWhetherItCoversEveryStep() {
        String decay = "x' = 1 - x; init x = 2; domain x >= 0";
        assertThat(audit(decay, "euler", 0.5).checks().get(Aspect.POSITIVITY))
                .matches(check -> check.proved() && !check.everyStep());
        assertThat(audit(decay, "nsfd", 0.5).checks().get(Aspect.POSITIVITY))
                .matches(check -> check.proved() && check.everyStep());
        assertThat(audit(decay, "euler", 1.5).failures()).contains(Aspect.POSITIVITY);
    }

    @Test
    void aCentreSurvivesKahanAndNoStepOfEuler() {
        String lotka = "x' = x*(1 - y); y' = y*(x - 1); init x = 1.2, y = 1; domain x >= 0, y >= 0";
        assertThat(audit(lotka, "euler", 0.1).criticalStep().orElseThrow().step())
                .isZero();
        assertThat(audit(lotka, "kahan", 0.1).criticalStep()).isEmpty();
    }

    @Test
    void aSchemeForAnotherModelIsCaughtWithTheDifference() {
        Model model = ModelReader.parse(
                "param r = 2\nx' = r*x*(1 - x)\ninit x = 0.1\nscheme slip\n(x[n+1] - x)/dt = r*x - x*x[n+1]\nend");
        Audit audit = Audit.of((Flow) model.system(), Schemes.named("slip", model), 0.1);
        assertThat(audit.failures()).contains(Aspect.EQUATIONS, Aspect.EQUILIBRIA);
        assertThat(Fractions.areEqual(
                        audit.discrepancies().get(0).difference(),
                        ModelReader.formula("(r - 1)*x^2", List.of("r", "x"))))
                .isTrue();
    }

    @Test
    void aWrittenDenominatorFunctionIsConsistent() {
        Model model = ModelReader.parse(
                "x' = x*(1 - x)\ninit x = 0.1\ndomain x >= 0\nlet phi = exp(dt) - 1\nscheme exact\n(x[n+1] - x)/phi = x - x*x[n+1]\nend");
        Audit audit = Audit.of((Flow) model.system(), Schemes.named("exact", model), 5);
        assertThat(audit.checks().values()).allMatch(check -> check.verdict() == Verdict.HOLDS);
        assertThat(audit.order()).as("Mickens' exact scheme has no error").isEmpty();
    }

    @Test
    void theChosenDenominatorKeepsEveryClassAtEveryStep() {
        Flow flow =
                (Flow) Systems.of("x' = x*(1 - x/3) - x*y/(1 + x); y' = y*(x/(1 + x) - 0.55); domain x >= 0, y >= 0");
        Scheme nsfd = Schemes.named("nsfd");
        assertThat(Audit.of(flow, nsfd, 100).criticalStep()).isPresent();
        assertThat(Audit.of(flow, nsfd.withDenominator(new Reference(flow).denominatorRate(nsfd)), 100)
                        .criticalStep())
                .isEmpty();
    }

    @Test
    void anEquilibriumOnAnAxisKeepsItsClassUnderAQuotientLoss() {
        Audit audit = audit(
                "x' = x*(1 - x) - y*(1 - exp(-x)); y' = y*(1 - exp(-x)) - 0.4*y; domain x >= 0, y >= 0", "nsfd", 0.1);
        assertThat(audit.checks().values()).allMatch(check -> check.verdict() == Verdict.HOLDS);
    }

    @ParameterizedTest
    @CsvSource({"euler, HOLDS, true", "rk4, HOLDS, true", "trapezoid, HOLDS, false", "nsfd, FAILS, false"})
    void onlySomeSchemesKeepATotal(String scheme, Verdict verdict, boolean proved) {
        Flow sirs = Systems.flow(
                "S' = -S*I + R/4; I' = S*I - I/2; R' = I/2 - R/4; init S = 0.9, I = 0.1, R = 0; domain S >= 0, I >= 0, R >= 0");

        Audit audit = Audit.of(sirs, Schemes.named(scheme), 0.5);

        assertThat(audit.checks().get(Aspect.TOTALS).verdict()).isEqualTo(verdict);
        assertThat(audit.checks().get(Aspect.TOTALS).proved()).isEqualTo(proved);
        assertThat(audit.checks().get(Aspect.STABILITY).verdict())
                .isEqualTo(verdict == Verdict.HOLDS ? verdict : Verdict.UNKNOWN);
    }

    @Test
    void aConsistentSchemeTendsToAStiffFlowToo() {
        Flow robertson = Systems.flow(
                "a' = -0.04*a + 1e4*b*c; b' = 0.04*a - 1e4*b*c - 3e7*b^2; c' = 3e7*b^2; init a = 1, b = 0, c = 0; domain a >= 0, b >= 0, c >= 0");

        assertThat(LimitCheck.of(new Reference(robertson), Schemes.named("heun").discretize(robertson, 1e-3))
                        .check()
                        .verdict())
                .isEqualTo(Verdict.HOLDS);
    }
}
