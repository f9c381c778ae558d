package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.analysis.linear.Chords;
import dev.vole.analysis.stability.Stability;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The numbers by which cycles are told apart: the period, and then the ends of each variable's range. */
public final class CycleSignature {
    /** Cycles are the same if their signatures agree to this share, which allows for interpolation along a branch. */
    public static final double ALIKE = 0.03;

    /** A variable that hardly moves counts as ranging over this share of its size, and one that is absent over the next. */
    private static final double LEAST_RANGE = 1e-6;

    private static final double ZERO = 1e-12;

    /** The rounding errors of an absent variable are far below this. */
    private static final double ABSENT = 1e-8;

    private CycleSignature() {}

    /** The period and then the ends of each variable's range, interpolated, for each cycle at a value. */
    public static List<double[]> at(CycleBranch branch, double value, boolean stableOnly) {
        List<CycleBranch.Point> points = branch.points();
        return IntStream.range(1, points.size())
                .filter(k -> BranchStep.crosses(
                        points.get(k - 1).value(), points.get(k).value(), value))
                .filter(k -> !stableOnly
                        || BranchStep.isStable(
                                points.get(k - 1).stability(), points.get(k).stability()))
                .mapToObj(k -> BranchStep.between(
                        points.get(k - 1).value(),
                        of(points.get(k - 1)),
                        points.get(k).value(),
                        of(points.get(k)),
                        value))
                .toList();
    }

    /** {@return that of one computed cycle} */
    public static double[] of(CycleBranch.Point point) {
        return Doubles.concat(
                new double[] {point.period()},
                point.extent().stream()
                        .flatMapToDouble(side -> DoubleStream.of(side.lower(), side.upper()))
                        .toArray());
    }

    /** The range of each variable. */
    static List<Interval> extent(double[] signature) {
        return IntStream.range(0, signature.length / 2)
                .mapToObj(i -> new Interval(signature[2 * i + 1], signature[2 * i + 2]))
                .toList();
    }

    /** Whether two signatures agree to a share of the period and of each variable's range. */
    public static boolean isAlike(double[] first, double[] second, double share) {
        double[] scale = Doubles.of(
                first.length,
                k -> k == 0
                        ? first[0]
                        : first[(k + 1) / 2 * 2]
                                - first[(k + 1) / 2 * 2 - 1]
                                + LEAST_RANGE * Math.abs(first[k])
                                + ZERO);
        return Doubles.distance(first, second, scale) <= share;
    }

    /** {@return that of a cycle which is given by its period and its states} */
    public static double[] of(double period, List<State> states) {
        return of(new CycleBranch.Point(0, period, states, List.of(), Stability.SINK));
    }

    /** The furthest that a cycle's states are from the chords of another, in shares of each variable's range. */
    static double distance(List<State> cycle, List<State> other) {
        List<Interval> extent = StateSpace.extent(cycle);
        Function<State, double[]> scaled = state -> Doubles.of(
                extent.size(),
                i -> state.get(i)
                        / (extent.get(i).width() + LEAST_RANGE * extent.get(i).magnitude() + ABSENT));
        List<double[]> corners = other.stream().map(scaled).toList();
        return cycle.stream()
                .map(scaled)
                .mapToDouble(point -> IntStream.range(0, corners.size())
                        .mapToDouble(k -> Chords.distance(corners.get(k), corners.get((k + 1) % corners.size()), point))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    /** Whether a signature is that of one or several turns of a known cycle. */
    static boolean isTurnsOf(double[] signature, double[] known) {
        double[] once = signature.clone();
        once[0] /= Math.max(1, Math.rint(signature[0] / known[0]));
        return isAlike(once, known, ALIKE);
    }
}
