package dev.vole.control;

import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;

/**
 * The gains that stabilise a target: a triangle for two variables, and an interval for one.
 *
 * @param edges the conditions, which all hold inside
 * @param corners the corners; none if the region is unbounded or empty, because the input cannot move some mode
 */
public record GainRegion(List<Edge> edges, List<State> corners) {
    /**
     * The condition {@code constant + slopes . K > 0}.
     *
     * @param meaning what the target has on the edge itself
     * @param constant the constant
     * @param slopes the factor of each gain
     */
    public record Edge(String meaning, double constant, State slopes) {}

    /**
     * {@return whether some gains lie inside}
     *
     * @param gains the gains K, in the order of the variables; those on an edge are outside
     */
    public boolean contains(State gains) {
        return edges.stream()
                .allMatch(edge -> edge.constant() + Doubles.dot(edge.slopes().toArray(), gains.toArray()) > 0);
    }
}
