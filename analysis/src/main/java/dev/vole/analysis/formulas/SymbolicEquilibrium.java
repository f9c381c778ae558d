package dev.vole.analysis.formulas;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One solution of the equilibrium equations: its exact states, and its numerical ones at any parameter values. */
final class SymbolicEquilibrium {
    /** A number is 0 if it is this much smaller than the terms that make it. */
    static final double ZERO = 1e-7;

    /** A state beyond this is a pole of its formula, left finite by the rounding of a denominator. */
    private static final double AT_INFINITY = 1e13;

    /** Rounding splits the double root at a fold into a complex pair, with at most this relative imaginary part. */
    private static final double NEARLY_REAL = 1e-6;

    final DynamicalSystem system;
    final Optional<Elimination.Root> root;
    /** Each variable in terms of the parameters and the root. */
    final List<Expr> state;

    /** For a quadratic equation, the one of its two roots that this is. */
    final Optional<Expr> closedRoot;

    private final List<State> numerical;

    SymbolicEquilibrium(
            DynamicalSystem system,
            List<Expr> state,
            Optional<Elimination.Root> root,
            Optional<Expr> closedRoot,
            List<State> numerical) {
        this.system = system;
        this.state = state;
        this.root = root;
        this.closedRoot = closedRoot;
        this.numerical = numerical;
    }

    /** An expression at this equilibrium. */
    List<Expr> at(List<Expr> expressions) {
        Map<Expr, Expr> values = Graph.pairs(system.stateSymbols(), state);
        return Graph.substitute(expressions, values);
    }

    /** The values of the parameters and the variables, for each real state at some values of the parameters. */
    List<Map<String, Double>> points(Map<String, Double> parameters) {
        List<Map<String, Double>> points = new ArrayList<>();
        for (double value : roots(parameters)) {
            Map<String, Double> point = new HashMap<>(parameters);
            root.ifPresent(own -> point.put(own.variable().name(), value));
            double[] values = state.stream()
                    .mapToDouble(formula -> formula.evaluate(point))
                    .toArray();
            IntStream.range(0, values.length)
                    .forEach(i -> point.put(system.variableNames().get(i), values[i]));
            if (Doubles.largest(values) < AT_INFINITY) {
                points.add(point);
            }
        }
        return points;
    }

    private double[] roots(Map<String, Double> parameters) {
        if (root.isEmpty()) {
            return new double[1];
        }
        Elimination.Root own = root.get();
        if (!own.isPolynomial()) {
            // Its roots are known only from the numerical search, and so only where the equation is as it was.
            return numerical.stream()
                    .mapToDouble(found -> found.get(own.variable().name()))
                    .filter(value -> {
                        Map<String, Double> point = new HashMap<>(parameters);
                        point.put(own.variable().name(), value);
                        return vanishes(own.equation(), point);
                    })
                    .toArray();
        }
        double[] coefficients = Fractions.coefficients(own.equation(), own.variable()).stream()
                .mapToDouble(formula -> formula.evaluate(parameters))
                .toArray();
        int n = coefficients.length - 1;
        double[] companion =
                Doubles.of(n * n, k -> k < n ? -coefficients[n - 1 - k] / coefficients[n] : k / n == k % n + 1 ? 1 : 0);
        double[] real = Spectrum.of(companion, 0).eigenvalues().stream()
                .filter(value -> Math.abs(value.im()) <= NEARLY_REAL * value.modulus())
                .mapToDouble(Eigenvalue::re)
                .toArray();
        double closed = closedRoot.map(formula -> formula.evaluate(parameters)).orElse(Double.NaN);
        return Double.isFinite(closed) ? new double[] {closed} : real;
    }

    static boolean vanishes(Expr sum, Map<String, Double> point) {
        return Math.abs(sum.evaluate(point))
                <= ZERO
                        * Terms.of(sum).stream()
                                .mapToDouble(term -> Math.abs(term.evaluate(point)))
                                .sum();
    }

    State state(Map<String, Double> point) {
        return system.state(system.variableNames().stream()
                .mapToDouble(name -> requireNonNull(point.get(name)))
                .toArray());
    }

    double[] parameters(Map<String, Double> point) {
        return system.parameters().stream()
                .mapToDouble(parameter -> requireNonNull(point.get(parameter.name())))
                .toArray();
    }
}
