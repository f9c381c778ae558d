package dev.vole.analysis.attractors;

import dev.vole.analysis.lanes.LaneRule;
import dev.vole.analysis.lanes.Lanes;
import dev.vole.analysis.lanes.Starts;
import dev.vole.analysis.lanes.Tangents;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.stream.IntStream;

/**
 * The cells of a map's chart, a block at a time. Orbits that have settled on a cycle free their lanes early; the
 * exponent of the others is measured over the last fifth of the steps.
 */
final class MapChart {
    /** Early on, only a return this close ends an orbit, in every variable relatively: it may be near a saddle. */
    private static final double EARLY = 1e-10;

    /** At the end a return this close is a period, and a variable near 0 is judged beside a share of its start. */
    private static final double FINAL = 1e-6;

    private static final double FLOOR = 1e-3;
    private static final int FIRST_LOOK = 192;
    private static final int LEAST_STEPS = 500;

    /** A cycle's exponent is measured over this many steps, which most short periods divide. */
    private static final int CYCLE_STEPS = 480;

    /** The logarithm of a tangent's whole growth stays in this range on an invariant curve. */
    private static final Interval BOUNDED = new Interval(-4, 6);

    /** The measurement is made in parts, between which the populations are looked at. */
    private static final int PARTS = 6;

    /** A population that seems lost is watched for this many steps, in case it is only between two outbreaks. */
    private static final int VIGIL = 256;

    private final Chart chart;
    private final long steps;
    private final LaneRule plain;
    private final LaneRule tangent;
    private final Starts starts;
    private final int[] populations;
    private final boolean forced;
    private final double[] noFloor;
    private final double[] floor;

    MapChart(DiscreteMap map, Chart chart, long steps) {
        if (steps < LEAST_STEPS) {
            throw new InvalidInputException("a chart needs at least " + LEAST_STEPS + " steps, not " + steps);
        }
        double[] start = map.start().toArray();
        this.chart = chart;
        this.steps = steps;
        this.plain = LaneRule.of(map, chart.plane().names());
        this.tangent = LaneRule.withTangents(map, chart.plane().names(), 1);
        this.starts = new Starts(map, chart.plane().names());
        this.populations = Chart.populations(map);
        this.forced = map.isForced();
        this.noFloor = Doubles.of(start.length, i -> Double.MIN_NORMAL);
        this.floor = Doubles.of(start.length, i -> FLOOR * (start[i] != 0 ? Math.abs(start[i]) : 1));
    }

    /** Fills the cells from one number up to another, and returns how many that is. */
    int fill(int from, int to) {
        int count = to - from;
        Lanes lanes = new Lanes(plain, count);
        for (int cell = from; cell < to; cell++) {
            double[] values = chart.values(cell);
            lanes.add(starts.at(values), values);
            chart.set(cell, Regime.DIVERGENCE, 0, Double.NaN);
        }
        Returns returns = new Returns(floor.length, populations, count);
        int[] periods = new int[count];
        Group cycles = new Group(from, periods);
        long last = steps - steps / 5 - Chart.MAX_PERIOD;
        long done = 0;
        for (long look = Math.min(FIRST_LOOK, last);
                done <= last && lanes.size() > 0;
                look = 6 * look > last ? last : 3 * look) {
            lanes.advance(look - done);
            returns.find(lanes, look == last ? FINAL : EARLY, look == last ? floor : noFloor, periods);
            done = look + Chart.MAX_PERIOD;
            for (int lane = lanes.size() - 1; lane >= 0; lane--) {
                // A forced map may rest until its forcing moves it, so it runs to the end.
                if (periods[lanes.orbit(lane)] > 0 && (!forced || look == last)) {
                    cycles.take(lanes, lane);
                }
            }
        }
        Group others = new Group(from, periods);
        for (int lane = lanes.size() - 1; lane >= 0; lane--) {
            others.take(lanes, lane);
        }
        cycles.finish(CYCLE_STEPS);
        others.finish(steps / 5 - Chart.MAX_PERIOD);
        return count;
    }

    /** Orbits whose exponents are measured together. */
    private final class Group {
        private final int first;
        private final int[] periods;
        private final int[] members;
        private final Tangents tangents;
        private int size;

        Group(int first, int[] periods) {
            this.first = first;
            this.periods = periods;
            this.members = new int[periods.length];
            this.tangents = new Tangents(tangent, periods.length);
        }

        void take(Lanes lanes, int lane) {
            members[size++] = lanes.orbit(lane);
            tangents.add(lanes.carried(lane), chart.values(first + lanes.orbit(lane)));
            lanes.retire(lane);
        }

        void finish(long length) {
            Lanes lanes = tangents.lanes();
            double[] growth = new double[size];
            double[][] peaks = new double[populations.length][size];
            tangents.advance(Chart.MAX_PERIOD);
            for (int part = 0; part < PARTS; part++) {
                tangents.advance(length / PARTS);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    int orbit = lanes.orbit(lane);
                    growth[orbit] += tangents.growth(orbit, 0);
                }
                notePeaks(peaks);
            }
            for (int lane = lanes.size() - 1; lane >= 0; lane--) {
                int orbit = lanes.orbit(lane);
                int period = periods[members[orbit]];
                boolean lost = isLost(orbit, peaks);
                set(orbit, lost ? Regime.EXTINCTION : regime(period, growth[orbit]), growth[orbit], length);
                if (!lost) {
                    lanes.retire(lane);
                }
            }
            int[] doubtful = IntStream.range(0, lanes.size()).map(lanes::orbit).toArray();
            lanes.watch(VIGIL, lag -> notePeaks(peaks));
            for (int orbit : doubtful) {
                if (!isLost(orbit, peaks)) {
                    set(orbit, regime(periods[members[orbit]], growth[orbit]), growth[orbit], length);
                }
            }
        }

        private void notePeaks(double[][] peaks) {
            Lanes lanes = tangents.lanes();
            for (int k = 0; k < populations.length; k++) {
                double[] column = lanes.column(populations[k]);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    peaks[k][lanes.orbit(lane)] = Math.max(peaks[k][lanes.orbit(lane)], Math.abs(column[lane]));
                }
            }
        }

        private boolean isLost(int orbit, double[][] peaks) {
            double[] start = starts.at(chart.values(first + members[orbit]));
            return IntStream.range(0, populations.length)
                    .anyMatch(k -> peaks[k][orbit] < Chart.EXTINCT * start[populations[k]]);
        }

        private void set(int orbit, Regime regime, double growth, long length) {
            chart.set(
                    first + members[orbit],
                    regime,
                    periods[members[orbit]],
                    growth / (double) (length - length % PARTS));
        }
    }

    private Regime regime(int period, double growth) {
        if (period > 0) {
            // Rounding can land an orbit exactly on a cycle that repels.
            return growth > BOUNDED.upper() ? Regime.UNDECIDED : period == 1 ? Regime.EQUILIBRIUM : Regime.CYCLE;
        }
        return growth > BOUNDED.upper()
                ? Regime.CHAOTIC
                : forced || BOUNDED.contains(growth) ? Regime.QUASIPERIODIC : Regime.UNDECIDED;
    }
}
