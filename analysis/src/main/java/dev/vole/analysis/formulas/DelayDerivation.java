package dev.vole.analysis.formulas;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DelayFlow;
import dev.vole.model.Lag;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Derives the {@link DelayConditions} of one equilibrium, and holds them against the numerical characteristic matrix. */
final class DelayDerivation {
    private static final Expr TWO = Expr.constant(2);
    private static final Expr PI = Expr.constant(Math.PI);

    private final DelayFlow model;
    private final SymbolicEquilibrium equilibrium;
    private final Simplifier simplifier;
    private final SignRules signs;
    private final UnaryOperator<Expr> signOf;
    private final Spectra spectra;
    private final List<Map<String, Double>> points;
    private final Expr root;
    private final Expr frequency;

    /** For each delay, what stands for exp(-λτ). */
    private final Map<Expr, Expr> memories = new LinkedHashMap<>();

    /** The characteristic function of each group of variables that act on each other. */
    private final Map<List<Integer>, Expr> factors = new LinkedHashMap<>();

    DelayDerivation(
            DelayFlow model,
            List<Expr> free,
            SymbolicEquilibrium equilibrium,
            SignRules signs,
            Map<Expr, Integer> given,
            NumericalCheck check) {
        this.model = model;
        this.equilibrium = equilibrium;
        this.simplifier = new Simplifier(model.skeleton().valuesByName());
        this.signs = signs;
        this.signOf = formula -> simplifier.of(signs.signFactors(Fractions.reduced(formula), given));
        this.spectra = Dynamics.of(model).spectra(free);
        this.points = check.trials()
                .flatMap(values -> equilibrium.points(values).stream())
                .filter(point -> Boxes.contains(
                        model.skeleton().domain().toArray(Interval[]::new),
                        equilibrium.state(point).toArray()))
                .toList();
        this.root = unused("lambda");
        this.frequency = unused("omega");
        List<Expr> stand = Graph.auxiliaries("memory", model.lags().size());
        model.lags().forEach(lag -> memories.putIfAbsent(lag.delay(), stand.get(memories.size())));
        factor(linearised(free));
    }

    private Expr unused(String name) {
        return Graph.concat(model.arguments(), model.skeleton().parameterSymbols())
                        .contains(Expr.symbol(name))
                ? unused(name + "0")
                : Expr.symbol(name);
    }

    /** The Jacobian for a perturbation whose lagged values are its present ones times their memories. */
    private List<Expr> linearised(List<Expr> free) {
        List<Expr> state = model.skeleton().stateSymbols();
        List<Expr> rates = Specialization.of(model.rates(), model.skeleton(), free);
        List<Expr> entries = new ArrayList<>(Derivatives.jacobian(rates, state));
        Map<Expr, Expr> present = new HashMap<>();
        for (Lag lag : model.lags()) {
            present.put(lag.symbol(), lag.variable());
            for (int i = 0; i < state.size(); i++) {
                int k = i * state.size() + state.indexOf(lag.variable());
                entries.set(
                        k,
                        entries.get(k)
                                .plus(requireNonNull(memories.get(lag.delay()))
                                        .times(rates.get(i).derivative(lag.symbol()))));
            }
        }
        return equilibrium.at(Graph.substitute(entries, present)).stream()
                .map(Fractions::reduced)
                .toList();
    }

    private void factor(List<Expr> jacobian) {
        int n = model.skeleton().dimension();
        for (int[] group :
                Eigenvalues.blocks(Doubles.of(n * n, k -> jacobian.get(k).isZero() ? 0 : 1), n)) {
            int m = group.length;
            List<Expr> own = IntStream.range(0, m * m)
                    .mapToObj(k ->
                            (k % (m + 1) == 0 ? root : Expr.ZERO).minus(jacobian.get(group[k / m] * n + group[k % m])))
                    .toList();
            factors.put(Arrays.stream(group).boxed().toList(), Fractions.reduced(Vectors.determinant(own, m)));
        }
    }

    private List<Expr> remembering() {
        return factors.values().stream()
                .filter(factor -> factor.dependsOn(List.copyOf(memories.values())))
                .toList();
    }

    /** Whether a delay acts among any of some variables. */
    boolean actsOn(List<Integer> variables) {
        return factors.entrySet().stream()
                .anyMatch(factor -> !Collections.disjoint(factor.getKey(), variables)
                        && remembering().contains(factor.getValue()));
    }

    /** The one delay that acts, if there is just one. */
    Optional<Expr> delay() {
        List<Expr> acting = memories.keySet().stream()
                .filter(delay -> Graph.symbols(remembering()).contains(memories.get(delay)))
                .toList();
        return acting.size() == 1 ? Optional.of(acting.get(0)) : Optional.empty();
    }

    /** There are none if no delay acts. */
    Optional<DelayConditions> conditions() {
        if (remembering().isEmpty()) {
            return Optional.empty();
        }
        Map<Expr, Expr> written = new HashMap<>();
        memories.forEach((delay, memory) ->
                written.put(memory, Expr.of(Operator.EXP, root.negate().times(delay))));
        List<Expr> unknowns = Graph.concat(List.copyOf(memories.values()), List.of(root));
        Expr whole = factors.values().stream()
                .map(factor -> inPowers(factor, unknowns).substitute(written))
                .reduce(Expr::times)
                .orElseThrow();
        if (!points.stream().limit(2).allMatch(point -> agrees(whole, point))) {
            throw new ArithmeticException("a characteristic function that does not agree with the numerical one");
        }
        return Optional.of(delay().filter(delay -> remembering().size() == 1)
                .map(delay -> coefficients(remembering().get(0), requireNonNull(memories.get(delay))))
                .filter(parts ->
                        parts.size() == 2 && coefficients(parts.get(0), root).size() <= 3)
                .map(parts -> onTheAxis(whole, coefficients(parts.get(0), root), coefficients(parts.get(1), root)))
                .orElseGet(() -> new DelayConditions(root, whole, Optional.empty(), false, List.of())));
    }

    /** Those of a polynomial in one unknown, the lowest power first. */
    private static List<Expr> coefficients(Expr polynomial, Expr unknown) {
        List<Expr> found = new ArrayList<>();
        for (Expr rest = polynomial;
                !rest.isZero();
                rest = Fractions.reduced(rest.derivative(unknown).over(Expr.constant(found.size())))) {
            found.add(Fractions.reduced(rest.substitute(Map.of(unknown, Expr.ZERO))));
        }
        return found;
    }

    /** As papers print it: by rising powers of each memory, and falling ones of the last unknown. */
    private Expr inPowers(Expr polynomial, List<Expr> unknowns) {
        if (unknowns.isEmpty()) {
            return simplifier.of(polynomial);
        }
        List<Expr> parts = coefficients(polynomial, unknowns.get(0));
        return Expr.sum(IntStream.range(0, parts.size())
                .map(k -> unknowns.size() == 1 ? parts.size() - 1 - k : k)
                .mapToObj(power -> inPowers(parts.get(power), unknowns.subList(1, unknowns.size()))
                        .times(unknowns.get(0).pow(power)))
                .toList());
    }

    private DelayConditions onTheAxis(Expr whole, List<Expr> p, List<Expr> q) {
        Expr square = frequency.pow(2);
        Expr pReal = p.size() == 3 ? p.get(0).minus(square) : p.get(0);
        Expr qSlope = q.size() == 2 ? q.get(1) : Expr.ZERO;
        Expr qSize = q.get(0).pow(2).plus(qSlope.pow(2).times(square));
        Expr equation = Fractions.reduced(
                pReal.pow(2).plus(p.get(1).pow(2).times(square)).minus(qSize));
        Expr cosine = pReal.times(q.get(0))
                .plus(p.get(1).times(qSlope).times(square))
                .negate()
                .over(qSize);
        Expr sine = p.get(1).times(q.get(0)).minus(qSlope.times(pReal));
        List<Expr> powers = coefficients(equation, frequency);
        boolean harmless = powers.stream()
                .allMatch(power -> power.isZero() || signOf.apply(power).equals(Expr.ONE));
        List<DelayConditions.Crossing> crossings = new ArrayList<>();
        for (int side = 1; side >= 5 - 2 * p.size() && !harmless; side -= 2) {
            crossing(squaredFrequency(powers, side), cosine, sine, side > 0).ifPresent(crossings::add);
        }
        return new DelayConditions(
                root,
                whole,
                Optional.of(new Equation(frequency, inPowers(equation, List.of(frequency)))),
                harmless,
                crossings);
    }

    /** The higher or the lower root in ω² of a polynomial of the second or fourth degree. */
    private Expr squaredFrequency(List<Expr> powers, int side) {
        if (powers.size() == 3) {
            return simplifier.of(powers.get(0).negate());
        }
        Expr spread = Expr.of(
                Operator.SQRT,
                simplifier.of(powers.get(2).pow(2).minus(Expr.constant(4).times(powers.get(0)))));
        Expr sum = simplifier.of(powers.get(2).negate());
        return (side > 0 ? sum.plus(spread) : sum.minus(spread)).over(TWO);
    }

    /** The branch of the angle is that of the first trial values at which the frequency is real. */
    private Optional<DelayConditions.Crossing> crossing(Expr square, Expr cosine, Expr sine, boolean highest) {
        return points.stream()
                .filter(point -> square.evaluate(point) > 0)
                .findFirst()
                .map(point -> {
                    Expr omega = rootOf(square, point);
                    UnaryOperator<Expr> atOmega =
                            formula -> simplifier.of(formula).substitute(Map.of(frequency, omega));
                    boolean upper = atOmega.apply(sine).evaluate(point) >= 0;
                    Expr side = upper ? sine : sine.negate();
                    Expr angle = Expr.of(Operator.ACOS, atOmega.apply(upper ? cosine : cosine.negate()));
                    Expr delay = Fractions.reduced(cosine).isZero()
                            ? Expr.constant(upper ? 1 : 3).times(PI.over(TWO.times(omega)))
                            : (upper ? angle : PI.plus(angle)).over(omega);
                    if (!isRoot(omega.evaluate(point), delay.evaluate(point), point)) {
                        throw new ArithmeticException("a critical delay that does not agree with the numerical roots");
                    }
                    return new DelayConditions.Crossing(
                            omega,
                            delay,
                            highest,
                            Stream.of(
                                            new Inequality(
                                                    frequency + "^2",
                                                    isRational(square) ? signOf.apply(square) : square),
                                            new Inequality(
                                                    (upper ? "" : "-") + "sin(" + frequency + "*"
                                                            + delay().orElseThrow() + ")",
                                                    signOf.apply(side).substitute(Map.of(frequency, omega))))
                                    .filter(condition -> !condition.formula().equals(Expr.ONE))
                                    .toList());
                });
    }

    private static boolean isRational(Expr formula) {
        return Graph.nodes(List.of(formula)).stream().noneMatch(node -> node.is(Operator.SQRT));
    }

    /** The square root, which is taken exactly if it has a known sign. */
    private Expr rootOf(Expr square, Map<String, Double> point) {
        return Stream.of(square)
                .filter(DelayDerivation::isRational)
                .flatMap(rational -> new QuadraticFormula(simplifier, signs)
                        .roots(Fractions.numerator(frequency.pow(2).minus(rational)), frequency).stream())
                .filter(exact ->
                        exact.evaluate(point) > 0 && signOf.apply(exact).equals(Expr.ONE))
                .findFirst()
                .orElse(Expr.of(Operator.SQRT, square));
    }

    private CharacteristicMatrix matrix(Map<String, Double> point) {
        return spectra.characteristic(equilibrium.state(point).toArray(), equilibrium.parameters(point), List.of())
                .orElseThrow();
    }

    private boolean agrees(Expr characteristic, Map<String, Double> point) {
        CharacteristicMatrix matrix = matrix(point);
        double rate = Doubles.largest(matrix.absolute().sum(term -> 1)) / Math.E;
        Map<String, Double> there = new HashMap<>(point);
        there.put(root.name(), rate);
        double numerical = matrix.determinant(new Complex(rate)).getReal();
        return Math.abs(characteristic.evaluate(there) - numerical) <= NumericalCheck.AGREE * Math.abs(numerical);
    }

    /** Whether iω is a root when the lag, and no coefficient, has some delay. */
    private boolean isRoot(double omega, double delay, Map<String, Double> point) {
        CharacteristicMatrix own = matrix(point);
        CharacteristicMatrix moved = new CharacteristicMatrix(
                own.sum(term -> 0),
                own.terms().stream()
                        .map(term -> new CharacteristicMatrix.Term(term.variable(), delay, term.slopes()))
                        .toList());
        return moved.determinant(new Complex(0, omega)).abs()
                <= NumericalCheck.AGREE
                        * moved.determinant(new Complex(omega, omega)).abs();
    }

    /** The Hopf points in the delay, if it is a parameter on which nothing else here depends. */
    List<Threshold> thresholds(int index, Expr parameter, DelayConditions conditions, EquilibriumFormula formula) {
        List<Expr> others = Graph.concat(
                List.copyOf(factors.values()),
                formula.root().map(Equation::right).stream().toList());
        if (!delay().equals(Optional.of(parameter)) || Graph.symbols(others).contains(parameter)) {
            return List.of();
        }
        List<Map<String, Double>> now = equilibrium.points(model.skeleton().valuesByName());
        return conditions.crossings().stream()
                .map(crossing -> {
                    List<Inequality> needed = Stream.concat(
                                    formula.existence().stream(), crossing.conditions().stream())
                            .toList();
                    Optional<Map<String, Double>> holding = now.stream()
                            .filter(point -> formula.now().contains(equilibrium.state(point))
                                    && needed.stream()
                                            .allMatch(need -> need.formula().evaluate(point) > 0))
                            .findFirst();
                    return new Threshold(
                            BifurcationType.HOPF,
                            index,
                            crossing.delay(),
                            needed,
                            holding.or(() -> now.stream().findFirst()).stream()
                                    .mapToDouble(crossing.delay()::evaluate)
                                    .filter(Double::isFinite)
                                    .findFirst(),
                            holding.isPresent());
                })
                .toList();
    }
}
