package dev.vole.analysis.attractors;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.DiscreteStepper;
import dev.vole.schemes.stepper.LaneRule;
import dev.vole.schemes.stepper.Lanes;
import dev.vole.schemes.stepper.TangentLanes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The cells of a map's chart, a block at a time. Orbits that have settled on a cycle free their lanes early; the
 * exponent of the others is measured over the last fifth of the steps.
 */
final class DiscreteChart {
    /** Early on, only a return this close ends an orbit, in every variable relatively: it may be near a saddle. */
    private static final double EARLY = 1e-10;

    /** At the end a return this close is a period, and a variable near 0 is judged beside a share of its start. */
    private static final double FINAL = 1e-6;

    private static final double FLOOR = 1e-3;
    private static final int FIRST_LOOK = 192;
    private static final int LEAST_STEPS = 500;

    /** A cycle's exponent is measured over this many steps, which most short periods divide. */
    private static final int CYCLE_STEPS = 480;

    /** The same where each step is an integration. */
    private static final int COMPUTED_CYCLE_STEPS = 120;

    /** The logarithm of a tangent's whole growth stays in this range on an invariant curve. */
    private static final Interval BOUNDED = new Interval(-4, Recurrence.BOUNDED_GROWTH);

    /** The measurement is made in parts, between which the populations are looked at. */
    private static final int PARTS = 6;

    /** Under forcing a population that seems lost is watched for this many steps, in case it is between two outbreaks. */
    private static final int WATCHED = 256;

    /** A cycle whose tangent shrinks by less than this logarithm may repel: rounding can lock an orbit on it. */
    private static final double CONTRACTED = -0.05;

    /** Beyond this logarithm of growth an orbit is chaotic whatever its speed does. */
    private static final double STRETCHED = 40;

    private final Cells cells;
    private final Optional<DoubtfulOrbits> doubtful;
    private final long steps;
    private final int cycleSteps;
    private final LaneRule plain;
    private final LaneRule tangent;

    private final int[] populations;
    private final boolean forced;
    private final double[] noFloor;
    private final double[] floor;

    DiscreteChart(DiscreteStepper stepper, Cells cells, long steps) {
        if (steps < LEAST_STEPS) {
            throw new InvalidInputException("a chart needs at least " + LEAST_STEPS + " steps, not " + steps);
        }
        DynamicalSystem map = stepper.system();
        double[] start = map.start().toArray();
        this.cells = cells;
        this.doubtful = map.isForced()
                ? Optional.empty()
                : Optional.of(new DoubtfulOrbits(stepper, cells, Math.max(steps / 5, LEAST_STEPS)));
        this.steps = steps;
        this.cycleSteps = Graph.isComputed(map.rates()) ? COMPUTED_CYCLE_STEPS : CYCLE_STEPS;
        this.plain = stepper.laneRule(cells.varied, 0);
        this.tangent = stepper.laneRule(cells.varied, 1);
        this.populations = cells.populations;
        this.forced = map.isForced();
        this.noFloor = Doubles.of(start.length, i -> Double.MIN_NORMAL);
        this.floor = Doubles.of(start.length, i -> FLOOR * (start[i] != 0 ? Math.abs(start[i]) : 1));
    }

    /** Fills the cells from one number up to another, and returns how many that is. */
    int fill(int from, int to) {
        int count = to - from;
        Lanes lanes = new Lanes(plain, count);
        for (int cell = from; cell < to; cell++) {
            lanes.add(cells.start(cell), cells.values(cell));
            cells.setLost(cell, Regime.DIVERGENCE);
        }
        PeriodDetector returns = new PeriodDetector(floor.length, populations, count);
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
        cycles.finish(cycleSteps);
        others.finish(steps / 5 - Chart.MAX_PERIOD);
        return count;
    }

    /** Orbits whose exponents are measured together. */
    private final class Group {
        private final int first;
        private final int[] periods;
        private final int[] members;
        private final TangentLanes tangents;
        private int size;

        Group(int first, int[] periods) {
            this.first = first;
            this.periods = periods;
            this.members = new int[periods.length];
            this.tangents = new TangentLanes(tangent, periods.length);
        }

        void take(Lanes lanes, int lane) {
            members[size++] = lanes.orbit(lane);
            tangents.add(lanes.carried(lane), cells.values(first + lanes.orbit(lane)));
            lanes.retire(lane);
        }

        void finish(long length) {
            Lanes lanes = tangents.lanes();
            double[] growth = new double[size];
            double[][] peaks = new double[floor.length][size];
            int[][] falls = new int[floor.length][size];
            double[][] previous = new double[floor.length][size];
            tangents.advance(Chart.MAX_PERIOD);
            for (int part = 0; part < PARTS; part++) {
                tangents.advance(length / PARTS);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    int orbit = lanes.orbit(lane);
                    growth[orbit] += tangents.growth(orbit, 0);
                    for (int i : populations) {
                        falls[i][orbit] += lanes.column(i)[lane] < previous[i][orbit] ? 1 : 0;
                        previous[i][orbit] = lanes.column(i)[lane];
                    }
                }
                notePeaks(peaks);
            }
            if (forced) {
                lanes.watch(WATCHED, lag -> notePeaks(peaks));
            }
            for (int lane = 0; lane < lanes.size(); lane++) {
                int orbit = lanes.orbit(lane);
                int cell = first + members[orbit];
                int period = periods[members[orbit]];
                double[] start = cells.start(cell);
                double[] state = lanes.state(lane);
                List<Integer> rare = cells.below(Cells.RARE, start, i -> peaks[i][orbit]);
                // The tangent follows a rare species that rises all along, which is no chaos.
                boolean invaded = period == 0 && rare.stream().anyMatch(i -> falls[i][orbit] == 0 && state[i] > 0);
                Outcome seeming = new Outcome(
                        invaded ? Regime.UNDECIDED : regime(period, growth[orbit]),
                        period,
                        growth[orbit] / (double) (length - length % PARTS),
                        List.of());
                List<Integer> gone = cells.gone(start, i -> peaks[i][orbit]);
                boolean clear = period > 0
                        ? growth[orbit] < CONTRACTED && rare.stream().allMatch(i -> state[i] == 0)
                        : growth[orbit] > STRETCHED
                                && rare.isEmpty()
                                && Arrays.stream(populations).allMatch(i -> falls[i][orbit] < PARTS - 1);
                cells.set(
                        cell,
                        clear || doubtful.isEmpty()
                                ? seeming.losing(gone)
                                : doubtful.get().examine(cell, state, seeming),
                        state);
            }
        }

        private void notePeaks(double[][] peaks) {
            Lanes lanes = tangents.lanes();
            for (int i : populations) {
                double[] column = lanes.column(i);
                for (int lane = 0; lane < lanes.size(); lane++) {
                    peaks[i][lanes.orbit(lane)] = Math.max(peaks[i][lanes.orbit(lane)], Math.abs(column[lane]));
                }
            }
        }
    }

    /** What returns and tangent suggest. */
    private Regime regime(int period, double growth) {
        if (period > 0) {
            return growth > BOUNDED.upper() ? Regime.UNDECIDED : period == 1 ? Regime.EQUILIBRIUM : Regime.CYCLE;
        }
        return growth > BOUNDED.upper()
                ? Regime.CHAOTIC
                : forced || BOUNDED.contains(growth) ? Regime.QUASIPERIODIC : Regime.UNDECIDED;
    }
}
