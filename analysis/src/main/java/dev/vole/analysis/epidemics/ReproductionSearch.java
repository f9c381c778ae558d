package dev.vole.analysis.epidemics;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.algebra.Simplifier;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the disease-free states, checks the conditions at each, and gathers what follows at the one that counts. */
final class ReproductionSearch {
    /** An index below this is the rounding error of a parameter that cancels. */
    private static final double NO_EFFECT = 1e-10;
    /** Indices that agree to so many digits keep the order of their parameters. */
    private static final int DIGITS = 8;
    /** A food web has many states without the infection. Beside the stable ones, numbers are given for so many in all. */
    private static final int MAX_STATES = 4;

    private final Compartments model;
    private final List<String> notes = new ArrayList<>();

    ReproductionSearch(DynamicalSystem system, List<String> infected) {
        this.model = Compartments.of(system.undiscretized(), infected);
        if (system.source().isPresent()) {
            notes.add(
                    "This is the number of the flow, whose terms the scheme mixes; 'vole consistency' tells whether the scheme keeps its threshold.");
        }
        model.system().parameters().stream()
                .filter(parameter -> !model.free().contains(parameter.symbol()))
                .forEach(parameter -> notes.add(
                        "The exponent " + parameter.name() + " is held at " + Numbers.exact(parameter.value()) + "."));
    }

    Reproduction run(Optional<String> parameter) {
        List<Gain> usual = GainRules.of(model);
        DiseaseFreeSystem healthy = new DiseaseFreeSystem(model, usual);
        List<DiseaseFreeState> states = healthy.inClosedForm(requireStable(healthy.states()));
        List<Gain> gains = chosen(usual, states);
        List<Splitting> splittings = splittings(states, gains);
        Splitting main = splittings.get(0);
        GenerationFormulas formulas = GenerationFormulas.of(main);
        if (healthy.dependsOnStart()) {
            notes.add("The disease-free states form a continuum, so the one that the start leads to is taken"
                    + (model.totals(List.of()).isWhole() ? "." : ", with its infected counted as susceptible."));
        }
        List<Sensitivity> sensitivities = sensitivities(main, healthy, formulas);
        Optional<Onset> onset = onset(new OnsetSearch(main, healthy, formulas, gains), parameter, sensitivities);
        return new Reproduction(
                model.names(),
                gains,
                formulas.generation(),
                splittings.stream()
                        .skip(1)
                        .map(other -> GenerationFormulas.of(other).generation())
                        .toList(),
                sensitivities,
                onset,
                List.copyOf(notes));
    }

    private List<DiseaseFreeState> requireStable(List<DiseaseFreeState> states) {
        if (states.isEmpty()) {
            throw new NoAnswerException("there is no disease-free state: with " + String.join(" = ", model.names())
                    + " = 0, no isolated equilibrium was found in the domain");
        }
        if (states.stream().noneMatch(DiseaseFreeState::stable)) {
            throw new NoAnswerException(
                    "no disease-free state is stable in the absence of the infection, as the reproduction number needs; the states are "
                            + states.stream()
                                    .limit(MAX_STATES)
                                    .map(state -> state.now().toString())
                                    .collect(Collectors.joining(", "))
                            + (states.size() > MAX_STATES ? " and others" : ""));
        }
        return states;
    }

    /** Shedding is a transfer, unless that leaves no new infection or breaks the conditions. */
    private List<Gain> chosen(List<Gain> usual, List<DiseaseFreeState> states) {
        List<Gain> widened = GainRules.withSheddingAsInfection(usual);
        if (widened.stream().noneMatch(Gain::infection)) {
            throw new NoAnswerException("no term in the equations of " + String.join(", ", model.names())
                    + " is a new infection: none that grows with the infected comes from the uninfected");
        }
        return usual.stream().anyMatch(Gain::infection)
                        && states.stream()
                                .filter(DiseaseFreeState::stable)
                                .allMatch(state -> Splitting.of(state, usual)
                                        .breach(state.values())
                                        .isEmpty())
                ? usual
                : widened;
    }

    /** The stable states by their numbers, the largest first, and then the unstable ones at which anyone is infected. */
    private List<Splitting> splittings(List<DiseaseFreeState> states, List<Gain> gains) {
        List<Splitting> valid = new ArrayList<>();
        List<String> breaches = new ArrayList<>();
        for (DiseaseFreeState state : states) {
            try {
                Splitting splitting = Splitting.of(state, gains);
                Optional<String> breach = splitting.breach(state.values());
                if (breach.isEmpty()
                        && (state.stable() || splitting.perron(state.values()).value() > 0)) {
                    valid.add(splitting);
                } else if (state.stable()) {
                    breaches.add("at the disease-free state " + state.now() + ", " + breach.orElseThrow());
                }
            } catch (NoAnswerException e) {
                if (state.stable()) {
                    throw e;
                }
            }
        }
        long stable =
                valid.stream().filter(splitting -> splitting.state().stable()).count();
        if (stable == 0) {
            throw new NoAnswerException("there is no reproduction number: " + breaches.get(0));
        }
        breaches.forEach(breach -> notes.add("One stable state has no number: " + breach + "."));
        return valid.stream()
                .sorted(Comparator.comparing(
                                (Splitting splitting) -> !splitting.state().stable())
                        .thenComparingDouble(splitting ->
                                -splitting.perron(splitting.state().values()).value()))
                .limit(Math.max(stable, MAX_STATES))
                .toList();
    }

    /** From F u = R V u follows dR = w (dF - R dV) u / (w V u), whether or not R has a closed form. */
    private List<Sensitivity> sensitivities(
            Splitting splitting, DiseaseFreeSystem healthy, GenerationFormulas formulas) {
        DiseaseFreeState state = splitting.state();
        Map<String, Double> values = state.values();
        PerronRoot root = splitting.perron(values);
        if (!root.simple()) {
            notes.add(
                    root.value() == 0
                            ? "The number is 0, so it has no sensitivity indices."
                            : "Two strains share the largest number, which therefore has no sensitivity indices.");
            return List.of();
        }
        double scale = root.value() * root.between(Algebra.evaluate(splitting.transfers(), values));
        List<Sensitivity> found = new ArrayList<>();
        for (Expr symbol : model.free()) {
            healthy.velocities(state, symbol)
                    .ifPresentOrElse(
                            moving -> {
                                Map<Expr, Expr> velocities = new HashMap<>(moving);
                                velocities.put(symbol, Expr.ONE);
                                double index =
                                        symbol.evaluate(values) * splitting.change(root, velocities, values) / scale;
                                if (Math.abs(index) > NO_EFFECT) {
                                    found.add(new Sensitivity(symbol.name(), index, Optional.empty()));
                                }
                            },
                            () -> notes.add("The disease-free state has no derivative in " + symbol
                                    + ", which therefore has no index."));
        }
        found.sort(Comparator.comparingDouble(sensitivity -> -Numbers.round(Math.abs(sensitivity.index()), DIGITS)));
        Simplifier simplifier = new Simplifier(values);
        return Algebra.attempt(() -> found.stream()
                        .map(known -> new Sensitivity(
                                known.parameter(),
                                known.index(),
                                formulas.index(Expr.symbol(known.parameter()), simplifier)
                                        .filter(formula -> Algebra.agree(formula.evaluate(values), known.index()))))
                        .toList())
                .orElse(List.copyOf(found));
    }

    private Optional<Onset> onset(OnsetSearch search, Optional<String> parameter, List<Sensitivity> sensitivities) {
        Optional<OnsetSearch.Crossing> crossing = search.crossing(parameter, sensitivities);
        Optional<Onset> onset = crossing.flatMap(search::at);
        if (onset.isEmpty()) {
            notes.add(
                    crossing.isEmpty()
                            ? "The direction of the bifurcation is unknown, since no one parameter was found that brings the number to 1."
                            : "Where the number is 1 the zero eigenvalue is not simple, as in an epidemic without new susceptibles, or the"
                                    + " equations have no second derivative. So the bifurcation is called neither forward nor backward.");
        }
        return onset;
    }
}
