package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A system of ordinary differential equations, {@code x' = rates(x)}. */
public final class Flow extends DynamicalSystem {
    private final List<Expr> rates;

    private Flow(List<Variable> variables, List<Parameter> parameters, List<Expr> rates) {
        super(variables, parameters);
        this.rates = List.copyOf(rates);
    }

    /**
     * {@return the flow with one right-hand side for each variable}
     *
     * @param variables the state variables, of which there is at least one
     * @param parameters the parameters, at their current values
     * @param rates the time derivative of each variable, in the same order
     * @throws InvalidInputException if there is not one rate for each variable, a name is declared twice or is {@code
     *     t}, a parameter is {@code dt}, or a formula has an undeclared symbol
     */
    public static Flow of(List<Variable> variables, List<Parameter> parameters, List<Expr> rates) {
        Declarations.check(variables, parameters, rates, List.of());
        if (parameters.stream().anyMatch(parameter -> parameter.symbol().equals(DiscreteMap.STEP))) {
            throw new InvalidInputException("'dt' is the step of a scheme and cannot be a parameter of a flow");
        }
        return new Flow(variables, parameters, rates);
    }

    @Override
    public List<Expr> rates() {
        return rates;
    }

    @Override
    public List<Expr> rightSides() {
        return rates;
    }

    @Override
    public Flow withRightSides(List<Variable> others, List<Expr> rightSides) {
        return of(others, parameters(), rightSides);
    }

    @Override
    public Expr step() {
        return Expr.ZERO;
    }

    @Override
    public List<Expr> balances() {
        return rates;
    }

    @Override
    public List<Equation> equations() {
        return IntStream.range(0, dimension())
                .mapToObj(i -> new Equation(Expr.symbol(variableNames().get(i) + "'"), rates.get(i)))
                .toList();
    }

    @Override
    public Flow withParameter(String name, double value) {
        return new Flow(variables(), parametersWith(name, value), rates);
    }

    @Override
    public Flow withStart(State start) {
        return new Flow(variablesWith(start), parameters(), rates);
    }

    @Override
    public Flow withDomain(String name, Interval domain) {
        return new Flow(variablesWith(name, domain), parameters(), rates);
    }

    /**
     * {@return the same flow with another range declared for one parameter}
     *
     * @param name the parameter
     * @param range the values that it may take
     * @throws InvalidInputException if there is no such parameter, or its value is outside the range
     */
    public Flow withRange(String name, Interval range) {
        List<Parameter> changed = new ArrayList<>(parameters());
        changed.set(
                parameterIndex(name),
                new Parameter(
                        name, parameter(name).value(), range, parameter(name).description()));
        return new Flow(variables(), changed, rates);
    }
}
