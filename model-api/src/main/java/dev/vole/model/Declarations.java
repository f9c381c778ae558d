package dev.vole.model;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

    static void check(Flow skeleton, List<Lag> lags, Map<String, Expr> histories) {
        Set<Expr> known = new LinkedHashSet<>(skeleton.parameterSymbols());
        for (Lag lag : lags) {
            requireKnown(List.of(lag.variable()), Set.copyOf(skeleton.stateSymbols()), "the variables that lag");
            requireKnown(List.of(lag.delay()), known, "a delay, which may hold only parameters");
            double delay = lag.delay().evaluate(skeleton.valuesByName());
            if (!(delay >= 0 && Double.isFinite(delay))) {
                throw new InvalidInputException("the delay in " + lag.symbol() + " is " + Numbers.exact(delay)
                        + (delay < 0
                                ? ", and a negative delay would look into the future"
                                : ", and must be a finite number"));
            }
        }
        known.add(DynamicalSystem.TIME);
        histories.keySet().forEach(skeleton::variableIndex);
        requireKnown(List.copyOf(histories.values()), known, "a history, which may hold only t and parameters");
    }

    static void check(Habitat habitat, List<Variable> variables, List<Parameter> parameters) {
        Set<Expr> known = new LinkedHashSet<>();
        parameters.forEach(parameter -> declare(parameter.symbol(), known));
        for (Habitat.Side side : habitat.sides()) {
            requireKnown(List.of(side.from(), side.to()), known, "the habitat, which may hold only parameters");
        }
        variables.forEach(variable -> declare(variable.symbol(), known));
        habitat.coordinates().forEach(coordinate -> declare(coordinate, known));
    }

    /** A coefficient in the parameters leaves a rate linear in the Laplacians, unless it switches on one of them. */
    static void checkDiffusion(Flow skeleton, List<Expr> rates, List<Expr> laplacians) {
        List<Expr> coefficients = Derivatives.jacobian(rates, laplacians);
        for (int k = 0; k < coefficients.size(); k++) {
            Set<Expr> others = new LinkedHashSet<>(coefficients.get(k).symbols());
            skeleton.parameterSymbols().forEach(others::remove);
            if (!others.isEmpty()) {
                throw new InvalidInputException("the coefficient of " + laplacians.get(k % laplacians.size())
                        + " in the rate of " + skeleton.variableNames().get(k / laplacians.size()) + " depends on "
                        + others.iterator().next() + "; it may hold only parameters, since nonlinear fluxes,"
                        + " such as prey-taxis, and diffusion that varies in space or time are not supported");
            }
        }
        if (Graph.switchesOn(rates, laplacians)) {
            throw new InvalidInputException("a rate switches on a Laplacian, and nonlinear fluxes are not supported");
        }
    }

    static void checkProfiles(Flow skeleton, Habitat habitat, List<Variable> variables) {
        List<Expr> starts = variables.stream()
                .flatMap(variable -> variable.start().stream())
                .toList();
        Set<Expr> known = new LinkedHashSet<>(Graph.concat(skeleton.parameterSymbols(), habitat.coordinates()));
        known.addAll(ReactionDiffusion.draws(starts));
        requireKnown(starts, known, "the start");
    }

    static void checkValues(ReactionDiffusion system) {
        List<Interval> extent = system.extent();
        for (int k = 0; k < extent.size(); k++) {
            Interval side = extent.get(k);
            if (!(side.lower() < side.upper() && Double.isFinite(side.upper() - side.lower()))) {
                throw new InvalidInputException("the habitat needs a positive, finite length, but "
                        + system.habitat().sides().get(k).name() + " runs from " + Numbers.exact(side.lower())
                        + " to " + Numbers.exact(side.upper()));
            }
        }
        List<String> names = system.skeleton().variableNames();
        double[] diffusion = system.diffusionValues();
        for (int k = 0; k < diffusion.length; k++) {
            boolean own = k % (names.size() + 1) == 0;
            if (!Double.isFinite(diffusion[k]) || (own && diffusion[k] < 0)) {
                throw new InvalidInputException("the diffusion of " + names.get(k / names.size()) + ", "
                        + system.diffusion().get(k) + ", is " + Numbers.exact(diffusion[k])
                        + (own ? "; it must be finite and not negative" : "; it must be finite"));
            }
        }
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
