package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.analysis.dynamics.Blocks;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.Arrival;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The cells of a flow's chart. Most orbits settle early, so each is looked at for longer only while it leaves a doubt. */
final class ContinuousChart {
    /** The share of the time that a quick look takes. */
    private static final double QUICK_LOOK = 0.25;

    /** Peaks still repeat to a small part of what is asked of a cycle, and jitter at rest stays below what counts as motion. */
    private static final Integrator QUICKLY = new Integrator(3e-9, LimitSets.CLOSELY.maxSteps());

    /** A glance decides only if no range drifts by more than this share of its size. */
    private static final double SETTLED = 1e-6;

    /** Beyond that, a range may drift by this many times the fall of a rare population, as a share of its start. */
    private static final double FOLLOWING = 30;

    /** The scale of a variable that starts at 0 and stays near it. */
    private static final double LEAST_SCALE = 1e-3;

    private final ContinuousStepper stepper;
    private final Cells cells;
    private final double time;
    private final boolean forced;
    private final int[] unwatched;

    ContinuousChart(ContinuousStepper stepper, Cells cells, double time) {
        if (!(time > 0) || Double.isInfinite(time)) {
            throw new InvalidInputException("a chart needs a positive time, not " + Numbers.exact(time));
        }
        this.stepper = stepper;
        this.cells = cells;
        this.time = time;
        this.forced = stepper.whole().isForced();
        this.unwatched = DecliningPopulations.unwatched(stepper.whole());
    }

    /** Fills all the cells. Those that need a close look are few, so they get it together. */
    List<Boolean> fill(int count, Execution execution) {
        List<Boolean> decided = Blocks.follow(
                "Chart", count, cells.varied, execution, (queue, cell) -> new Cell(queue, cell).lookQuickly());
        int[] open =
                IntStream.range(0, count).filter(cell -> !decided.get(cell)).toArray();
        return Blocks.follow(
                "Slow cells",
                open.length,
                cells.varied,
                execution,
                (queue, k) -> new Cell(queue, open[k]).look(time, Scrutiny.CLOSE));
    }

    private final class Cell {
        private final OrbitQueue queue;
        private final int cell;
        private final ContinuousStepper here;
        private final double[] start;

        Cell(OrbitQueue queue, int cell) {
            double[] values = cells.values(cell);
            this.queue = queue;
            this.cell = cell;
            this.here =
                    stepper.withParameter(cells.varied.get(0), values[0]).withParameter(cells.varied.get(1), values[1]);
            this.start = cells.start(cell);
        }

        /** Whether the cell was decided. */
        Pending<Boolean> lookQuickly() {
            return FusedFocusWatch.follow(queue, here, time).then(focus -> {
                focus.ifPresent(
                        sink -> cells.set(cell, Outcome.of(sink), sink.state().toArray()));
                return focus.isPresent() ? Pending.of(true) : glance();
            });
        }

        /** Forcing may rest for longer than a glance, so it gets a quick look instead. */
        private Pending<Boolean> glance() {
            double length = QUICK_LOOK * time;
            if (forced) {
                return look(length, Scrutiny.QUICK);
            }
            Glances glances = new Glances(start.length, length, this::hasSettled);
            return here.follow(queue, QUICKLY, length, glances)
                    .then(arrival -> glances.stoppedEarly() && arrival.ending().isCompleted()
                            ? judgeGlance(arrival, glances.summary())
                            : judge(arrival, glances.summary(), Scrutiny.QUICK));
        }

        /** A glance decides only if what is left is a rest state or a cycle, and all that were rare are lost. */
        private Pending<Boolean> judgeGlance(Arrival arrival, OrbitSummary glance) {
            List<Integer> rare = cells.below(Cells.RARE, start, glance.trend::peak).stream()
                    .filter(i -> glance.trend.direction(i) < 0)
                    .toList();
            return classify(glance, Scrutiny.GLANCE).then(outcome -> {
                if (outcome.regime() == Regime.UNDECIDED
                        || Double.isNaN(outcome.exponent())
                        || !outcome.lost().containsAll(rare)) {
                    return look(QUICK_LOOK * time, Scrutiny.QUICK);
                }
                cells.set(cell, outcome, arrival.state());
                return Pending.of(true);
            });
        }

        /** The same for the later half of the orbit over some length. */
        Pending<Boolean> look(double length, Scrutiny scrutiny) {
            OrbitSummary orbit = new OrbitSummary(start.length, length / 2, length / 2);
            return here.follow(queue, LimitSets.CLOSELY, length, orbit)
                    .then(arrival -> judge(arrival, orbit, scrutiny));
        }

        private Pending<Boolean> judge(Arrival arrival, OrbitSummary orbit, Scrutiny scrutiny) {
            if (!arrival.ending().isCompleted()) {
                boolean stalled = arrival.ending().kind() == Ending.Kind.STALLED;
                cells.setLost(cell, stalled ? Regime.UNDECIDED : Regime.DIVERGENCE);
                return Pending.of(!stalled);
            }
            return classify(orbit, scrutiny).map(outcome -> {
                cells.set(cell, outcome, arrival.state());
                return outcome.regime() != Regime.UNDECIDED;
            });
        }

        /**
         * Whether every variable is gone, is rare and falling, or keeps to its range, however small
         *  that is.
         */
        private boolean hasSettled(Trend trend) {
            List<Integer> gone = cells.gone(start, trend);
            List<Integer> falling = cells.below(Cells.RARE, start, trend::peak).stream()
                    .filter(i -> trend.direction(i) < 0)
                    .toList();
            double drift = SETTLED
                    + falling.stream()
                            .mapToDouble(i -> FOLLOWING * trend.drift(i) / start[i])
                            .sum();
            return IntStream.range(0, start.length)
                    .allMatch(i -> gone.contains(i)
                            || falling.contains(i)
                            || trend.drift(i) <= drift * trend.range(i).magnitude());
        }

        private Pending<Outcome> classify(OrbitSummary orbit, Scrutiny scrutiny) {
            Trend trend = orbit.trend;
            double[] scale = Doubles.of(
                    start.length,
                    i -> Math.max(trend.range(i).magnitude(), start[i] != 0 ? Math.abs(start[i]) : LEAST_SCALE));
            LimitSets limitSets = new LimitSets(queue, here, scale, scrutiny);
            Supplier<Optional<Attractor>> approached = () -> forced || scrutiny != Scrutiny.CLOSE
                    ? Optional.empty()
                    : limitSets
                            .sinkFrom(trend.centre())
                            .filter(sink -> !sink.exponents().isEmpty()
                                    && trend.approaches(
                                            sink.range(), sink.exponents().get(0), scale));
            Pending<Optional<Attractor>> identified = limitSets.identify(orbit, span -> List.of());
            orbit.forgetTurns();
            return identified.then(found -> withLosses(found.or(approached), orbit, scale));
        }

        private Pending<Outcome> withLosses(Optional<Attractor> found, OrbitSummary orbit, double[] scale) {
            Outcome outcome = found.map(Outcome::of).orElse(Outcome.of(Regime.UNDECIDED, Double.NaN));
            if (outcome.regime() == Regime.EQUILIBRIUM) {
                return Pending.of(outcome.losing(cells.gone(
                        start, i -> Math.abs(found.orElseThrow().state().get(i)))));
            }
            if (cells.isRecovering(start, orbit.trend)) {
                return Pending.of(Outcome.of(Regime.UNDECIDED, outcome.exponent()));
            }
            List<Integer> gone = cells.gone(start, orbit.trend);
            if (forced) {
                return Pending.of(outcome.losing(gone));
            }
            ContinuousClassifier classifier = new ContinuousClassifier(here, scale, List.of());
            return DecliningPopulations.lost(
                            unwatched,
                            orbit.trend,
                            gone,
                            state -> classifier.trend(queue, state, orbit.from() / 2, orbit.span.width()))
                    .map(outcome.losing(gone)::losing);
        }
    }
}
