package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/** Kahan's step in log x, for x' = x g(x): x+ = x exp(dt (I - dt G diag(x)/2)^-1 g), with G the Jacobian of g. */
final class LogKahan implements Scheme {
    @Override
    public SchemeInfo info() {
        return SchemeInfo.of(
                        "log-kahan",
                        2,
                        "Kahan's step in log x, for models x' = x g(x)",
                        Guarantee.POSITIVITY,
                        Guarantee.EQUILIBRIA,
                        Guarantee.STABILITY)
                .but("it has poles, and can overflow far from equilibrium");
    }

    @Override
    public List<Equation> equations(Flow flow) {
        int n = flow.dimension();
        List<Expr> state = flow.stateSymbols();
        List<Expr> growth = StepEquations.atHalfStep(Vectors.combine(flow.rates(), state, LogKahan::perCapita));
        List<Expr> slopes = Derivatives.jacobian(growth, state);
        List<Expr> matrix = IntStream.range(0, n * n)
                .mapToObj(k -> (k % (n + 1) == 0 ? Expr.ONE : Expr.ZERO)
                        .minus(DiscreteMap.STEP
                                .over(StepEquations.TWO)
                                .times(state.get(k % n).times(slopes.get(k)))))
                .toList();
        List<Expr> velocity = Vectors.solve(matrix, growth);
        return StepEquations.equations(
                flow, i -> state.get(i).times(Expr.of(Operator.EXP, DiscreteMap.STEP.times(velocity.get(i)))));
    }

    private static Expr perCapita(Expr rate, Expr x) {
        return Factors.perCapita(rate, x)
                .orElseThrow(() -> new InvalidInputException("log-kahan needs every equation in the form x' = x g, but "
                        + x + "' does not vanish with " + x + "; try nsfd or kahan"));
    }
}
