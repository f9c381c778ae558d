package dev.vole.model.text.syntax;

import dev.vole.model.DelayFlow;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Lag;
import dev.vole.model.ModelSystem;
import dev.vole.model.Parameter;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks the lags and histories of a {@link ParsedModel} against the rest of it, and makes the system that has them. */
final class DelayAssembler {
    private final ParsedModel parsed;
    private final Diagnostics diagnostics;
    private final List<Lag> lags;
    private final Map<String, Expr> histories = new HashMap<>();

    /** For a resolver that has seen all the equations. */
    DelayAssembler(ParsedModel parsed, Resolver resolver, Diagnostics diagnostics) {
        this.parsed = parsed;
        this.diagnostics = diagnostics;
        this.lags = List.copyOf(resolver.lags().keySet());
        resolver.lags().forEach(this::check);
        parsed.histories.forEach(history -> read(history, resolver));
        if (!lags.isEmpty()) {
            parsed.jumps.forEach(
                    jump -> diagnostics.add(jump.keyword().fault("events are not supported in a model with delays")));
            parsed.spaces.forEach(space ->
                    diagnostics.add(space.keyword().fault("diffusion is not supported in a model with delays")));
            parsed.schemes.forEach(block -> diagnostics.add(
                    block.keyword().fault("a scheme would leave out the delays of this model; remove it")));
        }
    }

    boolean hasLags() {
        return !lags.isEmpty();
    }

    private boolean isMap() {
        return parsed.equations.get(0).kind() == SystemKind.MAP;
    }

    private boolean isInParameters(Expr formula, List<Expr> also) {
        return Graph.concat(
                        parsed.params.stream()
                                .map(param -> Expr.symbol(param.name().text()))
                                .toList(),
                        also)
                .containsAll(formula.symbols());
    }

    private void check(Lag lag, Token place) {
        if (!isInParameters(lag.delay(), List.of())) {
            diagnostics.add(
                    place.fault(
                            "a delay is a formula in the parameters; state-dependent delays and those that vary in time are not supported"));
        } else if (isMap() && steps(lag) == 0) {
            diagnostics.add(place.fault("a lag of a map is a whole number of steps from 1 to " + SizeLimits.VARIABLES
                    + ", and no parameter, since each step adds a variable"));
        }
    }

    /** The steps of a map's lag, or 0 if it has no such number. */
    private static int steps(Lag lag) {
        double steps = lag.delay().symbols().isEmpty() ? lag.delay().evaluate(Map.of()) : 0;
        return steps >= 1 && steps <= SizeLimits.VARIABLES && steps == Math.rint(steps) ? (int) steps : 0;
    }

    private void read(ParsedModel.Init history, Resolver resolver) {
        Token name = history.variable();
        Expr value = resolver.resolve(history.value(), Resolver.Place.FLOW);
        if (parsed.equations.stream().noneMatch(equation -> equation.variable().is(name.text()))) {
            diagnostics.add(name.fault(name.quoted() + " has no equation; add one, or remove it here"));
        } else if (lags.isEmpty()) {
            diagnostics.add(name.fault("a history belongs to a model with delays; for a start write 'init'"));
        } else if (!isInParameters(value, List.of(DynamicalSystem.TIME))) {
            diagnostics.add(name.fault("a history is a formula in t and the parameters"));
        } else if (histories.put(name.text(), value) != null) {
            diagnostics.add(name.fault(name.quoted() + " already has a history; remove one"));
        }
    }

    ModelSystem system(List<Variable> variables, List<Parameter> parameters, List<Expr> rights) {
        return isMap()
                ? unrolled(variables, parameters, rights)
                : DelayFlow.of(variables, parameters, rights, lags, histories);
    }

    /** The map with a further variable for each step that a variable is remembered, which passes its value on to the next. */
    private DynamicalSystem unrolled(List<Variable> variables, List<Parameter> parameters, List<Expr> rights) {
        Expr step = parameters.stream()
                .map(Parameter::symbol)
                .filter(DiscreteMap.STEP::equals)
                .findFirst()
                .orElse(Expr.ONE);
        List<Variable> all = new ArrayList<>(variables.stream()
                .map(variable ->
                        variable.start().isPresent() ? variable : startingAt(variable, variable.name(), Expr.ZERO))
                .toList());
        List<Expr> next = new ArrayList<>(rights);
        Map<Expr, Expr> remembered = new HashMap<>();
        for (Variable variable : variables) {
            int longest = lags.stream()
                    .filter(lag -> lag.variable().equals(variable.symbol()))
                    .mapToInt(DelayAssembler::steps)
                    .max()
                    .orElse(0);
            for (int k = 1; k <= longest; k++) {
                next.add(k == 1 ? variable.symbol() : all.get(all.size() - 1).symbol());
                all.add(startingAt(
                        variable,
                        freeName(variable.name() + "_lag" + k),
                        Expr.constant(-k).times(step)));
                remembered.put(
                        new Lag(variable.symbol(), Expr.constant(k)).symbol(),
                        all.get(all.size() - 1).symbol());
            }
        }
        if (all.size() > SizeLimits.VARIABLES) {
            throw new InvalidInputException(
                    "with its lags the map is beyond the limit of " + SizeLimits.VARIABLES + " variables");
        }
        return SystemKind.MAP.system(all, parameters, Graph.substitute(next, remembered));
    }

    /** A variable under some name, which starts as that one was at some time. */
    private Variable startingAt(Variable variable, String name, Expr time) {
        return new Variable(
                name,
                Optional.ofNullable(histories.get(variable.name()))
                        .map(history -> history.substitute(Map.of(DynamicalSystem.TIME, time)))
                        .or(variable::start),
                variable.lower(),
                variable.upper());
    }

    private String freeName(String wanted) {
        return parsed.names().anyMatch(name -> name.is(wanted)) ? freeName(wanted + "_") : wanted;
    }
}
