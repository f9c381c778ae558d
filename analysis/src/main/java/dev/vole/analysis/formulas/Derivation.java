package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.Shortener;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.faces.Linearization;
import dev.vole.analysis.faces.Specialization;
import dev.vole.analysis.linear.Characteristic;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.algebra.Terms;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives the formulas of a system, the cheap ones first, and has what is done ready at any time. */
final class Derivation {
    private static final int MAX_JACOBIAN_NODES = 400;

    /** A larger entry of the general Jacobian only grows when it is put over one denominator. */
    private static final int MAX_SHORTENED_NODES = 55;

    private final DynamicalSystem system;
    private final Optional<Expr> parameter;
    private final List<Expr> free;
    private final SignRules signs;
    private final Shortener shortener;
    private final List<Face> faces;
    private final List<Expr> jacobian = new CopyOnWriteArrayList<>();
    private final List<EquilibriumFormula> equilibria = new CopyOnWriteArrayList<>();
    private final List<Threshold> thresholds = new CopyOnWriteArrayList<>();
    private final Set<String> gaps = new CopyOnWriteArraySet<>();
    private final List<Locus> loci = new ArrayList<>();
    private final List<Map<Expr, Integer>> givens = new ArrayList<>();

    Derivation(DynamicalSystem system, Optional<Expr> parameter) {
        Set<Expr> exponents = Graph.symbols(Graph.nodes(system.rates()).stream()
                .filter(node -> node.is(Operator.POW))
                .map(power -> power.operand(1))
                .toList());
        // The stages of a Runge-Kutta method give fixed points of enormous degree, but it keeps the flow's.
        DynamicalSystem solved = Linearization.sourceOf(system)
                .<DynamicalSystem>map(flow -> flow)
                .filter(flow -> Graph.nodes(system.balances()).size()
                        > 1.6 * Graph.nodes(flow.rates()).size() + 4)
                .orElse(system);
        this.system = system;
        this.parameter = parameter;
        this.free = system.parameterSymbols().stream()
                .filter(symbol -> !exponents.contains(symbol))
                .toList();
        this.signs = new SignRules(system);
        this.shortener = new Shortener(system.valuesByName());
        this.faces = Faces.of(solved, free).list();
        system.parameters().stream()
                .filter(known -> exponents.contains(known.symbol()))
                .forEach(known ->
                        gaps.add("The exponent " + known.name() + " is held at " + Numbers.exact(known.value()) + "."));
        if (!solved.equals(system)) {
            gaps.add("Only the flow's equilibria are derived; fixed points that the scheme adds are left out.");
        }
    }

    Formulas soFar(List<String> more) {
        return new Formulas(
                signs.assumptions(),
                List.copyOf(jacobian),
                List.copyOf(equilibria),
                List.copyOf(thresholds),
                Stream.concat(gaps.stream(), more.stream()).toList());
    }

    void run() {
        NumericalCheck check = new NumericalCheck(system, free);
        List<State> numerical = Equilibria.survey(system).states();
        attempt("The general Jacobian", this::generalJacobian);
        faces.forEach(face -> attempt("An equilibrium", () -> solve(face, check, numerical)));
        numerical.stream()
                .filter(state -> equilibria.stream()
                        .flatMap(found -> found.now().stream())
                        .noneMatch(known -> isSame(known, state)))
                .forEach(state -> gaps.add("No formula was found for " + state + "."));
        for (int k = 0; k < loci.size(); k++) {
            int index = k;
            attempt("The stability of E" + (k + 1), () -> linearize(index, check));
        }
    }

    private void attempt(String what, Runnable work) {
        try {
            work.run();
        } catch (ArithmeticException e) {
            gaps.add(what + " has no formula here, because of " + e.getMessage() + ".");
        }
    }

    private static boolean isSame(State first, State second) {
        return Doubles.largest(Doubles.plus(first.toArray(), -1, second.toArray()))
                <= 1e-6 * Doubles.largest(first.toArray()) + 1e-12;
    }

    private List<Expr> special(List<Expr> expressions) {
        return Specialization.of(expressions, system, free);
    }

    private void generalJacobian() {
        List<Expr> functions = special(system instanceof DiscreteMap map ? map.next() : system.rates());
        List<Expr> entries = Derivatives.jacobian(functions, system.stateSymbols());
        int n = system.dimension();
        IntFunction<Expr> termwise = k -> Terms.tidy(Expr.sum(
                Terms.expand(functions.get(k / n), node -> !node.dependsOn(system.stateSymbols())).stream()
                        .map(term -> shortener.of(
                                term.derivative(system.stateSymbols().get(k % n))))
                        .toList()));
        if (Graph.isExplicit(entries) && Graph.nodes(entries).size() <= MAX_JACOBIAN_NODES) {
            jacobian.addAll(IntStream.range(0, n * n)
                    .mapToObj(k -> Graph.nodes(List.of(entries.get(k))).size() <= MAX_SHORTENED_NODES
                            ? Shortener.shortest(
                                    shortener.of(entries.get(k)),
                                    termwise.apply(k),
                                    unnested(Terms.tidyAll(entries.get(k))))
                            : Terms.tidyAll(entries.get(k)))
                    .toList());
        }
    }

    /** Nobody prints a fraction within a fraction, however short. */
    private Expr unnested(Expr formula) {
        boolean nested = Graph.nodes(List.of(formula)).stream()
                .filter(node -> node.is(Operator.DIVIDE))
                .anyMatch(node -> Graph.nodes(node.operands()).stream().anyMatch(inner -> inner.is(Operator.DIVIDE)));
        return nested ? shortener.of(formula) : formula;
    }

    private void solve(Face face, NumericalCheck check, List<State> numerical) {
        Elimination elimination = new Elimination(face, signs);
        for (Elimination.Solution solution : elimination.solve()) {
            List<Expr> state = face.state().stream()
                    .map(x -> face.free().contains(x) ? solution.values().getOrDefault(x, x) : Expr.ZERO)
                    .toList();
            if (face.nonzero().stream()
                    .noneMatch(x -> face.free().contains(x)
                            && state.get(face.state().indexOf(x)).isZero())) {
                List<Optional<Expr>> closed = solution.root()
                        .filter(Elimination.Root::isPolynomial)
                        .map(root -> new Quadratic(shortener, signs)
                                .roots(root.equation(), root.variable()).stream()
                                        .map(Optional::of)
                                        .toList())
                        .filter(roots -> !roots.isEmpty())
                        .orElse(List.of(Optional.empty()));
                closed.forEach(root -> add(new Locus(system, state, solution.root(), root, numerical), check));
            }
        }
        if (elimination.gaveUp) {
            gaps.add("With " + face.free().stream().map(Expr::name).collect(Collectors.joining(", "))
                    + " present, the equilibria are not isolated, or their equations cannot be reduced to one.");
        }
    }

    private void add(Locus locus, NumericalCheck check) {
        // The current values may be the very ones at which a formula that holds in general is 0/0.
        boolean confirmed = IntStream.of(0, 1)
                .anyMatch(skipped -> check.trials()
                        .skip(skipped)
                        .flatMap(values -> locus.points(values).stream())
                        .limit(1)
                        .anyMatch(point -> check.isEquilibrium(locus, point)));
        Map<Expr, Integer> given = new HashMap<>();
        List<Inequality> existence = existence(locus, given);
        if (!confirmed
                || existence.stream().anyMatch(condition -> condition.formula().equals(Expr.ONE.negate()))) {
            return;
        }
        Map<Expr, Expr> closed = locus.closedRoot
                .map(root -> Map.of(locus.root.orElseThrow().variable(), root))
                .orElse(Map.of());
        Interval[] domain = system.domain().stream()
                .map(side -> side.isBounded() ? side.widen(1e-12 * side.width()) : side)
                .toArray(Interval[]::new);
        loci.add(locus);
        givens.add(given);
        equilibria.add(new EquilibriumFormula(
                locus.state.stream()
                        .map(value -> shortener.of(value).substitute(closed))
                        .toList(),
                locus.root.map(root -> new Equation(root.variable(), inPowers(root))),
                existence,
                locus.points(system.valuesByName()).stream()
                        .filter(point -> check.isEquilibrium(locus, point))
                        .map(locus::state)
                        .filter(state -> Boxes.contains(domain, state.toArray()))
                        .toList(),
                Optional.empty()));
    }

    /** Two equilibria that meet share the threshold. It is listed once, with one for which it occurs. */
    private void add(Threshold found) {
        boolean meeting = found.type() == BifurcationType.FOLD || found.type() == BifurcationType.TRANSCRITICAL;
        Predicate<Threshold> same = other -> other.type() == found.type()
                && other.formula().equals(found.formula())
                && (meeting || other.equilibrium() == found.equilibrium() || !other.occurs() || !found.occurs());
        thresholds.removeIf(same.and(other -> found.occurs() && !other.occurs()));
        if (thresholds.stream().noneMatch(same)) {
            thresholds.add(found);
        }
    }

    private Expr inPowers(Elimination.Root root) {
        if (!root.isPolynomial()) {
            return shortener.of(root.equation());
        }
        List<Expr> coefficients = Fractions.coefficients(root.equation(), root.variable());
        return Expr.sum(IntStream.range(0, coefficients.size())
                .map(k -> coefficients.size() - 1 - k)
                .mapToObj(power -> shortener
                        .of(coefficients.get(power))
                        .times(root.variable().pow(power)))
                .toList());
    }

    /** A condition that is a single factor is taken as given in those that follow. */
    private List<Inequality> existence(Locus locus, Map<Expr, Integer> given) {
        List<Inequality> conditions = new ArrayList<>(locus.closedRoot.stream()
                .flatMap(root ->
                        Quadratic.conditions(root, locus.root.orElseThrow().variable(), system, signs))
                .toList());
        List<Integer> populations = IntStream.range(0, system.dimension())
                .filter(i -> system.domain().get(i).lower() >= 0
                        && !locus.state.get(i).isZero())
                .boxed()
                .sorted(Comparator.comparingInt(i ->
                        signs.essence(locus.state.get(i), Map.of()).powers().size()))
                .toList();
        for (int i : populations) {
            Fractions.Product essence = signs.essence(locus.state.get(i), given);
            if (essence.powers().size() == 1) {
                given.put(essence.zeros().get(0), (int) essence.number().value());
            }
            conditions.add(new Inequality(system.variableNames().get(i) + " > 0", shortener.of(essence)));
        }
        return conditions.stream()
                .filter(condition -> !condition.formula().equals(Expr.ONE))
                .toList();
    }

    /** For a map, from its own equations R(x, x+) = 0 at rest: the step's Jacobian A solves R_x+ A = -R_x. */
    private List<Expr> rateJacobian(Locus locus) {
        int n = system.dimension();
        if (!(system instanceof DiscreteMap map)) {
            return locus.at(Derivatives.jacobian(special(system.rates()), system.stateSymbols())).stream()
                    .map(Fractions::reduced)
                    .toList();
        }
        List<Expr> nexts = map.variables().stream().map(Variable::next).toList();
        List<Expr> residuals = special(Vectors.writeOut(map.equations().stream()
                .map(equation -> equation.left().minus(equation.right()))
                .toList()));
        UnaryOperator<List<Expr>> slopes =
                by -> locus
                        .at(Graph.substitute(
                                Derivatives.jacobian(residuals, by), Graph.pairs(nexts, map.stateSymbols())))
                        .stream()
                        .map(Fractions::reduced)
                        .toList();
        List<Expr> later = slopes.apply(nexts);
        List<Expr> both = Vectors.combine(later, slopes.apply(map.stateSymbols()), Expr::plus);
        List<List<Expr>> columns = IntStream.range(0, n)
                .mapToObj(j -> Vectors.writeOut(Vectors.solve(
                        later,
                        IntStream.range(0, n)
                                .mapToObj(i -> both.get(i * n + j).negate())
                                .toList())))
                .toList();
        return IntStream.range(0, n * n)
                .mapToObj(k -> Fractions.reduced(columns.get(k % n).get(k / n).over(map.step())))
                .toList();
    }

    private void linearize(int index, NumericalCheck check) {
        Locus locus = loci.get(index);
        int n = system.dimension();
        List<Expr> rates = rateJacobian(locus);
        if (!check.trials()
                .flatMap(values -> locus.points(values).stream())
                .filter(point -> check.isEquilibrium(locus, point))
                .limit(2)
                .allMatch(point -> check.isJacobian(rates, locus, point))) {
            gaps.add("The Jacobian of E" + (index + 1) + " is left out: it does not agree with the numerical one.");
            return;
        }
        List<Expr> shown = system instanceof Flow
                ? rates
                : IntStream.range(0, n * n)
                        .mapToObj(k -> (k % (n + 1) == 0 ? Expr.ONE : Expr.ZERO)
                                .plus(system.step().times(rates.get(k))))
                        .toList();
        List<Hurwitz> quantities = Hurwitz.of(rates, system.step(), system.variableNames());
        List<Inequality> stability = quantities.stream()
                .map(quantity -> new Inequality(
                        quantity.meaning(), shortener.of(signs.essence(quantity.value(), givens.get(index)))))
                .toList();
        EquilibriumFormula known = equilibria.get(index);
        parameter.ifPresent(symbol -> {
            ThresholdSolver solver = new ThresholdSolver(symbol, locus, shortener, signs, check);
            solver.solve(index, quantities, stability, known.existence()).forEach(this::add);
            solver.unsolved.forEach(meaning -> gaps.add("For E" + (index + 1) + ", " + meaning
                    + " = 0 was not solved for " + symbol + "; 'vole bifurcations' finds its roots, if it has any."));
        });
        List<Expr> polynomial = Characteristic.of(shown);
        equilibria.set(
                index,
                new EquilibriumFormula(
                        known.state(),
                        known.root(),
                        known.existence(),
                        known.now(),
                        Optional.of(new EquilibriumFormula.Linear(
                                IntStream.range(0, n * n)
                                        .mapToObj(k -> k % (n + 1) == 0
                                                        && !system.step().isZero()
                                                ? Shortener.shortest(
                                                        shortener.of(shown.get(k)),
                                                        Expr.ONE.plus(shortener.of(
                                                                shown.get(k).minus(Expr.ONE))))
                                                : shortener.of(shown.get(k)))
                                        .toList(),
                                shortener.of(polynomial.get(1).negate()),
                                shortener.of(
                                        n % 2 == 0
                                                ? polynomial.get(n)
                                                : polynomial.get(n).negate()),
                                stability))));
    }
}
