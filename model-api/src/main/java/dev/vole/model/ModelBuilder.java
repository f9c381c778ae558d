package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds a model in Java.
 *
 * <pre>{@code
 * ModelBuilder logistic = Model.builder("Logistic growth");
 * Expr r = logistic.parameter("r", 1);
 * Expr x = logistic.variable(Variable.population("x", 0.1));
 * Model model = logistic.flow(r.times(x).times(Expr.ONE.minus(x)));
 * }</pre>
 */
public final class ModelBuilder {
    private final String title;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, List<Equation>> schemes = new LinkedHashMap<>();
    private final List<Event> events = new ArrayList<>();
    private Optional<Expr> period = Optional.empty();

    ModelBuilder(String title) {
        this.title = title;
    }

    /**
     * {@return the symbol of a new parameter that may take any value}
     *
     * @param name the name by which results and options refer to it
     * @param value its value
     * @throws InvalidInputException if the value is not finite, or the name is {@code dt} and the value is not
     *     positive
     */
    public Expr parameter(String name, double value) {
        return parameter(Parameter.of(name, value));
    }

    /**
     * {@return the symbol of a new parameter}
     *
     * @param parameter its name, value and range
     */
    public Expr parameter(Parameter parameter) {
        parameters.add(parameter);
        return parameter.symbol();
    }

    /**
     * {@return the symbol of a new variable}
     *
     * @param variable its name, start and domain
     */
    public Expr variable(Variable variable) {
        variables.add(variable);
        return variable.symbol();
    }

    /**
     * Adds a discretisation of the flow, as equations in {@link Variable#next()} and {@link DiscreteMap#STEP}.
     *
     * @param name the name by which it is asked for; an earlier scheme of that name is replaced
     * @param equations one for each variable, in any order
     */
    public void scheme(String name, Equation... equations) {
        schemes.put(name, List.of(equations));
    }

    /**
     * Adds an event to the flow. Those of one instant act in the order in which they were added.
     *
     * @param event a pulse or a trigger
     */
    public void event(Event event) {
        events.add(event);
    }

    /**
     * Declares the period of the flow's forcing, for where it cannot be read from the formulas.
     *
     * @param length the period, in the parameters
     */
    public void period(Expr length) {
        period = Optional.of(length);
    }

    /**
     * {@return the model with these time derivatives, in the order in which the variables were added}
     *
     * @param rates the time derivative of each variable
     * @throws InvalidInputException if there is not one rate for each variable, a name is declared twice or is {@code
     *     t} or {@code dt}, a formula has an undeclared symbol, an event sets what is no variable, or the period or the
     *     interval of a pulse is not a positive formula in the parameters
     */
    public Model flow(Expr... rates) {
        Flow flow = Flow.of(variables, parameters, List.of(rates));
        return new Model(title, HybridFlow.of(flow, events), schemes, List.of(), period);
    }

    /**
     * {@return the model with these time derivatives, whose populations diffuse in a habitat}
     *
     * @param habitat where they live
     * @param rates the time derivative of each variable, which may hold {@link ReactionDiffusion#laplacian} terms
     * @throws InvalidInputException as {@link ReactionDiffusion#of} does, or if a scheme or an event was added
     */
    public Model flowIn(Habitat habitat, Expr... rates) {
        if (!schemes.isEmpty() || !events.isEmpty()) {
            throw new InvalidInputException("a model in space has no schemes or events of its own");
        }
        return new Model(
                title,
                ReactionDiffusion.of(variables, parameters, List.of(rates), habitat),
                schemes,
                List.of(),
                period);
    }

    /**
     * {@return the model with these next values, in the order in which the variables were added}
     *
     * @param next the value of each variable after a step, which may use {@link Variable#next()}
     * @throws InvalidInputException if there is not one value for each variable, a scheme, event or period was added,
     *     a name is declared twice or is {@code t}, a formula has an undeclared symbol, or the next state is not determined
     */
    public Model map(Expr... next) {
        if (next.length != variables.size() || !schemes.isEmpty()) {
            throw new InvalidInputException("a map needs one next value for each variable, and has no schemes");
        }
        if (!events.isEmpty() || period.isPresent()) {
            throw new InvalidInputException("events and a period belong to a flow, and this model is a map");
        }
        List<Equation> equations = IntStream.range(0, next.length)
                .mapToObj(i -> new Equation(variables.get(i).next(), next[i]))
                .toList();
        return new Model(title, DiscreteMap.of(variables, parameters, equations), schemes, List.of());
    }
}
