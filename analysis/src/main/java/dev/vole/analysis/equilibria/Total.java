package dev.vole.analysis.equilibria;

import dev.vole.analysis.reduction.Conservation;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.field.Field;
import dev.vole.model.support.Numbers;
import java.util.List;

/**
 * A weighted sum of the variables that no orbit changes. It is found by exact arithmetic; that a scheme keeps a total of
 * its flow is found numerically.
 *
 * @param sum the sum, whose weights may be formulas in the parameters
 * @param value its value at the start
 */
public record Total(Expr sum, double value) {
    /**
     * {@return the totals that a system conserves at its current parameter values}
     *
     * @param system a flow or a map, whose start gives each total its value
     */
    public static List<Total> of(DynamicalSystem system) {
        return of(system, List.of());
    }

    /**
     * {@return the totals that a system conserves for all values of some parameters}
     *
     * @param system a flow or a map, whose start gives each total its value
     * @param varied the names of those parameters; the others keep their values
     */
    public static List<Total> of(DynamicalSystem system, List<String> varied) {
        return Conservation.weights(system, varied.stream().map(Expr::symbol).toList()).stream()
                .map(weights -> Expr.sum(Vectors.combine(weights, system.stateSymbols(), Total::term)))
                .map(sum -> new Total(
                        sum, new Field(system, List.of(sum)).at(system.start().toArray())[0]))
                .toList();
    }

    /** As a paper would print it: {@code x/e} and not {@code 1/e*x}. */
    private static Expr term(Expr weight, Expr variable) {
        return weight.is(Operator.DIVIDE)
                ? weight.operand(0).times(variable).over(weight.operand(1))
                : weight.times(variable);
    }

    /** {@return the total with its value to six digits, such as {@code S + I + R = 1}} */
    @Override
    public String toString() {
        return sum + " = " + Numbers.brief(value);
    }
}
