package dev.vole.analysis.global;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flow with rational rates, and the equilibrium that is to attract its orbits. Each coordinate of the equilibrium is 0
 * or a symbol of its own, such as {@code x_star}.
 *
 * @param whole the flow as it was given
 * @param positive whether its orbits are known to keep to the positive orthant
 * @param wholeRates its rates, with the values of the fixed parameters put in
 * @param fixed the parameters that are 0 or stand in an exponent, and so do not stay symbols
 * @param variables the variables that no total has replaced
 * @param drivenRates their rates, with a symbol for each total
 * @param rates the same with each total that settles at its limit
 * @param stars their values at the equilibrium
 * @param point the same in floating point
 * @param eliminated each other variable, in terms of the later ones and a total
 * @param totals those totals
 */
record CentredFlow(
        Flow whole,
        boolean positive,
        List<Expr> wholeRates,
        List<String> fixed,
        List<Expr> variables,
        List<Expr> drivenRates,
        List<Expr> rates,
        List<Expr> stars,
        List<Double> point,
        List<Equation> eliminated,
        List<KnownTotal> totals) {

    /** Which variables the totals replace decides whether a function is found, so this many ways are tried. */
    private static final int MAX_ELIMINATIONS = 12;

    /**
     * The flow once for each way to use its conserved totals, or else those together with some that settle. It is not there at
     * all unless its rates are rational in the variables.
     */
    static List<CentredFlow> of(Flow flow, State equilibrium, boolean positive, boolean settling) {
        Set<Expr> exponents = Graph.symbols(Graph.nodes(flow.rates()).stream()
                .filter(node -> node.is(Operator.POW) && node.operand(0).dependsOn(flow.stateSymbols()))
                .map(node -> node.operand(1))
                .toList());
        Map<Expr, Expr> fixed = new LinkedHashMap<>();
        for (Expr parameter : flow.parameterSymbols()) {
            double value = flow.parameter(parameter.name()).value();
            if (value == 0 || exponents.contains(parameter)) {
                fixed.put(parameter, Expr.constant(value));
            }
        }
        List<Expr> rates = Graph.substitute(flow.rates(), fixed);
        if (!Graph.isExplicit(rates)
                || Fractions.atoms(rates).stream()
                        .anyMatch(atom -> !atom.is(Operator.SYMBOL) && atom.dependsOn(flow.stateSymbols()))) {
            return List.of();
        }
        List<Double> point = Arrays.stream(equilibrium.toArray()).boxed().toList();
        List<CentredFlow> ways = List.of(new CentredFlow(
                flow,
                positive,
                rates,
                fixed.keySet().stream().map(Expr::name).toList(),
                flow.stateSymbols(),
                rates,
                rates,
                IntStream.range(0, point.size())
                        .mapToObj(i -> point.get(i) == 0
                                ? Expr.ZERO
                                : fresh(flow, flow.variableNames().get(i), "_star"))
                        .toList(),
                point,
                List.of(),
                List.of()));
        for (KnownTotal total : KnownTotal.of(flow, settling)) {
            ways = ways.stream()
                    .flatMap(way -> Stream.concat(
                            way.using(total.with(fixed)), total.isConserved() ? Stream.empty() : Stream.of(way)))
                    .limit(MAX_ELIMINATIONS)
                    .toList();
        }
        return ways.stream()
                .filter(way -> !settling || !way.totals().stream().allMatch(KnownTotal::isConserved))
                .toList();
    }

    /** A symbol that the model does not use. */
    static Expr fresh(Flow flow, String stem, String ending) {
        String name = stem + ending;
        return flow.variableNames().contains(name) || flow.valuesByName().containsKey(name)
                ? fresh(flow, stem + stem, ending)
                : Expr.symbol(name);
    }

    private Stream<CentredFlow> using(KnownTotal total) {
        Expr sum = eliminated.stream()
                .reduce(total.sum(), (e, known) -> e.substitute(Map.of(known.left(), known.right())), (a, b) -> b);
        List<KnownTotal> all = Stream.concat(totals.stream(), Stream.of(total)).toList();
        Map<Expr, Expr> limits = all.stream().collect(Collectors.toMap(KnownTotal::symbol, KnownTotal::limit));
        return indices()
                .filter(i -> size() > 1 && !isAbsent(i))
                .filter(i -> sum.derivative(variables.get(i)).evaluate(whole.valuesByName()) != 0)
                .map(i -> {
                    Expr x = variables.get(i);
                    Expr value = Terms.tidy(total.symbol().minus(sum.substitute(Map.of(x, Expr.ZERO))))
                            .over(sum.derivative(x));
                    List<Expr> driven = Graph.substitute(without(drivenRates, i), Map.of(x, value));
                    return new CentredFlow(
                            whole,
                            positive,
                            wholeRates,
                            fixed,
                            without(variables, i),
                            driven,
                            Graph.substitute(driven, limits),
                            without(stars, i),
                            without(point, i),
                            Stream.concat(eliminated.stream(), Stream.of(new Equation(x, value)))
                                    .toList(),
                            all);
                });
    }

    private static <T> List<T> without(List<T> list, int position) {
        return IntStream.range(0, list.size())
                .filter(i -> i != position)
                .mapToObj(list::get)
                .toList();
    }

    int size() {
        return variables.size();
    }

    Stream<Integer> indices() {
        return IntStream.range(0, size()).boxed();
    }

    /** Whether a variable is a population that is missing at the equilibrium. */
    boolean isAbsent(int variable) {
        return positive && stars.get(variable).isZero();
    }

    Expr deviation(int variable) {
        return variables.get(variable).minus(stars.get(variable));
    }

    Expr atRest(Expr expr) {
        return expr.substitute(Graph.pairs(variables, stars));
    }

    /** A typical size of a variable. */
    double scale(int variable) {
        double size = point.get(variable) != 0
                ? point.get(variable)
                : whole.start().get(variables.get(variable).name());
        return size == 0 ? 1 : Math.abs(size);
    }

    /** A rate, less a term that is 0 at the equilibrium, so that it vanishes there whatever the starred symbols are. */
    Expr centredRate(int variable) {
        Expr rate = rates.get(variable);
        return rate.minus(
                positive && !isAbsent(variable)
                        ? atRest(rate).times(variables.get(variable)).over(stars.get(variable))
                        : atRest(rate));
    }

    /** The terms of an expression, with the factors that hold no variable left whole. */
    List<Expr> terms(Expr expr) {
        return Terms.expand(expr, node -> !node.dependsOn(variables));
    }

    /** The factors of a term that hold a variable, with their exponents. */
    Map<Expr, Integer> shape(Expr term) {
        Map<Expr, Integer> powers = new LinkedHashMap<>(Fractions.factored(term).powers());
        powers.keySet().removeIf(factor -> !factor.dependsOn(variables));
        return powers;
    }
}
