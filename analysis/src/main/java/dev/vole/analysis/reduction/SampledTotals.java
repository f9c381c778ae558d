package dev.vole.analysis.reduction;

import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The totals of a map that is computed, found numerically. An integrator keeps a linear total to rounding. */
final class SampledTotals {
    /** A sum of changes this small, beside the largest of them, is 0. */
    private static final double CANCELLED = 1e-10;

    /** Weights are rounded to this many digits, which leaves 1 where rounding has made it 0.99999999999998. */
    private static final int DIGITS = 12;

    private SampledTotals() {}

    /** The weights of the totals that none of some changes of state alters. The first of each is 1. */
    static List<List<Expr>> weights(List<double[]> changes, int n) {
        if (changes.size() <= n) {
            return List.of();
        }
        RealMatrix all = new Array2DRowRealMatrix(changes.toArray(double[][]::new));
        int[] rows = IntStream.range(0, changes.size()).toArray();
        List<Integer> independent = new ArrayList<>();
        List<List<Expr>> totals = new ArrayList<>();
        for (int j = n - 1; j >= 0; j--) {
            RealVector column = all.getColumnVector(j);
            double[] weights = new double[n];
            weights[j] = 1;
            if (!independent.isEmpty()) {
                int[] others = independent.stream().mapToInt(k -> k).toArray();
                RealVector shares = new QRDecomposition(all.getSubMatrix(rows, others))
                        .getSolver()
                        .solve(column);
                for (int k = 0; k < others.length; k++) {
                    double part =
                            shares.getEntry(k) * all.getColumnVector(others[k]).getNorm();
                    weights[others[k]] = Math.abs(part) > CANCELLED * column.getNorm() ? -shares.getEntry(k) : 0;
                }
            }
            if (all.operate(new ArrayRealVector(weights)).getNorm() <= CANCELLED * column.getNorm()) {
                totals.add(Arrays.stream(weights)
                        .mapToObj(weight -> Expr.constant(Numbers.round(weight, DIGITS)))
                        .toList());
            } else {
                independent.add(j);
            }
        }
        return totals;
    }
}
