package dev.vole.analysis.persistence;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Continuum;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import dev.vole.schemes.stepper.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts whose orbits do not all end at one equilibrium. They are found numerically. */
final class Counterexamples {
    private static final int STARTS = 24;

    /** The operations that following those starts may take, a quarter of a report's budget for persistence. */
    private static final long BUDGET = 1_000_000_000L;

    /** Two ends of orbits are different states if they are this share of the window apart, which slow decay never leaves. */
    private static final double APART = 1e-2;

    /** An orbit near a continuum is followed for this many times the system's horizon. */
    private static final double PATIENCE = 20;

    /** It is at rest if it moves by less than this share of the window in the second half of that time. */
    private static final double AT_REST = 1e-9;

    private final DynamicalSystem system;
    private final Equilibria equilibria;
    private final boolean positive;

    /** The starts that count are the positive ones, or else all in the domain. */
    Counterexamples(DynamicalSystem system, Equilibria equilibria, boolean positive) {
        this.system = system;
        this.equilibria = equilibria;
        this.positive = positive;
    }

    boolean isStart(State state) {
        return !positive || Arrays.stream(state.toArray()).allMatch(x -> x > 0);
    }

    /** Whether starts lie as near to a state as one likes. */
    boolean isNearStarts(State state) {
        return !positive || Arrays.stream(state.toArray()).allMatch(x -> x >= 0);
    }

    /** The equilibria that some start tends to, because it is near enough or is the equilibrium itself. */
    List<Equilibrium> ends() {
        return equilibria.points().stream()
                .filter(point -> isStart(point.state()) || isSink(point))
                .toList();
    }

    private boolean isSink(Equilibrium point) {
        return point.attracting() == Verdict.HOLDS && isNearStarts(point.state());
    }

    /** Two equilibria at which orbits end. */
    Optional<Claim> secondEquilibrium() {
        String kind = positive ? "positive equilibria" : "equilibria";
        List<State> sinks =
                ends().stream().filter(this::isSink).map(Equilibrium::state).toList();
        List<State> starts = equilibria.states().stream().filter(this::isStart).toList();
        if (sinks.size() > 1) {
            return fails("There are several sinks, such as " + sinks.get(0) + " and " + sinks.get(1) + ".", sinks);
        }
        if (starts.size() > 1) {
            return fails(
                    "There are several " + kind + ", such as " + starts.get(0) + " and " + starts.get(1) + ".", starts);
        }
        if (ends().size() > 1) {
            return fails(
                    "Some positive orbits end at the sink " + sinks.get(0) + ", while another rests at " + starts.get(0)
                            + ".",
                    List.of(sinks.get(0), starts.get(0)));
        }
        return equilibria.continua().stream()
                .map(Continuum::member)
                .filter(this::isStart)
                .findFirst()
                .flatMap(
                        member -> fails("A continuum of " + kind + " passes through " + member + ".", List.of(member)));
    }

    /** The starts that a flow takes to an equilibrium with an unstable direction have measure 0. */
    Optional<Claim> unstableStart() {
        return ends().stream()
                .filter(point -> point.stability() == Stability.SADDLE || point.stability() == Stability.SOURCE)
                .filter(point -> isStart(point.state()))
                .findFirst()
                .flatMap(point -> fails(
                        "The orbit that rests at " + point.state()
                                + " reaches no other equilibrium, and this one is unstable.",
                        List.of(point.state())));
    }

    /** An attractor that is no equilibrium, or two that are, from a sample of starts in a window. */
    Optional<Claim> bySimulation(Window window) {
        List<double[]> starts = Attractors.sample(system, window, STARTS).stream()
                .filter(start -> isStart(system.state(start)))
                .toList();
        return Work.within(BUDGET, () -> Attractors.of(system, window, starts, 2, Execution.serial()))
                .flatMap(found -> among(
                        IntStream.range(0, starts.size())
                                .flatMap(k -> found.destination(k).stream())
                                .distinct()
                                .mapToObj(found.list()::get)
                                .toList(),
                        window))
                .or(() -> equilibria.continua().isEmpty()
                        ? Optional.empty()
                        : Work.within(BUDGET, () -> rests(starts, window)).flatMap(rests -> apart(rests, window)));
    }

    /** Where some orbits come to rest. On a continuum no equilibrium is a sink, so the search for attractors finds none. */
    private List<State> rests(List<double[]> starts, Window window) {
        double time = PATIENCE * Horizon.of(system, equilibria.points()).time();
        return starts.stream()
                .limit(STARTS / 4)
                .map(start -> Stepper.of(system.withStart(system.state(start)))
                        .orbit(time / (system.stepSize() > 0 ? system.stepSize() : 1), 2))
                .filter(orbit -> orbit.ending().isCompleted()
                        && orbit.size() == 3
                        && Doubles.distance(
                                        orbit.state(1).toArray(), orbit.state(2).toArray(), window.widths())
                                < AT_REST)
                .map(orbit -> orbit.state(2))
                .toList();
    }

    private Optional<Claim> among(List<Attractor> reached, Window window) {
        for (Attractor attractor : reached) {
            if (attractor.type() != AttractorType.EQUILIBRIUM) {
                String kind =
                        switch (attractor.type()) {
                            case CYCLE -> "a cycle";
                            case CHAOTIC -> "a chaotic attractor";
                            default -> "a quasiperiodic attractor";
                        };
                return fails(
                        "Some orbits end on " + kind + " through " + attractor.state() + ".",
                        List.of(attractor.state()));
            }
        }
        return apart(
                Stream.concat(
                                ends().stream().map(Equilibrium::state),
                                reached.stream().map(Attractor::state))
                        .toList(),
                window);
    }

    private static Optional<Claim> apart(List<State> rests, Window window) {
        return rests.stream()
                .filter(state -> Doubles.distance(state.toArray(), rests.get(0).toArray(), window.widths()) > APART)
                .findFirst()
                .flatMap(other -> fails(
                        "Some orbits end at " + rests.get(0) + ", and others at " + other + ".",
                        List.of(rests.get(0), other)));
    }

    private static Optional<Claim> fails(String finding, List<State> states) {
        return Optional.of(Claim.fails(finding).by(List.of(new Certificate.Witness(states))));
    }
}
