package dev.vole.analysis.consistency;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The bifurcations of a flow beside those of a discretisation, over one range.
 *
 * @param step the discretisation's step
 * @param pairs each of the flow's bifurcations, with the map's
 * @param mapOnly the map's bifurcations that the flow lacks
 */
public record Thresholds(double step, List<Pair> pairs, List<Bifurcation> mapOnly) {
    /** A variable below this share of the largest is as good as absent, so its relative change does not count. */
    private static final double NEGLIGIBLE = 1e-6;

    /**
     * One bifurcation in both.
     *
     * @param continuous the flow's
     * @param discrete the map's, unless it has none like it in the range
     */
    public record Pair(Bifurcation continuous, Optional<Bifurcation> discrete) {
        /** {@return how far the scheme moves it} */
        public Optional<Double> shift() {
            return discrete.map(point -> point.value() - continuous.value());
        }
    }

    /**
     * {@return the bifurcations paired by type, the nearest first} A Hopf point pairs with a Neimark-Sacker point.
     *
     * @param continuous the flow's bifurcations
     * @param discrete the map's, over the same range of the same parameter
     * @param step the map's step, which is only recorded
     */
    public static Thresholds of(List<Bifurcation> continuous, Bifurcations discrete, double step) {
        List<Bifurcation> left = new ArrayList<>(discrete.points());
        Map<Bifurcation, Bifurcation> partners = new HashMap<>();
        continuous.stream()
                .flatMap(own ->
                        left.stream().filter(other -> isAlike(own, other)).map(other -> Map.entry(own, other)))
                .sorted(Comparator.comparingDouble(pair -> distance(pair.getKey(), pair.getValue(), discrete.range())))
                .toList()
                .forEach(pair -> {
                    if (!partners.containsKey(pair.getKey()) && left.remove(pair.getValue())) {
                        partners.put(pair.getKey(), pair.getValue());
                    }
                });
        return new Thresholds(
                step,
                continuous.stream()
                        .map(own -> new Pair(own, Optional.ofNullable(partners.get(own))))
                        .toList(),
                List.copyOf(left));
    }

    /** An unstable point on a branch that the flow lacks is no counterpart of anything. */
    private static boolean isAlike(Bifurcation own, Bifurcation other) {
        return other.type() == (own.type() == BifurcationType.HOPF ? BifurcationType.NEIMARK_SACKER : own.type())
                && (!other.spurious() || other.othersStable());
    }

    private static double distance(Bifurcation own, Bifurcation other, ParameterRange range) {
        double[] x = own.state().toArray();
        double[] y = other.state().toArray();
        return Math.abs(own.value() - other.value()) / range.interval().width()
                + Doubles.largest(Doubles.of(
                        x.length,
                        i -> (x[i] - y[i])
                                / (Math.abs(x[i])
                                        + Math.abs(y[i])
                                        + NEGLIGIBLE * Doubles.largest(x)
                                        + Double.MIN_NORMAL)));
    }
}
