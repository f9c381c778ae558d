package dev.vole.model.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.text.ModelReader;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SingularitiesTest {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final List<Expr> STATE = NAMES.stream().map(Expr::symbol).toList();

    private static final Singularities CHAIN =
            of("x*(1 - x) - 2*x*y/(x + y)", "3*x*y/(x + y) - y/2 - y*z/(y + z)", "y*z/(y + z) - z/4");

    private static Singularities of(String... equations) {
        return Singularities.of(
                Arrays.stream(equations)
                        .map(text -> ModelReader.formula(text, NAMES))
                        .toList(),
                STATE);
    }

    private static double[] at(List<Expr> expressions, double... state) {
        return Arrays.stream(Kernel.of(expressions, STATE).evaluate(state))
                .map(value -> value + 0.0)
                .toArray();
    }

    @Test
    void smoothEquationsAreLeftAlone() {
        Singularities smooth = of("x/(1 + y)", "sqrt(x)*y", "log(1 + z)");

        assertThat(smooth.groups()).isEmpty();
        assertThat(smooth.differentiable()).hasToString("[x/(1 + y), sqrt(x)*y, log(1 + z)]");
    }

    @Test
    void aTangentVectorIsNoPopulationThatCouldDieOut() {
        List<Expr> tangent = Graph.auxiliaries("tangent", 2);
        Expr share = tangent.get(0).times(tangent.get(1)).over(Expr.sum(tangent));

        assertThat(Singularities.of(List.of(share, share), tangent).groups()).isEmpty();
    }

    @Test
    void eachRatioOfAChainHasItsLimit() {
        assertThat(CHAIN.groups()).hasToString("[[x, y], [y, z]]");
        assertThat(at(CHAIN.extended(), 0.5, 0, 0)).containsExactly(0.25, 0, 0);
        assertThat(at(CHAIN.extended(), 0, 0, 2)).containsExactly(0, 0, -0.5);
        assertThat(at(CHAIN.extended(), 0, 0, 0)).containsExactly(0, 0, 0);
        assertThat(at(CHAIN.extended(), 1, 1, 1)).containsExactly(-1, 0.5, 0.25);
    }

    @Test
    void thePartialDerivativesAreTheRatesOfLoneInvaders() {
        assertThat(at(Derivatives.jacobian(CHAIN.differentiable(), STATE), 1, 0, 0))
                .containsExactly(-1, -2, 0, 0, 2.5, 0, 0, 0, -0.25);
    }

    @Test
    void aLesliePredatorIsDefinedWithoutPreyOnlyIfItIsAbsentToo() {
        Singularities leslie = of("x*(1 - x - y)", "y*(1 - y/x)", "1 - z");

        assertThat(at(leslie.extended(), 0, 0, 0)).containsExactly(0, 0, 1);
        assertThat(at(leslie.extended(), 0, 1, 0)[1]).isInfinite();
        assertThat(at(Derivatives.jacobian(leslie.differentiable(), STATE), 0, 0, 0)[4])
                .isInfinite();
    }

    @Test
    void aBareRatioOfOthersStaysUndefined() {
        assertThat(at(of("-x", "-y", "z*x/(x + y)").extended(), 0, 0, 1)[2]).isNaN();
    }

    @Test
    void thePopulationsOfARatioDieOutTogether() {
        double[] rare = {1, 1e-120, 1e-90};
        double[] rarer = {1, 1e-150, 1e-101};

        assertThat(CHAIN.extinguish(rare)).isFalse();
        assertThat(CHAIN.extinguish(rarer)).isTrue();
        assertThat(rarer).containsExactly(1, 0, 0);
    }
}
