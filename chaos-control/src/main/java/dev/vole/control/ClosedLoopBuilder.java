package dev.vole.control;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Parameter;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds a controller's settings to a map's parameters, under names that it does not use. */
final class ClosedLoopBuilder {
    private final DiscreteMap map;
    private final List<Parameter> parameters;

    ClosedLoopBuilder(DiscreteMap map) {
        this.map = map;
        this.parameters = new ArrayList<>(map.parameters());
    }

    Expr setting(String name, double value, Interval range, String description) {
        if (map.variableNames().contains(name)
                || parameters.stream().anyMatch(parameter -> parameter.name().equals(name))) {
            return setting(name + "c", value, range, description);
        }
        parameters.add(new Parameter(name, value, range, description));
        return Expr.symbol(name);
    }

    /** Whether the plain map's step is a formula, so that a controlled one can be too. */
    boolean isSolved() {
        return Graph.isExplicit(Vectors.writeOut(map.next()));
    }

    /** The map with these next values. */
    DiscreteMap stepping(List<Expr> next) {
        return build(IntStream.range(0, next.size())
                .mapToObj(i -> new Equation(map.variables().get(i).next(), next.get(i)))
                .toList());
    }

    /** The map with replacements made in its own equations, which leaves an implicit one fit to be saved. */
    DiscreteMap rewriting(Map<Expr, Expr> replacements) {
        return build(map.equations().stream()
                .map(equation -> new Equation(
                        equation.left().substitute(replacements),
                        equation.right().substitute(replacements)))
                .toList());
    }

    private DiscreteMap build(List<Equation> equations) {
        return DiscreteMap.of(map.variables(), parameters, equations).assuming(map.assumptions());
    }
}
