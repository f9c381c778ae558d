package dev.vole.analysis.global;

import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least point of a polyhedron in the positive orthant, by the dual simplex method. Positive costs make the origin a dual
 * feasible start, so there is no first phase, in which the solver of Commons Math loses degenerate problems such as these.
 */
final class DualSimplex {
    /** A constraint is met up to this share of the largest value. The data are right to rounding, and scaled to about 1. */
    private static final double TOLERANCE = 1e-10;

    /** An entry below this share of the largest in its row is rounding, and no pivot. */
    private static final double LEAST_PIVOT = 1e-9;

    /** Later unknowns cost a little more, which breaks ties and so prevents cycling. */
    private static final double TIE_BREAK = 1e-3;

    private static final int MAX_PIVOTS = 2000;

    private DualSimplex() {}

    /** The z >= 0 with about the least sum whose product with each row is at least its bound, if one is found. */
    static Optional<double[]> least(int n, List<double[]> rows, double[] bounds) {
        int m = rows.size();
        // Each row gives one basic variable in terms of the others, with its value last. The last row is the cost.
        double[][] tableau = new double[m + 1][];
        Arrays.setAll(
                tableau,
                i -> i < m
                        ? Doubles.concat(rows.get(i), -bounds[i])
                        : Doubles.of(n + 1, j -> j < n ? 1 + TIE_BREAK * Math.sqrt(j) : 0));
        int[] basic = IntStream.range(n, n + m).toArray();
        int[] others = IntStream.range(0, n).toArray();
        for (int pivots = 0; pivots < MAX_PIVOTS; pivots++) {
            Cancellation.check();
            Work.spend((long) (m + 1) * (n + 1));
            double[] values = Doubles.of(m, i -> tableau[i][n]);
            double slack = TOLERANCE * Doubles.largest(values);
            int row = IntStream.range(0, m)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> values[i]))
                    .orElse(-1);
            if (row < 0 || values[row] >= -slack) {
                double[] point = new double[n];
                IntStream.range(0, m)
                        .filter(i -> basic[i] < n && values[i] > slack)
                        .forEach(i -> point[basic[i]] = values[i]);
                return Optional.of(point);
            }
            double least = LEAST_PIVOT * Math.max(1, Doubles.largest(Arrays.copyOf(tableau[row], n)));
            Optional<Integer> column = IntStream.range(0, n)
                    .filter(j -> tableau[row][j] > least)
                    .boxed()
                    .min(Comparator.comparingDouble(j -> Math.max(0, tableau[m][j]) / tableau[row][j]));
            if (column.isEmpty()) {
                break;
            }
            exchange(tableau, row, column.get());
            int entering = others[column.get()];
            others[column.get()] = basic[row];
            basic[row] = entering;
        }
        return Optional.empty();
    }

    private static void exchange(double[][] tableau, int row, int column) {
        double pivot = tableau[row][column];
        double[] solved = Doubles.times(-1 / pivot, tableau[row]);
        solved[column] = 1 / pivot;
        tableau[row] = solved;
        for (int i = 0; i < tableau.length; i++) {
            double factor = tableau[i][column];
            if (i != row && factor != 0) {
                tableau[i][column] = 0;
                for (int j = 0; j < solved.length; j++) {
                    tableau[i][j] += factor * solved[j];
                }
            }
        }
    }
}
