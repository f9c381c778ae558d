package dev.vole.analysis.attractors;

import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The states close to one attractor. An orbit that stays among them is taken to belong to its basin. */
final class Neighborhood {
    /** A rest state this near, relative to the window, is the attractor itself. */
    private static final double SAME = 1e-9;

    /** The reach of a fixed point or a map's cycle, as a share of the window. */
    private static final double RADIUS = 1e-3;

    private static final double WIDE_RADIUS = 2e-2;

    /** The finest division of an extended attractor's range into cells. */
    private static final int CELLS = 64;

    /** Cells are coarsened until those of half an orbit hold this share of the other half. */
    private static final double COVERAGE = 0.97;

    /** A neighborhood that holds another waits for this many dwells, about as long as its own attractor was studied. */
    private static final int SHARED_DWELLS = 40;

    final Attractor attractor;
    /** How long an orbit must stay, in steps of a map or time of a flow. */
    final double dwell;

    /** How long an orbit must have run before it is caught. */
    final double delay;

    private final List<Interval> range;
    private final Predicate<double[]> test;

    private Neighborhood(Attractor attractor, double dwell, double delay, Predicate<double[]> test) {
        this.attractor = attractor;
        this.dwell = dwell;
        this.delay = delay;
        this.range = attractor.range();
        this.test = test;
    }

    /** The same for cells that hold another attractor too. Orbits get the time to reach that one first. */
    Neighborhood shared() {
        return new Neighborhood(attractor, dwell, SHARED_DWELLS * dwell, test);
    }

    /** Whether two states are as far apart as only an orbit that roams over the attractor gets. */
    boolean isSpannedBy(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .anyMatch(i -> Math.abs(first[i] - second[i]) > range.get(i).width() / 4);
    }

    /** A box around an attracting rest state. It is wider where the approach is not exponential. */
    static Neighborhood around(Equilibrium sink, double[] scale, List<State> others) {
        return around(
                Attractor.at(sink.state(), sink.spectrum()),
                scale,
                others,
                sink.stability() == Stability.NON_HYPERBOLIC ? WIDE_RADIUS : RADIUS);
    }

    /** The same on a threshold. It is wider for a fused focus, whose turns come ever faster. */
    static Neighborhood around(PseudoEquilibrium sink, double[] scale, List<State> others) {
        return around(
                Attractor.onThreshold(sink.state(), sink.spectrum()),
                scale,
                others,
                sink.spectrum().isEmpty() ? WIDE_RADIUS : RADIUS);
    }

    /** Boxes around the few states of an attractor, small enough to keep well clear of some other states. */
    static Neighborhood around(Attractor attractor, double[] scale, List<State> others) {
        return around(attractor, scale, others, RADIUS);
    }

    /** The same neighborhood for a system with more species, which catches only orbits on which those have died out. */
    Neighborhood lifted(Reduction face) {
        int[] kept = face.kept();
        return new Neighborhood(
                attractor.lifted(face.lifting()),
                dwell,
                delay,
                state -> IntStream.range(0, state.length)
                                .allMatch(i -> state[i] == 0 || Arrays.binarySearch(kept, i) >= 0)
                        && holds(face.restrict(state)));
    }

    /** The state in which nothing is left. */
    static Neighborhood ofExtinction(State empty) {
        return new Neighborhood(
                Attractor.at(empty, new Spectrum(List.of(), 0)), 0, 0, state -> Doubles.largest(state) == 0);
    }

    private static Neighborhood around(Attractor attractor, double[] scale, List<State> others, double reach) {
        List<double[]> centres = attractor.points().stream().map(State::toArray).toList();
        double radius = others.stream()
                .mapToDouble(other -> Doubles.distance(other.toArray(), centres.get(0), scale) / 10)
                .filter(gap -> gap > SAME)
                .reduce(reach / Math.sqrt(centres.size()), Math::min);
        return new Neighborhood(attractor, 0, 0, state -> {
            for (double[] centre : centres) {
                if (Doubles.distance(state, centre, scale) <= radius) {
                    return true;
                }
            }
            return false;
        });
    }

    /** The cells that a flow's cycle passes through. */
    static Neighborhood along(Attractor cycle, double[] scale) {
        List<double[]> points = cycle.points().stream().map(State::toArray).toList();
        double[] sides = sides(cycle.range(), scale, CELLS);
        List<double[]> twice = new ArrayList<>();
        for (int k = 0; k < 2 * points.size(); k++) {
            double[] from = points.get(k % points.size());
            double[] to = points.get((k + 1) % points.size());
            int pieces = 1 + (int) (8 * Doubles.distance(from, to, sides));
            IntStream.range(0, pieces)
                    .forEach(piece ->
                            twice.add(Doubles.plus(from, (double) piece / pieces, Doubles.plus(to, -1, from))));
        }
        return covering(cycle, twice, scale, cycle.period().orElseThrow());
    }

    private static double[] sides(List<Interval> range, double[] scale, int cells) {
        return Doubles.of(scale.length, i -> Math.max(range.get(i).width(), RADIUS * scale[i]) / cells);
    }

    /** The cells that a long orbit on the attractor visits (Datseris and Wagemakers 2022). */
    static Neighborhood covering(Attractor attractor, List<double[]> orbit, double[] scale, double dwell) {
        List<Interval> range = attractor.range();
        double[] origin = attractor.state().toArray();
        for (int cells = CELLS; ; cells /= 2) {
            double[] sides = sides(range, scale, cells);
            ToLongFunction<double[]> cell = state -> {
                long key = 0;
                for (int i = 0; i < sides.length; i++) {
                    key = key * 0x9E3779B97F4A7C15L + Math.round((state[i] - origin[i]) / sides[i]);
                }
                return key;
            };
            long[] early = keys(orbit.subList(0, orbit.size() / 2 + 1), cell);
            long[] all = keys(orbit, cell);
            long covered = orbit.stream()
                    .filter(state -> Arrays.binarySearch(early, cell.applyAsLong(state)) >= 0)
                    .count();
            if (cells == 1 || covered >= (1 + COVERAGE) / 2 * orbit.size()) {
                return new Neighborhood(
                        attractor, dwell, 0, state -> Arrays.binarySearch(all, cell.applyAsLong(state)) >= 0);
            }
        }
    }

    private static long[] keys(List<double[]> states, ToLongFunction<double[]> cell) {
        return states.stream().mapToLong(cell).distinct().sorted().toArray();
    }

    boolean holds(double[] state) {
        return test.test(state);
    }

    /** Whether another attractor is this one found again. */
    boolean holds(Attractor other) {
        return other.points().stream().filter(state -> holds(state.toArray())).count()
                > 0.8 * other.points().size();
    }
}
