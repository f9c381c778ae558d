package dev.vole.analysis.portrait;

import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A bounded part of state space.
 *
 * @param sides an interval for each variable
 */
public record Window(List<Interval> sides) {
    /** The share of a range that is left free on each side of it. */
    private static final double MARGIN = 0.08;

    /** A range narrower than this share of its size is a single value blurred by rounding, and sets no scale. */
    private static final double POINTLIKE = 1e-9;

    /**
     * Checks that every side is bounded and has a width.
     *
     * @param sides an interval for each variable
     * @throws InvalidInputException if a side is unbounded, empty or a single point
     */
    public Window {
        sides = List.copyOf(sides);
        if (!sides.stream().allMatch(side -> side.isBounded() && side.width() > 0)) {
            throw new InvalidInputException("each side of a window needs two different finite ends, not " + sides);
        }
    }

    /**
     * {@return a window that shows the given ranges with a margin, within the domain where they are}
     *
     * @param system the system, whose domain cuts the margin short
     * @param ranges what must show of each variable; a single value gets a width from its size
     * @throws InvalidInputException if a range is unbounded or empty, or the domain leaves it no width
     */
    public static Window around(DynamicalSystem system, List<Interval> ranges) {
        List<Interval> domain = system.domain();
        return new Window(IntStream.range(0, ranges.size())
                .mapToObj(i -> side(ranges.get(i), domain.get(i)))
                .toList());
    }

    private static Interval side(Interval range, Interval domain) {
        double width = range.width() > POINTLIKE * range.magnitude()
                ? range.width()
                : range.magnitude() > 0 ? 5 * range.magnitude() : 10;
        return range.widen(MARGIN * width).intersect(domain.hull(range));
    }

    /**
     * {@return the domain, with each open side closed well beyond the start and the given states}
     *
     * @param system the system
     * @param states the states to enclose besides its start, such as its equilibria
     * @throws InvalidInputException if a state is not finite
     */
    public static Window enclosing(DynamicalSystem system, List<State> states) {
        for (State state : states) {
            if (!Doubles.isFinite(state.toArray())) {
                throw new InvalidInputException("a window can only enclose finite states, not " + state);
            }
        }
        return new Window(StateSpace.enclosing(system, states));
    }

    /**
     * {@return the same window with the sides of some variables replaced}
     *
     * @param system the system whose variables these sides belong to
     * @param given the new sides, by the name of the variable
     * @throws InvalidInputException if a name is no variable, or a side is unbounded or has no width
     */
    public Window with(DynamicalSystem system, Map<String, Interval> given) {
        List<Interval> changed = new ArrayList<>(sides);
        given.forEach((name, side) -> changed.set(system.variableIndex(name), side));
        return new Window(changed);
    }

    /** {@return the width of each side} */
    public double[] widths() {
        return Doubles.of(sides.size(), i -> side(i).width());
    }

    /**
     * {@return points spread evenly inside, by Halton's sequence; the same on every call}
     *
     * @param count how many; a longer sample begins with the shorter
     * @throws IllegalArgumentException if the count is negative
     */
    public List<double[]> sample(int count) {
        return StateSpace.sample(sides, count);
    }

    /**
     * {@return the range of each variable over some states}
     *
     * @param states states of the same variables
     * @throws IndexOutOfBoundsException if there is no state
     */
    public static List<Interval> extent(List<State> states) {
        return StateSpace.extent(states);
    }

    /**
     * {@return one side}
     *
     * @param variable the variable's position, from 0
     * @throws IndexOutOfBoundsException if there is no such variable
     */
    public Interval side(int variable) {
        return sides.get(variable);
    }

    /**
     * {@return whether a state lies inside, or outside by at most a share of the sides}
     *
     * @param state a value for each variable
     * @param margin the share of each side's width that is added at both its ends
     */
    public boolean contains(double[] state, double margin) {
        return IntStream.range(0, state.length)
                .allMatch(i -> side(i).widen(margin * side(i).width()).contains(state[i]));
    }
}
