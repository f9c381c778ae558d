package dev.vole.analysis.attractors;

import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The cells of a flow's chart, one orbit at a time. */
final class FlowChart {
    /** Most orbits settle early, so each is first tried for this share of the time. */
    private static final double FIRST_TRY = 0.25;

    private final Flow flow;
    private final Chart chart;
    private final double time;
    private final int[] populations;

    FlowChart(Flow flow, Chart chart, double time) {
        if (!(time > 0) || Double.isInfinite(time)) {
            throw new InvalidInputException("a chart needs a positive time, not " + Numbers.exact(time));
        }
        this.flow = flow;
        this.chart = chart;
        this.time = time;
        this.populations = Chart.populations(flow);
    }

    Regime fill(int cell) {
        double[] values = chart.values(cell);
        Flow here = flow.withParameter(chart.plane().across().name(), values[0])
                .withParameter(chart.plane().up().name(), values[1]);
        fill(cell, here, FIRST_TRY * time / 2, false);
        if (chart.regime(cell) == Regime.UNDECIDED) {
            fill(cell, here, time / 2, true);
        }
        return chart.regime(cell);
    }

    private void fill(int cell, Flow here, double discard, boolean closely) {
        double[] start = here.start().toArray();
        Track track = new Track(start.length, discard);
        Ending ending = FlowExplorer.follow(here, discard, track);
        if (!ending.isCompleted()) {
            chart.set(cell, ending.kind() == Ending.Kind.STALLED ? Regime.UNDECIDED : Regime.DIVERGENCE, 0, Double.NaN);
            return;
        }
        double[] peaks = Doubles.of(
                start.length,
                i -> track.points.stream()
                        .mapToDouble(point -> Math.abs(point[i]))
                        .max()
                        .orElse(0));
        double[] scale = Doubles.of(start.length, i -> Math.max(peaks[i], start[i] != 0 ? Math.abs(start[i]) : 1e-3));
        Optional<Attractor> found = new FlowExplorer(here, scale, List.of()).identify(start, discard, track, closely);
        boolean extinct = Arrays.stream(populations)
                .anyMatch(i -> Math.min(
                                peaks[i],
                                found.map(end -> end.range().get(i).magnitude()).orElse(peaks[i]))
                        < Chart.EXTINCT * start[i]);
        chart.set(
                cell,
                extinct
                        ? Regime.EXTINCTION
                        : found.map(end -> Regime.valueOf(end.type().name())).orElse(Regime.UNDECIDED),
                found.map(Attractor::loops).orElse(0),
                found.map(end -> end.exponents().isEmpty() ? 0 : end.exponents().get(0))
                        .orElse(Double.NaN));
    }
}
