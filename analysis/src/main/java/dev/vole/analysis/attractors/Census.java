package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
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
 * <p>A few scouts are studied closely, and a trap is set around each attractor that they find. All other orbits run
 * only until a trap catches them. Those left over supply the next scouts, and are given longer when no scout finds
 * anything new. Each stage is complete before the next, so the result does not depend on the threads.
 */
final class Census {
    private static final int SCOUTS = 4;
    private static final int MAX_ATTRACTORS = 48;

    /** Each round allows this many times longer than the last. */
    private static final int PATIENCE = 4;

    /** An orbit may take this many of a scout's transients to be caught. */
    private static final int SORTING = 2;

    private static final int LEAST_MAP_TRANSIENT = 1000;

    /** A round first tries this many orbits, and fewer as they take longer. */
    private static final int TRIAL = 32;

    /** Orbits approach a state that is not hyperbolic only as a power of time, and get this many of its fastest times. */
    private static final double CREEPING = 1000;

    private final Explorer explorer;
    private final Survivors survivors;
    private final List<double[]> starts;
    private final Execution execution;
    private final List<Trap> traps = new ArrayList<>();
    private final int[] labels;
    private double discard;
    /** In this round: how many traps each orbit has been run against, and which orbits have been scouts. */
    private final Map<Integer, Integer> sortedAgainst = new HashMap<>();

    private final Set<Integer> scouted = new HashSet<>();

    Census(DynamicalSystem system, double[] scale, List<double[]> starts, Execution execution) {
        List<Equilibrium> equilibria = Equilibria.landmarks(system);
        List<State> states = equilibria.stream().map(Equilibrium::state).toList();
        List<Equilibrium> sinks = equilibria.stream()
                .filter(point -> point.attracting() == Verdict.HOLDS)
                .toList();
        double time = sinks.stream()
                .filter(sink -> sink.stability() == Stability.NON_HYPERBOLIC
                        && sink.spectrum().fastestRate() > 0)
                .mapToDouble(sink -> CREEPING / sink.spectrum().fastestRate())
                .reduce(Horizon.of(system, equilibria).time(), Math::max);
        Stepper stepper = Stepper.of(system);
        this.explorer = Explorer.of(stepper, scale, states);
        this.survivors = new Survivors(system, scale, explorer);
        this.starts = starts;
        this.execution = execution;
        this.labels = new int[starts.size()];
        this.discard = Math.max(stepper.isDiscrete() ? LEAST_MAP_TRANSIENT : 0, time / stepper.timeUnit());
        Arrays.fill(labels, Explorer.OPEN);
        sinks.forEach(sink -> traps.add(Trap.around(sink, scale, states)));
    }

    /** The attractors found, some of which may have caught no start; {@link #labels()} counts from 0 among them. */
    List<Attractor> run(int rounds) {
        for (int round = 0, idle = 0;
                round < rounds && idle < (traps.isEmpty() ? 3 : 2) && !open().isEmpty();
                round++) {
            // A trial keeps orbits that never settle from all being followed for the longest time.
            boolean promising = (round == 0 || !traps.isEmpty()) && sort(spread(open(), TRIAL >> round));
            promising |= scout(open(), idle > 0 ? 2 : SCOUTS);
            if (promising) {
                do {
                    sort(open());
                } while (scout(open(), SCOUTS) || (starts.size() > TRIAL && scout(caughtByCells(), SCOUTS)));
            }
            idle = promising ? 0 : idle + 1;
            discard *= PATIENCE;
            sortedAgainst.clear();
            scouted.clear();
        }
        return traps.stream().map(trap -> trap.attractor).toList();
    }

    int[] labels() {
        return labels;
    }

    private List<Integer> open() {
        return IntStream.range(0, labels.length)
                .filter(k -> labels[k] == Explorer.OPEN)
                .boxed()
                .toList();
    }

    /** The cells of an aperiodic attractor are coarse, so these orbits may be on their way to another one among them. */
    private List<Integer> caughtByCells() {
        return IntStream.range(0, labels.length)
                .filter(k -> labels[k] >= 0 && isAperiodic(traps.get(labels[k])))
                .boxed()
                .toList();
    }

    private static boolean isAperiodic(Trap trap) {
        return trap.attractor.type() == AttractorType.CHAOTIC || trap.attractor.type() == AttractorType.QUASIPERIODIC;
    }

    /** Where such cells hold another attractor, their orbits are sorted again with more care. */
    private void share() {
        for (int k = 0; k < traps.size(); k++) {
            Trap outer = traps.get(k);
            int label = k;
            if (isAperiodic(outer)
                    && outer.delay == 0
                    && traps.stream().anyMatch(inner -> !inner.equals(outer) && outer.holds(inner.attractor))) {
                traps.set(k, outer.shared());
                Arrays.setAll(labels, i -> labels[i] == label ? Explorer.OPEN : labels[i]);
            }
        }
    }

    /** Whether any of the orbits was decided. With no trap yet they can only escape, which seldom takes long. */
    private boolean sort(List<Integer> wanted) {
        List<Integer> chosen = wanted.stream()
                .filter(k -> sortedAgainst.getOrDefault(k, -1) < traps.size())
                .toList();
        chosen.forEach(k -> sortedAgainst.put(k, traps.size()));
        int[] found = explorer.sort(
                chosen.stream().map(starts::get).toList(),
                List.copyOf(traps),
                traps.isEmpty()
                        ? discard / 8
                        : SORTING * discard
                                + traps.stream()
                                        .mapToDouble(trap -> trap.delay)
                                        .max()
                                        .orElseThrow(),
                execution);
        IntStream.range(0, found.length).forEach(k -> labels[chosen.get(k)] = found[k]);
        return Arrays.stream(found).anyMatch(label -> label != Explorer.OPEN);
    }

    /** Whether a new attractor was found. */
    private boolean scout(List<Integer> among, int most) {
        int count = traps.size() < MAX_ATTRACTORS ? Math.min(most, 1 + starts.size() / 10) : 0;
        List<Integer> chosen =
                spread(among, count).stream().filter(k -> !scouted.contains(k)).toList();
        scouted.addAll(chosen);
        int known = traps.size();
        for (Optional<Trap> found :
                execution.map("Attractors", chosen.size(), k -> survivors.scout(starts.get(chosen.get(k)), discard))) {
            found.filter(trap -> traps.stream().noneMatch(old -> isSame(old, trap)))
                    .ifPresent(traps::add);
        }
        share();
        return traps.size() > known;
    }

    /** A sink or a short cycle can lie within the cells of another attractor, and still be one of its own. */
    private static boolean isSame(Trap old, Trap fresh) {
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
