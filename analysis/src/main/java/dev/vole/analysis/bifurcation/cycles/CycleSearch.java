package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;

/** Chooses how the cycles of a system are followed: by collocation in continuous time, and as fixed points of iterates in discrete. */
public final class CycleSearch {
    private CycleSearch() {}

    /** {@return the cycles of a system, for a map up to a period, given the bifurcations of its equilibria} */
    public static CycleBifurcations run(
            DynamicalSystem system, Bifurcations equilibria, int maxPeriod, Execution execution) {
        Dynamics dynamics = Dynamics.of(system);
        dynamics.require(Need.CONTINUITY, "limit cycles and their multipliers");
        if (!dynamics.stepper().isDiscrete()) {
            return new LimitCycleSearch(
                            dynamics.requireFlow("limit cycles"), equilibria, LimitCycleSearch.Depth.RANGE, execution)
                    .run();
        }
        ParameterRange range = equilibria.range();
        LevelSet levelSet = LevelSet.of(system, List.of(Expr.symbol(range.name())));
        DiscreteMap map = Dynamics.of(levelSet.reduction().system()).requireMap("cycles of steps");
        return levelSet.isWhole()
                ? new MapCycleSearch(map, equilibria, maxPeriod, execution).run()
                : lifted(
                        new MapCycleSearch(map, Bifurcations.of(map, range, execution), maxPeriod, execution).run(),
                        system,
                        range,
                        levelSet.reduction());
    }

    /** The cycles of a map's reduction in all its variables, as far as they lie in its domain. */
    private static CycleBifurcations lifted(
            CycleBifurcations found, DynamicalSystem whole, ParameterRange range, Reduction reduction) {
        DoubleFunction<DynamicalSystem> at =
                value -> whole.withParameter(range.name(), range.interval().clamp(value));
        BiFunction<Double, State, State> lift = (value, part) ->
                reduction.lifting(at.apply(value).parameterValues()).apply(part.toArray());
        BiPredicate<Double, State> inside = (value, part) -> Boxes.contains(
                at.apply(value).domain().toArray(Interval[]::new),
                lift.apply(value, part).toArray());
        return new CycleBifurcations(
                found.branches().stream()
                        .map(branch -> new CycleBranch(
                                branch.points().stream()
                                        .filter(point -> point.states().stream()
                                                .allMatch(state -> inside.test(point.value(), state)))
                                        .map(point -> new CycleBranch.Point(
                                                point.value(),
                                                point.period(),
                                                point.states().stream()
                                                        .map(state -> lift.apply(point.value(), state))
                                                        .toList(),
                                                point.multipliers(),
                                                point.stability()))
                                        .toList(),
                                branch.exits().stream()
                                        .filter(exit -> inside.test(exit.value(), exit.state()))
                                        .map(exit -> new Exit(
                                                exit.kind(),
                                                exit.value(),
                                                lift.apply(exit.value(), exit.state()),
                                                exit.side(),
                                                exit.stable()))
                                        .toList()))
                        .filter(branch -> branch.points().size() > 1)
                        .toList(),
                found.points().stream()
                        .filter(point -> inside.test(point.value(), point.state()))
                        .map(point -> new CycleBifurcation(
                                point.type(),
                                point.value(),
                                lift.apply(point.value(), point.state()),
                                point.period(),
                                point.multipliers(),
                                point.attracting(),
                                point.normalForm()))
                        .toList(),
                found.obstacles().stream()
                        .map(obstacle -> new Obstacle(
                                obstacle.kind(), obstacle.value(), lift.apply(obstacle.value(), obstacle.state())))
                        .toList());
    }
}
