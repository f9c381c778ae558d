package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A flow or a map, at particular parameter values. Immutable.
 *
 * <p>Both are described by {@link #rates()} and a {@link #step()}: a map is {@code x + step * rates(x)}, and a flow is
 * its limit as the step goes to 0. An eigenvalue mu of the rates' Jacobian is stable in either case when {@code Re mu
 * + step * |mu|^2 / 2 < 0}, so one algorithm serves both, and keeps its accuracy when all multipliers are near 1.
 */
public abstract sealed class DynamicalSystem implements ModelSystem permits Flow, DiscreteMap {
    /** Time, {@code t}. In a map it is the number of steps taken times the step. */
    public static final Expr TIME = Expr.symbol("t");

    private final List<Variable> variables;
    private final List<Parameter> parameters;
    private final List<String> names;

    DynamicalSystem(List<Variable> variables, List<Parameter> parameters) {
        this.variables = List.copyOf(variables);
        this.parameters = List.copyOf(parameters);
        this.names = List.copyOf(variables.stream().map(Variable::name).toList());
    }

    /** {@return each variable's change per unit time} For a map that is {@code (next - x) / step}. */
    public abstract List<Expr> rates();

    /** {@return the time that one step takes: 0 for a flow, {@code dt} for a discretisation, else 1} */
    public abstract Expr step();

    /** {@return expressions that vanish together where the rates do, and may be simpler} */
    public abstract List<Expr> balances();

    /** {@return the equations that define the system} */
    public abstract List<Equation> equations();

    /**
     * {@return the same system with one parameter changed}
     *
     * @param name the parameter to change
     * @param value its new value
     * @throws InvalidInputException if there is no such parameter, or the value is not finite, is outside its range or
     *     breaks one of the {@link #assumptions()}
     */
    @Override
    public abstract DynamicalSystem withParameter(String name, double value);

    /**
     * {@return the same system with another starting state}
     *
     * @param start a value for each variable, by name; it may lie outside the domain
     * @throws InvalidInputException if it lacks a variable
     * @throws IllegalArgumentException if a value is not finite
     */
    @Override
    public abstract DynamicalSystem withStart(State start);

    /**
     * {@return the same system with another domain for one variable} An infinite end leaves that side open. A declared
     * start stays, even outside it; with none, the start follows the domain. The equations stay too, so give a flow its
     * domain before deriving a scheme from it.
     *
     * @param name the variable
     * @param domain the values of it that count
     * @throws InvalidInputException if there is no such variable, or the interval holds no real number
     */
    @Override
    public abstract DynamicalSystem withDomain(String name, Interval domain);

    /** {@return the right side of each variable's equation: its rate in a flow, and its next value in a map} */
    public abstract List<Expr> rightSides();

    /**
     * {@return a system of the same kind and parameters, with other variables and equations}
     *
     * @param others its variables
     * @param rightSides one for each of them, as {@link #rightSides()} has them
     * @throws InvalidInputException if their numbers differ, or a name is unknown or taken
     */
    public abstract DynamicalSystem withRightSides(List<Variable> others, List<Expr> rightSides);

    /** {@return expressions in the parameters that the system's derivation took to be at least 0} */
    public List<Expr> assumptions() {
        return List.of();
    }

    /** {@return the flow that this system discretises, at the same parameter values and start, if it does} */
    public Optional<Flow> source() {
        return Optional.empty();
    }

    /** {@return the flow that this system discretises, whose equations are simpler, or else the system itself} */
    public final DynamicalSystem undiscretized() {
        return source().<DynamicalSystem>map(flow -> flow).orElse(this);
    }

    /** {@return the state variables} */
    public final List<Variable> variables() {
        return variables;
    }

    /** {@return the parameters} */
    public final List<Parameter> parameters() {
        return parameters;
    }

    /** {@return the number of variables} */
    public final int dimension() {
        return variables.size();
    }

    /** {@return the names of the variables} */
    public final List<String> variableNames() {
        return names;
    }

    /**
     * {@return the position of a variable}
     *
     * @param name the variable's name
     * @throws InvalidInputException if there is no such variable
     */
    public final int variableIndex(String name) {
        return Names.indexOf("variable", name, names);
    }

    /**
     * {@return the position of a parameter}
     *
     * @param name the parameter's name
     * @throws InvalidInputException if there is no such parameter
     */
    public final int parameterIndex(String name) {
        return Names.indexOf(
                "parameter", name, parameters.stream().map(Parameter::name).toList());
    }

    /**
     * {@return the parameter of this name}
     *
     * @param name the parameter's name
     * @throws InvalidInputException if there is no such parameter
     */
    public final Parameter parameter(String name) {
        return parameters.get(parameterIndex(name));
    }

    /** {@return the symbols of the variables} */
    public final List<Expr> stateSymbols() {
        return variables.stream().map(Variable::symbol).toList();
    }

    /** {@return the symbols of the parameters} */
    public final List<Expr> parameterSymbols() {
        return parameters.stream().map(Parameter::symbol).toList();
    }

    /** {@return the current values of the parameters, in order} */
    public final double[] parameterValues() {
        return Doubles.of(parameters.size(), i -> parameters.get(i).value());
    }

    /** {@return the current values of the parameters, by name} */
    public final Map<String, Double> valuesByName() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return values;
    }

    /** {@return the current value of each parameter's symbol, as an interval} The map is the caller's to change. */
    public final Map<Expr, Interval> parameterPoints() {
        Map<Expr, Interval> points = new LinkedHashMap<>();
        parameters.forEach(parameter -> points.put(parameter.symbol(), Interval.point(parameter.value())));
        return points;
    }

    /** {@return the current value of {@link #step()}} */
    public final double stepSize() {
        return step().evaluate(valuesByName());
    }

    /** {@return where results count: an interval for each variable, edges included} */
    public final List<Interval> domain() {
        Map<String, Double> values = valuesByName();
        return variables.stream().map(variable -> variable.domain(values)).toList();
    }

    /** {@return the starting state} */
    public final State start() {
        Map<String, Double> values = valuesByName();
        return state(Doubles.of(dimension(), i -> variables.get(i).startValue(values)));
    }

    /**
     * {@return the state with these values, in the order of the variables}
     *
     * @param values one for each variable
     * @throws IllegalArgumentException if there are more or fewer
     */
    public final State state(double... values) {
        return new State(names, values);
    }

    /** {@return whether time appears in the equations} */
    @Override
    public final boolean isForced() {
        return Graph.symbols(rates()).contains(TIME);
    }

    /** {@return itself, since it has no further features} */
    @Override
    public final DynamicalSystem skeleton() {
        return this;
    }

    final List<Parameter> parametersWith(String name, double value) {
        List<Parameter> changed = new ArrayList<>(parameters);
        changed.set(parameterIndex(name), parameter(name).withValue(value));
        return changed;
    }

    final List<Variable> variablesWith(String name, Interval domain) {
        List<Variable> changed = new ArrayList<>(variables);
        int index = variableIndex(name);
        changed.set(index, variables.get(index).within(domain));
        return changed;
    }

    final List<Variable> variablesWith(State start) {
        return variables.stream()
                .map(variable -> variable.startingAt(Expr.constant(start.get(variable.name()))))
                .toList();
    }
}
