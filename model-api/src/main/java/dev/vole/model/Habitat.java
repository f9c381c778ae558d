package dev.vole.model;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where populations live: a line or a rectangle.
 *
 * @param sides its one or two directions
 * @param periodic whether opposite edges are joined; if not, nothing crosses them
 */
public record Habitat(List<Side> sides, boolean periodic) {
    /**
     * Checks that it is a line or a rectangle.
     *
     * @param sides its one or two directions
     * @param periodic whether opposite edges are joined; if not, nothing crosses them
     * @throws InvalidInputException if there are more directions, or none
     */
    public Habitat {
        sides = List.copyOf(sides);
        if (sides.isEmpty() || sides.size() > 2) {
            throw new InvalidInputException(
                    "a habitat is a line or a rectangle, so it has 1 or 2 coordinates, not " + sides.size());
        }
    }

    /**
     * One direction of a habitat.
     *
     * @param name the name of its coordinate
     * @param from where it begins, in numbers and parameters
     * @param to where it ends
     */
    public record Side(String name, Expr from, Expr to) {
        /** {@return the symbol of its coordinate} */
        public Expr symbol() {
            return Expr.symbol(name);
        }
    }

    /** {@return the symbols of the coordinates} */
    public List<Expr> coordinates() {
        return sides.stream().map(Side::symbol).toList();
    }

    /**
     * {@return the range of each coordinate}
     *
     * @param parameters the value of each parameter, by name
     */
    public List<Interval> extent(Map<String, Double> parameters) {
        return sides.stream()
                .map(side ->
                        new Interval(side.from().evaluate(parameters), side.to().evaluate(parameters)))
                .toList();
    }

    /** {@return it as a model file says it, after the word {@code space}} */
    @Override
    public String toString() {
        return sides.stream()
                .map(side -> side.name() + " in [" + side.from() + ", " + side.to() + "]")
                .collect(Collectors.joining(", ", "", periodic ? " periodic" : ""));
    }
}
