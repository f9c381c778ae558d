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

    /** {@return the stable ends that are near none of some values, by increasing value} */
    public static List<Exit> awayFrom(List<Double> values, List<CycleBranch> branches, Interval range) {
        return branches.stream()
                .map(CycleBranch::points)
                .filter(branch -> branch.size() > 1)
                .flatMap(branch -> Stream.of(
                        branch.subList(0, 2), List.of(branch.get(branch.size() - 1), branch.get(branch.size() - 2))))
                .filter(end -> end.get(0).stability() == Stability.SINK
                        && values.stream()
                                .noneMatch(value -> Math.abs(value - end.get(0).value()) < NEAR * range.width()))
                .map(end -> new Exit(
                        Exit.Kind.EDGE,
                        end.get(0).value(),
                        end.get(0).states().get(0),
                        end.get(1).value() > end.get(0).value() ? Side.ABOVE : Side.BELOW,
                        true))
                .sorted(Comparator.comparingDouble(Exit::value))
                .toList();
    }
}
