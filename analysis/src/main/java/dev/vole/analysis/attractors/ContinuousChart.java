package dev.vole.analysis.attractors;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.stepper.ContinuousStepper;
import java.util.List;
import java.util.Optional;

/** The cells of a flow's chart, one orbit at a time. */
final class ContinuousChart {
    /** Most orbits settle early, so each is first tried for this share of the time. */
    private static final double FIRST_TRY = 0.25;

    /** The scale of a variable that starts at 0 and stays near it. */
    private static final double LEAST_SCALE = 1e-3;

    private final ContinuousStepper stepper;
    private final Cells cells;
    private final double time;

    ContinuousChart(ContinuousStepper stepper, Cells cells, double time) {
        if (!(time > 0) || Double.isInfinite(time)) {
            throw new InvalidInputException("a chart needs a positive time, not " + Numbers.exact(time));
        }
        this.stepper = stepper;
        this.cells = cells;
        this.time = time;
    }

    /** Fills one cell, and returns its number. */
    int fill(int cell) {
        double[] values = cells.values(cell);
        ContinuousStepper here =
                stepper.withParameter(cells.varied.get(0), values[0]).withParameter(cells.varied.get(1), values[1]);
        if (!fill(cell, here, FIRST_TRY * time / 2, false)) {
            fill(cell, here, time / 2, true);
        }
        return cell;
    }

    /** Whether the cell was decided. */
    private boolean fill(int cell, ContinuousStepper here, double discard, boolean closely) {
        double[] start = here.system().start().toArray();
        RecordedOrbit track = new RecordedOrbit(start.length, discard);
        Ending ending = ContinuousClassifier.follow(here, discard, track);
        if (!ending.isCompleted()) {
            boolean stalled = ending.kind() == Ending.Kind.STALLED;
            cells.setLost(cell, stalled ? Regime.UNDECIDED : Regime.DIVERGENCE);
            return !stalled;
        }
        Outcome outcome = classify(here, track, discard, closely);
        cells.set(cell, outcome, track.last());
        return outcome.regime() != Regime.UNDECIDED;
    }

    private Outcome classify(ContinuousStepper here, RecordedOrbit track, double discard, boolean closely) {
        double[] start = here.system().start().toArray();
        Trend trend = track.trend();
        double[] scale = Doubles.of(
                start.length,
                i -> Math.max(trend.range(i).magnitude(), start[i] != 0 ? Math.abs(start[i]) : LEAST_SCALE));
        ContinuousClassifier classifier = new ContinuousClassifier(here, scale, List.of());
        Optional<Attractor> found = classifier
                .identify(start, discard, track, closely)
                .or(() -> here.system().isForced() || !closely
                        ? Optional.empty()
                        : classifier
                                .sinkFrom(trend.centre())
                                .filter(sink -> trend.approaches(
                                        sink.range(), sink.exponents().get(0), scale)));
        Outcome outcome = found.map(Outcome::of).orElse(Outcome.of(Regime.UNDECIDED, Double.NaN));
        if (outcome.regime() == Regime.EQUILIBRIUM) {
            return outcome.losing(
                    cells.gone(start, i -> Math.abs(found.orElseThrow().state().get(i))));
        }
        if (cells.isRecovering(start, trend)) {
            return Outcome.of(Regime.UNDECIDED, outcome.exponent());
        }
        return outcome.losing(cells.gone(start, trend))
                .losing(
                        here.system().isForced()
                                ? List.of()
                                : DecliningPopulations.lost(
                                        cells.populations,
                                        trend,
                                        state -> classifier.trend(state, discard / 2, track.length())));
    }
}
