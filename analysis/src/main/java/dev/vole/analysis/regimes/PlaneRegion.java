package dev.vole.analysis.regimes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A region that bifurcation curves cut out of a parameter plane, as it is at its roomiest point. All is found numerically. A
 * bifurcation that was not followed, such as one of an invariant curve, may divide it further.
 *
 * @param across the first parameter's value there
 * @param up the second parameter's value
 * @param room the distance from there to the nearest curve or side, as a share of the rectangle
 * @param equilibria the equilibria
 * @param attractors the attractors that simulation reaches
 * @param starts a start in the basin of each, or three in that of a lone node
 * @param escapes whether some orbits diverge or become undefined
 */
public record PlaneRegion(
        double across,
        double up,
        double room,
        List<Equilibrium> equilibria,
        List<Attractor> attractors,
        List<State> starts,
        boolean escapes) {
    /** The most regions that are looked at. */
    public static final int MAX_REGIONS = 12;

    private static final int STARTS = 16;

    /** Undecided orbits are tried this often. Beside a curve they settle slowly. */
    private static final int ROUNDS = 3;

    /** A start lies this share of the window from an unstable equilibrium, so that it finds a small cycle around that. */
    private static final double BESIDE = 1e-2;

    /**
     * {@return the roomiest regions of some curves, from left to right} One that is thinner than about a 300th of the rectangle
     * is left out.
     *
     * @param system the system of which the curves were computed
     * @param curves the curves, which also give the rectangle
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the system lacks one of their parameters or does not allow its values
     * @throws CancellationException if the thread is interrupted
     */
    public static List<PlaneRegion> of(DynamicalSystem system, Curves curves, Execution execution) {
        List<RegionCentres.Centre> centres = RegionCentres.of(curves).stream()
                .limit(MAX_REGIONS)
                .sorted(Comparator.comparingDouble(RegionCentres.Centre::across))
                .toList();
        List<Integer> undeclared = Orthant.undeclared(system, List.of(curves.across(), curves.up()));
        return execution.map("Regions", centres.size(), k -> {
            double across = curves.across().interval().at(centres.get(k).across());
            double up = curves.up().interval().at(centres.get(k).up());
            return at(
                    new Rectangle(curves.across(), curves.up()).at(system, across, up),
                    across,
                    up,
                    centres.get(k).room(),
                    undeclared);
        });
    }

    private static PlaneRegion at(
            DynamicalSystem system, double across, double up, double room, List<Integer> undeclared) {
        List<Equilibrium> rests = Equilibria.landmarks(system).stream()
                .filter(rest -> !rest.spurious() || rest.attracting() == Verdict.HOLDS)
                .toList();
        Window window =
                Window.enclosing(system, rests.stream().map(Equilibrium::state).toList());
        List<double[]> starts = Stream.of(
                        Attractors.sample(system, window, STARTS).stream(),
                        Stream.of(system.start().toArray()),
                        rests.stream()
                                .filter(rest -> rest.attracting() != Verdict.HOLDS)
                                .map(rest -> Doubles.plus(rest.state().toArray(), BESIDE, window.widths()))
                                .filter(start -> window.contains(start, 0)))
                .flatMap(some -> some)
                .filter(start -> !Orthant.isNegative(system.state(start), undeclared))
                .toList();
        Attractors found = Attractors.of(system, window, starts, ROUNDS, Execution.serial());
        List<Attractor> attractors = found.list().stream()
                .filter(attractor ->
                        attractor.liesIn(system.domain()) && !Orthant.isNegative(attractor.state(), undeclared))
                .toList();
        boolean spirals = rests.stream()
                .anyMatch(rest ->
                        rest.attracting() == Verdict.HOLDS && rest.spectrum().isFocus());
        return new PlaneRegion(
                across,
                up,
                room,
                rests,
                attractors,
                attractors.stream()
                        .flatMap(attractor -> IntStream.range(0, starts.size())
                                .filter(start -> found.destination(start)
                                        .equals(OptionalInt.of(found.list().indexOf(attractor))))
                                .limit(
                                        attractors.size() == 1
                                                        && attractor.type() == AttractorType.EQUILIBRIUM
                                                        && !spirals
                                                ? 3
                                                : 1)
                                .mapToObj(start -> system.state(starts.get(start))))
                        .toList(),
                IntStream.range(0, starts.size()).anyMatch(found::escapes));
    }
}
