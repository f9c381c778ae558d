package dev.vole.analysis.portrait;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Grows the manifolds of each saddle of a planar map, and keeps what a window shows. */
final class ManifoldSearch {
    /** More would only fill the picture. */
    private static final int MAX_SADDLES = 8;
    /** Curves are kept, and the saddles that only a scheme has count, up to this share of a window outside it. */
    private static final double OVERSHOOT = 0.5;
    /** A map whose multipliers are all this near to 1 is its modified flow, to the square of this. */
    private static final double SLOW = 0.01;
    /** That is asked at the saddles and at so many states of the window. */
    private static final int SAMPLES = 64;

    private ManifoldSearch() {}

    static Manifolds run(DiscreteMap map, List<Equilibrium> fixedPoints, Window shown, Window visited) {
        List<Equilibrium> saddles = fixedPoints.stream()
                .filter(point -> point.stability() == Stability.SADDLE
                        && (!point.spurious() || visited.contains(point.state().toArray(), OVERSHOOT)))
                .sorted(Comparator.comparing(
                        point -> !shown.contains(point.state().toArray(), 0)))
                .limit(MAX_SADDLES)
                .toList();
        if (saddles.isEmpty()) {
            return Manifolds.NONE;
        }
        List<Interval> extent =
                Window.extent(saddles.stream().map(Equilibrium::state).toList());
        Window searched = new Window(IntStream.range(0, 2)
                .mapToObj(i -> visited.side(i).hull(extent.get(i)))
                .toList());
        PlanarMap plane = new PlanarMap(map, shown, searched);
        if (isSlow(plane, saddles, searched)) {
            return new Manifolds(ofModifiedFlow(map, fixedPoints, searched), List.of());
        }
        List<Manifolds.Piece> pieces = new ArrayList<>();
        List<State> states = saddles.stream().map(Equilibrium::state).toList();
        Set<List<State>> connected = new HashSet<>();
        PreimageGrid grid = plane.isComputed() ? PreimageGrid.EMPTY : PreimageGrid.of(plane);
        for (Equilibrium saddle : saddles) {
            for (boolean stable : new boolean[] {false, true}) {
                ManifoldGrowth growth = new ManifoldGrowth(plane, saddle, stable);
                List<List<double[]>> curves = stable ? StableSet.of(plane, grid, growth, states) : growth.grow(states);
                growth.connections()
                        .forEach(other -> connected.add(
                                stable ? List.of(other, saddle.state()) : List.of(saddle.state(), other)));
                curves.stream()
                        .flatMap(curve -> Polylines.within(curve, point -> shown.contains(point, OVERSHOOT)).stream())
                        .map(curve -> Polylines.thinned(curve, plane))
                        .forEach(curve -> pieces.add(new Manifolds.Piece(
                                saddle.state(),
                                stable,
                                curve.stream().map(map::state).toList())));
            }
        }
        return new Manifolds(
                List.copyOf(pieces),
                CrossingSearch.among(pieces, shown).stream()
                        .filter(crossing -> !connected.contains(List.of(crossing.from(), crossing.to())))
                        .toList());
    }

    private static boolean isSlow(PlanarMap plane, List<Equilibrium> saddles, Window window) {
        return !plane.isComputed()
                && Stream.concat(
                                saddles.stream().map(saddle -> saddle.state().toArray()),
                                window.sample(SAMPLES).stream())
                        .filter(plane::holds)
                        .allMatch(point -> Spectrum.of(plane.slope(point), 0).fastestRate() < SLOW);
    }

    /** A step x + h f follows the flow of f - h Df f / 2 (Hairer, Lubich and Wanner 2006), however small h is. */
    private static List<Manifolds.Piece> ofModifiedFlow(DiscreteMap map, List<Equilibrium> fixedPoints, Window window) {
        List<Expr> bend = Derivatives.along(map.rates(), Graph.pairs(map.stateSymbols(), map.rates()));
        Expr step = Expr.constant(map.stepSize());
        Flow flow = Flow.of(
                map.variables(),
                map.parameters().stream()
                        .filter(parameter -> !parameter.symbol().equals(DiscreteMap.STEP))
                        .toList(),
                Graph.substitute(
                        Vectors.combine(
                                map.rates(),
                                bend,
                                (rate, change) -> rate.minus(step.times(change).over(Expr.constant(2)))),
                        Map.of(DiscreteMap.STEP, step)));
        Window wide = new Window(window.sides().stream()
                .map(side -> side.widen(OVERSHOOT * side.width()))
                .toList());
        return Separatrix.of(
                        flow, fixedPoints, wide, Horizon.of(flow, fixedPoints).time() / 4)
                .stream()
                .map(curve -> new Manifolds.Piece(
                        curve.saddle(),
                        curve.stable(),
                        IntStream.range(0, curve.orbit().size())
                                .mapToObj(curve.orbit()::state)
                                .toList()))
                .toList();
    }
}
