package dev.vole.schemes.orbit.batch;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.ForcingTerms;
import dev.vole.model.piecewise.PiecewiseFlow;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is compiled for the orbits of a flow while they slide on certain switches, or on none. For use by one thread. */
final class Piece {
    /** A guard is on its surface if it is within these shares of what the state and the time contribute to it. */
    private static final Expr STATE_ROUNDING = Expr.constant(1e-13);

    private static final Expr TIME_ROUNDING = Expr.constant(1e-14);

    private static final Set<Operator> PERIODIC = EnumSet.of(Operator.SIN, Operator.COS, Operator.TAN);

    /** The borders that are linear in the time and free of the state, so that their zeros are known ahead; and the others. */
    final int[] scheduled;

    final int[] watched;

    /** Whether one of those holds a periodic function of the state. */
    final boolean hasPeriodicBorder;

    /** The value of each border, followed by the rate of each. */
    final Kernel borders;

    /** The rates of the model's own variables. */
    final Kernel rates;

    /** For each switch: its guard, the rounding in that, its rate, then its gradient. */
    final List<Kernel> guards;

    /** For the inputs of its kernels: the whole state, the time, then the parameters and the modes. */
    Piece(PiecewiseFlow flow, List<Integer> sliding, List<Expr> inputs) {
        List<Expr> own = flow.ownRates(sliding);
        List<Expr> formulas = flow.borders(sliding);
        IntPredicate known = k -> !formulas.get(k).dependsOn(flow.ownState()) && ForcingTerms.isLinear(formulas.get(k));

        this.scheduled = IntStream.range(0, formulas.size()).filter(known).toArray();
        this.watched =
                IntStream.range(0, formulas.size()).filter(known.negate()).toArray();
        this.hasPeriodicBorder = Graph.nodes(formulas).stream()
                .anyMatch(node -> PERIODIC.contains(node.operator()) && node.dependsOn(flow.ownState()));
        this.borders = Kernel.of(
                Graph.concat(
                        formulas,
                        formulas.stream().map(border -> flow.speed(border, own)).toList()),
                inputs);
        this.rates = Kernel.of(own, inputs);
        this.guards = flow.switches().stream()
                .map(at -> Kernel.of(describe(flow, at.guard(), own), inputs))
                .toList();
    }

    private static List<Expr> describe(PiecewiseFlow flow, Expr guard, List<Expr> rates) {
        List<Expr> gradient = Derivatives.jacobian(List.of(guard), flow.ownState());
        Expr time = DynamicalSystem.TIME;
        Expr rounding = STATE_ROUNDING
                .times(Expr.sum(Vectors.combine(
                        gradient, flow.ownState(), (slope, x) -> Expr.of(Operator.ABS, slope.times(x)))))
                .plus(TIME_ROUNDING.times(
                        Expr.of(Operator.ABS, guard.derivative(time).times(time))));
        return Graph.concat(List.of(guard, rounding, flow.speed(guard, rates)), gradient);
    }
}
