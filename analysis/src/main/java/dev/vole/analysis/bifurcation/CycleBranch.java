package dev.vole.analysis.bifurcation;

import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One connected curve of cycles.
 *
 * @param points its cycles in order
 */
public record CycleBranch(List<Point> points) {
    /**
     * The cycle at one value of the parameter.
     *
     * @param value the parameter's value
     * @param period in steps of a map or time of a flow
     * @param states all the states of a map's cycle; for a flow, two with the least and the greatest value of each variable
     * @param multipliers those of a whole turn, without a flow's multiplier 1 along the cycle
     * @param stability its class
     */
    public record Point(
            double value, double period, List<State> states, List<Eigenvalue> multipliers, Stability stability) {
        /** {@return the range of each variable} */
        public List<Interval> extent() {
            return Window.extent(states);
        }
    }

    /** The period and then the ends of each variable's range, interpolated, for each cycle at a value. */
    List<double[]> signaturesAt(double value, boolean stableOnly) {
        return IntStream.range(1, points.size())
                .filter(k ->
                        Passage.crosses(points.get(k - 1).value(), points.get(k).value(), value))
                .filter(k -> !stableOnly
                        || Passage.isStable(
                                points.get(k - 1).stability(), points.get(k).stability()))
                .mapToObj(k -> Passage.between(
                        points.get(k - 1).value(),
                        signature(points.get(k - 1)),
                        points.get(k).value(),
                        signature(points.get(k)),
                        value))
                .toList();
    }

    static double[] signature(Point point) {
        return Doubles.concat(
                new double[] {point.period()},
                point.extent().stream()
                        .flatMapToDouble(side -> DoubleStream.of(side.lower(), side.upper()))
                        .toArray());
    }

    /** Whether two signatures agree to a share of the period and of each variable's range. */
    static boolean isAlike(double[] first, double[] second, double share) {
        double[] scale = Doubles.of(
                first.length,
                k -> k == 0
                        ? first[0]
                        : first[(k + 1) / 2 * 2] - first[(k + 1) / 2 * 2 - 1] + 1e-6 * Math.abs(first[k]) + 1e-12);
        return Doubles.distance(first, second, scale) <= share;
    }
}
