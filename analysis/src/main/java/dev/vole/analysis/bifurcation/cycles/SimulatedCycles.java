package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.stream.Stream;

/** The stable limit cycles that simulation reaches, as first guesses for collocation. */
final class SimulatedCycles {
    private static final int STARTS = 12;

    /** A doubled cycle is sought from a state of its parent moved by this factor, for this many rounds. */
    private static final double MOVED = 1.001;

    private static final int ROUNDS_FROM_PARENT = 3;

    /** One turn of a cycle, with the number of its peaks. */
    record Guess(List<State> states, double period, int peaks) {}

    private SimulatedCycles() {}

    /** From the flow's start, and from starts spread around its equilibria. */
    static List<Guess> anywhere(Flow flow) {
        Window window = Window.enclosing(flow, Equilibria.survey(flow).states());
        List<double[]> starts = Stream.concat(
                        Stream.of(flow.start().toArray()), Attractors.sample(flow, window, STARTS).stream())
                .toList();
        return cycles(Attractors.of(flow, window, starts, 1, Execution.serial()).list().stream());
    }

    /** From just beside a state. */
    static List<Guess> beside(Flow flow, State state) {
        Attractors found = Attractors.of(
                flow,
                Window.enclosing(flow, List.of(state)),
                List.of(Doubles.times(MOVED, state.toArray())),
                ROUNDS_FROM_PARENT,
                Execution.serial());
        return cycles(found.destination(0).stream().mapToObj(found.list()::get));
    }

    private static List<Guess> cycles(Stream<Attractor> attractors) {
        return attractors
                .filter(found -> found.type() == AttractorType.CYCLE)
                .map(cycle -> new Guess(cycle.points(), cycle.period().orElseThrow(), cycle.loops()))
                .toList();
    }
}
