package dev.vole.schemes.orbit.batch;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.kernel.BlockKernel;
import dev.vole.schemes.orbit.adaptive.Positivity;
import dev.vole.schemes.orbit.adaptive.Positivity.Role;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A flow's rates compiled for blocks, for the orbits on which its variables have certain roles.
 *
 * <p>Exponentials would cost more than all the rest of a step. So a variable whose role is logarithmic is first followed as
 * it is, with a purely relative error, which is as accurate. Only an orbit that comes very near an axis needs a rule
 * that does hold logarithms.
 */
final class FlowRule {
    /** Keeps the exponential of a logarithm a normal number, and on the fast path. */
    private static final Expr LEAST_LOGARITHM = Expr.constant(-699);

    private static final Expr STEP = Expr.symbol("step#");

    final int dimension;
    final boolean forced;

    /** From the coordinates, the step and, if forced, the time: the step times the rate of each coordinate. */
    final BlockKernel increments;

    final double[] shared;

    private final Role[] roles;
    private final boolean[] logarithms;

    FlowRule(Flow flow, List<String> varied, Positivity positivity, List<Role> roles, BitSet logarithms) {
        this.dimension = flow.dimension();
        this.roles = roles.toArray(Role[]::new);
        this.logarithms = new boolean[dimension];
        logarithms.stream().forEach(i -> this.logarithms[i] = true);
        List<Expr> state = flow.stateSymbols();
        List<Expr> values = IntStream.range(0, dimension)
                .mapToObj(i -> value(i, state.get(i)))
                .toList();
        List<Expr> rates = Graph.substitute(positivity.rates(logarithms::get), Graph.pairs(state, values));
        List<Parameter> others = flow.parameters().stream()
                .filter(parameter -> !varied.contains(parameter.name()))
                .toList();
        this.forced = Graph.symbols(rates).contains(DynamicalSystem.TIME);
        this.increments = BlockKernel.of(
                rates.stream().map(STEP::times).toList(),
                Graph.concat(state, forced ? List.of(STEP, DynamicalSystem.TIME) : List.of(STEP)),
                varied.stream().map(Expr::symbol).toList(),
                others.stream().map(Parameter::symbol).toList());
        this.shared = others.stream().mapToDouble(Parameter::value).toArray();
    }

    private Expr value(int variable, Expr coordinate) {
        if (holdsLogarithm(variable)) {
            return Expr.of(Operator.EXP, Expr.of(Operator.MAX, coordinate, LEAST_LOGARITHM));
        }
        return roles[variable] == Role.FLOORED ? Expr.of(Operator.MAX, coordinate, Expr.ZERO) : coordinate;
    }

    /** The value of a variable, given its coordinate. */
    double value(int variable, double coordinate) {
        if (holdsLogarithm(variable)) {
            return Math.max(Math.exp(coordinate), Double.MIN_NORMAL);
        }
        return coordinate < 0 && roles[variable] != Role.FREE ? 0 : coordinate;
    }

    Role role(int variable) {
        return roles[variable];
    }

    boolean holdsLogarithm(int variable) {
        return logarithms[variable];
    }

    /** Whether a coordinate's error is measured against its own value alone, so that no step can take it through 0. */
    boolean isRelative(int variable) {
        return roles[variable] == Role.ABRUPT || (roles[variable] == Role.LOGARITHMIC && !logarithms[variable]);
    }
}
