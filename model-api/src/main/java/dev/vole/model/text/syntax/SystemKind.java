package dev.vole.model.text.syntax;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Parameter;
import dev.vole.model.Variable;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The kinds of system that a model file can hold. Readers and writers switch over these with no default, so that the
 * compiler lists the places that a further kind must reach.
 */
public enum SystemKind {
    /** Each equation gives a derivative. */
    FLOW,
    /** Each equation gives a next value. */
    MAP;

    /** {@return the kind of a system} */
    public static SystemKind of(DynamicalSystem system) {
        if (system instanceof Flow) {
            return FLOW;
        }
        if (system instanceof DiscreteMap) {
            return MAP;
        }
        throw new IllegalArgumentException(
                "no model file can hold a " + system.getClass().getSimpleName());
    }

    /** The system as the flow that a scheme needs, if it is one. */
    static Optional<Flow> asFlow(DynamicalSystem system) {
        return system instanceof Flow flow ? Optional.of(flow) : Optional.empty();
    }

    /** The system of this kind with one right side for each variable. */
    DynamicalSystem system(List<Variable> variables, List<Parameter> parameters, List<Expr> rightSides) {
        return switch (this) {
            case FLOW -> Flow.of(variables, parameters, rightSides);
            case MAP ->
                DiscreteMap.of(
                        variables,
                        parameters,
                        IntStream.range(0, variables.size())
                                .mapToObj(i -> new Equation(variables.get(i).next(), rightSides.get(i)))
                                .toList());
        };
    }
}
