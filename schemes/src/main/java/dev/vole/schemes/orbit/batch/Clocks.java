package dev.vole.schemes.orbit.batch;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.piecewise.ForcingTerms;
import dev.vole.model.piecewise.PiecewiseFlow;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the zeros of a flow's {@linkplain PiecewiseFlow#clocks clocks} ahead of an orbit. For use by one thread. */
final class Clocks {
    /** A zero is located to this share of the time, and of a thousandth near time 0. */
    private static final double RESOLUTION = 1e-12;

    private static final double NEAR_ZERO = 1e-3;

    /** Several times what finding a simple zero takes. A search that needs more ends the step where it has come to. */
    private static final int MAX_INTERVALS = 400;

    /** Outward rounding leaves this much of a term that has underflowed. */
    private static final double UNDERFLOW = 1e-290;

    /** Orbits that are in step ask for the same zeros, so these many are remembered. */
    private static final int REMEMBERED = 1 << 16;

    /** With its value and slope if it is linear, and the positions of the parameters that it holds. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Clock(IntervalFunction bounds, Optional<Kernel> line, int[] parameters, boolean holdsModes) {}

    private final List<Clock> clocks;
    private final Map<List<Double>, Double> zeros = new HashMap<>();

    Clocks(PiecewiseFlow flow, List<Expr> parameters) {
        this.clocks = flow.clocks().stream()
                .map(formula -> {
                    List<Expr> held = parameters.stream()
                            .filter(formula.symbols()::contains)
                            .toList();
                    List<Expr> inputs = Graph.concat(held, List.of(DynamicalSystem.TIME));
                    return new Clock(
                            IntervalFunction.of(List.of(formula), inputs),
                            Optional.of(formula)
                                    .filter(ForcingTerms::isLinear)
                                    .map(line ->
                                            Kernel.of(List.of(line, line.derivative(DynamicalSystem.TIME)), inputs)),
                            held.stream().mapToInt(parameters::indexOf).toArray(),
                            formula.dependsOn(flow.modes()));
                })
                .toList();
    }

    int size() {
        return clocks.size();
    }

    /** The first zero after a time. The next zero of each clock is kept in an array, and found anew if it may be out of date. */
    double next(double time, double[] parameters, double[] due) {
        double first = Double.POSITIVE_INFINITY;
        for (int k = 0; k < due.length; k++) {
            if (due[k] <= time || clocks.get(k).holdsModes()) {
                due[k] = zeroAfter(k, time, parameters);
            }
            first = Math.min(first, due[k]);
        }
        return first;
    }

    private double zeroAfter(int index, double time, double[] parameters) {
        Clock clock = clocks.get(index);
        double[] inputs =
                Doubles.concat(Doubles.of(clock.parameters().length, k -> parameters[clock.parameters()[k]]), time);
        if (clock.line().isPresent()) {
            double[] line = clock.line().get().evaluate(inputs);
            double wait = -line[0] / line[1];
            return wait > resolution(time) ? time + wait : Double.POSITIVE_INFINITY;
        }
        List<Double> key = new ArrayList<>(inputs.length + 1);
        key.add((double) index);
        for (double input : inputs) {
            key.add(input);
        }
        if (zeros.size() > REMEMBERED) {
            zeros.clear();
        }
        return zeros.computeIfAbsent(key, unknown -> Work.uncounted(() -> search(clock.bounds(), inputs)));
    }

    /** Moves on by intervals on which the clock keeps one sign, doubling them while it does and halving them when not. */
    private static double search(IntervalFunction bounds, double[] inputs) {
        Interval[] box = Arrays.stream(inputs).mapToObj(Interval::point).toArray(Interval[]::new);
        double time = inputs[inputs.length - 1];
        double width = 1;
        double sign = 0;
        for (int count = 0; count < MAX_INTERVALS; count++) {
            box[box.length - 1] = new Interval(time, time + width);
            Interval range = bounds.evaluate(box).get(0);
            boolean positive = range.upper() > UNDERFLOW;
            boolean negative = range.lower() < -UNDERFLOW;
            if (positive && negative) {
                if (width <= resolution(time)) {
                    return time + width;
                }
                width /= 2;
            } else if (positive ? sign < 0 : negative && sign > 0) {
                return time;
            } else {
                sign = positive ? 1 : negative ? -1 : sign;
                time += width;
                width *= 2;
            }
        }
        return time + resolution(time);
    }

    private static double resolution(double time) {
        return RESOLUTION * Math.max(time, NEAR_ZERO);
    }
}
