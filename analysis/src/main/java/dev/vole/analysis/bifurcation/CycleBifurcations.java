package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The branches of cycles over a parameter range, and their bifurcations. All are found numerically: branches start
 * from flips and Hopf points, and from the cycles that simulations reach.
 *
 * @param branches the branches
 * @param points the bifurcations, each once, by increasing value
 * @param obstacles where a branch could not be followed
 */
public record CycleBifurcations(List<CycleBranch> branches, List<CycleBifurcation> points, List<Obstacle> obstacles) {
    /** The longest period of a map that is followed unless another is asked for. */
    public static final int USUAL_PERIOD = 16;

    /** A longer turn is too unstable to follow, and its derivatives too large to compile. */
    private static final int MAX_PERIOD = 64;

    /** A branch that ends within this share of the range of a bifurcation ends in it. */
    static final double NEAR = 1e-3;

    /** Sorts the points. */
    public CycleBifurcations {
        branches = List.copyOf(branches);
        points = points.stream()
                .sorted(Comparator.comparingDouble(CycleBifurcation::value))
                .toList();
        obstacles = List.copyOf(obstacles);
    }

    /** {@return the cycles of a system, for a map up to a period, given the bifurcations of its equilibria} */
    public static CycleBifurcations of(
            DynamicalSystem system, Bifurcations equilibria, int maxPeriod, Execution execution) {
        if (maxPeriod < 2 || maxPeriod > MAX_PERIOD) {
            throw new InvalidInputException(
                    "the longest period to follow is from 2 to the limit of " + MAX_PERIOD + ", not " + maxPeriod);
        }
        Dynamics dynamics = Dynamics.of(system);
        dynamics.require(Need.TANGENTS, "limit cycles and their multipliers");
        if (!dynamics.stepper().isDiscrete()) {
            return new LimitCycleSurvey(dynamics.requireFlow("limit cycles"), equilibria, execution).run();
        }
        ParameterRange range = equilibria.range();
        LevelSet levelSet = LevelSet.of(system, List.of(Expr.symbol(range.name())));
        DiscreteMap map = Dynamics.of(levelSet.reduction().system()).requireMap("cycles of steps");
        return levelSet.isWhole()
                ? new MapCycleSurvey(map, equilibria, maxPeriod, execution).run()
                : new MapCycleSurvey(map, Bifurcations.of(map, range, execution), maxPeriod, execution)
                        .run()
                        .lifted(system, range, levelSet.reduction());
    }

    /** The cycles of a map's reduction in all its variables, as far as they lie in its domain. */
    private CycleBifurcations lifted(DynamicalSystem whole, ParameterRange range, Reduction reduction) {
        DoubleFunction<DynamicalSystem> at =
                value -> whole.withParameter(range.name(), range.interval().clamp(value));
        BiFunction<Double, State, State> lift = (value, part) ->
                reduction.lifting(at.apply(value).parameterValues()).apply(part.toArray());
        BiPredicate<Double, State> inside = (value, part) -> Boxes.contains(
                at.apply(value).domain().toArray(Interval[]::new),
                lift.apply(value, part).toArray());
        return new CycleBifurcations(
                branches.stream()
                        .map(branch -> new CycleBranch(branch.points().stream()
                                .filter(point ->
                                        point.states().stream().allMatch(state -> inside.test(point.value(), state)))
                                .map(point -> new CycleBranch.Point(
                                        point.value(),
                                        point.period(),
                                        point.states().stream()
                                                .map(state -> lift.apply(point.value(), state))
                                                .toList(),
                                        point.multipliers(),
                                        point.stability()))
                                .toList()))
                        .filter(branch -> branch.points().size() > 1)
                        .toList(),
                points.stream()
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
                obstacles.stream()
                        .map(obstacle -> new Obstacle(
                                obstacle.kind(), obstacle.value(), lift.apply(obstacle.value(), obstacle.state())))
                        .toList());
    }

    /** {@return where a stable branch ends inside the range at an edge of the domain, given the bifurcations of the equilibria} */
    public List<Exit> exits(Bifurcations equilibria) {
        Interval range = equilibria.range().interval();
        List<Double> explained = Stream.of(
                        Stream.of(range.lower(), range.upper()),
                        equilibria.points().stream().map(Bifurcation::value),
                        points.stream().map(CycleBifurcation::value),
                        obstacles.stream().map(Obstacle::value))
                .flatMap(values -> values)
                .toList();
        return branches.stream()
                .map(CycleBranch::points)
                .filter(branch -> branch.size() > 2)
                .flatMap(branch -> Stream.of(
                        List.of(branch.get(0), branch.get(1)),
                        List.of(branch.get(branch.size() - 1), branch.get(branch.size() - 2))))
                .filter(end -> end.get(0).stability() == Stability.SINK
                        && explained.stream()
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

    /**
     * {@return for each chain of three or more period doublings of an attractor, their values in order} The ratios of
     * successive gaps tend to Feigenbaum's constant 4.6692.
     */
    public List<List<CycleBifurcation>> cascades(Bifurcations equilibria) {
        List<CycleBifurcation> flips = Stream.concat(
                        equilibria.points().stream()
                                .map(point -> new CycleBifurcation(
                                        point.type(),
                                        point.value(),
                                        point.state(),
                                        1,
                                        point.spectrum().eigenvalues(),
                                        point.othersStable(),
                                        Optional.of(point.normalForm()))),
                        points.stream())
                .filter(point -> point.type() == BifurcationType.FLIP
                        && point.attracting()
                        && point.normalForm()
                                .flatMap(NormalForm::criticality)
                                .equals(Optional.of(Criticality.SUPERCRITICAL)))
                .sorted(Comparator.comparingDouble(CycleBifurcation::period))
                .toList();
        Set<CycleBifurcation> used = new HashSet<>();
        List<List<CycleBifurcation>> cascades = new ArrayList<>();
        for (CycleBifurcation first : flips) {
            List<CycleBifurcation> chain = new ArrayList<>();
            for (Optional<CycleBifurcation> link = Optional.of(first);
                    link.isPresent() && used.add(link.get());
                    link = successor(link.get(), flips)) {
                chain.add(link.get());
            }
            if (chain.size() >= 3) {
                cascades.add(List.copyOf(chain));
            }
        }
        return cascades;
    }

    /** The next flip on the side where the doubled cycle lives, if that cycle is stable all the way to it. */
    private Optional<CycleBifurcation> successor(CycleBifurcation flip, List<CycleBifurcation> flips) {
        int sign = flip.normalForm().flatMap(NormalForm::side).equals(Optional.of(Side.BELOW)) ? -1 : 1;
        return flips.stream()
                .filter(next -> next.period() == 2 * flip.period() && sign * (next.value() - flip.value()) > 0)
                .min(Comparator.comparingDouble(next -> sign * next.value()))
                .filter(next -> DoubleStream.of(0.1, 0.5, 0.9)
                        .allMatch(share -> branches.stream()
                                .anyMatch(branch -> branch.points().get(0).period() == next.period()
                                        && !branch.signaturesAt(
                                                        flip.value() + share * (next.value() - flip.value()), true)
                                                .isEmpty())));
    }
}
