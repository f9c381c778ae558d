package dev.vole.analysis.persistence;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hofbauer's (1981) criterion: some weighted sum of the invasion rates is positive on every set of the boundary. */
final class HofbauerCriterion {
    /** An invasion rate this close to 0 decides nothing. */
    static final double NEUTRAL = 1e-9;

    /** A double has no more digits than this. */
    private static final int MAX_DIGITS = 17;

    private HofbauerCriterion() {}

    /** Positive weights that meet it, with as few digits as will do. */
    static Optional<Certificate.InvasionWeights> weights(List<String> names, List<List<Invasion>> sets) {
        int n = names.size();
        List<double[]> rates = sets.stream()
                .map(set -> Doubles.of(
                        n,
                        i -> set.stream()
                                .filter(invasion ->
                                        invasion.variable().equals(names.get(i)) && Math.abs(invasion.rate()) > NEUTRAL)
                                .mapToDouble(Invasion::rate)
                                .sum()))
                .toList();
        Weights weights = new Weights(n);
        IntStream.range(0, n).forEach(i -> weights.require(Doubles.of(n, j -> j == i ? 1 : 0), true));
        rates.forEach(set -> weights.require(set, true));
        return weights.solve()
                .flatMap(found -> IntStream.rangeClosed(2, MAX_DIGITS)
                        .mapToObj(digits -> Doubles.of(n, i -> Numbers.round(found[i], digits)))
                        .filter(rounded -> least(rounded, rates) >= least(found, rates) / 2)
                        .findFirst()
                        .map(rounded -> new Certificate.InvasionWeights(named(names, rounded), least(rounded, rates))));
    }

    private static double least(double[] weights, List<double[]> rates) {
        return rates.stream()
                .mapToDouble(set -> Doubles.dot(weights, set))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Map<String, Double> named(List<String> names, double[] weights) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, weights.length).forEach(i -> named.put(names.get(i), weights[i]));
        return Collections.unmodifiableMap(named);
    }
}
