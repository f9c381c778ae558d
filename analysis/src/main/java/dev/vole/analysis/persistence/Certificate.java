package dev.vole.analysis.persistence;

import dev.vole.analysis.global.LyapunovFunction;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;

/**
 * One step of a proof, with the numbers and functions that let a reader check it from the equations alone. A step may
 * rest on those before it, and then names the states on which it holds in {@code within}: a side for each variable.
 */
public sealed interface Certificate {
    /**
     * No orbit passes an upper edge of the domain: a flow's rate is not positive on it, and no step of a map exceeds it.
     *
     * @param variable the variable
     * @param bound its edge
     * @param within the states for which this holds
     */
    record Edge(String variable, double bound, Map<String, Interval> within) implements Certificate {}

    /**
     * A variable is part of a conserved total whose other parts are not negative.
     *
     * @param variable the variable
     * @param bound its value when it makes up the whole total
     */
    record Conserved(String variable, double bound) implements Certificate {}

    /**
     * A variable falls wherever it is above a level, and so ends below a bound.
     *
     * @param variable the variable
     * @param level the level
     * @param bound the level itself in a flow; in a map, also the most that one step from below the level gives
     * @param within the states for which this holds
     */
    record Ceiling(String variable, double level, double bound, Map<String, Interval> within) implements Certificate {}

    /**
     * A variable of a flow grows wherever it is positive and below a level, and so ends above it.
     *
     * @param variable the variable
     * @param level the level
     * @param within the states for which this holds
     */
    record Floor(String variable, double level, Map<String, Interval> within) implements Certificate {}

    /**
     * A weighted sum W of a flow's variables obeys W' + decay W &le; supply, and so ends below supply / decay.
     *
     * @param sum W, in which no weight is negative
     * @param decay a positive rate
     * @param supply the right side
     * @param variable the variable that this bounds
     * @param bound supply / decay, over that variable's weight
     * @param within the states for which the inequality holds
     */
    record DecayingSum(
            Expr sum, double decay, double supply, String variable, double bound, Map<String, Interval> within)
            implements Certificate {}

    /**
     * A weighted sum W of all a flow's variables obeys W' &le; 0.
     *
     * @param sum W, in which every weight is positive
     * @param within the states for which the inequality holds
     */
    record FallingSum(Expr sum, Map<String, Interval> within) implements Certificate {}

    /**
     * Hofbauer's criterion: on each set of the boundary, the weighted sum of the invasion rates is positive.
     *
     * @param weights a positive weight for each variable
     * @param least the least of those sums
     */
    record InvasionWeights(Map<String, Double> weights, double least) implements Certificate {}

    /**
     * Dulac's criterion: the divergence of a planar flow times a multiplier does not change sign, so there is no cycle.
     *
     * @param multiplier the multiplier
     * @param divergence the divergence
     * @param within the positive states for which this holds; in a larger system, it names the two species of a face
     */
    record DulacMultiplier(Expr multiplier, Expr divergence, Map<String, Interval> within) implements Certificate {}

    /**
     * A Lyapunov function, with LaSalle's step.
     *
     * @param function the function and the argument
     */
    record Lyapunov(LyapunovFunction function) implements Certificate {}

    /**
     * Evidence that no one equilibrium attracts every start.
     *
     * @param states equilibria at which different orbits end, or a state from which the orbit shows it alone
     */
    record Witness(List<State> states) implements Certificate {}
}
