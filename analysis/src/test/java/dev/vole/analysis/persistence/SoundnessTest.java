package dev.vole.analysis.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.global.LyapunovFunction;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which a step of a proof looks right and is not. The comments say what their orbits do. */
class SoundnessTest {
    private static final String QUADRANT = "; domain x >= 0, y >= 0";

    private static Persistence of(String lines) {
        return Persistence.of(Systems.of(lines));
    }

    /** While x is large, y' is above y^2, so a large y reaches infinity before x has fallen. */
    @ParameterizedTest
    @ValueSource(strings = {"x' = -x; y' = y*(1 - y + x*y)", "x' = x*(1 - x); y' = y*(1 + y*(1e-7*x - 1))"})
    void anOrbitCanBlowUpBeforeItReachesTheBounds(String lines) {
        Persistence found = of(lines + QUADRANT);

        assertThat(found.bounded().isProved()).isFalse();
        assertThat(found.attractor()).isEmpty();
    }

    /** Where y is far below x it decays as exp(-t), which is faster than x does, and so it never recovers. */
    @Test
    void aVanishingEnemyCanStillWin() {
        assertThat(of("x' = -0.1*x; y' = y*(1 - y - 2*x/(x + y))" + QUADRANT).attractor())
                .isEmpty();
    }

    /** With u = x y, u' = u (0.9 - 2/(1 + u)), so a large u grows for ever. */
    @Test
    void aVanishingAllyCanStillFeedGrowth() {
        Persistence found = of("x' = -0.1*x; y' = y*(1 - 2/(1 + x*y))" + QUADRANT);

        assertThat(found.bounded().isProved()).isFalse();
        assertThat(found.attractor()).isEmpty();
    }

    /** The rate of x is x (1 - x) - y, which is negative at x = 0. */
    @Test
    void aFactorThatCancelsDoesNotKeepAPopulationPositive() {
        Persistence found = of("x' = x*(1 - x - y/x); y' = -y" + QUADRANT);

        assertThat(found.invariant().verdict()).isEqualTo(Verdict.FAILS);
        assertThat(found.attractor()).isEmpty();
        assertThat(of("x' = x*(1 - x + y/x); y' = -y" + QUADRANT).invariant().isProved())
                .isTrue();
    }

    /** The logistic map takes 1 to 0, where it stays. Its greatest value is 0.625, so a smaller domain is safe. */
    @Test
    void aMapCanStepOnToZero() {
        Persistence found = of("x[n+1] = 2.5*x*(1 - x); domain x in [0, 1]");

        assertThat(found.persistent().isProved()).isFalse();
        assertThat(found.attractor()).isEmpty();
        assertThat(of("x[n+1] = 2.5*x*(1 - x); domain x in [0, 0.9]").attractor())
                .isPresent();
    }

    /** On each side of the jump the divergence of Dulac is negative, yet SciPy finds a cycle that reaches x = 27. */
    @Test
    void aJumpCanDriveACycle() {
        Persistence found = of("x' = x*(1 - x/10 - y + if(x > 1.5, 2, 0)); y' = y*(x - 1)" + QUADRANT);

        assertThat(found.noCycles().orElseThrow().isProved()).isFalse();
        assertThat(found.attractor()).isEmpty();
    }

    /** With S + I = 0.8, I is logistic and tends to 0.8, where S declines at the rate 0.24. */
    @Test
    void aVariableThatATotalDeterminesCanDieOut() {
        Persistence found = of("S' = -0.3*S*I; I' = 0.3*S*I; init S = 0.7, I = 0.1; domain S >= 0, I >= 0");

        assertThat(found.persistent().verdict()).isEqualTo(Verdict.FAILS);
        assertThat(found.attractor().orElseThrow().absent()).containsExactly("S");
        assertThat(found.invasions()).anyMatch(invasion -> Math.abs(invasion.rate() + 0.24) < 1e-12);
    }

    /** The difference x - y is conserved, and y dies out only if it is positive, which here is for a > 1. */
    @Test
    void theSignOfADifferenceIsACondition() {
        LyapunovFunction function =
                function(of("param a = 2, k = 1; x' = -k*x*y; y' = -k*x*y; init x = a, y = 1" + QUADRANT));

        Equation total = function.totals().get(0);
        Expr condition =
                function.conditions().orElseThrow().positive().get(0).substitute(Map.of(total.left(), total.right()));
        assertThat(condition.evaluate(Map.of("x", 2.0, "y", 1.0, "k", 1.0))).isPositive();
        assertThat(condition.evaluate(Map.of("x", 0.5, "y", 1.0, "k", 1.0))).isNegative();
    }

    private static LyapunovFunction function(Persistence found) {
        List<Certificate> steps = found.globallyStable().orElseThrow().certificates();
        return ((Certificate.Lyapunov) steps.get(steps.size() - 1)).function();
    }

    /** The last term is 0, which leaves the closed orbits of Lotka and Volterra. With the rounded parameter it would damp them. */
    @ParameterizedTest
    @ValueSource(
            strings = {"param a = 1/3; x' = x*(1 - y + (3*a - 1)*x)", "param a = sqrt(2); x' = x*(1 - y + (2 - a^2)*x)"
            })
    void noProofRestsOnTheRoundingOfAParameter(String lines) {
        assertThat(of(lines + "; y' = y*(x - 1)" + QUADRANT).attractor()).isEmpty();
    }

    /** Volterra's function serves for every positive a. */
    @Test
    void anIrrationalParameterIsEnclosed() {
        assertThat(function(of("param a = sqrt(2); x' = x*(2 - y - a*x); y' = y*(x - 1)" + QUADRANT))
                        .exact())
                .isFalse();
    }

    /** No orbit passes x = 3, where the rate is 0/0. */
    @Test
    void aDivisorThatCancelsMustNotVanish() {
        assertThat(of("x' = x*(1 - x)*(x - 3)/(x - 3); y' = 1 - y" + QUADRANT).attractor())
                .isEmpty();
    }

    /** The sum W = x + y obeys W' = 2 - W + 1e-13 x^2, so large orbits near the diagonal reach infinity. */
    @Test
    void aTermThatNearlyCancelsStillCounts() {
        String model = "x' = 1 - x - x^2 + y^2; y' = 1 - y + #*x^2 - y^2" + QUADRANT;
        Persistence found = of(model.replace("#", "1.0000000000001"));

        assertThat(found.bounded().isProved()).isFalse();
        assertThat(found.attractor()).isEmpty();
        assertThat(of(model.replace("#", "(0.7 + 0.2 + 0.1)")).bounded().isProved())
                .isTrue();
    }
}
