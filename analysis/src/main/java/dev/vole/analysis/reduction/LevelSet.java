package dev.vole.analysis.reduction;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The states that have the same conserved totals as a system's start; the whole space if nothing is conserved. Each total
 * determines one variable, its pivot, from the others.
 */
public final class LevelSet {
    private final DynamicalSystem system;

    /** For each total its weights, and then minus its value: the product with (x, 1) vanishes on the set. */
    private final List<List<Expr>> totals;

    private final List<Integer> preferred;
    private final Echelon solved;

    private LevelSet(DynamicalSystem system, List<List<Expr>> totals, List<Integer> preferred) {
        this.system = system;
        this.totals = totals;
        this.preferred = preferred;
        this.solved = Echelon.of(totals, preferred, weight -> weight.evaluate(system.valuesByName()) != 0);
    }

    /** {@return the level set, valid for all values of the varied parameters and the current values of the others} */
    public static LevelSet of(DynamicalSystem system, Collection<Expr> varied) {
        List<List<Expr>> weights = Conservation.weights(system, varied);
        if (weights.isEmpty()) {
            return new LevelSet(system, List.of(), List.of());
        }
        State values = system.start();
        List<Expr> start = system.variables().stream()
                .map(variable -> variable.start().orElse(Expr.constant(values.get(variable.name()))))
                .toList();
        // A pivot is a difference, which has rounding errors and cannot give an exact 0. So the best is one that no
        // rate
        // depends on, as the recovered are for good, and the next best one that is never absent.
        List<Expr> rates = system.undiscretized().rates();
        Predicate<Integer> acts = i -> rates.stream()
                .anyMatch(rate -> rate.dependsOn(List.of(system.stateSymbols().get(i))));
        Set<Integer> optional = Orthant.canBeAbsent(system.undiscretized());
        return new LevelSet(
                system,
                weights.stream()
                        .map(c -> Graph.concat(
                                c,
                                List.of(Fractions.reducedIfSmall(Vectors.dot(c, start))
                                        .negate())))
                        .toList(),
                IntStream.range(0, start.size())
                        .boxed()
                        .sorted(Comparator.<Integer, Boolean>comparing(acts::test)
                                .thenComparing(optional::contains)
                                .thenComparingDouble(i -> -values.get(i)))
                        .toList());
    }

    /** {@return whether nothing is conserved} */
    public boolean isWhole() {
        return totals.isEmpty();
    }

    /** {@return the same set with pivots among some variables only, as far as they go} */
    public LevelSet among(IntPredicate allowed) {
        return new LevelSet(
                system, totals, preferred.stream().filter(allowed::test).toList());
    }

    /** {@return the same set with some variables as pivots only where no other will do} */
    public LevelSet sparing(List<Integer> spared) {
        return new LevelSet(
                system,
                totals,
                preferred.stream()
                        .sorted(Comparator.comparing(i -> spared.contains(i) ? spared.size() - spared.indexOf(i) : 0))
                        .toList());
    }

    /** {@return the positions of the variables that the totals determine} */
    public List<Integer> pivots() {
        return solved.pivots();
    }

    /** {@return what vanishes on the set: an expression for each pivot in turn, and then any that have none} */
    public List<Expr> constraints() {
        List<Expr> point = Graph.concat(system.stateSymbols(), List.of(Expr.ONE));
        return solved.rows().stream().map(row -> Vectors.dot(row, point)).toList();
    }

    /** {@return the system on this set, in the variables that are no pivots} */
    public Reduction reduction() {
        return Reduction.substituting(system, lift());
    }

    /** Each variable in terms of those that are no pivots. */
    private List<Expr> lift() {
        List<Expr> lift = new ArrayList<>(system.stateSymbols());
        List<Expr> constraints = constraints();
        for (int r = 0; r < pivots().size(); r++) {
            Expr pivot = lift.get(pivots().get(r));
            lift.set(
                    pivots().get(r),
                    Terms.tidy(constraints
                            .get(r)
                            .substitute(Map.of(pivot, Expr.ZERO))
                            .negate()));
        }
        return List.copyOf(lift);
    }

    /** {@return the Jacobian of the motion within the set, from the whole one; both by rows} */
    public List<Expr> restrict(List<Expr> jacobian) {
        if (isWhole()) {
            return jacobian;
        }
        int n = system.dimension();
        List<Integer> kept =
                IntStream.range(0, n).filter(i -> !pivots().contains(i)).boxed().toList();
        List<List<Expr>> directions = kept.stream()
                .map(j -> Derivatives.jacobian(
                        lift(), List.of(system.stateSymbols().get(j))))
                .toList();
        return kept.stream()
                .flatMap(i -> directions.stream()
                        .map(direction -> Vectors.dot(jacobian.subList(i * n, (i + 1) * n), direction)))
                .toList();
    }

    /**
     * {@return rates that are the same on the set, and lead back to it from elsewhere} The neutral mode of each total
     * becomes a stable one, so that methods for isolated states apply in all the variables (Baumgarte 1972).
     */
    public List<Expr> stabilize(List<Expr> rates) {
        List<Expr> stabilized = new ArrayList<>(rates);
        List<Expr> constraints = constraints();
        Expr time = system.step().isZero() ? Expr.ONE : system.step();
        for (int r = 0; r < pivots().size(); r++) {
            int pivot = pivots().get(r);
            stabilized.set(pivot, rates.get(pivot).minus(constraints.get(r).over(time)));
        }
        return List.copyOf(stabilized);
    }

    /** {@return bounds on each variable that follow from totals with no negative weight, among states that are not negative} */
    public double[] ceilings() {
        Map<String, Double> values = system.valuesByName();
        int n = system.dimension();
        List<double[]> positive = totals.stream()
                .map(row -> Doubles.of(n + 1, j -> row.get(j).evaluate(values)))
                .filter(row -> Arrays.stream(row, 0, n).allMatch(weight -> weight >= 0))
                .toList();
        return Doubles.of(
                n,
                i -> positive.stream()
                        .filter(row -> row[i] > 0)
                        .mapToDouble(row -> -row[n] / row[i])
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
