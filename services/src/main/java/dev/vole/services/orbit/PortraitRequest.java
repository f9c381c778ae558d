package dev.vole.services.orbit;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.portrait.Arrow;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Manifolds;
import dev.vole.analysis.portrait.Nullcline;
import dev.vole.analysis.portrait.RepellingCycle;
import dev.vole.analysis.portrait.Separatrix;
import dev.vole.analysis.portrait.ThresholdSegment;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Request;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks for a phase portrait.
 *
 * @param subject the system
 * @param starts where orbits start
 * @param span how far to follow them
 * @param window the range to show for some variables; the others are chosen
 * @param axes the two or three variables to plot, or none for the first two
 * @param backward whether to follow a flow backward from each start too
 */
public record PortraitRequest(
        Subject subject,
        List<State> starts,
        Span span,
        Map<String, Interval> window,
        List<String> axes,
        boolean backward)
        implements Request<PortraitResult> {
    private static final int ARROW_COLUMNS = 24;
    private static final int ARROW_ROWS = 16;

    /** The share of a window by which a backward orbit leaves it before it is given up. */
    private static final double OVERSHOOT = 0.5;
    /** A cycle beside a fold or a Hopf point repels weakly, so the search for it lasts this many times as long as an orbit. */
    private static final double BACKWARD_HORIZONS = 12;

    /** A map needs this many states for an invariant curve or a strange attractor to take shape. */
    private static final int LEAST_MAP_STEPS = 4000;

    /** Makes a request for orbits forward in time alone. */
    public PortraitRequest(
            Subject subject, List<State> starts, Span span, Map<String, Interval> window, List<String> axes) {
        this(subject, starts, span, window, axes, false);
    }

    /** {@return a request for the orbit from the system's own start, with every choice open} */
    public static PortraitRequest of(Subject subject) {
        return new PortraitRequest(subject, List.of(subject.skeleton().start()), Span.AUTOMATIC, Map.of(), List.of());
    }

    @Override
    public PortraitResult run(Execution execution) {
        DynamicalSystem system = subject.skeleton();
        List<Integer> plotted = subject.plottedInSpace(axes);
        Optional<Flow> reversible = backward ? Optional.of(reversible()) : Optional.empty();
        window.keySet().forEach(system::variableIndex);
        RestStates rests = RestStates.landmarks(subject.whole());
        List<Equilibrium> equilibria = rests.equilibria().rests();
        double horizon = Horizon.of(subject.whole(), rests).time();
        Span length = !span.equals(Span.AUTOMATIC)
                ? span
                : Span.ofTime(Math.max(horizon, system.dimension() > 1 ? LEAST_MAP_STEPS * system.stepSize() : 0));
        List<Orbit> orbits = execution.map("Orbits", starts.size(), k -> follow(starts.get(k), length));
        Window natural = window(rests, orbits);
        Window shown = natural.with(system, window);
        // A curve may come into a window from a saddle outside it, or leave and come back.
        Window searched = new Window(IntStream.range(0, system.dimension())
                .mapToObj(i -> natural.side(i).hull(shown.side(i)))
                .toList());
        Optional<Flow> steady = Dynamics.of(system).flow().filter(flow -> !flow.isForced() && flow.dimension() > 1);
        Optional<Flow> planar = steady.filter(flow -> flow.dimension() == 2);
        return new PortraitResult(
                subject,
                plotted,
                shown,
                equilibria,
                orbits,
                reversible
                        .map(flow -> execution.map(
                                "Backward orbits", starts.size(), k -> past(flow, starts.get(k), length, searched)))
                        .orElse(List.of()),
                planar.map(flow -> Nullcline.of(flow, shown)).orElse(List.of()),
                planar.map(flow -> Arrow.grid(flow, shown, ARROW_COLUMNS, ARROW_ROWS))
                        .orElse(List.of()),
                // The manifolds of the flow between events are not those of the model.
                steady.filter(flow -> subject.whole().events().isEmpty())
                        .map(flow -> Separatrix.of(flow, equilibria, searched, horizon / 4))
                        .orElse(List.of()),
                rests.pseudoEquilibria(),
                ThresholdSegment.of(subject.whole(), shown),
                subject.isMap() && system.dimension() == 2
                        ? Manifolds.of(subject.map(), equilibria, shown, searched)
                        : Manifolds.NONE,
                planar.filter(flow -> subject.dynamics().has(Need.CONTINUITY))
                        .map(flow -> RepellingCycle.of(
                                flow, attracting(equilibria, orbits), searched, BACKWARD_HORIZONS * horizon))
                        .orElse(List.of()));
    }

    /** The sinks, and where the orbits end, which may be on a stable cycle. */
    private static List<State> attracting(List<Equilibrium> equilibria, List<Orbit> orbits) {
        return Stream.concat(
                        equilibria.stream()
                                .filter(point -> point.attracting() == Verdict.HOLDS)
                                .map(Equilibrium::state),
                        orbits.stream()
                                .filter(orbit -> orbit.ending().isCompleted())
                                .map(Orbit::last))
                .toList();
    }

    private Flow reversible() {
        return subject.dynamics()
                .flow()
                .filter(flow -> subject.whole().events().isEmpty())
                .orElseThrow(() -> new InvalidInputException("--backward is for flows without events; a state of "
                        + (subject.isMap() ? "a map" : "this model") + " may have several pasts, or none"));
    }

    /** Most orbits come from infinity, so the past ends a little outside the window. */
    private static Orbit past(Flow flow, State start, Span length, Window window) {
        return Orbit.trace(flow.withStart(start), -length.duration(flow), point -> window.contains(point, OVERSHOOT));
    }

    private Orbit follow(State start, Span length) {
        Subject started = subject.withStart(start);
        return subject.isMap()
                ? new SimulateRequest(started, length).run(Execution.serial()).orbit()
                : started.dynamics().stepper().trace(length.duration(subject.skeleton()));
    }

    /** A flow's window holds its equilibria. A map's holds only the orbits, whose detail is the point of the picture. */
    private Window window(RestStates rests, List<Orbit> orbits) {
        DynamicalSystem system = subject.skeleton();
        List<State> states = new ArrayList<>(starts);
        orbits.forEach(orbit -> IntStream.range(0, SimulateResult.shownCount(orbit))
                .mapToObj(orbit::state)
                .forEach(states::add));
        if (!subject.isMap() || system.dimension() == 1) {
            rests.pseudoEquilibria().forEach(point -> states.add(point.state()));
            rests.equilibria().rests().stream()
                    .filter(point -> !point.spurious())
                    .map(Equilibrium::state)
                    .forEach(states::add);
        }
        return Window.around(system, Window.extent(states));
    }
}
