package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.Map;
import java.util.Optional;

/**
 * A state variable. Its start and its bounds may depend on parameters.
 *
 * @param name its name
 * @param start its starting value, if one is declared
 * @param lower the lower edge of its domain, unless that side is open
 * @param upper the upper edge of its domain, unless that side is open
 */
public record Variable(String name, Optional<Expr> start, Optional<Expr> lower, Optional<Expr> upper) {
    /** An undeclared start lies this far inside the domain, or this share of its width, since 0 is so often an equilibrium. */
    private static final double START_OFFSET = 0.1;

    /**
     * {@return a variable that ranges over all reals and has no declared start}
     *
     * @param name the name of its symbol
     */
    public static Variable of(String name) {
        return new Variable(name, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /**
     * {@return a variable that is never negative, with its start}
     *
     * @param name the name of its symbol
     * @param start its value at time 0
     * @throws IllegalArgumentException if the start is not finite
     */
    public static Variable population(String name, double start) {
        return of(name).atLeast(Expr.ZERO).startingAt(Expr.constant(start));
    }

    /**
     * {@return the same variable with another start}
     *
     * @param value its value at time 0, in numbers and parameters
     */
    public Variable startingAt(Expr value) {
        return new Variable(name, Optional.of(value), lower, upper);
    }

    /**
     * {@return the same variable with another lower edge}
     *
     * @param edge the least value that counts, in numbers and parameters
     */
    public Variable atLeast(Expr edge) {
        return new Variable(name, start, Optional.of(edge), upper);
    }

    /**
     * {@return the same variable with another upper edge}
     *
     * @param edge the greatest value that counts, in numbers and parameters
     */
    public Variable atMost(Expr edge) {
        return new Variable(name, start, lower, Optional.of(edge));
    }

    /** {@return the symbol that stands for it in expressions} */
    public Expr symbol() {
        return Expr.symbol(name);
    }

    /** {@return the symbol for its value after one step, {@code x[n+1]}} */
    public Expr next() {
        return Expr.symbol(name + "[n+1]");
    }

    /**
     * {@return whether another variable declares the same edges}
     *
     * @param other the variable whose edges are compared, as formulas and not by value
     */
    public boolean hasDomainOf(Variable other) {
        return lower.equals(other.lower) && upper.equals(other.upper);
    }

    Variable within(Interval domain) {
        if (domain.isEmpty()
                || domain.lower() == Double.POSITIVE_INFINITY
                || domain.upper() == Double.NEGATIVE_INFINITY) {
            throw new InvalidInputException("the domain of " + name + " is empty; put the lower edge first");
        }
        return new Variable(name, start, edge(domain.lower()), edge(domain.upper()));
    }

    private static Optional<Expr> edge(double end) {
        return Double.isFinite(end) ? Optional.of(Expr.constant(end)) : Optional.empty();
    }

    Interval domain(Map<String, Double> parameters) {
        return new Interval(
                lower.map(edge -> edge.evaluate(parameters)).orElse(Double.NEGATIVE_INFINITY),
                upper.map(edge -> edge.evaluate(parameters)).orElse(Double.POSITIVE_INFINITY));
    }

    /** The declared start, or else one a little inside the domain. */
    double startValue(Map<String, Double> parameters) {
        if (start.isPresent()) {
            return start.get().evaluate(parameters);
        }
        Interval domain = domain(parameters);
        return domain.isBounded()
                ? domain.at(START_OFFSET)
                : lower.isPresent()
                        ? domain.lower() + START_OFFSET
                        : upper.isPresent() ? domain.upper() - START_OFFSET : START_OFFSET;
    }
}
