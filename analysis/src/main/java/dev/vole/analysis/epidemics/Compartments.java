package dev.vole.analysis.epidemics;

import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.reduction.LevelSet;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.algebra.Limits;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Specialization;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A system with its variables parted into infected and uninfected.
 *
 * @param system the system
 * @param infected the positions of the infected variables, in the order that they were named
 * @param free the parameters that stay symbols: all but those in exponents
 * @param sides the right side of each equation
 */
record Compartments(DynamicalSystem system, List<Integer> infected, List<Expr> free, List<Expr> sides) {
    static Compartments of(DynamicalSystem system, List<String> names) {
        Dynamics.of(system).require(Need.REST_STATES, "disease-free states");
        if (names.isEmpty()) {
            throw new InvalidInputException("the reproduction number needs an infected variable");
        }
        List<Integer> infected = names.stream().map(system::variableIndex).toList();
        if (Set.copyOf(infected).size() < infected.size()) {
            throw new InvalidInputException("an infected variable is named twice in " + String.join(",", names));
        }
        List<Expr> written = Vectors.writeOut(system.rightSides());
        if (!Graph.isExplicit(written)) {
            throw new InvalidInputException(
                    "new infections are told from transfers by their terms, and this map has no explicit formula");
        }
        Set<Expr> exponents = Specialization.inExponents(written);
        List<Expr> free = system.parameterSymbols().stream()
                .filter(symbol -> !exponents.contains(symbol))
                .toList();
        Compartments compartments = new Compartments(system, infected, free, Specialization.of(written, system, free));
        infected.forEach(compartments::requireNoInflow);
        return compartments;
    }

    private void requireNoInflow(int variable) {
        Expr left = withoutInfection(variable);
        if (!Fractions.reducedIfSmall(left).isZero()) {
            throw new InvalidInputException("there is no disease-free state: with " + String.join(" = ", names())
                    + " = 0, the equation of " + name(variable) + " still has " + left
                    + "; name all the infected variables, and no others");
        }
    }

    /** The right side of an equation while all the infected are absent. */
    Expr withoutInfection(int variable) {
        return Limits.atZero(sides.get(variable), symbols())
                .map(limit -> decided(limit, node -> !node.dependsOn(system.stateSymbols()), system.valuesByName()))
                .orElseThrow(() -> new InvalidInputException("there is no disease-free state: the equation of "
                        + name(variable) + " has no value with " + String.join(" = ", names()) + " = 0"));
    }

    /** The same at another value of a parameter that is in no exponent. */
    Compartments withParameter(String name, double value) {
        return new Compartments(system.withParameter(name, value), infected, free, sides);
    }

    boolean isDiscrete() {
        return Dynamics.of(system).has(Need.MAP);
    }

    /** A variable's rate in a flow, and its change over a step in a map. */
    Expr change(int variable, Expr side) {
        return isDiscrete() ? side.minus(symbol(variable)) : side;
    }

    List<Integer> uninfected() {
        return IntStream.range(0, system.dimension())
                .filter(i -> !infected.contains(i))
                .boxed()
                .toList();
    }

    Expr symbol(int variable) {
        return system.variables().get(variable).symbol();
    }

    String name(int variable) {
        return system.variableNames().get(variable);
    }

    /** Those of the infected variables. */
    List<Expr> symbols() {
        return infected.stream().map(this::symbol).toList();
    }

    /** Those of the infected variables. */
    List<String> names() {
        return infected.stream().map(this::name).toList();
    }

    /** The current parameter values and a state, by name. */
    Map<String, Double> values(double[] state) {
        Map<String, Double> values = system.valuesByName();
        IntStream.range(0, state.length).forEach(i -> values.put(name(i), state[i]));
        return values;
    }

    /** The conserved totals. Those that need two parameters to be equal count too, unless one of them is to vary. */
    LevelSet totals(List<Expr> varied) {
        LevelSet general = LevelSet.of(system, free);
        LevelSet special = LevelSet.of(system, varied);
        return special.pivots().size() > general.pivots().size() ? special : general;
    }

    /** An expression with some of its switches replaced by the side that holds at some values. */
    static Expr decided(Expr expr, Predicate<Expr> chosen, Map<String, Double> values) {
        return Graph.rewrite(List.of(expr), node -> switch (node.operator()) {
                    case SELECT, MIN, MAX, ABS -> chosen.test(node) ? side(node, values) : node;
                    default -> node;
                })
                .get(0);
    }

    private static Expr side(Expr node, Map<String, Double> values) {
        Expr first = node.operand(0);
        return switch (node.operator()) {
            case SELECT -> node.operand(first.evaluate(values) >= 0 ? 1 : 2);
            case ABS -> first.evaluate(values) >= 0 ? first : first.negate();
            default -> first.evaluate(values) == node.evaluate(values) ? first : node.operand(1);
        };
    }
}
