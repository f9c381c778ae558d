package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Differential equations whose rates depend on the past, through any number of constant delays. */
public final class DelayFlow implements ModelSystem {
    private final Flow skeleton;
    private final List<Expr> rates;
    private final List<Lag> lags;
    private final Map<String, Expr> histories;

    private DelayFlow(Flow skeleton, List<Expr> rates, List<Lag> lags, Map<String, Expr> histories) {
        this.skeleton = skeleton;
        this.rates = List.copyOf(rates);
        this.lags = List.copyOf(lags);
        this.histories = Map.copyOf(histories);
        Declarations.check(skeleton, lags, histories);
    }

    /**
     * {@return the system with one rate for each variable}
     *
     * @param variables the state variables; one that has a history and no start begins where its history ends
     * @param parameters the parameters, at their current values
     * @param rates the time derivative of each variable, which may hold the {@linkplain Lag#symbol() symbols} of the lags
     * @param lags the lagged values
     * @param histories by name, the values of some variables before time 0, in the time and the parameters
     * @throws InvalidInputException as {@link Flow#of} does, if a delay is negative or depends on more than the parameters, or
     *     if a rate jumps
     */
    public static DelayFlow of(
            List<Variable> variables,
            List<Parameter> parameters,
            List<Expr> rates,
            List<Lag> lags,
            Map<String, Expr> histories) {
        Flow skeleton = Flow.of(
                variables.stream()
                        .map(variable -> continuing(variable, histories))
                        .toList(),
                parameters,
                Graph.substitute(
                        rates,
                        Graph.pairs(
                                lags.stream().map(Lag::symbol).toList(),
                                lags.stream().map(Lag::variable).toList())));
        DelayFlow flow = new DelayFlow(skeleton, rates, lags, histories);
        if (Graph.switchesOn(rates, Graph.concat(flow.arguments(), List.of(DynamicalSystem.TIME)))) {
            throw new InvalidInputException(
                    "rates that jump at a step function are not supported in a model with delays;"
                            + " write a smooth switch, as with tanh");
        }
        return flow;
    }

    private static Variable continuing(Variable variable, Map<String, Expr> histories) {
        Expr history = histories.get(variable.name());
        return history == null || variable.start().isPresent()
                ? variable
                : variable.startingAt(history.substitute(Map.of(DynamicalSystem.TIME, Expr.ZERO)));
    }

    /** {@return the flow in which each lagged value is the present one} A delay stays where it is part of a coefficient. */
    @Override
    public Flow skeleton() {
        return skeleton;
    }

    /** {@return each variable's rate} */
    public List<Expr> rates() {
        return rates;
    }

    /** {@return the lagged values} */
    public List<Lag> lags() {
        return lags;
    }

    /** {@return the symbols of the state, and then those of the lags} */
    public List<Expr> arguments() {
        return Graph.concat(
                skeleton.stateSymbols(), lags.stream().map(Lag::symbol).toList());
    }

    /** {@return for each lag, the position of its variable} */
    public int[] lagged() {
        return lags.stream()
                .map(Lag::variable)
                .mapToInt(skeleton.stateSymbols()::indexOf)
                .toArray();
    }

    /** {@return the delay of each lag, at the current values} */
    public double[] delays() {
        return lags.stream()
                .mapToDouble(lag -> lag.delay().evaluate(skeleton.valuesByName()))
                .toArray();
    }

    /**
     * {@return a variable's value before time 0, unless that is its start}
     *
     * @param name the variable's name
     */
    public Optional<Expr> history(String name) {
        return Optional.ofNullable(histories.get(name));
    }

    /** {@return the equations, with their lags} */
    public List<Equation> equations() {
        return IntStream.range(0, rates.size())
                .mapToObj(i -> new Equation(skeleton.equations().get(i).left(), rates.get(i)))
                .toList();
    }

    @Override
    public Optional<DelayFlow> delayed() {
        return Optional.of(this);
    }

    @Override
    public boolean isForced() {
        return Graph.symbols(rates).contains(DynamicalSystem.TIME);
    }

    @Override
    public DelayFlow withParameter(String name, double value) {
        return with(skeleton.withParameter(name, value));
    }

    /** {@return the same from another start} A history that was given stays. */
    @Override
    public DelayFlow withStart(State start) {
        return with(skeleton.withStart(start));
    }

    @Override
    public DelayFlow withDomain(String name, Interval domain) {
        return with(skeleton.withDomain(name, domain));
    }

    private DelayFlow with(Flow other) {
        return new DelayFlow(other, rates, lags, histories);
    }
}
