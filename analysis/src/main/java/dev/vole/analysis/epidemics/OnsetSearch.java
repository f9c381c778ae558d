package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Simplifier;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Moves one parameter until R₀ is 1, and finds the direction of the bifurcation there. */
final class OnsetSearch {
    /** The threshold is sought from the current value in steps of this factor, so many of them each way. */
    private static final double FACTOR = 1.5;

    private static final int STEPS = 60;
    private static final int EVALUATIONS = 200;
    /** The threshold is located to this share, so that the coefficient a is as accurate as its terms. */
    private static final double LOCATED = 1e-15;

    private final Splitting splitting;
    private final DiseaseFreeState state;
    private final DiseaseFreeSystem healthy;
    private final GenerationFormulas formulas;
    private final List<Gain> gains;
    private final Simplifier simplifier;

    /** A value of a parameter at which R₀ is 1. */
    record Crossing(Expr parameter, double value, Optional<Expr> formula) {}

    OnsetSearch(Splitting splitting, DiseaseFreeSystem healthy, GenerationFormulas formulas, List<Gain> gains) {
        this.splitting = splitting;
        this.state = splitting.state();
        this.healthy = healthy;
        this.formulas = formulas;
        this.gains = gains;
        this.simplifier = new Simplifier(state.values());
    }

    /** By the parameter asked for, or else by one that raises only F, and among those one with a closed form. */
    Optional<Crossing> crossing(Optional<String> asked, List<Sensitivity> sensitivities) {
        Set<Expr> inTransfers = Graph.symbols(splitting.transfers());
        Map<Boolean, List<Expr>> byRole = sensitivities.stream()
                .sorted(Comparator.comparing(sensitivity -> sensitivity.index() < 0))
                .map(sensitivity -> Expr.symbol(sensitivity.parameter()))
                .collect(Collectors.partitioningBy(
                        symbol -> !inTransfers.contains(symbol) && !healthy.dependsOn(symbol)));
        return asked.map(Expr::symbol)
                .filter(state.model().free()::contains)
                .flatMap(this::crossing)
                .or(() -> byRole.getOrDefault(true, List.of()).stream()
                        .flatMap(symbol -> crossing(symbol).stream())
                        .min(Comparator.comparing(crossing -> crossing.formula().isEmpty())))
                .or(() -> byRole.getOrDefault(false, List.of()).stream()
                        .flatMap(symbol -> crossing(symbol).stream())
                        .findFirst());
    }

    private Optional<Crossing> crossing(Expr symbol) {
        if (!state.isClosed() && healthy.dependsOn(symbol)) {
            return Optional.empty();
        }
        Parameter parameter = state.model().system().parameter(symbol.name());
        UnivariateFunction excess =
                value -> splitting.breach(valuesAt(symbol, value)).isPresent()
                        ? Double.NaN
                        : splitting.perron(valuesAt(symbol, value)).value() - 1;
        for (int k = 0; k < 2 * STEPS; k++) {
            int outward = k % 2 == 0 ? 1 : -1;
            int done = k / 2;
            double near = parameter.range().clamp(parameter.value() * Math.pow(FACTOR, outward * done));
            double far = parameter.range().clamp(parameter.value() * Math.pow(FACTOR, outward * (done + 1)));
            if (near != far && excess.value(near) * excess.value(far) <= 0) {
                double value = new BrentSolver(LOCATED, Double.MIN_NORMAL, 0)
                        .solve(EVALUATIONS, excess, Math.min(near, far), Math.max(near, far));
                return Optional.of(value)
                        .filter(found -> Algebra.agree(excess.value(found) + 1, 1) && staysStable(symbol, found))
                        .map(found -> new Crossing(symbol, found, formula(symbol, found)));
            }
        }
        return Optional.empty();
    }

    private Optional<Expr> formula(Expr symbol, double value) {
        return Algebra.attempt(() -> formulas.thresholds(symbol, simplifier)).stream()
                .flatMap(List::stream)
                .filter(threshold -> Algebra.agree(threshold.evaluate(state.values()), value))
                .findFirst();
    }

    private boolean staysStable(Expr symbol, double value) {
        return !healthy.dependsOn(symbol)
                || new DiseaseFreeSystem(state.model().withParameter(symbol.name(), value), gains)
                        .states().stream()
                                .anyMatch(moved -> moved.stable() && DiseaseFreeSystem.gives(state.formulas(), moved));
    }

    private Map<String, Double> valuesAt(Expr symbol, double value) {
        Map<String, Double> values = state.values();
        values.put(symbol.name(), value);
        return values;
    }

    /** The bifurcation at a crossing, unless its zero eigenvalue is not simple or the equations have no curvature there. */
    Optional<Onset> at(Crossing crossing) {
        Expr symbol = crossing.parameter();
        Map<String, Double> values = valuesAt(symbol, crossing.value());
        PerronRoot root = splitting.perron(values);
        OnsetCoefficient manifold = new OnsetCoefficient(state, symbol);
        OptionalDouble coefficient = root.simple() ? manifold.at(values, root) : OptionalDouble.empty();
        if (coefficient.isEmpty()) {
            return Optional.empty();
        }
        double a = coefficient.getAsDouble();
        Optional<Expr> backward = crossing.formula()
                .flatMap(threshold -> Algebra.attempt(
                        () -> manifold.sign(symbol, threshold, splitting.transfers(), root, simplifier)))
                .filter(sign -> a == 0 ? sign.isZero() || !sign.symbols().isEmpty() : a * sign.evaluate(values) > 0);
        return Optional.of(new Onset(
                symbol.name(),
                crossing.formula(),
                crossing.value(),
                a,
                splitting.change(root, Map.of(symbol, Expr.ONE), values) / Doubles.dot(root.left(), root.right()),
                a == 0 ? Onset.Direction.DEGENERATE : a > 0 ? Onset.Direction.BACKWARD : Onset.Direction.FORWARD,
                backward,
                manifold.assumptions()));
    }
}
