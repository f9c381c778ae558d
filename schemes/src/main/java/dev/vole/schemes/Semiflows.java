package dev.vole.schemes;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The totals that a flow conserves term by term: the weights w of at least 0 with w C = 0, where the stoichiometric
 * matrix C has a row for each variable and a column for each core. Farkas' elimination finds those of minimal support,
 * of which all others are sums. A vector is a map from a variable's position to its entry, with no zeros.
 */
final class Semiflows {
    /** The candidates can multiply with each column; models of populations have a few for each variable. */
    private static final int MAX_COMBINATIONS = 2000;

    private Semiflows() {}

    static List<Map<Integer, Expr>> of(List<Term> terms, int dimension, GenericValues generic) {
        List<Map<Integer, Expr>> totals = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            totals.add(Map.of(i, Expr.ONE));
        }
        for (Map<Integer, Expr> column : columns(terms, generic)) {
            Cancellation.check();
            totals = conserving(totals, column, generic);
        }
        return totals;
    }

    /** The shortest first, since they rule out the most. Weights are constant, so each function of time has its own. */
    private static List<Map<Integer, Expr>> columns(List<Term> terms, GenericValues generic) {
        List<Expr> time = List.of(DynamicalSystem.TIME);
        Map<List<Expr>, Map<Integer, Expr>> columns = new LinkedHashMap<>();
        for (Term term : terms) {
            for (Expr part : Terms.expand(term.coefficient(), node -> !node.dependsOn(time))) {
                PowerProduct product = PowerProduct.of(part);
                columns.computeIfAbsent(
                                List.of(term.core(), PowerProduct.canonical(product.dependingOn(time))),
                                unseen -> new TreeMap<>())
                        .merge(term.variable(), product.freeOf(time), Expr::plus);
            }
        }
        columns.values().forEach(column -> column.values().removeIf(generic::vanishes));
        return columns.values().stream()
                .sorted(Comparator.comparingInt(Map::size))
                .toList();
    }

    /** The totals that the column leaves alone, and the sums of one that it raises with one that it lowers. */
    private static List<Map<Integer, Expr>> conserving(
            List<Map<Integer, Expr>> totals, Map<Integer, Expr> column, GenericValues generic) {
        List<Map<Integer, Expr>> kept = new ArrayList<>();
        List<Map<Integer, Expr>> raised = new ArrayList<>();
        List<Map<Integer, Expr>> lowered = new ArrayList<>();
        for (Map<Integer, Expr> total : totals) {
            Expr change = dot(total, column);
            (generic.vanishes(change) ? kept : generic.isPositive(change) ? raised : lowered).add(total);
        }
        if (raised.size() * lowered.size() > MAX_COMBINATIONS) {
            throw new InvalidInputException(
                    "patankar cannot sort out the conserved totals of so many reactions; choose another scheme");
        }
        for (Map<Integer, Expr> up : raised) {
            for (Map<Integer, Expr> down : lowered) {
                Expr ratio = dot(up, column).over(dot(down, column).negate());
                Map<Integer, Expr> sum = new TreeMap<>(up);
                down.forEach((i, weight) -> sum.merge(i, ratio.times(weight), Expr::plus));
                if (kept.stream().noneMatch(other -> sum.keySet().containsAll(other.keySet()))) {
                    sum.replaceAll((i, weight) -> generic.simplest(weight));
                    kept.removeIf(other -> other.keySet().containsAll(sum.keySet()));
                    kept.add(sum);
                }
            }
        }
        return kept;
    }

    private static Expr dot(Map<Integer, Expr> weights, Map<Integer, Expr> column) {
        return Expr.sum(column.entrySet().stream()
                .map(entry -> weights.getOrDefault(entry.getKey(), Expr.ZERO).times(entry.getValue()))
                .toList());
    }
}
