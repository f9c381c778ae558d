package dev.vole.schemes.orbit;

import static java.util.Objects.requireNonNull;

import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.bounds.Partition;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The past of an orbit of delay equations: the model's formulas before time 0, and then a polynomial for each step still needed. */
final class History {
    private static final int PARTS = 256;

    private final Kernel before;
    private final double[] inputs;
    private final NavigableMap<Double, Piece> pieces = new TreeMap<>();

    /** One step, with each variable's coefficients in a time that runs from -1 to 1 over it, the lowest power first. */
    @SuppressWarnings("ArrayRecordComponent")
    record Piece(double from, double to, double[][] coefficients) {
        double at(int variable, double time) {
            double local = (2 * (time - from)) / (to - from) - 1;
            double value = 0;
            for (int k = coefficients[variable].length - 1; k >= 0; k--) {
                value = value * local + coefficients[variable][k];
            }
            return value;
        }
    }

    History(DelayFlow model) {
        Flow skeleton = model.skeleton();
        this.before = Kernel.of(
                skeleton.variableNames().stream()
                        .map(name -> model.history(name)
                                .orElse(Expr.constant(skeleton.start().get(name))))
                        .toList(),
                Graph.concat(List.of(DynamicalSystem.TIME), skeleton.parameterSymbols()));
        this.inputs = Doubles.concat(new double[1], skeleton.parameterValues());
    }

    /** The times at which a lag passes from one part of its history to the next, so that no step misses a short feature of it. */
    static DoubleStream features(DelayFlow model) {
        Map<Expr, Expr> values = new HashMap<>();
        model.skeleton().valuesByName().forEach((name, value) -> values.put(Expr.symbol(name), Expr.constant(value)));
        double[] delays = model.delays();
        return IntStream.range(0, delays.length)
                .boxed()
                .flatMapToDouble(k -> model
                        .history(model.lags().get(k).variable().name())
                        .stream()
                        .filter(formula -> delays[k] > 0)
                        .flatMap(formula -> Partition.of(
                                formula.substitute(values),
                                List.of(DynamicalSystem.TIME),
                                List.of(new Interval(-delays[k], 0)),
                                PARTS)
                                .stream())
                        .mapToDouble(part -> part.get(0).upper() + delays[k]));
    }

    /** The value at a time that is not after 0. It may differ from the start even at 0. */
    double before(int variable, double time) {
        inputs[0] = Math.min(0, time);
        return before.evaluate(inputs)[variable];
    }

    /** The value at a time that the steps have reached. */
    double at(int variable, double time) {
        return Objects.requireNonNullElse(pieces.floorEntry(time), requireNonNull(pieces.firstEntry()))
                .getValue()
                .at(variable, time);
    }

    /** Adds a step, or replaces a guess of it. */
    void put(Piece piece) {
        pieces.put(piece.from, piece);
    }

    /** Drops the steps that ended before some time. */
    void forget(double time) {
        pieces.headMap(Objects.requireNonNullElse(pieces.floorKey(time), time)).clear();
    }
}
