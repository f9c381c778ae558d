package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * A way to write -V' as a sum of terms that are not negative, with unknown coefficients. The unknowns are the weights of
 * the summands, then those of the losses, and then any entries of a quadratic form. If they solve the equations, then
 * -V' is the sum of the losses and of the entries, each times its deviations.
 *
 * @param summands the summands of V
 * @param losses the losses
 * @param unknowns how many unknowns there are
 * @param signed the unknowns that may be negative
 * @param equations forms that must vanish
 * @param entries the entries of a symmetric matrix that must be positive definite, without its rows that vanish
 */
record Decomposition(
        List<Summand> summands,
        List<Loss> losses,
        int unknowns,
        Set<Integer> signed,
        List<LinearForm> equations,
        Map<Place, LinearForm> entries) {

    /**
     * The place of an entry on or above the diagonal.
     *
     * @param row the position of one variable
     * @param column that of another, or the same
     * @param linear whether it multiplies an absent population itself, and not a product of two deviations
     */
    record Place(int row, int column, boolean linear) {
        boolean isDiagonal() {
            return row == column;
        }

        boolean touches(int variable) {
            return row == variable || column == variable;
        }

        /** What its entry multiplies. */
        Expr term(CentredFlow flow) {
            return linear
                    ? flow.variables().get(row)
                    : isDiagonal()
                            ? flow.deviation(row).pow(2)
                            : flow.deviation(row).times(flow.deviation(column));
        }

        /** How often its entry is in the matrix. */
        int count() {
            return isDiagonal() ? 1 : 2;
        }
    }

    /** The sets of variables that some entries link, each of which is a block of the matrix. */
    static List<List<Integer>> blocks(Collection<Place> places) {
        List<List<Integer>> blocks = new ArrayList<>();
        for (Place place : places) {
            Set<Integer> joined = new TreeSet<>(List.of(place.row(), place.column()));
            Predicate<List<Integer>> touched = block -> block.stream().anyMatch(place::touches);
            blocks.stream().filter(touched).forEach(joined::addAll);
            blocks.removeIf(touched);
            blocks.add(List.copyOf(joined));
        }
        blocks.sort(Comparator.comparing(block -> block.get(0)));
        return blocks;
    }

    /** By comparing coefficients: losses, and a quadratic form with constant entries in some variables. */
    static Decomposition termByTerm(
            Arithmetic arithmetic, List<Summand> summands, List<Loss> losses, List<Integer> inForm) {
        CentredFlow flow = arithmetic.flow;
        LinearForm sum = new LinearForm();
        Map<Expr, LinearForm> logarithms = new LinkedHashMap<>();
        int unknown = 0;
        for (Summand summand : summands) {
            sum.add(unknown++, arithmetic.of(summand.derivative(flow)));
        }
        for (Loss loss : losses) {
            int own = unknown++;
            sum.add(own, arithmetic.of(loss.value()));
            if (loss instanceof Loss.Mean mean) {
                mean.powers()
                        .forEach((factor, power) -> logarithms
                                .computeIfAbsent(factor, key -> new LinearForm())
                                .add(own, arithmetic.of(Expr.constant(power))));
            }
        }
        Set<Integer> signed = new TreeSet<>();
        Map<Place, LinearForm> entries = new LinkedHashMap<>();
        for (int i : inForm) {
            for (int j : inForm.subList(inForm.indexOf(i), inForm.size())) {
                Place place = new Place(i, j, false);
                if (i != j) {
                    signed.add(unknown);
                }
                entries.put(place, new LinearForm().add(unknown, arithmetic.one));
                sum.add(unknown++, arithmetic.of(Expr.constant(place.count()).times(place.term(flow))));
            }
        }
        List<LinearForm> equations = new ArrayList<>(sum.identity(arithmetic));
        equations.addAll(logarithms.values());
        return new Decomposition(summands, losses, unknown, signed, equations, entries);
    }

    /**
     * By divided differences, after Goh (1977): a quadratic form in the deviations whose entries depend on the state, and
     * a multiple of each absent population.
     */
    static Decomposition bySlopes(Arithmetic arithmetic, List<Summand> summands) {
        CentredFlow flow = arithmetic.flow;
        List<Integer> absent = flow.indices().filter(flow::isAbsent).toList();
        Map<Place, LinearForm> entries =
                new TreeMap<>(Comparator.comparing(Place::row).thenComparing(Place::column));
        for (int k = 0; k < summands.size(); k++) {
            Summand summand = summands.get(k);
            RationalFunction rest = arithmetic.of(summand.derivative(flow)).negate();
            for (int i : absent) {
                RationalFunction without = rest.with(i, arithmetic.zero);
                entries.computeIfAbsent(new Place(i, i, true), key -> new LinearForm())
                        .add(
                                k,
                                rest.minus(without)
                                        .over(arithmetic.of(flow.variables().get(i))));
                rest = without;
            }
            for (Map.Entry<Integer, Expr> weight : summand.direction().entrySet()) {
                int i = weight.getKey();
                if (flow.isAbsent(i)) {
                    continue;
                }
                RationalFunction factor =
                        arithmetic.of(summand.factor().times(weight.getValue())).negate();
                int first = Collections.min(summand.direction().keySet());
                for (Map.Entry<Integer, RationalFunction> slope :
                        slopes(arithmetic, summand.rate(), first).entrySet()) {
                    Place place = new Place(Math.min(i, slope.getKey()), Math.max(i, slope.getKey()), false);
                    entries.computeIfAbsent(place, key -> new LinearForm())
                            .add(k, factor.times(slope.getValue()).over(arithmetic.of(Expr.constant(place.count()))));
                }
            }
        }
        return new Decomposition(summands, List.of(), summands.size(), Set.of(), List.of(), entries);
    }

    /**
     * Functions s with rate(x) - rate(x*) = sum of s_j (x_j - x_j*) where the absent populations are 0. Each term keeps its
     * denominator whole, as it does in a paper, so that the slopes of predator and prey can cancel.
     */
    private static Map<Integer, RationalFunction> slopes(Arithmetic arithmetic, Expr rate, int first) {
        CentredFlow flow = arithmetic.flow;
        List<Integer> order = flow.indices()
                .filter(i -> !flow.isAbsent(i))
                .sorted(Comparator.comparing(i -> i == first))
                .toList();
        Map<Integer, RationalFunction> slopes = new TreeMap<>();
        for (Expr term : flow.terms(rate)) {
            RationalFunction change = arithmetic.of(term.minus(flow.atRest(term)));
            for (int i : flow.indices().filter(flow::isAbsent).toList()) {
                change = change.with(i, arithmetic.zero);
            }
            RationalFunction rest = change.numerator();
            for (int j : order) {
                RationalFunction next = rest.with(j, arithmetic.of(flow.stars().get(j)));
                slopes.merge(
                        j,
                        rest.minus(next).over(arithmetic.of(flow.deviation(j))).over(change.denominator()),
                        RationalFunction::plus);
                rest = next;
            }
        }
        return slopes;
    }

    /** The same, with some entries made to vanish. */
    Decomposition cancelling(Collection<Place> places, Arithmetic arithmetic) {
        List<LinearForm> more = new ArrayList<>(equations);
        Map<Place, LinearForm> left = new LinkedHashMap<>(entries);
        for (Place place : entries.keySet()) {
            if (places.contains(place)) {
                more.addAll(Objects.requireNonNull(left.remove(place)).identity(arithmetic));
            }
        }
        return new Decomposition(summands, losses, unknowns, signed, more, left);
    }
}
