package dev.vole.analysis.portrait;

import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stable set of a saddle: the curve through it, and that curve's other preimages, level by level. They are disjoint from
 * it if the map is not invertible, and are its continuation where it has left the region that is followed.
 */
final class StableSet {
    /** A multiplier below this counts as 0: a whole curve is sent to the saddle, and the map has no inverse there. */
    private static final double COLLAPSING = 1e-6;
    /** No further curve is begun once the preimages have this length in the window, and none passes twice that. */
    private static final double LENGTH = 10;
    /** The curve through the saddle is complete when its preimage is no longer than this times itself. */
    private static final double COMPLETE = 1.01;
    /** Preimages multiply without end as they shrink. A level with more than this many is the last. */
    private static final int MAX_CURVES = 40;
    /** The curves that are sent to the saddle are sought this share of the window beyond it. */
    private static final double MARGIN = 1.0 / 9;

    private final PlanarMap map;
    private final PreimageGrid grid;
    private final ManifoldGrowth growth;
    private final List<List<double[]>> curves = new ArrayList<>();

    private StableSet(PlanarMap map, PreimageGrid grid, ManifoldGrowth growth) {
        this.map = map;
        this.grid = grid;
        this.growth = growth;
    }

    static List<List<double[]>> of(PlanarMap map, PreimageGrid grid, ManifoldGrowth growth, List<State> saddles) {
        StableSet set = new StableSet(map, grid, growth);
        List<List<double[]>> level =
                Math.abs(growth.multiplier) < COLLAPSING ? set.besideCollapsing() : set.besideBranches(saddles);
        Allowance allowance = new Allowance(map, 2 * LENGTH);
        List<List<double[]>> next = new ArrayList<>();
        while (!level.isEmpty()) {
            for (List<double[]> curve : level) {
                if (allowance.length() > LENGTH && level.size() <= MAX_CURVES) {
                    next.addAll(set.preimages(List.of(curve), allowance));
                }
            }
            set.curves.addAll(level);
            level = List.copyOf(next);
            next.clear();
        }
        return set.curves;
    }

    private List<List<double[]>> preimages(List<List<double[]>> sources, Allowance allowance) {
        return Chains.of(
                map,
                sources.stream()
                        .flatMap(curve ->
                                CurveImage.backward(map, allowance, Polylines.thinned(curve, map), grid).stream())
                        .toList());
    }

    /** Keeps the branches, and gives their other preimages. Beyond a fold a branch goes on as a preimage of its own past. */
    private List<List<double[]>> besideBranches(List<State> saddles) {
        List<List<double[]>> branches = growth.grow(saddles);
        List<List<double[]>> others = List.of();
        for (boolean growing = true; growing; ) {
            Allowance allowance = new Allowance(map, 2 * ManifoldGrowth.LENGTH + LENGTH);
            List<List<double[]>> all = preimages(branches, allowance);
            List<List<double[]>> longer =
                    all.stream().flatMap(curve -> fromSaddle(curve).stream()).toList();
            others = all.stream().filter(curve -> fromSaddle(curve).isEmpty()).toList();
            growing = !growth.isCutShort()
                    && growth.connections().isEmpty()
                    && length(longer) > COMPLETE * length(branches);
            branches = growing ? longer : branches;
            growing &= allowance.length() > LENGTH && !allowance.isSpent();
        }
        curves.addAll(branches);
        return others;
    }

    /** The parts of a curve from the saddle outward; none if it does not hold the saddle. */
    private List<List<double[]>> fromSaddle(List<double[]> curve) {
        return IntStream.range(0, curve.size())
                .filter(k -> map.distance(curve.get(k), growth.saddle) < map.joined())
                .limit(1)
                .boxed()
                .flatMap(k -> Stream.of(
                        curve.subList(k, curve.size()),
                        IntStream.rangeClosed(0, k)
                                .mapToObj(i -> curve.get(k - i))
                                .toList()))
                .filter(part -> part.size() > 1)
                .toList();
    }

    private double length(List<List<double[]>> parts) {
        return parts.stream().mapToDouble(part -> Polylines.length(part, map)).sum();
    }

    /** Keeps the states whose image lies near the saddle and on its eigenvector, and gives their other preimages. */
    private List<List<double[]>> besideCollapsing() {
        List<Interval> sides = map.window.sides().stream()
                .map(side -> side.widen(MARGIN * side.width()))
                .toList();
        MarchingSquares.zeros(
                        (x, y) -> {
                            double[] image = Doubles.plus(map.next(new double[] {x, y}), -1, growth.saddle);
                            return image[0] * growth.direction[1] - image[1] * growth.direction[0];
                        },
                        sides.get(0),
                        sides.get(1))
                .stream()
                .map(curve -> curve.stream().map(this::ontoEdge).toList())
                .forEach(curve ->
                        curves.addAll(Polylines.within(curve, point -> map.holds(point) && isSentToSaddle(point))));
        return preimages(curves, new Allowance(map, LENGTH)).stream()
                .flatMap(curve -> Polylines.within(curve, point -> !isSentToSaddle(point)).stream())
                .toList();
    }

    /** A zero on an edge of the domain is located a little to one side of it. */
    private double[] ontoEdge(double[] point) {
        return Doubles.of(
                2,
                i -> DoubleStream.of(
                                map.region.get(i).lower(), map.region.get(i).upper())
                        .filter(edge -> Math.abs(point[i] - edge)
                                < map.tolerance() * map.window.side(i).width())
                        .findFirst()
                        .orElse(point[i]));
    }

    private boolean isSentToSaddle(double[] point) {
        return map.distance(map.next(point), growth.saddle) < ManifoldGrowth.OFFSET;
    }
}
