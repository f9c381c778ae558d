package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.interval.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where branches of cycles end, when that is at no bifurcation. */
public final class CycleEnds {
    /** A branch that ends within this share of the range of a bifurcation ends in it. */
    static final double NEAR = 1e-3;

    private CycleEnds() {}

    /** {@return the values of the stable ends that are near none of some values} */
    public static Stream<Double> awayFrom(List<Double> values, List<CycleBranch> branches, Interval range) {
        return branches.stream()
                .map(CycleBranch::points)
                .filter(branch -> branch.size() > 1)
                .flatMap(branch -> Stream.of(branch.get(0), branch.get(branch.size() - 1)))
                .filter(end -> end.stability() == Stability.SINK && isAway(end.value(), values, range))
                .map(CycleBranch.Point::value);
    }

    /** {@return those of them that lie on an edge of the domain, by increasing value} */
    public static List<Exit> exitsAwayFrom(List<Double> values, List<CycleBranch> branches, Interval range) {
        return branches.stream()
                .flatMap(branch -> branch.exits().stream())
                .filter(exit -> exit.stable() && isAway(exit.value(), values, range))
                .sorted(Comparator.comparingDouble(Exit::value))
                .toList();
    }

    private static boolean isAway(double value, List<Double> values, Interval range) {
        return values.stream().noneMatch(other -> Math.abs(other - value) < NEAR * range.width());
    }

    /** The exit of a branch whose last cycle lies on an edge of the domain. */
    static Exit exit(CycleBranch.Point before, CycleBranch.Point last) {
        return new Exit(
                Exit.Kind.EDGE,
                last.value(),
                last.states().get(0),
                before.value() > last.value() ? Side.ABOVE : Side.BELOW,
                last.stability() == Stability.SINK);
    }
}
