package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sorts starts by where their orbits end.
 *
 * <p>A few samples are studied closely, and a neighborhood is laid around each attractor that they find. All other orbits run
 * only until they stay in a neighborhood. Those left over supply the next samples, and are given longer when no sample finds
 * anything new. Each stage is complete before the next, so the result does not depend on the threads.
 */
final class BasinSearch {
    private static final int SAMPLES = 4;
    private static final int MAX_ATTRACTORS = 48;

    /** Each round allows this many times longer than the last. */
    private static final int PATIENCE = 4;

    /** An orbit may take this many of a sample's transients to be caught. */
    private static final int SORTING = 2;

    private static final int LEAST_MAP_TRANSIENT = 1000;

    /** A round first tries this many orbits, and fewer as they take longer. */
    private static final int TRIAL = 32;

    /** Orbits approach a state that is not hyperbolic only as a power of time, and get this many of its fastest times. */
    private static final double CREEPING = 1000;

    private final OrbitClassifier classifier;
    private final SurvivingSpecies survivors;
    private final List<double[]> starts;
    private final Execution execution;
    private final List<Neighborhood> neighborhoods = new ArrayList<>();
    private final int[] labels;

    /** An orbit that winds into one switches ever faster, so it must not be taken as a sample. */
    private final boolean hasFusedFocus;

    private double discard;
    /** In this round: how many neighborhoods each orbit has been run against, and which orbits have been samples. */
    private final Map<Integer, Integer> classifiedAgainst = new HashMap<>();

    private final Set<Integer> sampled = new HashSet<>();

    BasinSearch(ModelSystem system, double[] scale, List<double[]> starts, Execution execution) {
        RestStates rests = RestStates.landmarks(system);
        List<State> states = rests.states();
        // A sink beyond a trigger counts only if an orbit that starts there too is seen to reach it.
        List<Equilibrium> sinks = rests.equilibria().rests().stream()
                .filter(point -> point.attracting() == Verdict.HOLDS && rests.isShortOfTriggers(point.state()))
                .toList();
        double time = sinks.stream()
                .filter(sink -> sink.stability() == Stability.NON_HYPERBOLIC
                        && sink.spectrum().fastestRate() > 0)
                .mapToDouble(sink -> CREEPING / sink.spectrum().fastestRate())
                .reduce(Horizon.of(system, rests).time(), Math::max);
        Stepper stepper = Stepper.of(system);
        this.classifier = OrbitClassifier.of(stepper, scale, states);
        this.survivors = new SurvivingSpecies(system, scale, classifier);
        this.hasFusedFocus = rests.pseudoEquilibria().stream()
                .anyMatch(point ->
                        point.attracting() == Verdict.HOLDS && point.spectrum().isEmpty());
        this.starts = starts;
        this.execution = execution;
        this.labels = new int[starts.size()];
        this.discard = Math.max(stepper.isDiscrete() ? LEAST_MAP_TRANSIENT : 0, time / stepper.timeUnit());
        Arrays.fill(labels, OrbitClassifier.OPEN);
        sinks.forEach(sink -> neighborhoods.add(Neighborhood.around(sink, scale, states)));
        rests.pseudoEquilibria().stream()
                .filter(point -> point.attracting() == Verdict.HOLDS && rests.isShortOfTriggers(point.state()))
                .forEach(sink -> neighborhoods.add(Neighborhood.around(sink, scale, states)));
    }

    /** The attractors found, some of which may have caught no start; {@link #labels()} counts from 0 among them. */
    List<Attractor> run(int rounds) {
        for (int round = 0, idle = 0;
                round < rounds && idle < (neighborhoods.isEmpty() ? 3 : 2) && !open().isEmpty();
                round++) {
            // A trial keeps orbits that never settle from all being followed for the longest time.
            boolean promising = (round == 0 || !neighborhoods.isEmpty()) && classify(spread(open(), TRIAL >> round));
            promising |= sample(open(), idle > 0 ? 2 : SAMPLES);
            if (promising) {
                do {
                    classify(open());
                } while (sample(open(), SAMPLES) || (starts.size() > TRIAL && sample(caughtByCells(), SAMPLES)));
            }
            idle = promising ? 0 : idle + 1;
            discard *= PATIENCE;
            classifiedAgainst.clear();
            sampled.clear();
        }
        return neighborhoods.stream()
                .map(neighborhood -> neighborhood.attractor)
                .toList();
    }

    int[] labels() {
        return labels;
    }

    private List<Integer> open() {
        return IntStream.range(0, labels.length)
                .filter(k -> labels[k] == OrbitClassifier.OPEN)
                .boxed()
                .toList();
    }

    /** The cells of an aperiodic attractor are coarse, so these orbits may be on their way to another one among them. */
    private List<Integer> caughtByCells() {
        return IntStream.range(0, labels.length)
                .filter(k -> labels[k] >= 0 && isAperiodic(neighborhoods.get(labels[k])))
                .boxed()
                .toList();
    }

    private static boolean isAperiodic(Neighborhood neighborhood) {
        return neighborhood.attractor.type() == AttractorType.CHAOTIC
                || neighborhood.attractor.type() == AttractorType.QUASIPERIODIC;
    }

    /** Where such cells hold another attractor, their orbits are sorted again with more care. */
    private void share() {
        for (int k = 0; k < neighborhoods.size(); k++) {
            Neighborhood outer = neighborhoods.get(k);
            int label = k;
            if (isAperiodic(outer)
                    && outer.delay == 0
                    && neighborhoods.stream().anyMatch(inner -> !inner.equals(outer) && outer.holds(inner.attractor))) {
                neighborhoods.set(k, outer.shared());
                Arrays.setAll(labels, i -> labels[i] == label ? OrbitClassifier.OPEN : labels[i]);
            }
        }
    }

    /** Whether any of the orbits was decided. With no neighborhood yet they can only escape, which seldom takes long. */
    private boolean classify(List<Integer> wanted) {
        List<Integer> chosen = wanted.stream()
                .filter(k -> classifiedAgainst.getOrDefault(k, -1) < neighborhoods.size())
                .toList();
        chosen.forEach(k -> classifiedAgainst.put(k, neighborhoods.size()));
        int[] found = classifier.classify(
                chosen.stream().map(starts::get).toList(),
                List.copyOf(neighborhoods),
                neighborhoods.isEmpty()
                        ? discard / 8
                        : SORTING * discard
                                + neighborhoods.stream()
                                        .mapToDouble(neighborhood -> neighborhood.delay)
                                        .max()
                                        .orElseThrow(),
                execution);
        IntStream.range(0, found.length).forEach(k -> labels[chosen.get(k)] = found[k]);
        return Arrays.stream(found).anyMatch(label -> label != OrbitClassifier.OPEN);
    }

    /** Whether a new attractor was found. */
    private boolean sample(List<Integer> among, int most) {
        int count = neighborhoods.size() < MAX_ATTRACTORS ? Math.min(most, 1 + starts.size() / 10) : 0;
        List<Integer> fresh =
                spread(among, count).stream().filter(k -> !sampled.contains(k)).toList();
        sampled.addAll(fresh);
        if (hasFusedFocus) {
            classify(fresh);
        }
        List<Integer> chosen = fresh.stream()
                .filter(k -> !hasFusedFocus || labels[k] < 0 || isAperiodic(neighborhoods.get(labels[k])))
                .toList();
        int known = neighborhoods.size();
        for (Optional<Neighborhood> found : execution.map(
                "Attractors", chosen.size(), k -> survivors.limitSet(starts.get(chosen.get(k)), discard))) {
            found.filter(neighborhood -> neighborhoods.stream().noneMatch(old -> isSame(old, neighborhood)))
                    .ifPresent(neighborhoods::add);
        }
        share();
        return neighborhoods.size() > known;
    }

    /** A sink or a short cycle can lie within the cells of another attractor, and still be one of its own. */
    private static boolean isSame(Neighborhood old, Neighborhood fresh) {
        return old.holds(fresh.attractor)
                && (fresh.holds(old.attractor) || old.attractor.type() == fresh.attractor.type());
    }

    /** Some of the items, spread by the golden ratio so that they fall in no line of a grid. */
    private static List<Integer> spread(List<Integer> items, int count) {
        return items.size() <= count
                ? items
                : IntStream.range(0, count)
                        .mapToObj(k -> items.get((int) ((k + 1) * 0.6180339887498949 % 1 * items.size())))
                        .distinct()
                        .toList();
    }
}
