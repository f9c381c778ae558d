package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.algebra.Limits;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cache;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How the equations of one system behave as its populations die out. */
public final class Extinction {
    private static final Cache<List<Expr>, Boolean> ABRUPT = new Cache<>();

    private Extinction() {}

    /** The singularities of a system's rates or next values. A parameter that is 0 can make one, as a does in x/(a + x). */
    public static Singularities singularities(DynamicalSystem system, List<Expr> equations) {
        Map<Expr, Expr> zeros = system.parameters().stream()
                .filter(parameter -> parameter.value() == 0)
                .collect(Collectors.toMap(Parameter::symbol, parameter -> Expr.ZERO));
        Singularities special = Singularities.of(
                zeros.isEmpty() ? equations : Graph.substitute(equations, zeros), system.stateSymbols());
        return special.groups().isEmpty() ? Singularities.of(equations, system.stateSymbols()) : special;
    }

    /** Whether a rate vanishes with its variable but more slowly, as a root does, so that 0 can be reached in finite time. */
    static boolean isAbrupt(DynamicalSystem system, int index) {
        Expr variable = system.stateSymbols().get(index);
        Expr written = system.rates().get(index);
        Map<Expr, Expr> exponents = Graph.nodes(List.of(written)).stream()
                .filter(node -> node.is(Operator.POW)
                        && system.parameterSymbols().containsAll(node.operand(1).symbols()))
                .map(power -> power.operand(1))
                .distinct()
                .filter(exponent -> Double.isFinite(exponent.evaluate(system.valuesByName())))
                .collect(Collectors.toMap(
                        exponent -> exponent, exponent -> Expr.constant(exponent.evaluate(system.valuesByName()))));
        Expr rate = Graph.rewrite(
                        List.of(written),
                        node -> node.is(Operator.POW)
                                ? node.operand(0).pow(exponents.getOrDefault(node.operand(1), node.operand(1)))
                                : node)
                .get(0);
        return ABRUPT.get(
                List.of(rate, variable),
                () -> Limits.atZero(rate, List.of(variable))
                                .filter(Expr::isZero)
                                .isPresent()
                        && Limits.atZero(rate.over(variable), List.of(variable)).isEmpty());
    }
}
