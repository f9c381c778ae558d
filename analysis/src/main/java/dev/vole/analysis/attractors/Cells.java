package dev.vole.analysis.attractors;

import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Starts;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The cells of a chart as a system's orbits see them: on the level set of its totals, with two parameters changed. */
final class Cells {
    /** A population has died out if it stays below this share of its start. */
    private static final double EXTINCT = 1e-10;

    /** One below this share of its start may be on its way out, or on its way back. */
    static final double RARE = 1e-4;

    /** One below this share that rises steadily is on its way back. */
    private static final double SCARCE = 1e-2;

    /** So is any whose logarithm rises steadily by this much. */
    private static final double SURGE = 0.5;

    final DynamicalSystem system;
    final Stepper stepper;
    final List<String> varied;
    final int[] populations;

    private final Chart chart;
    private final Reduction reduction;
    private final int[] kept;
    private final Starts starts;
    private final double[] parameters;
    private final int[] positions;

    /** The populations that totals determine, and the size against which their loss is judged. */
    private final List<Integer> determined;

    private final double size;

    Cells(ModelSystem model, Chart chart) {
        DynamicalSystem whole = EventsAsRates.of(model);
        this.chart = chart;
        this.varied = chart.plane().names();
        LevelSet levelSet = LevelSet.of(whole, varied.stream().map(Expr::symbol).toList());
        this.reduction = levelSet.reduction();
        this.kept = reduction.kept();
        this.stepper = Stepper.of(reduction.applyTo(model));
        this.system = stepper.system();
        this.populations = DecliningPopulations.populations(system);
        this.starts = new Starts(system, varied);
        this.parameters = system.parameterValues();
        this.positions = varied.stream().mapToInt(system::parameterIndex).toArray();
        this.determined = Arrays.stream(DecliningPopulations.populations(whole))
                .filter(i -> levelSet.pivots().contains(i) && whole.start().get(i) > 0)
                .boxed()
                .toList();
        this.size = Doubles.largest(whole.start().toArray());
    }

    /** Those of the two varied parameters. */
    double[] values(int cell) {
        return chart.values(cell);
    }

    /** The values of all the parameters. */
    double[] parameters(int cell) {
        double[] all = parameters.clone();
        double[] values = values(cell);
        all[positions[0]] = values[0];
        all[positions[1]] = values[1];
        return all;
    }

    /** In an array that must not be changed. */
    double[] start(int cell) {
        return starts.at(values(cell));
    }

    /** The populations that start positive, and whose peaks are nothing beside that. */
    List<Integer> gone(double[] start, IntToDoubleFunction peak) {
        return below(EXTINCT, start, peak);
    }

    /** The same over the whole of a trend, without those that are rising again. */
    List<Integer> gone(double[] start, Trend trend) {
        return gone(start, i -> trend.range(i).magnitude()).stream()
                .filter(i -> !(trend.growth(i) > 0))
                .toList();
    }

    /** Whether a population is on its way back from a trough, so that what the others do now is not the end. */
    boolean isRecovering(double[] start, Trend trend) {
        List<Integer> gone = below(EXTINCT, start, trend::peak);
        return Arrays.stream(populations)
                        .anyMatch(i -> trend.direction(i) > 0
                                && (trend.peak(i) < SCARCE * start[i] || trend.growth(i) > SURGE))
                || below(RARE, start, trend::peak).stream()
                        .anyMatch(i -> trend.growth(i) > 0 && !gone.contains(i) && trend.isSteady(i));
    }

    List<Integer> below(double share, double[] start, IntToDoubleFunction peak) {
        List<Integer> found = new ArrayList<>();
        for (int i : populations) {
            if (peak.applyAsDouble(i) < share * start[i]) {
                found.add(i);
            }
        }
        return found;
    }

    /** Records what an orbit does, given the state at which it was left. */
    void set(int cell, Outcome outcome, double[] last) {
        if (determined.isEmpty() && outcome.lost().isEmpty()) {
            chart.set(cell, outcome);
            return;
        }
        State whole = reduction.lifting(parameters(cell)).apply(last);
        chart.set(
                cell,
                new Outcome(
                                outcome.regime(),
                                outcome.loops(),
                                outcome.exponent(),
                                outcome.lost().stream().map(i -> kept[i]).toList())
                        .losing(determined.stream()
                                .filter(i -> whole.get(i) < EXTINCT * size)
                                .toList()));
    }

    /** Records an orbit that was lost. */
    void setLost(int cell, Regime regime) {
        chart.set(cell, Outcome.of(regime, Double.NaN));
    }
}
