package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Side;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where branches of cycles end, when that is at no bifurcation. */
public final class CycleEnds {
    /** A branch that ends within this share of the range of a bifurcation ends in it. */
    static final double NEAR = 1e-3;

    /** An end is on an edge if it is beyond it, or nearer than this share of the distance of the point before. */
    private static final double ARRIVED = 1e-3;

    private CycleEnds() {}

    /** {@return the values of the stable ends that are near none of some values} */
    public static Stream<Double> awayFrom(List<Double> values, List<CycleBranch> branches, Interval range) {
        return ends(values, branches, range).map(end -> end.last().value());
    }

    /** {@return those of them that lie on an edge of the domain, by increasing value} A branch may also close on itself. */
    public static List<Exit> atEdges(
            DynamicalSystem system, List<Double> values, List<CycleBranch> branches, ParameterRange range) {
        return ends(values, branches, range.interval())
                .filter(end -> end.reachesEdge(
                        system.withParameter(range.name(), end.last().value()).domain()))
                .map(end -> new Exit(
                        Exit.Kind.EDGE,
                        end.last().value(),
                        end.last().states().get(0),
                        end.before().value() > end.last().value() ? Side.ABOVE : Side.BELOW,
                        true))
                .sorted(Comparator.comparingDouble(Exit::value))
                .toList();
    }

    private static Stream<End> ends(List<Double> values, List<CycleBranch> branches, Interval range) {
        return branches.stream()
                .map(CycleBranch::points)
                .filter(branch -> branch.size() > 1)
                .flatMap(branch -> Stream.of(
                        new End(branch.get(0), branch.get(1)),
                        new End(branch.get(branch.size() - 1), branch.get(branch.size() - 2))))
                .filter(end -> end.last().stability() == Stability.SINK
                        && values.stream()
                                .noneMatch(value -> Math.abs(value - end.last().value()) < NEAR * range.width()));
    }

    private record End(CycleBranch.Point last, CycleBranch.Point before) {
        boolean reachesEdge(List<Interval> domain) {
            return IntStream.range(0, domain.size())
                    .anyMatch(i -> arrives(
                                    last.extent().get(i).lower() - domain.get(i).lower(),
                                    before.extent().get(i).lower()
                                            - domain.get(i).lower())
                            || arrives(
                                    domain.get(i).upper() - last.extent().get(i).upper(),
                                    domain.get(i).upper()
                                            - before.extent().get(i).upper()));
        }

        /** An absent species lies on its edge all along, and so does not arrive there. */
        private static boolean arrives(double distance, double previous) {
            return distance < ARRIVED * previous;
        }
    }
}
