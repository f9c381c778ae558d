package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The limit cycles that simulation leads to at one value of the parameter: the stable ones, and then the unstable ones between their basins. A rough orbit only has to come near a
 * cycle: Newton's method does the rest, and the multipliers say whether it attracts.
 */
final class SimulatedCycles {
    private static final int STARTS = 12;

    /** Enough for a first guess. */
    private static final Integrator ROUGHLY = new Integrator(1e-6, 100_000);

    /** An orbit is followed for at most this many times what the slowest mode of an equilibrium needs. */
    private static final double HORIZONS = 2;

    /** A multiplier nearer than this to the unit circle may be that of a neutral cycle, moved by the error of the mesh. */
    private static final double MARGIN = 1e-4;

    /** A cycle's turns are the same if they keep within this many units of each other, on average. */
    private static final double REPEATS = 1e-3;

    /** The exponents of at most this many orbits are measured, since a centre has neutral cycles without end. */
    private static final int MAX_MEASURED = 2;
    /** Orbits start beside at most so many cycles. */
    private static final int MAX_NESTED = 6;
    /** Most orbits come from infinity, so a backward one is given up at this many times the size of the window. */
    private static final double BACKWARD_REACH = 30;

    /**
     * A cycle.
     *
     * @param value the parameter's value
     * @param state one of its states
     * @param signature its {@link CycleSignature}
     * @param family its coordinates
     * @param cycle the cycle, unless Newton's method fails on it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Seed(
            double value, State state, double[] signature, CycleFamily family, Optional<Collocation.Solution> cycle) {
        /** One that Newton's method fails on was seen to attract. */
        boolean isStable() {
            return cycle.filter(SimulatedCycles::isClearlyUnstable).isEmpty();
        }
    }

    private final Flow whole;
    private final ParameterRange range;
    private final double value;
    private final double[] typical;
    private final Flow flow;
    private final ContinuousStepper stepper;
    private final Window window;
    private final double horizon;
    private final List<Equilibrium> rests;
    private final List<EdgeTracking.Passage> passages = new ArrayList<>();
    private final List<Seed> seeds = new ArrayList<>();
    private int measured;

    private SimulatedCycles(Flow whole, ParameterRange range, double value, double[] typical) {
        this.whole = whole;
        this.range = range;
        this.value = value;
        this.typical = typical;
        this.flow = whole.withParameter(range.name(), value);
        this.stepper = stepperOf(flow);
        Equilibria found = Equilibria.survey(flow);
        this.rests = found.rests();
        this.window = Window.enclosing(flow, found.states());
        this.horizon = Horizon.of(flow, rests).time();
    }

    /** From the flow's start, and from starts spread around its equilibria; beyond the plane, if asked, from the edges of basins too. */
    static List<Seed> at(double value, Flow flow, ParameterRange range, double[] typical, boolean edges) {
        SimulatedCycles search = new SimulatedCycles(flow, range, value, typical);
        // What the first orbit finds lets the others stop sooner.
        search.simulate(List.of(search.flow.start().toArray()));
        search.simulate(Attractors.sample(search.flow, search.window, STARTS));
        if (LevelSet.of(search.flow, List.of()).reduction().kept().length == 2) {
            search.simulateBeside();
        } else if (edges) {
            search.trackEdges();
        }
        return search.seeds;
    }

    private void simulate(List<double[]> starts) {
        for (EdgeTracking.Passage passage : follow(stepper, starts, Face.reach(flow))) {
            passages.add(passage);
            for (TurningStates.Turn turn : passage.turns()) {
                if (isKnown(turn) || leadsToCycle(turn)) {
                    break;
                }
            }
        }
    }

    /** An orbit is followed until it settles or comes near a known cycle. */
    private List<EdgeTracking.Passage> follow(ContinuousStepper own, List<double[]> starts, double reach) {
        OrbitQueue queue = new OrbitQueue(List.of());
        return queue.await(starts.stream()
                .map(start -> {
                    TurningStates record =
                            new TurningStates(window.widths(), reach, turn -> turn.settled() || isKnown(turn));
                    return own.withStart(start)
                            .follow(queue, ROUGHLY, HORIZONS * horizon, OrbitObserver.after(0, record))
                            .map(arrival -> new EdgeTracking.Passage(
                                    start,
                                    arrival.state(),
                                    arrival.ending().isCompleted() ? record.turns() : List.of()));
                })
                .toList());
    }

    /**
     * In the plane a repelling cycle attracts backward in time, and has a sink or a stable cycle on its inner side. So orbits go
     * backward from beside those, and forward again from beside each cycle that they find.
     */
    private void simulateBeside() {
        List<double[]> spread =
                passages.stream().map(EdgeTracking.Passage::start).toList();
        rests.stream()
                .filter(rest -> rest.attracting() == Verdict.HOLDS)
                .forEach(sink -> simulateBackward(NearbyStarts.ofSink(sink.state(), spread, window.widths())));
        for (int k = 0; k < Math.min(seeds.size(), MAX_NESTED); k++) {
            Seed seed = seeds.get(k);
            List<double[]> starts = seed.cycle()
                    .map(cycle -> NearbyStarts.ofCycle(seed.family().states(cycle.orbit()), typical))
                    .orElse(List.of());
            if (seed.isStable()) {
                simulateBackward(starts);
            } else {
                simulate(starts);
            }
        }
    }

    private void simulateBackward(List<double[]> starts) {
        Flow reversed = Flow.of(
                flow.variables(),
                flow.parameters(),
                flow.rates().stream().map(Expr::negate).toList());
        double reach = BACKWARD_REACH
                * window.sides().stream().mapToDouble(Interval::magnitude).max().orElseThrow();
        for (EdgeTracking.Passage passage : follow(stepperOf(reversed), starts, reach)) {
            noteUnstable(passage.turns(), -1);
        }
    }

    /** In more variables a cycle between two basins is a saddle, which no orbit reaches in either direction of time. */
    private void trackEdges() {
        EdgeTracking tracking = new EdgeTracking(
                stepper,
                HORIZONS * horizon,
                window.widths(),
                rests,
                seeds.stream()
                        .map(seed -> Map.entry(seed.state().toArray(), seed.signature()))
                        .toList());
        tracking.edges(passages).forEach(edge -> tracking.follow(edge, turns -> noteUnstable(turns, 1)));
    }

    /** Whether one of some turns, which were followed in a direction of time, lies near an unstable cycle. */
    private boolean noteUnstable(List<TurningStates.Turn> turns, int direction) {
        for (TurningStates.Turn turn : turns) {
            if (isKnown(turn)) {
                return seeds.stream()
                        .anyMatch(seed ->
                                !seed.isStable() && CycleSignature.isTurnsOf(signature(turn), seed.signature()));
            }
            List<State> states = turn.states().stream().map(flow::state).toList();
            CycleStart start =
                    CycleStart.simulated(states, direction * turn.period(), turn.peaks(), value, whole, range, typical);
            Optional<Collocation.Solution> cycle = solved(start, turn).filter(SimulatedCycles::isClearlyUnstable);
            if (cycle.isPresent()) {
                add(new Seed(value, states.get(0), signature(start.family(), cycle.get()), start.family(), cycle));
                return true;
            }
        }
        return false;
    }

    private static Optional<Collocation.Solution> solved(CycleStart start, TurningStates.Turn turn) {
        return start.corrected()
                .filter(found -> start.isNear(found.orbit()))
                .flatMap(found -> once(start.family(), found, turn.peaks()));
    }

    private static ContinuousStepper stepperOf(Flow flow) {
        return Dynamics.of(flow).stepper().match(continuous -> continuous, discrete -> {
            throw new IllegalStateException("a flow has continuous time");
        });
    }

    /** Whether a turn lies near a stable cycle, which is noted if it is new and within the domain. */
    private boolean leadsToCycle(TurningStates.Turn turn) {
        List<State> states = turn.states().stream().map(flow::state).toList();
        CycleStart start = CycleStart.simulated(states, turn.period(), turn.peaks(), value, whole, range, typical);
        CycleFamily family = start.family();
        Optional<Collocation.Solution> cycle = solved(start, turn);
        if (cycle.filter(SimulatedCycles::isClearlyStable).isPresent()) {
            add(new Seed(value, states.get(0), signature(family, cycle.get()), family, cycle));
            return true;
        }
        Optional<double[]> attractor = turn.settled() ? stableCycleFrom(states.get(0)) : Optional.empty();
        attractor.ifPresent(signature -> add(new Seed(
                value,
                states.get(0),
                signature,
                family,
                cycle.filter(found ->
                        Math.abs(found.orbit().logPeriod() - Math.log(signature[0])) < CycleSignature.ALIKE))));
        return attractor.isPresent();
    }

    /** An orbit may come back closer after several turns of a cycle than after one, and these solve the same equations. */
    private static Optional<Collocation.Solution> once(CycleFamily family, Collocation.Solution cycle, int peaks) {
        PeriodicOrbit orbit = cycle.orbit();
        double[] units = family.units(orbit);
        for (int turns = peaks; turns > 1; turns--) {
            if (orbit.meanDistanceFromShift(1.0 / turns, units) < REPEATS) {
                return CycleStart.oneTurn(family, orbit, turns).corrected();
            }
        }
        return Optional.of(cycle);
    }

    private void add(Seed seed) {
        List<Interval> extent = CycleSignature.extent(seed.signature());
        if (!isKnown(seed.signature()) && seed.family().clearance(value, extent) >= 0) {
            seeds.add(seed);
        }
    }

    private static double[] signature(CycleFamily family, Collocation.Solution cycle) {
        return CycleSignature.of(family.point(cycle, Stability.UNKNOWN));
    }

    private double[] signature(TurningStates.Turn turn) {
        return CycleSignature.of(
                turn.period(), turn.states().stream().map(flow::state).toList());
    }

    private boolean isKnown(TurningStates.Turn turn) {
        return isKnown(signature(turn));
    }

    private boolean isKnown(double[] signature) {
        return seeds.stream().anyMatch(seed -> CycleSignature.isTurnsOf(signature, seed.signature()));
    }

    private static boolean isClearlyUnstable(Collocation.Solution cycle) {
        return !cycle.multipliers().isEmpty() && cycle.multipliers().get(0).modulus() > 1 + MARGIN;
    }

    private static boolean isClearlyStable(Collocation.Solution cycle) {
        return !cycle.multipliers().isEmpty() && cycle.multipliers().get(0).modulus() < 1 - MARGIN;
    }

    /** The signature of the stable cycle that a state lies on, by Lyapunov exponents, for where collocation cannot tell. */
    private Optional<double[]> stableCycleFrom(State state) {
        if (measured++ >= MAX_MEASURED) {
            return Optional.empty();
        }
        Attractors found = Attractors.of(flow, window, List.of(state.toArray()), 1, Execution.serial());
        return found.destination(0).stream()
                .mapToObj(found.list()::get)
                .filter(attractor -> attractor.type() == AttractorType.CYCLE)
                .map(cycle -> CycleSignature.of(cycle.period().orElseThrow(), cycle.points()))
                .findFirst();
    }
}
