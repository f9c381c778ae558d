package dev.vole.analysis.bifurcation.family;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.linear.Chords;
import dev.vole.model.DynamicalSystem;
import java.util.stream.IntStream;

/**
 * The ranges of two parameters. Distances in it are shares of its sides.
 *
 * @param across the first
 * @param up the second
 */
public record Rectangle(ParameterRange across, ParameterRange up) {
    /** {@return the range of an axis, 0 or 1} */
    public ParameterRange range(int axis) {
        return axis == 0 ? across : up;
    }

    /** {@return the shares of the way across and up} */
    public double[] place(double first, double second) {
        return new double[] {
            (first - across.from()) / across.interval().width(),
            (second - up.from()) / up.interval().width()
        };
    }

    /** {@return the same for a point of a curve} */
    public double[] place(BifurcationCurve.Point point) {
        return place(point.across(), point.up());
    }

    /** {@return how far a place is inside; negative if it is outside} */
    public static double margin(double[] place) {
        return Math.min(Math.min(place[0], 1 - place[0]), Math.min(place[1], 1 - place[1]));
    }

    /** {@return the distance between two places} */
    public static double distance(double[] first, double[] second) {
        return Math.hypot(first[0] - second[0], first[1] - second[1]);
    }

    /** {@return the distance of a point from a curve} */
    public double distance(BifurcationCurve curve, BifurcationCurve.Point point) {
        return IntStream.range(1, curve.points().size())
                .mapToDouble(k -> Chords.distance(
                        place(curve.points().get(k - 1)), place(curve.points().get(k)), place(point)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** {@return a system at the nearest values within the rectangle} */
    public DynamicalSystem at(DynamicalSystem system, double first, double second) {
        return system.withParameter(across.name(), across.interval().clamp(first))
                .withParameter(up.name(), up.interval().clamp(second));
    }
}
