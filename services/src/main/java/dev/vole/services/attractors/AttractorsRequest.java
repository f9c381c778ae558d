package dev.vole.services.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Request;
import dev.vole.services.equilibria.NegativeStates;
import dev.vole.services.input.Pace;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks for the attractors reached from a window, and their basins.
 *
 * @param subject the system
 * @param window the range of starts for some variables; the others take their domain, closed around the equilibria
 * @param axes the two variables of the picture, or none for the first two
 * @param grid the number of starts along each of those; chosen if absent
 */
public record AttractorsRequest(Subject subject, Map<String, Interval> window, List<String> axes, OptionalInt grid)
        implements Request<AttractorsResult> {
    private static final int MAP_GRID = 300;

    private static final int FLOW_GRID = 200;
    private static final int IMPLICIT_GRID = 56;
    private static final int COMPUTED_GRID = 64;

    private static final int LINE_GRID = 1000;

    /** {@return the number of starts along each axis that suits a system} */
    public static int usualGrid(Subject subject) {
        int grid = Pace.of(subject).choose(MAP_GRID, FLOW_GRID, IMPLICIT_GRID, COMPUTED_GRID);
        int dimension = subject.skeleton().dimension();
        return dimension == 1 ? LINE_GRID : grid / (dimension == 2 ? 1 : 2);
    }

    /** With more than two variables the picture is a slice through the start, and the shares come from a sample. */
    @Override
    public AttractorsResult run(Execution execution) {
        return run(Attractors.THOROUGH, execution);
    }

    /** {@return the answer after at most so many rounds, each of which follows the undecided orbits for longer} */
    public AttractorsResult run(int rounds, Execution execution) {
        // Totals and signs are those that the events keep too.
        DynamicalSystem system = EventsAsRates.of(subject.whole());
        LevelSet levelSet = LevelSet.of(system, List.of()).sparing(subject.plotted(axes));
        // Where the totals leave one variable free, the starts lie on a line.
        List<Integer> free = subject.plotted(axes).stream()
                .distinct()
                .filter(i -> !levelSet.pivots().contains(i))
                .toList();
        if (free.isEmpty()) {
            throw new InvalidInputException("the conserved totals fix both of these axes; choose others with --axes");
        }
        List<Integer> plotted = List.of(free.get(0), free.get(free.size() - 1));
        Reduction reduction = levelSet.reduction();
        Function<double[], State> lift = reduction.lifting();
        int side = grid.orElse(usualGrid(subject));
        RestStates rests = RestStates.landmarks(subject.whole());
        // Pulses leave no rest state, but those of the flow between them still give a scale.
        RestStates sizes = subject.whole().isForced() ? RestStates.landmarks(subject.skeleton()) : rests;
        NegativeStates negative = new NegativeStates(system, List.of());
        Window box = Window.enclosing(
                        system,
                        Stream.of(
                                        sizes.equilibria().rests().stream()
                                                .filter(point ->
                                                        !point.spurious() || point.stability() == Stability.SINK)
                                                .map(Equilibrium::state),
                                        sizes.pseudoEquilibria().stream().map(PseudoEquilibrium::state),
                                        forcedReach())
                                .flatMap(states -> states)
                                .filter(state -> !negative.include(state))
                                .toList())
                .with(system, ceilings(system, levelSet))
                .with(system, window);
        int cells = free.size() == 1 ? side : side * side;
        List<double[]> starts = new ArrayList<>(
                Attractors.sample(system, box, reduction.kept().length > free.size() ? Math.max(1, cells / 2) : 0));
        double[] base = system.start().toArray();
        for (int cell = 0; cell < cells; cell++) {
            double[] start = base.clone();
            // Slightly off the centres, since those of a round window can be exact preimages of a saddle.
            start[plotted.get(1)] = box.side(plotted.get(1)).at((Math.floorDiv(cell, side) + 0.4963) / side);
            start[plotted.get(0)] = box.side(plotted.get(0)).at((cell % side + 0.5071) / side);
            starts.add(lift.apply(reduction.restrict(start)).toArray());
        }
        return new AttractorsResult(
                subject, box, plotted, side, rests, Attractors.of(subject.whole(), box, starts, rounds, execution));
    }

    /** Seasons can carry an orbit far beyond every rest state, so the late part of the start's own is enclosed too. */
    private Stream<State> forcedReach() {
        if (subject.isMap() || !subject.whole().isForced()) {
            return Stream.empty();
        }
        Orbit orbit =
                subject.dynamics().stepper().trace(Horizon.of(subject.whole()).time());
        return IntStream.range(orbit.size() / 2, orbit.ending().isCompleted() ? orbit.size() : 0)
                .mapToObj(orbit::state);
    }

    /** The ranges to which conserved totals confine populations. */
    private static Map<String, Interval> ceilings(DynamicalSystem system, LevelSet levelSet) {
        double[] ceilings = levelSet.ceilings();
        List<Interval> domain = system.domain();
        return IntStream.range(0, ceilings.length)
                .filter(i -> Double.isFinite(ceilings[i])
                        && domain.get(i).lower() >= 0
                        && domain.get(i).lower() < ceilings[i])
                .boxed()
                .collect(Collectors.toMap(
                        system.variableNames()::get, i -> domain.get(i).intersect(new Interval(0, ceilings[i]))));
    }
}
