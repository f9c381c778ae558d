package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.bifurcation.cycles.CycleEnds;
import dev.vole.analysis.bifurcation.cycles.CycleSearch;
import dev.vole.analysis.bifurcation.cycles.CycleSignature;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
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

    /**
     * Sorts the points.
     *
     * @param branches the branches
     * @param points the bifurcations, in any order
     * @param obstacles where a branch could not be followed
     */
    public CycleBifurcations {
        branches = List.copyOf(branches);
        points = points.stream()
                .sorted(Comparator.comparingDouble(CycleBifurcation::value))
                .toList();
        obstacles = List.copyOf(obstacles);
    }

    /**
     * {@return the cycles of a system, for a map up to a period, given the bifurcations of its equilibria}
     *
     * @param system a flow or a map
     * @param equilibria its {@link Bifurcations}, which also give the parameter and its range
     * @param maxPeriod the longest period of a map to follow, such as {@link #USUAL_PERIOD}
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if that period is not from 2 to 64
     * @throws NoAnswerException if a flow's rates jump at a step function
     * @throws CancellationException if the thread is interrupted
     */
    public static CycleBifurcations of(
            DynamicalSystem system, Bifurcations equilibria, int maxPeriod, Execution execution) {
        checkPeriod(maxPeriod);
        return CycleSearch.run(system, equilibria, maxPeriod, execution);
    }

    static void checkPeriod(int maxPeriod) {
        if (maxPeriod < 2 || maxPeriod > MAX_PERIOD) {
            throw new InvalidInputException(
                    "the longest period to follow is from 2 to the limit of " + MAX_PERIOD + ", not " + maxPeriod);
        }
    }

    /**
     * {@return where a stable branch ends inside the range at an edge of the domain, given the bifurcations of the
     * equilibria}
     *
     * @param equilibria those from which these cycles were computed
     */
    public List<Exit> exits(Bifurcations equilibria) {
        Interval range = equilibria.range().interval();
        List<Double> explained = Stream.of(
                        Stream.of(range.lower(), range.upper()),
                        equilibria.points().stream().map(Bifurcation::value),
                        points.stream().map(CycleBifurcation::value),
                        obstacles.stream().map(Obstacle::value))
                .flatMap(values -> values)
                .toList();
        return CycleEnds.exitsAwayFrom(explained, branches, range);
    }

    /**
     * {@return for each chain of three or more period doublings of an attractor, their values in order} The ratios of
     * successive gaps tend to Feigenbaum's constant 4.6692.
     *
     * @param equilibria those from which these cycles were computed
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
                                        && !CycleSignature.at(
                                                        branch,
                                                        flip.value() + share * (next.value() - flip.value()),
                                                        true)
                                                .isEmpty())));
    }
}
