package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.analysis.filippov.Pieces;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the branches of a flow whose rates jump, piece by piece, and joins their ends at the thresholds. */
public final class PiecewiseBranchSearch {
    /** Ends are located to rounding error, so two within this share of their size, or of the range, are one point. */
    private static final double SAME = 1e-7;

    private PiecewiseBranchSearch() {}

    /** {@return the branches of equilibria and of pseudo-equilibria, and their bifurcations} */
    public static Bifurcations run(Flow flow, Pieces pieces, ParameterRange range, Execution execution) {
        List<PieceBranches> regions = pieces.regions().stream()
                .map(piece -> new PieceBranches(flow, piece, range, List.of(), execution))
                .toList();
        // A branch of pseudo-equilibria begins wherever one of equilibria ends, however short it is.
        List<Double> reached = all(regions, found -> found.ends, PieceBranches.End::value).stream()
                .map(PieceBranches.End::value)
                .toList();
        List<PieceBranches> surfaces = pieces.surfaces().stream()
                .map(piece -> new PieceBranches(flow, piece, range, reached, execution))
                .toList();
        List<PieceBranches> both =
                Stream.concat(regions.stream(), surfaces.stream()).toList();
        List<Obstacle> obstacles = new ArrayList<>(all(both, found -> found.obstacles, Obstacle::value));
        if (!pieces.complete()) {
            obstacles.add(new Obstacle(Obstacle.Kind.LIMIT, range.from(), flow.start()));
        }
        return new Bifurcations(
                range,
                regions.stream().flatMap(found -> found.branches.stream()).toList(),
                all(regions, found -> found.points, Bifurcation::value),
                List.copyOf(obstacles),
                all(both, found -> found.exits, Exit::value),
                surfaces.stream().flatMap(found -> found.branches.stream()).toList(),
                Stream.concat(
                                collisions(all(both, found -> found.ends, PieceBranches.End::value), range),
                                once(all(surfaces, found -> found.slidingPoints, ThresholdBifurcation::value), range))
                        .sorted(Comparator.comparingDouble(ThresholdBifurcation::value))
                        .toList());
    }

    private static <T> List<T> all(
            List<PieceBranches> pieces, Function<PieceBranches, List<T>> part, ToDoubleFunction<T> value) {
        return pieces.stream()
                .flatMap(piece -> part.apply(piece).stream())
                .sorted(Comparator.comparingDouble(value))
                .toList();
    }

    private static Stream<ThresholdBifurcation> collisions(List<PieceBranches.End> ends, ParameterRange range) {
        return ends.stream()
                .map(end -> ends.stream()
                        .filter(other -> meet(end.value(), end.state(), other.value(), other.state(), range))
                        .toList())
                .distinct()
                .filter(group -> group.size() != 2
                        || !group.get(0).rates().equals(group.get(1).rates()))
                .map(PiecewiseBranchSearch::collision);
    }

    /** A branch point is found on both its branches. */
    private static Stream<ThresholdBifurcation> once(List<ThresholdBifurcation> points, ParameterRange range) {
        return points.stream()
                .map(point -> points.stream()
                        .filter(other -> other.type() == point.type()
                                && meet(point.value(), point.state(), other.value(), other.state(), range))
                        .findFirst()
                        .orElse(point))
                .distinct();
    }

    private static boolean meet(double value, State state, double otherValue, State other, ParameterRange range) {
        return Math.abs(value - otherValue) <= SAME * range.interval().width()
                && Doubles.distance(state.toArray(), other.toArray(), Boxes.units(state.toArray())) <= SAME;
    }

    private static ThresholdBifurcation collision(List<PieceBranches.End> ends) {
        List<ThresholdBifurcation.Arm> arms = ends.stream()
                .map(PieceBranches.End::arm)
                .sorted(Comparator.comparing(ThresholdBifurcation.Arm::side))
                .toList();
        ThresholdBifurcation.Type type = arms.size() != 2
                ? ThresholdBifurcation.Type.BORDER_COLLISION
                : arms.get(0).side() == arms.get(1).side()
                        ? ThresholdBifurcation.Type.NONSMOOTH_FOLD
                        : ThresholdBifurcation.Type.PERSISTENCE;
        PieceBranches.End first = ends.get(0);
        return new ThresholdBifurcation(type, first.value(), first.state(), first.threshold(), arms);
    }
}
