package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.faces.Face;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Follows the edge between two basins (Skufca, Yorke and Eckhardt 2006). Bisection brings two starts with different fates close
 * together, and their orbits then stay near the edge for a while. Where they part, they are bisected again. A saddle cycle
 * attracts within the edge, so it shows as a turn that nearly closes.
 */
final class EdgeTracking {
    /** The fate of a start is a smooth function of it only to the integrator's tolerance, so starts are told apart to about that. */
    private static final Integrator CLOSELY = new Integrator(1e-9, 100_000);

    private static final double BRACKET = 1e-8;
    /** Two orbits have parted at this share of the window. */
    private static final double PARTED = 1e-3;
    /** An orbit within this share of the window of a sink is stopped; one that ends within the next is taken to go there. */
    private static final double CAUGHT = 1e-3;

    private static final double NEAR = 0.02;
    /** An edge whose two sides pass this near to a saddle is its stable manifold, once they start within the next of each other. */
    private static final double AT_SADDLE = 0.02;

    private static final double NARROW = 1e-3;
    private static final int MAX_EDGES = 2;
    private static final int MAX_LEGS = 3;
    /** The two orbits are compared at so many equally spaced times. */
    private static final int SAMPLES = 2000;
    /** The fate of an orbit that reaches no known attractor. */
    private static final int ELSEWHERE = -1;

    /** An orbit from its start to its end, with its last turns that nearly close. */
    @SuppressWarnings("ArrayRecordComponent")
    record Passage(double[] start, double[] end, List<TurningStates.Turn> turns) {}

    /** A start in the basin of one attractor, and one outside it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Edge(int attractor, double[] inside, double[] outside) {}

    private final ContinuousStepper stepper;
    private final double duration;
    private final double[] scale;
    private final List<double[]> sinks;
    private final List<double[]> saddles;
    /** A state and the signature of each stable cycle. They are numbered after the sinks. */
    private final List<Map.Entry<double[], double[]>> cycles;

    EdgeTracking(
            ContinuousStepper stepper,
            double duration,
            double[] scale,
            List<Equilibrium> rests,
            List<Map.Entry<double[], double[]>> cycles) {
        this.stepper = stepper;
        this.duration = duration;
        this.scale = scale;
        this.sinks = rests.stream()
                .filter(rest -> rest.attracting() == Verdict.HOLDS)
                .map(rest -> rest.state().toArray())
                .toList();
        this.saddles = rests.stream()
                .filter(rest -> rest.spectrum().unstableCount() == 1)
                .map(rest -> rest.state().toArray())
                .toList();
        this.cycles = cycles;
    }

    /** From each attractor to the nearest start or attractor with another fate; none if all orbits end alike. */
    List<Edge> edges(List<Passage> passages) {
        List<double[]> starts = new ArrayList<>(sinks);
        cycles.forEach(cycle -> starts.add(cycle.getKey()));
        List<Integer> fates =
                new ArrayList<>(IntStream.range(0, starts.size()).boxed().toList());
        int attractors = starts.size();
        for (Passage passage : passages) {
            // A start on an invariant face may end at a saddle, and has no basin.
            if (nearest(saddles, passage.end(), CAUGHT).isEmpty()) {
                starts.add(passage.start());
                fates.add(fate(passage));
            }
        }
        Map<Set<Integer>, Edge> edges = new LinkedHashMap<>();
        for (int k = 0; k < attractors; k++) {
            int own = k;
            IntStream.range(0, starts.size())
                    .filter(other -> fates.get(other) != own)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            other -> Doubles.distance(starts.get(own), starts.get(other), scale)))
                    .ifPresent(other -> edges.putIfAbsent(
                            Set.of(own, fates.get(other)), new Edge(own, starts.get(own), starts.get(other))));
        }
        return edges.values().stream().limit(MAX_EDGES).toList();
    }

    private int fate(Passage passage) {
        return IntStream.concat(
                        IntStream.range(0, cycles.size())
                                .filter(k -> passage.turns().stream().anyMatch(turn -> isOn(turn, k)))
                                .map(k -> sinks.size() + k),
                        nearest(sinks, passage.end(), NEAR).stream())
                .findFirst()
                .orElse(ELSEWHERE);
    }

    private boolean isOn(TurningStates.Turn turn, int cycle) {
        return CycleSignature.isTurnsOf(
                CycleSignature.of(
                        turn.period(),
                        turn.states().stream().map(stepper.system()::state).toList()),
                cycles.get(cycle).getValue());
    }

    private OptionalInt nearest(List<double[]> states, double[] state, double within) {
        for (int k = 0; k < states.size(); k++) {
            if (Doubles.distance(states.get(k), state, scale) < within) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }

    /** Offers turns along an edge until some are taken, or the edge turns out to lead to a saddle at rest. */
    void follow(Edge first, Predicate<List<TurningStates.Turn>> taken) {
        Optional<Edge> edge = Optional.of(first);
        for (int leg = 0; leg < MAX_LEGS && edge.isPresent(); leg++) {
            edge = bisected(edge.get()).flatMap(narrow -> shadow(narrow, taken));
        }
    }

    private Optional<Edge> bisected(Edge wide) {
        List<double[]> ends = new ArrayList<>(List.of(wide.inside(), wide.outside()));
        List<Set<Integer>> visited = new ArrayList<>(List.of(Set.of(), Set.of()));
        for (double gap = Doubles.distance(wide.inside(), wide.outside(), scale); gap > BRACKET; gap /= 2) {
            double[] middle = Doubles.times(0.5, Doubles.plus(ends.get(0), 1, ends.get(1)));
            Set<Integer> passed = new HashSet<>();
            int side = fate(pass(
                                    middle,
                                    segment -> nearest(saddles, segment.stateAt(segment.to()), AT_SADDLE)
                                            .ifPresent(passed::add)))
                            == wide.attractor()
                    ? 0
                    : 1;
            ends.set(side, middle);
            visited.set(side, passed);
            if (gap < NARROW && !Collections.disjoint(visited.get(0), visited.get(1))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Edge(wide.attractor(), ends.get(0), ends.get(1)));
    }

    /** Follows an orbit until its fate is plain. */
    private Passage pass(double[] start, Consumer<Segment> watcher) {
        TurningStates record = new TurningStates(
                scale,
                Face.reach(stepper.system()),
                turn -> IntStream.range(0, cycles.size()).anyMatch(k -> isOn(turn, k)));
        Arrival arrival = OrbitQueue.alone(queue -> stepper.withStart(start)
                .follow(queue, CLOSELY, duration, OrbitObserver.after(0, segment -> {
                    watcher.accept(segment);
                    return (cycles.isEmpty() || record.test(segment))
                            && nearest(sinks, segment.stateAt(segment.to()), CAUGHT)
                                    .isEmpty();
                })));
        return new Passage(start, arrival.state(), record.turns());
    }

    /** Offers the turns of the two orbits while they are together, and if none is taken gives the edge where they part. */
    private Optional<Edge> shadow(Edge edge, Predicate<List<TurningStates.Turn>> taken) {
        List<double[]> inside = new ArrayList<>();
        List<double[]> outside = new ArrayList<>();
        pass(edge.outside(), segment -> sample(segment, outside));
        TurningStates record = new TurningStates(scale, Double.POSITIVE_INFINITY, turn -> false);
        List<List<TurningStates.Turn>> offers = new ArrayList<>();
        int[] together = {0};
        pass(edge.inside(), segment -> {
            sample(segment, inside);
            while (together[0] < Math.min(inside.size(), outside.size())
                    && Doubles.distance(inside.get(together[0]), outside.get(together[0]), scale) < PARTED) {
                together[0]++;
            }
            if (together[0] == inside.size()
                    && record.test(segment)
                    && !segment.turningPoints().isEmpty()) {
                Optional.of(record.turns()).filter(turns -> !turns.isEmpty()).ifPresent(offers::add);
            }
        });
        // Orbits that never part had no edge between them, only a slow approach.
        if ((!offers.isEmpty() && taken.test(offers.get(offers.size() / 2)))
                || together[0] < 2
                || together[0] >= SAMPLES) {
            return Optional.empty();
        }
        return Optional.of(new Edge(edge.attractor(), inside.get(together[0] - 1), outside.get(together[0] - 1)));
    }

    private void sample(Segment segment, List<double[]> states) {
        while (states.size() * duration / SAMPLES <= segment.to()) {
            states.add(segment.stateAt(states.size() * duration / SAMPLES));
        }
    }
}
