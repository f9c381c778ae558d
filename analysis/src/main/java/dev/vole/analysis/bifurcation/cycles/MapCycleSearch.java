package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.branches.BranchScan;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.family.FaceRegion;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the cycles of a map, shortest first, as the fixed points of its iterates. */
final class MapCycleSearch {
    /** A cycle's states are distinct if they are this far apart, relative to the typical sizes. */
    private static final double DISTINCT = 1e-5;

    /** Values this close, relatively, are one point seen from several states of a cycle. */
    private static final double SAME_VALUE = 1e-8;

    /** Chaos has windows of every period without end; only this many branches of each period are followed. */
    private static final int MAX_BRANCHES = 6;

    private static final Set<Operator> KINKS =
            Set.of(Operator.ABS, Operator.MIN, Operator.MAX, Operator.SELECT, Operator.FLOOR, Operator.CALL);

    private final DiscreteMap map;
    private final ParameterRange range;
    private final Bifurcations equilibria;
    private final int maxPeriod;
    private final Execution execution;
    private final double[] scale;
    private final List<CycleBranch> branches = new ArrayList<>();
    private final List<CycleBifurcation> points = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    MapCycleSearch(DiscreteMap map, Bifurcations equilibria, int maxPeriod, Execution execution) {
        this.map = map;
        this.range = equilibria.range();
        this.equilibria = equilibria;
        this.maxPeriod = maxPeriod;
        this.execution = execution;
        this.scale = TypicalSizes.of(equilibria, map);
    }

    CycleBifurcations run() {
        MapCycleSeeds seeds = new MapCycleSeeds(map, equilibria, scale, maxPeriod, execution);
        for (int period = 2; period <= maxPeriod; period++) {
            execution.progress().report("Following cycles", period - 2, maxPeriod - 1);
            follow(period, seeds.of(period, List.copyOf(points)).iterator());
        }
        execution.progress().report("Following cycles", maxPeriod - 1, maxPeriod - 1);
        return new CycleBifurcations(branches, points, obstacles);
    }

    private void follow(int period, Iterator<MapCycleSeeds.Seed> seeds) {
        if (!seeds.hasNext()) {
            return;
        }
        Iterate iterate = Iterate.of(map, period);
        Family family = new Family(iterate.turn(), range);
        List<Map.Entry<Face, Curve>> curves = new ArrayList<>();
        DistinctCycles distinct = new DistinctCycles(scale);
        while (seeds.hasNext()) {
            MapCycleSeeds.Seed seed = seeds.next();
            State first = seed.cycle().states().get(0);
            Face face = iterate.face(first, scale);
            Function<State, double[]> point = state -> Doubles.concat(face.restrict(state.toArray()), seed.value());
            Function<double[], List<State>> turn =
                    place -> states(place[place.length - 1], map.state(face.expand(place)), period);
            // Every state must be inside, so that a branch ends alike from whichever it is followed.
            Region domain = new FaceRegion(family, face, face.restrict(scale));
            Region region = domain.where(place -> {
                List<State> cycle = turn.apply(place);
                double value = place[place.length - 1];
                return cycle.stream()
                                .skip(1)
                                .allMatch(
                                        state -> domain.contains(Doubles.concat(face.restrict(state.toArray()), value)))
                        && LeastPeriod.isKept(cycle, scale, 0);
            });
            if (!region.contains(point.apply(first))
                    || curves.stream()
                            .filter(known -> known.getKey().free().equals(face.free()))
                            .anyMatch(known -> seed.cycle().states().stream()
                                    .map(point)
                                    .anyMatch(known.getValue()::passesThrough))) {
                continue;
            }
            if (curves.size() == MAX_BRANCHES) {
                obstacles.add(new Obstacle(Obstacle.Kind.LIMIT, seed.value(), first));
                return;
            }
            PseudoArclength.trace(family.withParameterFree(face.equations(), face.free()), region, point.apply(first))
                    .filter(curve -> curve.nodes().size() > 1)
                    .ifPresent(curve -> {
                        curves.add(Map.entry(face, curve));
                        add(new BranchScan(family, face, curve, scale), curve.ends(), family, period, distinct);
                    });
        }
    }

    private void add(BranchScan scan, List<Curve.End> ends, Family family, int period, DistinctCycles distinct) {
        List<CycleBranch.Point> cycles = scan.branch().points().stream()
                .map(point -> new CycleBranch.Point(
                        point.value(),
                        period,
                        states(point.value(), point.state(), period),
                        family.spectrum(point.state().toArray(), point.value()).eigenvalues(),
                        point.stability()))
                .toList();
        int last = cycles.size() - 1;
        List<DistinctCycles.Span> parts = distinct.newParts(cycles);
        for (DistinctCycles.Span part : parts) {
            branches.add(new CycleBranch(
                    List.copyOf(part.of(cycles)),
                    Stream.concat(
                                    part.from() == 0 ? exit(ends.get(0), cycles.get(1), cycles.get(0)) : Stream.empty(),
                                    part.to() == last
                                            ? exit(ends.get(1), cycles.get(last - 1), cycles.get(last))
                                            : Stream.empty())
                            .toList()));
        }
        // Where an angle passes a full turn the curve ends, but the orbit goes on in the part that is kept.
        List<State> passed = IntStream.of(0, last)
                .filter(end -> parts.stream().noneMatch(part -> part.from() == end || part.to() == end))
                .mapToObj(end -> cycles.get(end).states().get(0))
                .toList();
        // Rounding loses a wildly unstable cycle sooner or later, and is all that can make a smooth map's multiplier
        // jump.
        boolean kinked = Graph.nodes(map.next()).stream().anyMatch(node -> KINKS.contains(node.operator()));
        scan.obstacles().stream()
                .filter(obstacle -> !passed.contains(obstacle.state()))
                .filter(obstacle -> kinked || obstacle.kind() != Obstacle.Kind.JUMP)
                .filter(obstacle -> family.spectrum(obstacle.state().toArray(), obstacle.value()).eigenvalues().stream()
                        .allMatch(lambda -> lambda.modulus() < 1e3))
                .filter(obstacle -> obstacles.stream().noneMatch(known -> isSameValue(known.value(), obstacle.value())))
                .forEach(obstacles::add);
        for (Bifurcation point : scan.bifurcations()) {
            boolean known = points.stream()
                    .anyMatch(other -> other.period() == period
                            && other.type() == point.type()
                            && isSameValue(other.value(), point.value()));
            if (!known && areDistinct(states(point.value(), point.state(), period))) {
                points.add(new CycleBifurcation(
                        point.type(),
                        point.value(),
                        point.state(),
                        period,
                        point.spectrum().eigenvalues(),
                        point.othersStable(),
                        Optional.of(point.normalForm())));
            }
        }
    }

    /** The region that a curve leaves also ends with the range, far out, and where a cycle merges with a shorter one. */
    private Stream<Exit> exit(Curve.End end, CycleBranch.Point before, CycleBranch.Point last) {
        boolean leavesDomain = end == Curve.End.EDGE
                && !isSameValue(last.value(), range.from())
                && !isSameValue(last.value(), range.to())
                && Doubles.largest(last.states().get(0).toArray()) < Face.reach(map) / 2
                && areDistinct(last.states());
        return leavesDomain ? Stream.of(CycleEnds.exit(before, last)) : Stream.empty();
    }

    private boolean areDistinct(List<State> cycle) {
        double[] first = cycle.get(0).toArray();
        return cycle.stream().skip(1).allMatch(other -> Doubles.distance(other.toArray(), first, scale) > DISTINCT);
    }

    private boolean isSameValue(double first, double second) {
        return Math.abs(first - second)
                <= SAME_VALUE * (Math.abs(first) + range.interval().width());
    }

    private List<State> states(double value, State start, int period) {
        return Iterate.states(map.withParameter(range.name(), range.interval().clamp(value)), start, period);
    }
}
