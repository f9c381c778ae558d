package dev.vole.analysis.roots;

import dev.vole.model.bounds.Enclosure;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;

/** Where to cut a box that could be neither excluded nor verified. */
final class Bisection {
    /** Sides are not cut below this relative width: about where a double root disappears in rounding error. */
    private static final double RESOLUTION = 1e-8;
    /** Nor below this absolute one, so that the search does not chase a singular origin for ever. */
    private static final double LEAST_WIDTH = 1e-15;

    private Bisection() {}

    /** The two halves, or none if the box is as small as is useful. */
    static List<Interval[]> split(Interval[] box, Enclosure jacobian) {
        double[] gain = jacobian.isBounded() ? smear(box, jacobian) : Doubles.of(box.length, j -> decades(box[j]));
        int side = -1;
        for (int j = 0; j < box.length; j++) {
            if (box[j].width() > Math.max(RESOLUTION * box[j].magnitude(), LEAST_WIDTH)
                    && (side < 0 || gain[j] > gain[side])) {
                side = j;
            }
        }
        if (side < 0) {
            return List.of();
        }
        double cut = cut(box[side]);
        Interval[] low = box.clone();
        Interval[] high = box.clone();
        low[side] = new Interval(box[side].lower(), cut);
        high[side] = new Interval(cut, box[side].upper());
        return List.of(low, high);
    }

    /** Each side's share of the width of each equation, summed (Trombettoni, Araya, Neveu and Chabert 2011). */
    private static double[] smear(Interval[] box, Enclosure jacobian) {
        int n = box.length;
        double[] sum = new double[n];
        for (int offset = 0; offset < jacobian.values().size(); offset += n) {
            int row = offset;
            double[] parts = Doubles.of(n, j -> jacobian.get(row + j).magnitude() * box[j].width());
            double total = Arrays.stream(parts).sum();
            if (total > 0 && Double.isFinite(total)) {
                sum = Doubles.plus(sum, 1 / total, parts);
            }
        }
        return sum;
    }

    private static double decades(Interval side) {
        return logarithmic(side.upper()) - logarithmic(side.lower());
    }

    private static double logarithmic(double x) {
        return Math.copySign(Math.log1p(Math.abs(x) / LEAST_WIDTH), x);
    }

    /** Populations may have any order of magnitude, so wide sides are cut near their geometric mean. */
    static double cut(Interval side) {
        if (side.lower() < 0) {
            return side.upper() > 0 ? 0 : -cut(side.negate());
        }
        double floor = Math.min(1, side.upper() / 64);
        return side.upper() <= 4 * side.lower()
                ? side.midpoint()
                : Math.sqrt(Math.max(side.lower(), floor) * side.upper());
    }
}
