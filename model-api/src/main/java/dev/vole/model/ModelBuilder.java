package dev.vole.model;

import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    ModelBuilder(String title) {
        this.title = title;
    }

    /** {@return the symbol of a new parameter that may take any value} */
    public Expr parameter(String name, double value) {
        return parameter(Parameter.of(name, value));
    }

    /** {@return the symbol of a new parameter} */
    public Expr parameter(Parameter parameter) {
        parameters.add(parameter);
        return parameter.symbol();
    }

    /** {@return the symbol of a new variable} */
    public Expr variable(Variable variable) {
        variables.add(variable);
        return variable.symbol();
    }

    /** Adds a discretisation of the flow, as equations in {@link Variable#next()} and {@link DiscreteMap#STEP}. */
    public void scheme(String name, Equation... equations) {
        schemes.put(name, List.of(equations));
    }

    /** {@return the model with these time derivatives, in the order in which the variables were added} */
    public Model flow(Expr... rates) {
        return new Model(title, Flow.of(variables, parameters, List.of(rates)), schemes, List.of());
    }

    /** {@return the model with these next values, in the order in which the variables were added} */
    public Model map(Expr... next) {
        if (next.length != variables.size() || !schemes.isEmpty()) {
            throw new InvalidInputException("a map needs one next value for each variable, and has no schemes");
        }
        List<Equation> equations = IntStream.range(0, next.length)
                .mapToObj(i -> new Equation(variables.get(i).next(), next[i]))
                .toList();
        return new Model(title, DiscreteMap.of(variables, parameters, equations), schemes, List.of());
    }
}
