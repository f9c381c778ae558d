package dev.vole.services.start;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Event;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds whether a start is at rest, and which variables it leaves at 0 for ever, at all the varied values. */
final class StartCheck {
    /** Values tried in each range. With a prime number of intervals, the inner ones are seldom round. */
    private static final int POINTS = 14;

    /** A rate is 0 if moving the start by this share of itself would explain it: a few dozen roundings. */
    private static final double ROUNDING = 1e-14;

    /** The relative move by which a rate's sensitivity is measured, well above rounding. */
    private static final double PROBE = 1e-7;

    private final DynamicalSystem system;
    private final List<Event> events;
    private final List<ParameterRange> varied;

    StartCheck(ModelSystem whole, List<ParameterRange> varied) {
        this.system = whole.skeleton();
        this.events = whole.events();
        this.varied = varied;
    }

    /** Where time appears, no sample of times would do, so the rates must vanish by their form. So must any jumps. */
    boolean isAtRest() {
        if (system.isForced() || !events.isEmpty()) {
            return samples().allMatch(sample -> {
                Map<Expr, Expr> values = fixedValues(sample, List.of());
                State start = sample.start();
                sample.variableNames().forEach(name -> values.put(Expr.symbol(name), Expr.constant(start.get(name))));
                return system.variableNames().stream().allMatch(name -> isFixed(name, values));
            });
        }
        Kernel balances = Kernel.of(system.balances(), Graph.concat(system.stateSymbols(), system.parameterSymbols()));
        return samples().allMatch(sample -> vanish(balances, sample));
    }

    private static boolean vanish(Kernel balances, DynamicalSystem sample) {
        double[] point = Doubles.concat(sample.start().toArray(), sample.parameterValues());
        double[] values = balances.evaluate(point);
        double[] sensitivity = new double[values.length];
        for (int j = 0; j < sample.dimension(); j++) {
            double[] moved = point.clone();
            moved[j] *= 1 - PROBE;
            double[] change = Doubles.plus(balances.evaluate(moved), -1, values);
            Arrays.setAll(sensitivity, i -> sensitivity[i] + Math.abs(change[i]) / PROBE);
        }
        return Doubles.isFinite(values)
                && IntStream.range(0, values.length).allMatch(i -> Math.abs(values[i]) <= ROUNDING * sensitivity[i]);
    }

    /** The largest set of variables that start at 0 and whose rates vanish when they all do: an invariant face. */
    List<String> absent() {
        List<String> absent = new ArrayList<>(system.variableNames());
        absent.removeIf(name -> system.start().get(name) != 0);
        if (!absent.isEmpty()) {
            samples().map(DynamicalSystem::start).forEach(start -> absent.removeIf(name -> start.get(name) != 0));
        }
        while (!absent.isEmpty()) {
            Map<Expr, Expr> face = fixedValues(system, varied);
            absent.forEach(name -> face.put(Expr.symbol(name), Expr.ZERO));
            if (!absent.removeIf(name -> !isFixed(name, face))) {
                break;
            }
        }
        return absent;
    }

    private static Map<Expr, Expr> fixedValues(DynamicalSystem system, List<ParameterRange> free) {
        Map<Expr, Expr> values = new HashMap<>();
        system.parameters().forEach(parameter -> values.put(parameter.symbol(), Expr.constant(parameter.value())));
        free.forEach(range -> values.remove(Expr.symbol(range.name())));
        return values;
    }

    /**
     * Whether neither the equations nor any event move a variable at these values. A power of 0 counts as 0, since the
     * exponents of population models are positive.
     */
    private boolean isFixed(String name, Map<Expr, Expr> values) {
        Expr variable = Expr.symbol(name);
        List<Expr> changes = new ArrayList<>(List.of(system.balances().get(system.variableIndex(name))));
        events.forEach(event ->
                changes.add(event.assignments().getOrDefault(variable, variable).minus(variable)));
        return Graph.rewrite(
                        changes,
                        node -> node.is(Operator.POW) && node.operand(0).isZero()
                                ? Expr.ZERO
                                : values.getOrDefault(node, node))
                .stream()
                .allMatch(Expr::isZero);
    }

    private Stream<DynamicalSystem> samples() {
        Stream<DynamicalSystem> samples = Stream.of(system);
        for (ParameterRange range : varied) {
            samples = samples.flatMap(sample ->
                    Arrays.stream(range.grid(POINTS)).mapToObj(value -> sample.withParameter(range.name(), value)));
        }
        return samples;
    }
}
