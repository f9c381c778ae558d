package dev.vole.analysis.global;

import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polynomial with interval coefficients, to be proved positive where its variables are. It is if no coefficient is
 * negative. Otherwise the half-line of one variable is cut at 1, and each piece is mapped on to a whole half-line again, by
 * x = 1 + s and x = 1/(1 + s): Vincent's method, in several variables. So an unbounded region needs no special case.
 *
 * @param terms the coefficients, by their exponents
 * @param ends for each variable, what is known of its half-line
 */
record PositivePolynomial(Map<List<Integer>, Interval> terms, List<Ends> ends) {
    /** The pieces that are tried before the sign is left open. */
    private static final int MAX_PIECES = 600;

    /**
     * The ends of a half-line that belong to the region.
     *
     * @param zero whether 0 does
     * @param infinity whether infinity does, as the image of a finite point
     * @param degree the degree in which the variable was made homogeneous
     */
    record Ends(boolean zero, boolean infinity, int degree) {}

    /** The polynomial in s, where a variable is {@code from + unit * s}. */
    PositivePolynomial shifted(int variable, double from, Interval unit) {
        Work.spend(10L
                * IntervalFunction.OPERATION_COST
                * terms.size()
                * (1 + ends.get(variable).degree()));
        Map<List<Integer>, Interval> sum = new HashMap<>();
        terms.forEach((exponents, coefficient) -> {
            // The coefficients of (from + unit s)^k, by Pascal's rule.
            Interval[] row = {coefficient};
            for (int k = 0; k < exponents.get(variable); k++) {
                Interval[] next = new Interval[row.length + 1];
                Arrays.fill(next, Interval.point(0));
                for (int j = 0; j < row.length; j++) {
                    next[j] = next[j].plus(row[j].times(Interval.point(from)));
                    next[j + 1] = row[j].times(unit);
                }
                row = next;
            }
            for (int j = 0; j < row.length; j++) {
                sum.merge(with(exponents, variable, j), row[j], Interval::plus);
            }
        });
        return new PositivePolynomial(sum, ends);
    }

    /** The piece from 0 to 1 of a variable's half-line. */
    PositivePolynomial belowOne(int variable) {
        Ends old = ends.get(variable);
        Map<List<Integer>, Interval> reversed = new HashMap<>();
        terms.forEach((exponents, coefficient) ->
                reversed.put(with(exponents, variable, old.degree() - exponents.get(variable)), coefficient));
        return new PositivePolynomial(
                        reversed,
                        with(
                                ends,
                                variable,
                                new Ends(/* zero= */ old.infinity(), /* infinity= */ old.zero(), old.degree())))
                .aboveOne(variable);
    }

    private PositivePolynomial aboveOne(int variable) {
        Ends old = ends.get(variable);
        return new PositivePolynomial(
                shifted(variable, 1, Interval.point(1)).terms(),
                with(ends, variable, new Ends(true, old.infinity(), old.degree())));
    }

    private static <T> List<T> with(List<T> list, int position, T value) {
        List<T> changed = new ArrayList<>(list);
        changed.set(position, value);
        return changed;
    }

    boolean isProved() {
        List<Integer> used = IntStream.range(0, ends.size())
                .filter(i -> ends.get(i).degree() > 0)
                .boxed()
                .toList();
        List<PositivePolynomial> open = List.of(this);
        int pieces = 0;
        for (int depth = 0; pieces <= MAX_PIECES; depth++) {
            open = open.stream().filter(piece -> !piece.isEvident()).toList();
            if (open.isEmpty() || used.isEmpty() || open.stream().anyMatch(PositivePolynomial::isRefuted)) {
                break;
            }
            int variable = used.get(depth % used.size());
            open = open.stream()
                    .flatMap(piece -> Stream.of(piece.belowOne(variable), piece.aboveOne(variable)))
                    .toList();
            pieces += open.size();
        }
        return open.isEmpty();
    }

    /** The first and the last coefficient are values at corners of the piece. */
    private boolean isRefuted() {
        return Stream.of(
                        Collections.nCopies(ends.size(), 0),
                        ends.stream().map(Ends::degree).toList())
                .anyMatch(corner -> terms.getOrDefault(corner, Interval.ALL).upper() < 0);
    }

    /** Whether the coefficients show it as they are. */
    boolean isEvident() {
        return terms.values().stream().allMatch(coefficient -> !coefficient.isEmpty() && coefficient.lower() >= 0)
                && survives(
                        terms.entrySet().stream()
                                .filter(term -> term.getValue().lower() > 0)
                                .map(Map.Entry::getKey)
                                .toList(),
                        0);
    }

    /** Whether some positive term is left at every combination of the ends that belong to the region. */
    private boolean survives(List<List<Integer>> positive, int variable) {
        if (positive.isEmpty() || variable == ends.size()) {
            return !positive.isEmpty();
        }
        Ends end = ends.get(variable);
        IntPredicate at = power -> survives(
                positive.stream()
                        .filter(exponents -> exponents.get(variable) == power)
                        .toList(),
                variable + 1);
        if (end.degree() == 0 || !(end.zero() || end.infinity())) {
            return survives(positive, variable + 1);
        }
        return (!end.zero() || at.test(0)) && (!end.infinity() || at.test(end.degree()));
    }
}
