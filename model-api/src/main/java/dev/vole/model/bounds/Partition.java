package dev.vole.model.bounds;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Parts of a box that are small where a formula varies. The part over which interval arithmetic leaves its integral most in
 * doubt is halved again and again, so that a narrow bump is found and a step is placed.
 */
public final class Partition {
    /** A part that is a smaller share of the box is not halved, since a pole would otherwise take all the others. */
    private static final double LEAST_SHARE = 1e-12;

    private Partition() {}

    /** A part of the box after some halvings, which take the directions in turn. */
    private record Part(List<Interval> sides, int halvings, double doubt) {
        static Part of(IntervalFunction bounds, List<Interval> sides, int halvings) {
            double share = Math.scalb(1.0, -halvings);
            Interval range = bounds.evaluate(sides.toArray(Interval[]::new)).get(0);
            return new Part(
                    sides,
                    halvings,
                    share < LEAST_SHARE ? 0 : share * (range.isBounded() ? range.width() : Double.MAX_VALUE));
        }
    }

    /**
     * {@return the sides of each part}
     *
     * @param formula a formula in the coordinates alone
     * @param coordinates their symbols
     * @param box the range of each
     * @param count the most parts to make
     */
    public static List<List<Interval>> of(Expr formula, List<Expr> coordinates, List<Interval> box, int count) {
        IntervalFunction bounds = IntervalFunction.of(List.of(formula), coordinates);
        PriorityQueue<Part> parts =
                new PriorityQueue<>(Comparator.comparingDouble(Part::doubt).reversed());
        parts.add(Part.of(bounds, box, 0));
        while (parts.size() < count && parts.element().doubt() > 0) {
            Part worst = parts.remove();
            int direction = worst.halvings() % box.size();
            Interval side = worst.sides().get(direction);
            for (Interval half :
                    List.of(new Interval(side.lower(), side.at(0.5)), new Interval(side.at(0.5), side.upper()))) {
                List<Interval> sides = new ArrayList<>(worst.sides());
                sides.set(direction, half);
                parts.add(Part.of(bounds, sides, worst.halvings() + 1));
            }
        }
        return parts.stream().map(Part::sides).toList();
    }
}
