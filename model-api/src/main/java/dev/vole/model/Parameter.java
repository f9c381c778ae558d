package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;

/**
 * A named number that stays fixed along an orbit.
 *
 * @param name its name
 * @param value its current value
 * @param range the values that it may take
 * @param description what it means, or an empty string
 */
public record Parameter(String name, double value, Interval range, String description) {
    /**
     * Checks that the value is finite and in range, and that a step is positive.
     *
     * @param name its name
     * @param value its current value
     * @param range the values that it may take
     * @param description what it means, or an empty string
     * @throws InvalidInputException if the value is not finite or is outside the range, or the name is {@code dt} and
     *     the value is not positive
     */
    public Parameter {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(name + " must be a finite number, not " + Numbers.exact(value));
        }
        if (name.equals(DiscreteMap.STEP.name()) && value <= 0) {
            throw new InvalidInputException("the step dt must be positive, not " + Numbers.exact(value));
        }
        if (!range.contains(value)) {
            throw new InvalidInputException(
                    name + " = " + Numbers.exact(value) + " is outside its declared range " + range);
        }
    }

    /**
     * {@return a parameter that may take any value}
     *
     * @param name the name of its symbol
     * @param value its current value
     * @throws InvalidInputException if the value is not finite, or the name is {@code dt} and the value is not
     *     positive
     */
    public static Parameter of(String name, double value) {
        return new Parameter(name, value, Interval.ALL, "");
    }

    /** {@return the symbol that stands for it in expressions} */
    public Expr symbol() {
        return Expr.symbol(name);
    }

    /**
     * {@return the same parameter at another value}
     *
     * @param other the new value
     * @throws InvalidInputException if it is not finite, is outside the range, or is a step that is not positive
     */
    public Parameter withValue(double other) {
        return new Parameter(name, other, range, description);
    }
}
