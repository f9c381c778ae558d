package dev.vole.analysis.persistence;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Confirms weights from a linear programme in exact arithmetic. A term that cancels only to rounding error is left in the
 * sum, and outweighs the rest at large states.
 */
final class ExactWeights {
    /** A sum this small beside its terms is meant to be 0, and a weight may move by this share to make it so. */
    private static final double NEAR = 1e-9;

    private ExactWeights() {}

    /**
     * Whether some weights near the given ones make no row's product with them positive.
     *
     * @param cancelling rows whose product may have to be exactly 0
     * @param slack rows that have room to spare
     */
    static boolean exist(double[] near, List<BigFraction[]> cancelling, List<BigFraction[]> slack) {
        int n = near.length;
        Map<Integer, BigFraction[]> pivots = new LinkedHashMap<>();
        for (BigFraction[] given : cancelling) {
            double[] terms = Doubles.of(n, i -> given[i].doubleValue() * near[i]);
            if (Math.abs(Arrays.stream(terms).sum()) <= NEAR * Doubles.largest(terms)) {
                BigFraction[] row = given.clone();
                pivots.forEach((i, pivot) -> eliminate(row, pivot, i));
                IntStream.range(0, n)
                        .filter(i -> near[i] > 0 && sign(row[i]) != 0)
                        .findFirst()
                        .ifPresent(i -> {
                            pivots.values().forEach(other -> eliminate(other, row, i));
                            pivots.put(i, row);
                        });
            }
        }
        BigFraction[] free = IntStream.range(0, n)
                .mapToObj(i -> near[i] > 0 && !pivots.containsKey(i) ? new BigFraction(near[i]) : BigFraction.ZERO)
                .toArray(BigFraction[]::new);
        BigFraction[] weights = free.clone();
        pivots.forEach((i, row) -> weights[i] = dot(row, free).divide(row[i]).negate());
        return pivots.keySet().stream().allMatch(i -> Math.abs(weights[i].doubleValue() - near[i]) <= NEAR * near[i])
                && Stream.concat(cancelling.stream(), slack.stream()).allMatch(row -> sign(dot(row, weights)) <= 0);
    }

    private static void eliminate(BigFraction[] row, BigFraction[] pivot, int column) {
        BigFraction factor = row[column].divide(pivot[column]);
        Arrays.setAll(row, i -> row[i].subtract(factor.multiply(pivot[i])));
    }

    private static BigFraction dot(BigFraction[] row, BigFraction[] weights) {
        return IntStream.range(0, row.length)
                .mapToObj(i -> row[i].multiply(weights[i]))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private static int sign(BigFraction value) {
        return value.getNumerator().signum();
    }
}
