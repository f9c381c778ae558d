package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries a proof over from the limit system, in which some totals have settled, to the flow itself. Let W = -V' in the limit
 * system, and let e be the distance of the totals from their limits, which decays exponentially. If V' + W is at most
 * C e (1 + W) along a bounded orbit, then V converges, and LaSalle's argument holds for the orbit's limit set.
 */
final class Drift {
    private final Proof proof;
    private final Arithmetic arithmetic;
    private final CentredFlow flow;
    private final List<KnownTotal> settling;

    /** The orthant with its faces, near which a bounded orbit may come. */
    private final StateRegion closed;

    Drift(Proof proof) {
        this.proof = proof;
        this.arithmetic = proof.region().arithmetic();
        this.flow = arithmetic.flow;
        this.settling =
                flow.totals().stream().filter(total -> !total.isConserved()).toList();
        this.closed = new StateRegion(arithmetic, Collections.nCopies(flow.size(), Interval.NON_NEGATIVE), Set.of());
    }

    /** Whether the proof holds for the flow itself, given that its orbits are bounded at the present values. */
    boolean isHarmless() {
        if (settling.isEmpty()) {
            return true;
        }
        if (!flow.whole().stateSymbols().stream()
                .allMatch(x -> settling.stream().anyMatch(total -> total.sum().dependsOn(List.of(x))))) {
            arithmetic.relyOnValues();
        }
        return !proof.isConserved()
                && settling.stream().allMatch(this::staysPositive)
                && flow.drivenRates().stream()
                        .map(arithmetic::of)
                        .allMatch(rate -> isRegular(rate.denominator().factors()))
                && proof.summands().keySet().stream()
                        .allMatch(summand -> flow.indices()
                                .allMatch(i -> isOutweighed(arithmetic
                                        .of(summand.function()
                                                .derivative(flow.variables().get(i)))
                                        .times(arithmetic.of(flow.drivenRates()
                                                .get(i)
                                                .minus(flow.rates().get(i)))))));
    }

    private boolean staysPositive(KnownTotal total) {
        return closed.isPositive(arithmetic.of(total.decay()))
                && closed.isPositive(arithmetic.of(total.limit()))
                && flow.whole().stateSymbols().stream()
                        .map(x -> arithmetic.of(total.sum().derivative(x)))
                        .allMatch(weight -> weight.isZero() || closed.isPositive(weight));
    }

    /** Whether each factor is a total, or holds none and is nowhere 0. */
    private boolean isRegular(List<RationalFunction> factors) {
        List<Integer> totals = settling.stream()
                .map(total -> arithmetic.constants.position(total.symbol()))
                .toList();
        return factors.stream()
                .allMatch(factor -> totals.stream().anyMatch(factor::dependsOn)
                        ? factor.terms().size() == 1
                        : closed.sign(factor) != 0);
    }

    /** Whether each term of a function is a bounded multiple of 1, or of something that is at most C (1 + W). */
    private boolean isOutweighed(RationalFunction change) {
        List<RationalFunction> factors = change.denominator().factors().stream()
                .filter(factor -> factor.terms().size() > 1 || arithmetic.isConstant(factor))
                .toList();
        if (!isRegular(factors)) {
            return false;
        }
        Set<List<Integer>> below =
                change.denominator().coefficients(flow.size()).keySet();
        int[] poles = flow.indices()
                .mapToInt(i -> below.stream()
                        .mapToInt(exponents -> exponents.get(i))
                        .min()
                        .orElseThrow())
                .toArray();
        List<Map<Expr, Integer>> outweighed = outweighed();
        return change.coefficients(flow.size()).keySet().stream()
                .allMatch(exponents -> outweighed.stream()
                        .anyMatch(powers -> flow.indices()
                                .allMatch(i -> exponents.get(i) - poles[i]
                                        >= powers.getOrDefault(flow.variables().get(i), 0))));
    }

    /** The products of powers that are at most C (1 + W): u is at most 2 (u - ln u), and 1/x grows as (x - x*)^2/x does. */
    private List<Map<Expr, Integer>> outweighed() {
        List<Map<Expr, Integer>> products = new ArrayList<>(List.of(Map.of()));
        for (Loss loss : proof.losses().keySet()) {
            if (loss instanceof Loss.Mean mean
                    && mean.powers().keySet().stream()
                            .allMatch(factor ->
                                    flow.variables().contains(factor) || closed.sign(arithmetic.of(factor)) != 0)) {
                products.add(mean.powers());
            } else if (loss instanceof Loss.Square square) {
                Map<Expr, Integer> powers = flow.shape(Expr.ONE.over(square.divisor()));
                flow.indices()
                        .filter(i -> !flow.isAbsent(i) && square.root().equals(flow.deviation(i)))
                        .map(flow.variables()::get)
                        .filter(x -> flow.variables().containsAll(powers.keySet())
                                && powers.entrySet().stream()
                                        .allMatch(power -> (power.getValue() > 0)
                                                != power.getKey().equals(x)))
                        .forEach(x -> products.add(powers));
            }
        }
        return products;
    }
}
