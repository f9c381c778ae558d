package dev.vole.analysis.formulas;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.algebra.SignRules;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves for one parameter each quantity whose zero is a bifurcation of one equilibrium. */
final class ThresholdSolver {
    /** At a crossing a population is 0, and may be evaluated this share of the largest outside the domain. */
    private static final double EDGE_TOLERANCE = 1e-9;

    private final Expr parameter;
    private final SymbolicEquilibrium equilibrium;
    private final QuadraticFormula solver;
    private final SignRules signs;
    private final NumericalCheck check;

    /** The polynomials whose roots in the parameter have no closed form here. */
    final List<String> unsolved = new ArrayList<>();

    ThresholdSolver(
            Expr parameter,
            SymbolicEquilibrium equilibrium,
            Simplifier simplifier,
            SignRules signs,
            NumericalCheck check) {
        this.parameter = parameter;
        this.equilibrium = equilibrium;
        this.solver = new QuadraticFormula(simplifier, signs);
        this.signs = signs;
        this.check = check;
    }

    List<Threshold> solve(
            int index, List<HurwitzCondition> quantities, List<Inequality> stability, List<Inequality> existence) {
        List<Threshold> found = new ArrayList<>();
        for (HurwitzCondition quantity : quantities) {
            quantity.type().ifPresent(nominal -> {
                boolean joint = nominal.oscillates() || nominal.isSpatial();
                // The other conditions of its block make the critical pair complex, or the critical wavenumber real.
                List<Inequality> sides = Stream.concat(
                                existence.stream(),
                                IntStream.range(0, quantities.size())
                                        .filter(k -> joint
                                                && !quantities.get(k).equals(quantity)
                                                && quantities.get(k).block().equals(quantity.block()))
                                        .mapToObj(stability::get))
                        .filter(side -> !side.formula().equals(Expr.ONE))
                        .toList();
                for (Expr factor : factors(quantity)) {
                    BifurcationType type = nominal == BifurcationType.FOLD && isCrossing(factor, quantity)
                            ? BifurcationType.TRANSCRITICAL
                            : nominal;
                    List<Expr> roots = new Elimination.Root(parameter, factor).isPolynomial()
                            ? solver.roots(factor, parameter)
                            : List.of();
                    if (roots.isEmpty()) {
                        unsolved.add(quantity.meaning());
                    }
                    roots.forEach(
                            formula -> checked(type, index, formula, sides).ifPresent(found::add));
                }
            });
        }
        return found;
    }

    /** Where the equilibrium's root moves with the parameter, that root is eliminated first. */
    private List<Expr> factors(HurwitzCondition quantity) {
        Optional<Elimination.Root> moving =
                equilibrium.root.filter(root -> root.equation().dependsOn(List.of(parameter)));
        if (moving.filter(root -> !root.isPolynomial()).isPresent()) {
            unsolved.add(quantity.meaning());
            return List.of();
        }
        return Fractions.factored(quantity.value()).zeros().stream()
                .filter(factor -> signs.sign(factor) == 0)
                .flatMap(factor -> moving
                        .filter(root -> factor.dependsOn(List.of(root.variable())))
                        .map(root -> Fractions.factored(Fractions.resultant(factor, root.equation(), root.variable()))
                                .zeros())
                        .orElse(List.of(factor))
                        .stream())
                .filter(factor -> factor.dependsOn(List.of(parameter)) && signs.sign(factor) == 0)
                .distinct()
                .toList();
    }

    /** Whether an absent species invades, or a present one dies out. */
    private boolean isCrossing(Expr factor, HurwitzCondition quantity) {
        return equilibrium.root.isEmpty()
                || quantity.block().stream()
                        .allMatch(i -> equilibrium.state.get(i).isZero())
                || equilibrium.root.filter(Elimination.Root::isPolynomial).stream()
                        .anyMatch(root -> equilibrium.state.stream()
                                .filter(value -> !value.isZero())
                                .anyMatch(value -> Fractions.factored(Fractions.resultant(
                                                Fractions.numerator(value), root.equation(), root.variable()))
                                        .zeros()
                                        .contains(factor)));
    }

    /**
     * Nothing unless the numerical eigenvalues are critical there, at the first trial values that make it real, and
     * nothing for a step that is not positive at the current values.
     */
    private Optional<Threshold> checked(BifurcationType type, int index, Expr formula, List<Inequality> sides) {
        Optional<List<Map<String, Double>>> first = check.trials()
                .map(values -> points(formula, values))
                .filter(points -> !points.isEmpty())
                .findFirst();
        if (first.orElse(List.of()).stream().noneMatch(point -> check.isCritical(type, equilibrium, point))) {
            return Optional.empty();
        }
        List<Map<String, Double>> real = points(formula, equilibrium.system.valuesByName());
        Predicate<Map<String, Double>> forward =
                point -> !parameter.equals(DiscreteMap.STEP) || parameter.evaluate(point) > 0;
        if (!real.isEmpty() && real.stream().noneMatch(forward)) {
            return Optional.empty();
        }
        List<Map<String, Double>> now = real.stream()
                .filter(forward.and(point -> check.isCritical(type, equilibrium, point)))
                .toList();
        Interval range = equilibrium.system.parameter(parameter.name()).range();
        // At a fold or a crossing a condition of existence is itself 0.
        Predicate<Map<String, Double>> occurs = point -> range.contains(requireNonNull(point.get(parameter.name())))
                && signs.sign(parameter) * parameter.evaluate(point) >= 0
                && isInDomain(point)
                && (type == BifurcationType.FOLD
                        || type == BifurcationType.TRANSCRITICAL
                        || sides.stream().allMatch(side -> side.formula().evaluate(point) > 0));
        Optional<Map<String, Double>> best =
                now.stream().filter(occurs).findFirst().or(() -> now.stream().findFirst());
        return Optional.of(new Threshold(
                type,
                index,
                formula,
                sides,
                best.stream()
                        .mapToDouble(point -> requireNonNull(point.get(parameter.name())))
                        .findFirst(),
                best.filter(occurs).isPresent()));
    }

    private boolean isInDomain(Map<String, Double> point) {
        double[] state = equilibrium.state(point).toArray();
        return IntStream.range(0, state.length)
                .allMatch(i -> equilibrium
                        .system
                        .domain()
                        .get(i)
                        .widen(EDGE_TOLERANCE * Doubles.largest(state))
                        .contains(state[i]));
    }

    /** The equilibrium's points with the parameter at the threshold. */
    private List<Map<String, Double>> points(Expr formula, Map<String, Double> values) {
        boolean perRoot = formula.dependsOn(equilibrium.system.stateSymbols());
        return (perRoot ? equilibrium.points(values) : List.of(values))
                .stream()
                        .flatMap(known -> {
                            Map<String, Double> moved = new HashMap<>(values);
                            moved.put(parameter.name(), formula.evaluate(known));
                            return Double.isFinite(formula.evaluate(known))
                                    ? equilibrium.points(moved).stream()
                                    : Stream.empty();
                        })
                        .toList();
    }
}
