package dev.vole.analysis.algebra;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The signs of polynomials in the parameters and the populations. A parameter lies strictly inside its declared range,
 * and one with no such bound is assumed to keep the sign that it has now.
 */
public final class SignRules {
    /** Each symbol in terms of a positive one of the same name. */
    private final Map<Expr, Expr> positive = new HashMap<>();

    private final List<Expr> assumptions = new ArrayList<>();
    private final Map<Expr, Integer> known = new HashMap<>();

    /** Reads the ranges and the domain of a system. */
    public SignRules(DynamicalSystem system) {
        this(system, List.of());
    }

    /** The same, with some parameters taken to lie between 0 and 1. */
    public SignRules(DynamicalSystem system, List<Expr> shares) {
        for (Parameter parameter : system.parameters()) {
            Interval range = parameter.range();
            if (shares.contains(parameter.symbol()) && !range.isBounded()) {
                assumptions.addAll(List.of(parameter.symbol(), Expr.ONE.minus(parameter.symbol())));
                range = range.intersect(new Interval(0, 1));
            }
            if (range.lower() < 0 && range.upper() > 0 && !range.isBounded() && parameter.value() != 0) {
                assumptions.add(
                        parameter.value() > 0
                                ? parameter.symbol()
                                : parameter.symbol().negate());
                range = range.intersect(parameter.value() > 0 ? Interval.NON_NEGATIVE : Interval.NON_NEGATIVE.negate());
            }
            bound(parameter.symbol(), range);
        }
        IntStream.range(0, system.dimension())
                .filter(i -> system.domain().get(i).lower() >= 0)
                .forEach(i -> bound(system.stateSymbols().get(i), Interval.NON_NEGATIVE));
    }

    private void bound(Expr symbol, Interval range) {
        if (range.isBounded()) {
            positive.put(
                    symbol,
                    Expr.constant(range.lower())
                            .plus(Expr.constant(range.upper()).times(symbol))
                            .over(Expr.ONE.plus(symbol)));
        } else if (!range.equals(Interval.ALL)) {
            positive.put(
                    symbol,
                    Double.isFinite(range.lower())
                            ? Expr.constant(range.lower()).plus(symbol)
                            : Expr.constant(range.upper()).minus(symbol));
        }
    }

    /** The expressions taken to be positive. */
    public List<Expr> assumptions() {
        return List.copyOf(assumptions);
    }

    /** 1 or -1 if a polynomial's terms all have that sign once every symbol is positive; else 0. */
    public int sign(Expr polynomial) {
        return known.computeIfAbsent(polynomial, key -> {
            Expr shifted = Fractions.reduced(
                    Graph.substitute(List.of(polynomial), positive).get(0));
            Signs signs = new Signs(
                    positive.keySet().stream()
                            .collect(Collectors.toMap(symbol -> symbol, symbol -> Interval.NON_NEGATIVE)),
                    positive.keySet());
            return signs.isPositive(shifted) ? 1 : signs.isPositive(shifted.negate()) ? -1 : 0;
        });
    }

    /** A product with the same sign as an expression, without the factors whose signs are known or given. */
    public Fractions.Product signFactors(Expr expr, Map<Expr, Integer> given) {
        Fractions.Product product = Fractions.factored(expr);
        int sign = (int) Math.signum(product.number().evaluate(Map.of()));
        Map<Expr, Integer> open = new LinkedHashMap<>();
        for (Map.Entry<Expr, Integer> power : product.powers().entrySet()) {
            int own = power.getValue() % 2 == 0 ? 1 : given.getOrDefault(power.getKey(), sign(power.getKey()));
            if (own == 0) {
                open.put(power.getKey(), 1);
            }
            sign *= own == 0 ? 1 : own;
        }
        return new Fractions.Product(Expr.constant(sign), open);
    }
}
