package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that the parts of a system fit together. */
final class Declarations {
    private Declarations() {}

    static void check(
            List<Variable> variables, List<Parameter> parameters, List<Expr> equations, List<Expr> alsoKnown) {
        if (variables.isEmpty() || variables.size() != equations.size()) {
            throw new InvalidInputException("a system needs one equation for each variable, but there are "
                    + equations.size() + " for " + variables.size());
        }
        Set<Expr> known = new LinkedHashSet<>();
        parameters.forEach(parameter -> declare(parameter.symbol(), known));
        for (Variable variable : variables) {
            List<Expr> settings = Stream.of(variable.start(), variable.lower(), variable.upper())
                    .flatMap(Optional::stream)
                    .toList();
            requireKnown(settings, known, "the start or domain of " + variable.name());
        }
        variables.forEach(variable -> declare(variable.symbol(), known));
        known.add(DynamicalSystem.TIME);
        known.addAll(alsoKnown);
        requireKnown(equations, known, "the equations");
    }

    static void check(Flow flow, Event event) {
        Set<Expr> known = new LinkedHashSet<>(flow.parameterSymbols());
        if (event instanceof Event.Pulse) {
            requireKnown(event.timing(), known, "the times of a pulse, which may hold only parameters");
        }
        requireKnown(
                List.copyOf(event.assignments().keySet()),
                Set.copyOf(flow.stateSymbols()),
                "the variables that an event sets");
        known.addAll(flow.stateSymbols());
        known.add(DynamicalSystem.TIME);
        requireKnown(event.formulas(), known, "an event");
    }

    static void checkPeriod(DynamicalSystem system, Expr period) {
        requireKnown(
                List.of(period), Set.copyOf(system.parameterSymbols()), "the period, which may hold only parameters");
        double value = period.evaluate(system.valuesByName());
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException("the period must be positive and finite, not " + Numbers.exact(value));
        }
    }

    private static void declare(Expr symbol, Set<Expr> known) {
        if (symbol.equals(DynamicalSystem.TIME) || !known.add(symbol)) {
            throw new InvalidInputException("the name '" + symbol + "' is already taken");
        }
    }

    private static void requireKnown(List<Expr> expressions, Set<Expr> known, String place) {
        for (Expr symbol : Graph.symbols(expressions)) {
            if (!known.contains(symbol)) {
                throw new InvalidInputException("unknown name '" + symbol + "' in " + place + "; "
                        + Spelling.hint(
                                symbol.name(), known.stream().map(Expr::name).toList()));
            }
        }
    }
}
