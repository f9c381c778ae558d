package dev.vole.analysis.global;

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

/** Linear programmes in the unknowns of a decomposition, in floating point and in units that make them of one size. */
final class WeightProgramme {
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
        List<double[]> rows = new ArrayList<>(demands.stream().map(scaled).toList());
        equations.stream().map(scaled).filter(row -> Doubles.largest(row) > 0).forEach(row -> {
            rows.add(Doubles.times(1 / Doubles.largest(row), row));
            rows.add(Doubles.times(-1 / Doubles.largest(row), row));
        });
        return DualSimplex.least(columns.size(), rows, Doubles.of(rows.size(), i -> i < demands.size() ? 1 : 0))
                .map(point -> {
                    double[] solution = new double[units.length];
                    for (int k = 0; k < point.length; k++) {
                        solution[columns.get(k)] += (k < allowed.size() ? 1 : -1) * point[k] * units[columns.get(k)];
                    }
                    return solution;
                });
    }
}
