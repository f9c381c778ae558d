package dev.vole.analysis.global;

import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** Linear programmes in the unknowns of a decomposition, in floating point and in units that make them of one size. */
final class WeightProgramme {
    /** The simplex method's tolerance. The data are right to rounding, and scaled to about 1. */
    private static final double TOLERANCE = 1e-9;

    /** An entry of the tableau below this is 0. */
    private static final double LEAST_PIVOT = 1e-10;

    /** An unknown is 0 if it is below this share of the largest. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final int MAX_PIVOTS = 3000;
    private static final int SCALING_PASSES = 20;

    /** The size of each unknown. */
    final double[] units;

    private final Decomposition decomposition;
    private final List<double[]> equations;

    WeightProgramme(Decomposition decomposition, Constants constants) {
        int n = decomposition.unknowns();
        // At the equilibrium itself some entries are 0 but for rounding, which would set an absurd scale.
        double[] atoms = constants.at(Doubles.of(
                constants.flow.size(), i -> constants.flow.scale(i) * Math.sqrt(2 + i / Math.PI)));
        this.decomposition = decomposition;
        this.equations = decomposition.equations().stream()
                .map(form -> form.row(n, atoms))
                .toList();
        this.units = Doubles.of(n, j -> 1);
        List<double[]> rows = Stream.concat(
                        equations.stream(),
                        decomposition.entries().values().stream().map(form -> form.row(n, atoms)))
                .filter(Doubles::isFinite)
                .toList();
        // Rows and columns are divided in turn by the geometric means of their entries.
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            Work.spend(20L * rows.size() * n);
            double[] sizes = Doubles.of(rows.size(), i -> geometricMean(Doubles.of(n, j -> rows.get(i)[j] * units[j])));
            for (int j = 0; j < n; j++) {
                int column = j;
                units[j] = 1 / geometricMean(Doubles.of(rows.size(), i -> rows.get(i)[column] / sizes[i]));
            }
        }
    }

    private static double geometricMean(double[] values) {
        return Math.exp(Arrays.stream(values)
                .filter(v -> v != 0)
                .map(v -> Math.log(Math.abs(v)))
                .average()
                .orElse(0));
    }

    /** Those of some unknowns that need not be 0 in every solution. */
    Set<Integer> possible(Set<Integer> allowed) {
        Set<Integer> found = new TreeSet<>(allowed);
        found.retainAll(decomposition.signed());
        while (found.size() < allowed.size()) {
            double[] rest = Doubles.of(units.length, j -> allowed.contains(j) && !found.contains(j) ? 1 / units[j] : 0);
            Optional<double[]> solution = solve(allowed, List.of(rest));
            if (solution.isEmpty() || !found.addAll(support(solution.get()))) {
                break;
            }
        }
        return found;
    }

    static Set<Integer> support(double[] solution) {
        return IntStream.range(0, solution.length)
                .filter(j -> solution[j] != 0)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The least solution in some of the unknowns whose product with each demand is at least 1. */
    Optional<double[]> solve(Set<Integer> allowed, List<double[]> demands) {
        // An unknown of either sign is the difference of two columns.
        List<Integer> columns = Stream.concat(
                        allowed.stream(), allowed.stream().filter(decomposition.signed()::contains))
                .toList();
        Function<double[], double[]> scaled = row -> Doubles.of(
                columns.size(), k -> (k < allowed.size() ? 1 : -1) * row[columns.get(k)] * units[columns.get(k)]);
        List<LinearConstraint> constraints = new ArrayList<>();
        equations.stream()
                .map(scaled)
                .filter(row -> Doubles.largest(row) > 0)
                .forEach(row -> constraints.add(
                        new LinearConstraint(Doubles.times(1 / Doubles.largest(row), row), Relationship.EQ, 0)));
        demands.forEach(row -> constraints.add(new LinearConstraint(scaled.apply(row), Relationship.GEQ, 1)));
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        SimplexSolver solver = new SimplexSolver(TOLERANCE, 10, LEAST_PIVOT);
        try {
            double[] point = solver.optimize(
                            new MaxIter(MAX_PIVOTS),
                            new LinearObjectiveFunction(Doubles.of(columns.size(), k -> 1), 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            double[] solution = new double[units.length];
            for (int k = 0; k < point.length; k++) {
                if (point[k] > NEGLIGIBLE * Doubles.largest(point)) {
                    solution[columns.get(k)] += (k < allowed.size() ? 1 : -1) * point[k] * units[columns.get(k)];
                }
            }
            return Optional.of(solution)
                    .filter(found -> demands.stream().allMatch(row -> Doubles.dot(row, found) > 0.5));
        } catch (MathIllegalStateException infeasible) {
            return Optional.empty();
        } finally {
            Cancellation.check();
            Work.spend(2L
                    * (1 + solver.getIterations())
                    * constraints.size()
                    * (columns.size() + 2L * constraints.size()));
        }
    }
}
