package dev.vole.model;

import dev.vole.model.bounds.Partition;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Work;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The mean of a formula over a box, by Gauss's rule of three points on each part of its {@link Partition}. */
final class Mean {
    private static final int PARTS = 4096;

    /** Gauss's points, as shares of a side, and their weights. */
    private static final List<Double> NODES = List.of(0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15));

    private static final List<Double> WEIGHTS = List.of(5.0 / 18, 8.0 / 18, 5.0 / 18);

    private final Expr formula;
    private final List<Expr> coordinates;

    private Mean(Expr formula, List<Expr> coordinates) {
        this.formula = formula;
        this.coordinates = coordinates;
    }

    /** The formula has no symbol but the coordinates. */
    static double of(Expr formula, List<Expr> coordinates, List<Interval> box) {
        return formula.dependsOn(coordinates)
                ? Work.uncounted(() -> new Mean(formula, coordinates).over(box))
                : formula.evaluate(Map.of());
    }

    private double over(List<Interval> box) {
        return Partition.of(formula, coordinates, box, PARTS).stream()
                .mapToDouble(part -> IntStream.range(0, box.size())
                        .mapToDouble(d -> part.get(d).width() / box.get(d).width())
                        .reduce(gauss(part, 0, new HashMap<>()), (mean, share) -> mean * share))
                .sum();
    }

    /** The mean over the directions from one on, at a place in those before it. */
    private double gauss(List<Interval> sides, int direction, Map<String, Double> place) {
        if (direction == sides.size()) {
            return formula.evaluate(place);
        }
        double sum = 0;
        for (int k = 0; k < NODES.size(); k++) {
            place.put(coordinates.get(direction).name(), sides.get(direction).at(NODES.get(k)));
            sum += WEIGHTS.get(k) * gauss(sides, direction + 1, place);
        }
        return sum;
    }
}
