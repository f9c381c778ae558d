package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.List;

/**
 * One connected curve of cycles.
 *
 * @param points its cycles in order
 * @param exits those of its ends at which the cycles cross an edge of the domain
 */
public record CycleBranch(List<Point> points, List<Exit> exits) {
    /**
     * A branch that stays in the domain.
     *
     * @param points its cycles in order
     */
    public CycleBranch(List<Point> points) {
        this(points, List.of());
    }

    /**
     * The cycle at one value of the parameter.
     *
     * @param value the parameter's value
     * @param period in steps of a map or time of a flow
     * @param states all the states of a map's cycle; for a flow, two with the least and the greatest value of each variable
     * @param multipliers those of a whole turn, without a flow's multiplier 1 along the cycle
     * @param stability its class
     */
    public record Point(
            double value, double period, List<State> states, List<Eigenvalue> multipliers, Stability stability) {
        /** {@return the range of each variable} */
        public List<Interval> extent() {
            return StateSpace.extent(states);
        }
    }
}
