package dev.vole.analysis.epidemics;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Variable;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The uninfected variables while the infection is absent. Whatever is conserved then has the value that the start gives it,
 * with the infected of a conserved total counted among its susceptibles.
 */
final class DiseaseFreeSystem {
    /** A formula gives a state if each variable agrees to this share: a double root has only half its digits. */
    private static final double SAME = 1e-6;

    private final Compartments model;
    /** The start without infection, as formulas. */
    private final List<Expr> start;
    /** The uninfected variables that change without the infection. The others keep their starts. */
    private final List<Integer> moving;

    private final Optional<DynamicalSystem> reduced;

    DiseaseFreeSystem(Compartments model, List<Gain> gains) {
        this.model = model;
        this.start = healthyStart(model, gains);
        this.moving = model.uninfected().stream()
                .filter(i -> !Fractions.reducedIfSmall(model.change(i, model.withoutInfection(i)))
                        .isZero())
                .toList();
        Map<Expr, Expr> held = new HashMap<>(Graph.pairs(model.system().stateSymbols(), start));
        moving.forEach(i -> held.remove(model.symbol(i)));
        this.reduced = moving.isEmpty()
                ? Optional.empty()
                : Optional.of(model.system()
                        .withRightSides(
                                moving.stream()
                                        .map(i -> model.system()
                                                .variables()
                                                .get(i)
                                                .startingAt(start.get(i)))
                                        .toList(),
                                Graph.substitute(
                                        moving.stream()
                                                .map(model::withoutInfection)
                                                .toList(),
                                        held)));
    }

    private static List<Expr> healthyStart(Compartments model, List<Gain> gains) {
        DynamicalSystem system = model.system();
        List<Expr> start = new ArrayList<>();
        for (Variable variable : system.variables()) {
            start.add(
                    model.names().contains(variable.name())
                            ? Expr.ZERO
                            : variable.start()
                                    .orElse(Expr.constant(system.start().get(variable.name()))));
        }
        List<Integer> susceptible = gains.stream()
                .filter(Gain::infection)
                .map(gain -> system.variableIndex(gain.source()))
                .filter(model.uninfected()::contains)
                .toList();
        LevelSet totals = model.totals(List.of());
        for (List<Integer> allowed : List.of(susceptible, model.uninfected())) {
            LevelSet solved = totals.among(allowed::contains);
            List<Expr> excess = Graph.substitute(solved.constraints(), Graph.pairs(system.stateSymbols(), start));
            for (int r = 0; r < solved.pivots().size(); r++) {
                int pivot = solved.pivots().get(r);
                start.set(pivot, Fractions.reducedIfSmall(start.get(pivot).minus(excess.get(r))));
            }
        }
        return List.copyOf(start);
    }

    /** Whether the start decides which state is meant. */
    boolean dependsOnStart() {
        Set<Expr> acting = Graph.symbols(IntStream.range(0, start.size())
                .mapToObj(i ->
                        Fractions.reducedIfSmall(model.change(i, model.sides().get(i))))
                .toList());
        return model.uninfected().stream().anyMatch(i -> !moving.contains(i) && acting.contains(model.symbol(i)))
                || reduced.filter(system -> !LevelSet.of(system, List.of()).isWhole())
                        .isPresent();
    }

    /** Whether a parameter can move a disease-free state or change its stability. */
    boolean dependsOn(Expr parameter) {
        return reduced.filter(system -> Graph.symbols(system.rightSides()).contains(parameter))
                        .isPresent()
                || (dependsOnStart() && Graph.symbols(start).contains(parameter));
    }

    /** The isolated states in the domain, with no formula but for what is absent or held. */
    List<DiseaseFreeState> states() {
        if (reduced.isEmpty()) {
            return List.of(lifted(new double[0], true));
        }
        List<Integer> populations = Orthant.undeclared(model.system(), List.of());
        return Equilibria.survey(reduced.get()).points().stream()
                .map(point -> lifted(point.state().toArray(), point.attracting() == Verdict.HOLDS))
                .filter(state -> !Orthant.isNegative(state.now(), populations))
                .toList();
    }

    private DiseaseFreeState lifted(double[] part, boolean stable) {
        Map<String, Double> values = model.system().valuesByName();
        double[] whole = Doubles.of(
                start.size(),
                i -> moving.contains(i) ? part[moving.indexOf(i)] : start.get(i).evaluate(values));
        List<Expr> own = moving.stream()
                .map(i -> whole[i] == 0 ? Expr.ZERO : model.symbol(i))
                .toList();
        return new DiseaseFreeState(model, withHeld(own), model.system().state(whole), stable);
    }

    private List<Expr> withHeld(List<Expr> part) {
        return IntStream.range(0, start.size())
                .mapToObj(i -> moving.contains(i) ? part.get(moving.indexOf(i)) : start.get(i))
                .toList();
    }

    /** The same states, each with its closed form if it has one. */
    List<DiseaseFreeState> inClosedForm(List<DiseaseFreeState> states) {
        List<Formulas> derived = new ArrayList<>();
        // The states come first, and their conditions of stability, which may use up the budget, are not needed.
        reduced.flatMap(system -> Algebra.attempt(() -> Formulas.derive(system, Optional.empty(), derived::add)))
                .ifPresent(derived::add);
        List<List<Expr>> closed = derived.stream()
                .flatMap(formulas -> formulas.equilibria().stream())
                .map(formula -> withHeld(formula.state()))
                .toList();
        return states.stream()
                .map(state -> closed.stream()
                        .map(formulas -> new DiseaseFreeState(model, formulas, state.now(), state.stable()))
                        .filter(candidate -> candidate.isClosed() && gives(candidate.formulas(), state))
                        .findFirst()
                        .orElse(state))
                .toList();
    }

    /** Whether some formulas give a state, at the parameter values of its system. */
    static boolean gives(List<Expr> formulas, DiseaseFreeState state) {
        Map<String, Double> values = state.values();
        double[] known = state.now().toArray();
        return IntStream.range(0, known.length)
                .allMatch(i -> Math.abs(formulas.get(i).evaluate(values) - known[i])
                        <= SAME * (known[i] != 0 ? Math.abs(known[i]) : SAME * Doubles.largest(known)));
    }

    /** How the variables that have no closed form move with a parameter, by the implicit function theorem. */
    Optional<Map<Expr, Expr>> velocities(DiseaseFreeState state, Expr parameter) {
        List<Integer> open = IntStream.range(0, moving.size())
                .filter(k -> state.formulas().get(moving.get(k)).equals(model.symbol(moving.get(k))))
                .boxed()
                .toList();
        if (open.isEmpty() || !dependsOn(parameter)) {
            return Optional.of(Map.of());
        }
        DynamicalSystem system = reduced.orElseThrow();
        List<Expr> rates = open.stream()
                .map(LevelSet.of(system, List.of()).stabilize(system.rates())::get)
                .toList();
        List<Expr> unknowns = open.stream().map(system.stateSymbols()::get).toList();
        Function<List<Expr>, double[]> slopes = by -> Algebra.evaluate(Derivatives.jacobian(rates, by), state.values());
        return Lu.of(slopes.apply(unknowns), 0, unknowns.size())
                .map(jacobian -> jacobian.solve(slopes.apply(List.of(parameter))))
                .filter(Doubles::isFinite)
                .map(shift -> Graph.pairs(
                        unknowns,
                        Arrays.stream(shift).mapToObj(x -> Expr.constant(-x)).toList()));
    }
}
