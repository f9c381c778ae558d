package dev.vole.model;

import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The mean of a formula over a box. The part over which interval arithmetic leaves most in doubt is halved again and again, so
 * that a narrow bump is found and a step is placed. Gauss's rule of three points is then taken on each part.
 */
final class Mean {
    private static final int PARTS = 4096;

    /** A part that is a smaller share of the box is not halved, since a pole would otherwise take all the others. */
    private static final double LEAST_SHARE = 1e-12;

    /** Gauss's points, as shares of a side, and their weights. */
    private static final List<Double> NODES = List.of(0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15));

    private static final List<Double> WEIGHTS = List.of(5.0 / 18, 8.0 / 18, 5.0 / 18);

    private final Expr formula;
    private final List<Expr> coordinates;
    private final IntervalFunction bounds;

    /** A part of the box after some halvings, which take the directions in turn. */
    private record Part(List<Interval> sides, int halvings, double doubt) {}

    private Mean(Expr formula, List<Expr> coordinates) {
        this.formula = formula;
        this.coordinates = coordinates;
        this.bounds = IntervalFunction.of(List.of(formula), coordinates);
    }

    /** The formula has no symbol but the coordinates. */
    static double of(Expr formula, List<Expr> coordinates, List<Interval> box) {
        return formula.dependsOn(coordinates)
                ? Work.uncounted(() -> new Mean(formula, coordinates).over(box))
                : formula.evaluate(Map.of());
    }

    private double over(List<Interval> box) {
        PriorityQueue<Part> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Part::doubt).reversed());
        parts.add(part(box, 0));
        while (parts.size() < PARTS && parts.element().doubt() > 0) {
            Part worst = parts.remove();
            int direction = worst.halvings() % box.size();
            Interval side = worst.sides().get(direction);
            for (Interval half :
                    List.of(new Interval(side.lower(), side.at(0.5)), new Interval(side.at(0.5), side.upper()))) {
                List<Interval> sides = new ArrayList<>(worst.sides());
                sides.set(direction, half);
                parts.add(part(sides, worst.halvings() + 1));
            }
        }
        return parts.stream()
                .mapToDouble(part -> Math.scalb(gauss(part.sides(), 0, new HashMap<>()), -part.halvings()))
                .sum();
    }

    private Part part(List<Interval> sides, int halvings) {
        double share = Math.scalb(1.0, -halvings);
        Interval range = bounds.evaluate(sides.toArray(Interval[]::new)).get(0);
        return new Part(
                sides,
                halvings,
                share < LEAST_SHARE ? 0 : share * (range.isBounded() ? range.width() : Double.MAX_VALUE));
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
