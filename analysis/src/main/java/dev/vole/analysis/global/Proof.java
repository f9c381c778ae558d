package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.analysis.global.Decomposition.Place;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Lyapunov function that has passed every check. Nothing here trusts the search that proposed it.
 *
 * @param region where it holds
 * @param summands the summands of V with their weights
 * @param losses the losses in -V' with theirs
 * @param entries the entries of the quadratic form in -V' that are not 0
 * @param steps LaSalle's step
 * @param followers the variables that then converge one after another
 */
record Proof(
        StateRegion region,
        Map<Summand, RationalFunction> summands,
        Map<Loss, RationalFunction> losses,
        Map<Place, RationalFunction> entries,
        List<InvariantSet.Step> steps,
        List<Integer> followers) {

    /** The minors of a larger block are too long to be of use as formulas. */
    private static final int MAX_SYMBOLIC_BLOCK = 3;

    /** Whether V is constant along orbits, so that it proves the opposite. */
    boolean isConserved() {
        return losses.isEmpty() && entries.isEmpty();
    }

    /**
     * Checks values for the unknowns of a decomposition.
     *
     * @param sides sides that every orbit enters for good
     */
    static Optional<Proof> check(
            Decomposition decomposition,
            Map<Integer, RationalFunction> values,
            Arithmetic arithmetic,
            List<Interval> sides) {
        Map<Summand, RationalFunction> summands = weighted(decomposition.summands(), values, 0);
        Map<Loss, RationalFunction> losses = weighted(
                decomposition.losses(), values, decomposition.summands().size());
        Map<Place, RationalFunction> entries = new LinkedHashMap<>();
        decomposition.entries().forEach((place, form) -> entries.put(place, form.at(values, arithmetic.zero)));
        entries.values().removeIf(RationalFunction::isZero);
        StateRegion region = new StateRegion(
                arithmetic,
                sides,
                summands.keySet().stream()
                        .filter(Summand::barrier)
                        .flatMap(summand -> summand.bounds().stream())
                        .collect(Collectors.toSet()));
        Proof proof = new Proof(region, summands, losses, entries, List.of(), List.of());
        if (summands.isEmpty()
                || !proof.isIdentity()
                || !proof.hasSigns()
                || !proof.confinesOrbits()
                || !new Drift(proof).isHarmless()) {
            return Optional.empty();
        }
        if (proof.isConserved()) {
            return Optional.of(proof);
        }
        List<RationalFunction> zeros = new ArrayList<>();
        entries.keySet().stream()
                .filter(Place::isDiagonal)
                .forEach(place -> zeros.add(arithmetic.of(arithmetic.flow.deviation(place.row()))));
        losses.keySet().forEach(loss -> zeros.add(arithmetic.of(loss.root())));
        InvariantSet limit = new InvariantSet(region, zeros);
        return Followers.after(limit.fixed(), region)
                .map(followers -> new Proof(region, summands, losses, entries, limit.steps(), followers));
    }

    private static <T> Map<T, RationalFunction> weighted(
            List<T> terms, Map<Integer, RationalFunction> values, int first) {
        Map<T, RationalFunction> weighted = new LinkedHashMap<>();
        for (int k = 0; k < terms.size(); k++) {
            RationalFunction value = values.get(first + k);
            if (value != null && !value.isZero()) {
                weighted.merge(terms.get(k), value, RationalFunction::plus);
            }
        }
        return weighted;
    }

    /** V' and the terms add up to 0, the logarithms cancel, and the totals that were used have their rates. */
    private boolean isIdentity() {
        Arithmetic arithmetic = region.arithmetic();
        CentredFlow flow = arithmetic.flow;
        List<RationalFunction> terms = new ArrayList<>();
        Map<Expr, RationalFunction> logarithms = new HashMap<>();
        summands.forEach((summand, weight) -> terms.add(weight.times(arithmetic.of(summand.derivative(flow)))));
        entries.forEach((place, entry) ->
                terms.add(entry.times(arithmetic.of(Expr.constant(place.count()).times(place.term(flow))))));
        losses.forEach((loss, weight) -> {
            terms.add(weight.times(arithmetic.of(loss.value())));
            if (loss instanceof Loss.Mean mean) {
                mean.powers()
                        .forEach((factor, power) -> logarithms.merge(
                                factor, weight.times(arithmetic.of(Expr.constant(power))), RationalFunction::plus));
            }
        });
        Map<Expr, Expr> velocity = Graph.pairs(flow.whole().stateSymbols(), flow.wholeRates());
        return terms.stream().reduce(arithmetic.zero, RationalFunction::plus).isZero()
                && logarithms.values().stream().allMatch(RationalFunction::isZero)
                && flow.totals().stream()
                        .allMatch(total -> arithmetic
                                .of(total.sum()
                                        .substitute(velocity)
                                        .minus(total.rate().substitute(Map.of(total.symbol(), total.sum()))))
                                .isZero());
    }

    private boolean hasSigns() {
        return Stream.concat(summands.values().stream(), losses.values().stream())
                        .allMatch(region::isPositive)
                && losses.keySet().stream().allMatch(loss -> loss.holdsIn(region))
                && entries.values().stream().allMatch(region::isDefined)
                && Decomposition.blocks(entries.keySet()).stream().allMatch(this::isDefinite);
    }

    /** Sylvester's criterion, with the leading minors from Bareiss's elimination. */
    private boolean isDefinite(List<Integer> block) {
        Arithmetic arithmetic = region.arithmetic();
        int n = block.size();
        if (n > MAX_SYMBOLIC_BLOCK) {
            arithmetic.relyOnValues();
        }
        RationalFunction[][] matrix = new RationalFunction[n][n];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, arithmetic.zero));
        entries.forEach((place, entry) -> {
            if (block.contains(place.row())) {
                matrix[block.indexOf(place.row())][block.indexOf(place.column())] =
                        n > MAX_SYMBOLIC_BLOCK ? arithmetic.constants.evaluated(entry) : entry;
            }
        });
        RationalFunction previous = arithmetic.one;
        for (int k = 0; k < n; k++) {
            if (!region.isPositive(matrix[k][k])) {
                return false;
            }
            for (int i = k + 1; i < n; i++) {
                for (int j = i; j < n; j++) {
                    matrix[i][j] = matrix[i][j]
                            .times(matrix[k][k])
                            .minus(matrix[k][i].times(matrix[k][j]))
                            .over(previous);
                }
            }
            previous = matrix[k][k];
        }
        return true;
    }

    /**
     * Orbits keep to a compact part of the region, on which the rates are smooth. A variable that is not bounded must act on
     * none that is, so that those make a system of their own.
     */
    private boolean confinesOrbits() {
        Arithmetic arithmetic = region.arithmetic();
        CentredFlow flow = arithmetic.flow;
        List<RationalFunction> rates = flow.rates().stream().map(arithmetic::of).toList();
        boolean boxed = region.sides().stream().allMatch(Interval::isBounded);
        Set<Integer> bounded = flow.indices()
                .filter(i -> boxed
                        || summands.keySet().stream()
                                .anyMatch(summand -> summand.bounds().contains(i)))
                .collect(Collectors.toSet());
        return rates.stream().allMatch(region::isDefined)
                && dividesByNoZero()
                && bounded.containsAll(Followers.leaders(arithmetic))
                && bounded.stream()
                        .allMatch(i -> flow.indices()
                                .noneMatch(j ->
                                        !bounded.contains(j) && rates.get(i).dependsOn(j)))
                && summands.keySet().stream()
                        .filter(summand -> !summand.bounds().isEmpty())
                        .flatMap(summand -> summand.direction().values().stream())
                        .allMatch(weight -> region.isPositive(arithmetic.of(weight)))
                && flow.indices()
                        .allMatch(i -> !flow.positive()
                                || flow.isAbsent(i)
                                || region.isPositive(arithmetic.of(flow.stars().get(i))))
                && (!boxed || staysPositive(rates));
    }

    /** A divisor that cancels in lowest terms still leaves the rates without a value where it is 0. */
    private boolean dividesByNoZero() {
        Arithmetic arithmetic = region.arithmetic();
        CentredFlow flow = arithmetic.flow;
        StateRegion starts = new StateRegion(
                arithmetic,
                Collections.nCopies(flow.size(), flow.positive() ? Interval.NON_NEGATIVE : Interval.ALL),
                flow.indices().filter(i -> flow.positive()).collect(Collectors.toSet()));
        return Graph.nodes(flow.rates()).stream()
                .filter(node -> node.is(Operator.DIVIDE) && node.operand(1).dependsOn(flow.variables()))
                .allMatch(node -> starts.sign(arithmetic.of(node.operand(1))) != 0);
    }

    /** V is of no use before an orbit is in the box, so no population may reach 0 on the way: its rate must be smooth. */
    private boolean staysPositive(List<RationalFunction> rates) {
        Arithmetic arithmetic = region.arithmetic();
        arithmetic.relyOnValues();
        List<Interval> orthant = Collections.nCopies(rates.size(), Interval.NON_NEGATIVE);
        Set<Integer> positive = new HashSet<>();
        for (int pass = 0; pass < rates.size() * rates.size(); pass++) {
            int i = pass % rates.size();
            if (!positive.contains(i) && new StateRegion(arithmetic, orthant, positive).isDefined(rates.get(i))) {
                positive.add(i);
            }
        }
        return positive.size() == rates.size();
    }
}
