package dev.vole.analysis.portrait;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bounded part of state space.
 *
 * @param sides an interval for each variable
 */
public record Window(List<Interval> sides) {
    private static final double MARGIN = 0.08;

    /** Checks that every side is bounded and has a width. */
    public Window {
        sides = List.copyOf(sides);
        if (!sides.stream().allMatch(side -> side.isBounded() && side.width() > 0)) {
            throw new InvalidInputException("each side of a window needs two different finite ends, not " + sides);
        }
    }

    /** {@return a window that shows the given ranges with a margin, within the domain where they are} */
    public static Window around(DynamicalSystem system, List<Interval> ranges) {
        List<Interval> domain = system.domain();
        return new Window(IntStream.range(0, ranges.size())
                .mapToObj(i -> side(ranges.get(i), domain.get(i)))
                .toList());
    }

    private static Interval side(Interval range, Interval domain) {
        double width = range.width() > 1e-9 * range.magnitude()
                ? range.width()
                : range.magnitude() > 0 ? 5 * range.magnitude() : 10;
        return range.widen(MARGIN * width).intersect(domain.hull(range));
    }

    /** {@return the range of each variable over some states, of which there must be one} */
    public static List<Interval> extent(List<State> states) {
        return IntStream.range(0, states.get(0).names().size())
                .mapToObj(i -> states.stream()
                        .map(state -> Interval.point(state.get(i)))
                        .reduce(Interval.EMPTY, Interval::hull))
                .toList();
    }

    /** {@return one side} */
    public Interval side(int variable) {
        return sides.get(variable);
    }

    /** {@return whether a state lies inside, or outside by at most a share of the sides} */
    public boolean contains(double[] state, double margin) {
        return IntStream.range(0, state.length)
                .allMatch(i -> side(i).widen(margin * side(i).width()).contains(state[i]));
    }
}
