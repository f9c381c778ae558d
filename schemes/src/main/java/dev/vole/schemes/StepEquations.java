package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The pieces from which schemes write their equations. */
final class StepEquations {
    static final Expr TWO = Expr.constant(2);

    private StepEquations() {}

    /** {@code x_i[n+1] = next(i)} for each variable. */
    static List<Equation> equations(Flow flow, IntFunction<Expr> next) {
        return IntStream.range(0, flow.dimension())
                .mapToObj(i -> new Equation(flow.variables().get(i).next(), next.apply(i)))
                .toList();
    }

    static List<Expr> nextSymbols(Flow flow) {
        return flow.variables().stream().map(Variable::next).toList();
    }

    /** The expressions half a step later in time, at the same state. */
    static List<Expr> atHalfStep(List<Expr> expressions) {
        return Graph.substitute(
                expressions, Map.of(DynamicalSystem.TIME, DynamicalSystem.TIME.plus(DiscreteMap.STEP.over(TWO))));
    }

    /** The rates at the next state and time. */
    static List<Expr> ratesAtNext(Flow flow) {
        Map<Expr, Expr> next = Graph.pairs(flow.stateSymbols(), nextSymbols(flow));
        next.put(DynamicalSystem.TIME, DynamicalSystem.TIME.plus(DiscreteMap.STEP));
        return Graph.substitute(flow.rates(), next);
    }
}
