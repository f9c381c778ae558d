package dev.vole.analysis.global;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.equilibria.Total;
import dev.vole.model.Flow;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A weighted sum of the variables whose long run is known, so that it can replace one of them. It is conserved, or it obeys
 * N' = decay (limit - N), as the whole population does in most models of epidemics.
 *
 * @param symbol its name
 * @param sum the sum
 * @param decay the rate at which it settles; 0 if it is conserved
 * @param limit the value to which it tends; its own name if it is conserved
 */
record KnownTotal(Expr symbol, Expr sum, Expr decay, Expr limit) {
    boolean isConserved() {
        return decay.isZero();
    }

    /** Its rate, in terms of its name. */
    Expr rate() {
        return decay.times(limit.minus(symbol));
    }

    /** The conserved totals of a flow, and if asked those that tend to a positive limit. */
    static List<KnownTotal> of(Flow flow, boolean settling) {
        List<KnownTotal> unnamed = new ArrayList<>();
        Total.of(flow).forEach(total -> unnamed.add(new KnownTotal(Expr.ZERO, total.sum(), Expr.ZERO, Expr.ZERO)));
        if (settling) {
            deathRates(flow).forEach(decay -> unnamed.addAll(settlingAt(flow, decay)));
        }
        return IntStream.range(0, unnamed.size())
                .mapToObj(k -> {
                    KnownTotal total = unnamed.get(k);
                    Expr name = CentredFlow.fresh(flow, "N", unnamed.size() == 1 ? "" : Integer.toString(k + 1));
                    return new KnownTotal(name, total.sum(), total.decay(), total.isConserved() ? name : total.limit());
                })
                .toList();
    }

    /** Whether each population is part of a total with no negative weight, and so is bounded. */
    static boolean boundAll(Flow flow) {
        List<double[]> weights = of(flow, true).stream()
                .map(total -> Doubles.of(
                        flow.dimension(),
                        i -> total.sum().derivative(flow.stateSymbols().get(i)).evaluate(flow.valuesByName())))
                .filter(row -> Arrays.stream(row).allMatch(weight -> weight >= 0))
                .toList();
        return IntStream.range(0, flow.dimension())
                .allMatch(i -> weights.stream().anyMatch(row -> row[i] > 0));
    }

    private static List<Expr> terms(Flow flow, Expr rate) {
        return Terms.expand(rate, node -> !node.dependsOn(flow.stateSymbols()));
    }

    /** The positive rates at which a variable is lost in proportion to itself, one for each value. */
    private static Collection<Expr> deathRates(Flow flow) {
        Map<Double, Expr> rates = new TreeMap<>();
        for (int i = 0; i < flow.dimension(); i++) {
            for (Expr term : terms(flow, flow.rates().get(i))) {
                Expr rate = Fractions.reducedIfSmall(
                        term.negate().over(flow.stateSymbols().get(i)));
                if (!rate.dependsOn(flow.stateSymbols()) && rate.evaluate(flow.valuesByName()) > 0) {
                    rates.putIfAbsent(rate.evaluate(flow.valuesByName()), rate);
                }
            }
        }
        return rates.values();
    }

    /** They are the totals that would be conserved without the constant supplies and one rate of death. */
    private static List<KnownTotal> settlingAt(Flow flow, Expr decay) {
        List<Expr> state = flow.stateSymbols();
        List<Expr> supplies = flow.rates().stream()
                .map(rate -> Expr.sum(terms(flow, rate).stream()
                        .filter(term -> !term.dependsOn(state))
                        .toList()))
                .toList();
        Flow closed = flow.withRightSides(
                flow.variables(),
                IntStream.range(0, state.size())
                        .mapToObj(
                                i -> flow.rates().get(i).minus(supplies.get(i)).plus(decay.times(state.get(i))))
                        .toList());
        return Total.of(closed).stream()
                .map(total -> new KnownTotal(
                        Expr.ZERO,
                        total.sum(),
                        decay,
                        Fractions.reducedIfSmall(total.sum()
                                .substitute(Graph.pairs(state, supplies))
                                .over(decay))))
                .filter(total -> total.limit().evaluate(flow.valuesByName()) > 0)
                .toList();
    }

    KnownTotal with(Map<Expr, Expr> values) {
        return new KnownTotal(symbol, sum.substitute(values), decay.substitute(values), limit.substitute(values));
    }
}
