package dev.vole.analysis.formulas;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.faces.Faces;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.roots.Boxes;
import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.State;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives the formulas of a system, the cheap ones first, and has what is done ready at any time. */
final class Derivation {
    /** A state on an edge of the domain may be evaluated this share of its width outside. */
    private static final double EDGE_TOLERANCE = 1e-12;

    private final DynamicalSystem system;
    private final Optional<Expr> parameter;
    private final Optional<DelayFlow> delayed;
    private final List<Expr> free;
    private final SignRules signs;
    private final Simplifier simplifier;
    private final Jacobians jacobians;
    private final List<Face> faces;
    private final LevelSet levelSet;

    /** The matrix of diffusion, if Turing's conditions are to be derived, and else empty. */
    private final List<Expr> diffusion;

    private final List<Expr> jacobian = new CopyOnWriteArrayList<>();
    private final List<EquilibriumFormula> equilibria = new CopyOnWriteArrayList<>();
    private final List<Threshold> thresholds = new CopyOnWriteArrayList<>();
    private final Set<String> gaps = new CopyOnWriteArraySet<>();
    private final List<SymbolicEquilibrium> solutions = new ArrayList<>();
    private final List<Map<Expr, Integer>> givens = new ArrayList<>();

    Derivation(ModelSystem whole, Optional<Expr> parameter) {

        Dynamics.of(whole).require(Need.REST_STATES, "equilibria");
        whole.delayed().ifPresent(model -> Dynamics.of(model).spectra(List.of()));
        DynamicalSystem system = whole.skeleton();
        Set<Expr> exponents = Graph.symbols(Graph.nodes(system.rates()).stream()
                .filter(node -> node.is(Operator.POW))
                .map(power -> power.operand(1))
                .toList());
        // The stages of a Runge-Kutta method give fixed points of enormous degree, but it keeps the flow's.
        DynamicalSystem solved = system.source()
                .<DynamicalSystem>map(flow -> flow)
                .filter(flow -> Graph.nodes(system.balances()).size()
                        > 1.6 * Graph.nodes(flow.rates()).size() + 4)
                .orElse(system);
        this.system = system;
        this.parameter = parameter;
        this.delayed = whole.delayed();
        this.free = system.parameterSymbols().stream()
                .filter(symbol -> !exponents.contains(symbol))
                .toList();
        this.signs = new SignRules(system);
        this.simplifier = new Simplifier(system.valuesByName());
        this.jacobians = new Jacobians(system, free, simplifier);
        this.faces = Faces.of(solved, free).list();
        this.levelSet = LevelSet.of(system, free);
        this.diffusion = whole.inSpace()
                .filter(space -> system.dimension() == 2 && levelSet.isWhole())
                .map(ReactionDiffusion::diffusion)
                .orElse(List.of());
        if (whole.inSpace().isPresent() && diffusion.isEmpty() && system.dimension() > 1) {
            gaps.add(
                    "Turing's conditions are derived only for two species with no conserved total, so all below is without"
                            + " diffusion; 'vole bifurcations' finds the Turing points.");
        }
        system.parameters().stream()
                .filter(known -> exponents.contains(known.symbol()))
                .forEach(known ->
                        gaps.add("The exponent " + known.name() + " is held at " + Numbers.exact(known.value()) + "."));
        if (!levelSet.isWhole()) {
            gaps.add(
                    "The totals are held at their starting values, and the Jacobian of each equilibrium is that without "
                            + levelSet.pivots().stream()
                                    .map(system.variableNames()::get)
                                    .collect(Collectors.joining(", "))
                            + ", which they determine.");
        }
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
        NumericalCheck check = new NumericalCheck(system, free, diffusion);
        List<State> numerical = Equilibria.survey(system).states();
        if (delayed.isEmpty()) {
            attempt("The general Jacobian", () -> jacobian.addAll(jacobians.general()));
        }
        faces.forEach(face -> attempt("An equilibrium", () -> solve(face, check, numerical)));
        numerical.stream()
                .filter(state -> equilibria.stream()
                        .flatMap(found -> found.now().stream())
                        .noneMatch(known -> isSame(known, state)))
                .forEach(state -> gaps.add("No formula was found for " + state + "."));
        for (int k = 0; k < solutions.size(); k++) {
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
                <= NumericalCheck.AGREE * Doubles.largest(first.toArray()) + NumericalCheck.ZERO;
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
                        .map(root -> new QuadraticFormula(simplifier, signs)
                                .roots(root.equation(), root.variable()).stream()
                                        .map(Optional::of)
                                        .toList())
                        .filter(roots -> !roots.isEmpty())
                        .orElse(List.of(Optional.empty()));
                closed.forEach(
                        root -> add(new SymbolicEquilibrium(system, state, solution.root(), root, numerical), check));
            }
        }
        if (elimination.gaveUp) {
            gaps.add("With " + face.free().stream().map(Expr::name).collect(Collectors.joining(", "))
                    + " present, the equilibria are not isolated, or their equations cannot be reduced to one.");
        }
    }

    private void add(SymbolicEquilibrium equilibrium, NumericalCheck check) {
        // The current values may be the very ones at which a formula that holds in general is 0/0.
        boolean confirmed = IntStream.of(0, 1)
                .anyMatch(skipped -> check.trials()
                        .skip(skipped)
                        .flatMap(values -> equilibrium.points(values).stream())
                        .limit(1)
                        .anyMatch(point -> check.isEquilibrium(equilibrium, point)));
        Existence existence = Existence.of(equilibrium, system, signs, simplifier);
        if (!confirmed || existence.isImpossible()) {
            return;
        }
        Map<Expr, Expr> closed = equilibrium
                .closedRoot
                .map(root -> Map.of(equilibrium.root.orElseThrow().variable(), root))
                .orElse(Map.of());
        Interval[] domain = system.domain().stream()
                .map(side -> side.isBounded() ? side.widen(EDGE_TOLERANCE * side.width()) : side)
                .toArray(Interval[]::new);
        solutions.add(equilibrium);
        givens.add(existence.given());
        equilibria.add(new EquilibriumFormula(
                equilibrium.state.stream()
                        .map(value -> simplifier.of(value).substitute(closed))
                        .toList(),
                equilibrium.root.map(root -> new Equation(root.variable(), inPowers(root))),
                existence.conditions(),
                equilibrium.points(system.valuesByName()).stream()
                        .filter(point -> check.isEquilibrium(equilibrium, point))
                        .map(equilibrium::state)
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
            return simplifier.of(root.equation());
        }
        List<Expr> coefficients = Fractions.coefficients(root.equation(), root.variable());
        return Expr.sum(IntStream.range(0, coefficients.size())
                .map(k -> coefficients.size() - 1 - k)
                .mapToObj(power -> simplifier
                        .of(coefficients.get(power))
                        .times(root.variable().pow(power)))
                .toList());
    }

    private void linearize(int index, NumericalCheck check) {
        SymbolicEquilibrium equilibrium = solutions.get(index);
        List<Expr> rates = levelSet.isWhole()
                ? jacobians.ratesAt(equilibrium)
                : levelSet.restrict(jacobians.ratesAt(equilibrium)).stream()
                        .map(Fractions::reduced)
                        .toList();
        if (!check.trials()
                .flatMap(values -> equilibrium.points(values).stream())
                .filter(point -> check.isEquilibrium(equilibrium, point))
                .limit(2)
                .allMatch(point -> check.isJacobian(rates, equilibrium, point))) {
            gaps.add("The Jacobian of E" + (index + 1) + " is left out: it does not agree with the numerical one.");
            return;
        }
        List<HurwitzCondition> quantities = HurwitzCondition.of(
                rates,
                system.step(),
                Arrays.stream(levelSet.reduction().kept())
                        .mapToObj(system.variableNames()::get)
                        .toList());
        Optional<DelayDerivation> lags =
                delayed.map(model -> new DelayDerivation(model, free, equilibrium, signs, givens.get(index), check));
        Optional<DelayConditions> delays = lags.flatMap(DelayDerivation::conditions);
        // A delay moves no root at 0, so of the thresholds without it only those of oscillations are lost.
        List<HurwitzCondition> valid = quantities.stream()
                .map(quantity -> new HurwitzCondition(
                        quantity.meaning(),
                        quantity.value(),
                        quantity.type()
                                .filter(type -> !type.oscillates()
                                        || lags.stream().noneMatch(own -> own.actsOn(quantity.block()))),
                        quantity.block()))
                .toList();
        EquilibriumFormula.Linear linear = jacobians.printed(rates, solved(index, valid, check));
        keep(index, linear, Optional.empty(), delays);
        delays.ifPresent(conditions -> parameter.ifPresent(symbol -> {
            List<Threshold> found = lags.orElseThrow().thresholds(index, symbol, conditions, equilibria.get(index));
            found.forEach(this::add);
            if (found.isEmpty() && !conditions.harmless()) {
                gaps.add("For E" + (index + 1) + ", the Hopf points were not solved for " + symbol
                        + "; 'vole bifurcations' finds them, if there are any.");
            }
        }));
        boolean neverSink = linear.stability().stream()
                .map(Inequality::formula)
                .anyMatch(formula -> formula.symbols().isEmpty() && !formula.equals(Expr.ONE));
        if (!diffusion.isEmpty()
                && !neverSink
                && IntStream.of(1, 2)
                        .noneMatch(
                                k -> rates.get(k).isZero() && diffusion.get(k).isZero())) {
            keep(
                    index,
                    linear,
                    Optional.of(new TuringConditions(
                            solved(index, TuringConditions.quantities(rates, diffusion), check),
                            TuringConditions.leastAt(rates, diffusion).map(simplifier::of))),
                    delays);
        }
    }

    private void keep(
            int index,
            EquilibriumFormula.Linear linear,
            Optional<TuringConditions> turing,
            Optional<DelayConditions> delays) {
        EquilibriumFormula known = equilibria.get(index);
        equilibria.set(
                index,
                new EquilibriumFormula(
                        known.state(),
                        known.root(),
                        known.existence(),
                        known.now(),
                        Optional.of(linear),
                        turing,
                        delays));
    }

    /** Some quantities of an equilibrium as conditions. Their thresholds are added on the way. */
    private List<Inequality> solved(int index, List<HurwitzCondition> quantities, NumericalCheck check) {
        List<Inequality> conditions = quantities.stream()
                .map(quantity -> new Inequality(
                        quantity.meaning(), simplifier.of(signs.signFactors(quantity.value(), givens.get(index)))))
                .toList();
        parameter.ifPresent(symbol -> {
            ThresholdSolver solver = new ThresholdSolver(symbol, solutions.get(index), simplifier, signs, check);
            solver.solve(index, quantities, conditions, equilibria.get(index).existence())
                    .forEach(this::add);
            solver.unsolved.forEach(meaning -> gaps.add("For E" + (index + 1) + ", "
                    + (meaning.contains(" for ")
                            ? meaning.replaceFirst(" for (.*)", " = 0 (for $1)")
                            : meaning + " = 0")
                    + " was not solved for " + symbol + "; 'vole bifurcations' finds its roots, if it has any."));
        });
        return conditions;
    }
}
