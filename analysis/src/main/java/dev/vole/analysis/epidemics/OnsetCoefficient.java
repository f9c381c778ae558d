package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Parameter;
import dev.vole.model.algebra.Limits;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The coefficient a = v · D²f(w, w) of Castillo-Chavez and Song (2004), with v and w the null vectors at R₀ = 1. Only the
 * variables that act on the infected take part, so a count of the dead adds no second zero eigenvalue.
 */
final class OnsetCoefficient {
    /** The coefficient is 0 if it is this much smaller than the terms that make it. */
    private static final double CANCELLED = 1e-9;

    private final DiseaseFreeState state;
    /** The number of infected variables, which come first. */
    private final int m;

    private final int n;
    private final List<Expr> jacobian;
    private final List<Expr> w;
    private final SignRules signs;
    /** D²f(w, w) for each infected variable, in symbols for the entries of w. */
    private final List<Expr> curvature;

    OnsetCoefficient(DiseaseFreeState state, Expr parameter) {
        Compartments model = state.model();
        DynamicalSystem system = model.system();
        List<Integer> absent =
                state.absent().stream().filter(model.uninfected()::contains).toList();
        List<Expr> gone = Orthant.stayingAbsent(system, absent).stream()
                .map(model::symbol)
                .toList();
        List<Expr> changes = model
                .totals(List.of(parameter))
                .among(i -> model.uninfected().contains(i) && !gone.contains(model.symbol(i)))
                .stabilize(IntStream.range(0, system.dimension())
                        .mapToObj(
                                i -> model.change(i, state.smooth(model.sides().get(i))))
                        .toList())
                .stream()
                .map(change -> Limits.atZero(change, gone).orElse(change))
                .toList();
        List<Integer> acting = new ArrayList<>(model.infected());
        for (int k = 0; k < acting.size(); k++) {
            Set<Expr> used = changes.get(acting.get(k)).symbols();
            acting.addAll(model.uninfected().stream()
                    .filter(i -> !acting.contains(i) && used.contains(model.symbol(i)))
                    .toList());
        }
        List<Expr> f = acting.stream().map(changes::get).toList();
        List<Expr> x = acting.stream().map(model::symbol).toList();
        this.state = state;
        this.signs = new SignRules(system, shares(model));
        this.m = model.infected().size();
        this.n = acting.size();
        this.w = Graph.auxiliaries("null", n);
        this.jacobian = state.at(Derivatives.jacobian(f, x));
        this.curvature =
                state.at(Derivatives.along(Derivatives.along(f.subList(0, m), Graph.pairs(x, w)), Graph.pairs(x, w)));
    }

    /** The parameters p that stand in the equations as 1 - p, and are between 0 and 1 now. */
    private static List<Expr> shares(Compartments model) {
        List<Expr> nodes = Graph.nodes(model.sides());
        return model.system().parameters().stream()
                .filter(parameter -> parameter.value() > 0 && parameter.value() < 1)
                .map(Parameter::symbol)
                .filter(symbol -> nodes.contains(Expr.ONE.minus(symbol)))
                .toList();
    }

    /** What {@link #sign} takes to be positive. */
    List<Expr> assumptions() {
        return signs.assumptions();
    }

    /** The coefficient, which is exactly 0 if its terms cancel; none if the uninfected have a mode that does not decay. */
    OptionalDouble at(Map<String, Double> values, PerronRoot root) {
        double[] entries = Algebra.evaluate(jacobian, values);
        int others = n - m;
        double[] block = Doubles.of(others * others, k -> entries[(m + k / others) * n + m + k % others]);
        double[] drive = Doubles.of(
                others, i -> -Doubles.dot(root.right(), Arrays.copyOfRange(entries, (m + i) * n, (m + i) * n + m)));
        if (others > 0 && Spectrum.of(block, 0).stability() != Stability.SINK) {
            return OptionalDouble.empty();
        }
        double[] vector = Doubles.concat(
                root.right(), Lu.of(block, 0, others).orElseThrow().solve(drive));
        Map<String, Double> all = new HashMap<>(values);
        IntStream.range(0, n).forEach(i -> all.put(w.get(i).name(), vector[i]));
        // A quadratic form is half the sum of each entry times its derivative.
        double[] slopes = Algebra.evaluate(Derivatives.jacobian(curvature, w), all);
        double[] terms = Doubles.of(m * n, k -> root.left()[k / n] * slopes[k] * vector[k % n] / 2);
        double sum = Arrays.stream(terms).sum();
        return !Double.isFinite(sum)
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Math.abs(sum) <= CANCELLED * Doubles.largest(terms)
                                ? 0
                                : sum / Doubles.dot(root.left(), root.right()));
    }

    /** A formula with the sign of the coefficient, with the parameter at its threshold and no factor of known sign. */
    Expr sign(Expr parameter, Expr threshold, List<Expr> transfers, PerronRoot root, Simplifier simplifier) {
        Map<Expr, Expr> critical = Map.of(parameter, threshold);
        List<Expr> whole = Graph.substitute(jacobian, critical).stream()
                .map(Fractions::reduced)
                .toList();
        List<Expr> transposed = IntStream.range(0, m * m)
                .mapToObj(k -> whole.get(k % m * n + k / m))
                .toList();
        int fixed = IntStream.range(0, m)
                .boxed()
                .max(Comparator.comparingDouble(i -> root.left()[i] * root.right()[i]))
                .orElseThrow();
        List<Expr> bent =
                Graph.substitute(Graph.substitute(curvature, critical), Graph.pairs(w, nullVector(whole, fixed)));
        Expr a = Fractions.reduced(Vectors.dot(nullVector(transposed, fixed), bent));
        Expr formula = simplifier.of(signs.signFactors(a, given(threshold, Graph.substitute(transfers, critical))));
        // The condition is read as a bound on one parameter, and is often shortest with that one drawn out.
        return Simplifier.shortest(Stream.concat(
                        Stream.of(formula),
                        Fractions.atoms(List.of(formula)).stream().flatMap(atom -> {
                            List<Expr> c = Fractions.coefficients(formula, atom);
                            return c.size() == 2
                                    ? Stream.of(Terms.tidy(
                                            simplifier.of(c.get(1).times(atom)).plus(simplifier.of(c.get(0)))))
                                    : Stream.empty();
                        }))
                .toArray(Expr[]::new));
    }

    /** The factors whose signs follow where the state and the diagonal of V are positive, and the threshold keeps its sign. */
    private Map<Expr, Integer> given(Expr threshold, List<Expr> transfers) {
        Map<String, Double> values = state.values();
        List<Expr> positive = new ArrayList<>(state.formulas().stream()
                .filter(formula -> formula.evaluate(values) > 0)
                .toList());
        positive.add(threshold.evaluate(values) > 0 ? threshold : threshold.negate());
        IntStream.range(0, m).forEach(i -> positive.add(transfers.get(i * (m + 1))));
        positive.sort(Comparator.comparingInt(
                formula -> signs.signFactors(formula, Map.of()).powers().size()));
        Map<Expr, Integer> given = new HashMap<>();
        for (Expr formula : positive) {
            Fractions.Product open = signs.signFactors(formula, given);
            if (open.powers().size() == 1) {
                given.put(open.zeros().get(0), (int) open.number().value());
            }
        }
        return given;
    }

    /** The null vector that has 1 in one place. */
    private static List<Expr> nullVector(List<Expr> matrix, int fixed) {
        int size = (int) Math.sqrt(matrix.size());
        List<Integer> rest =
                IntStream.range(0, size).filter(i -> i != fixed).boxed().toList();
        List<Expr> vector = new ArrayList<>(Algebra.solve(
                Algebra.minor(matrix, rest),
                rest.stream().map(i -> matrix.get(i * size + fixed).negate()).toList()));
        vector.add(fixed, Expr.ONE);
        return vector;
    }
}
