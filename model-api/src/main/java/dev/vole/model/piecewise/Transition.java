package dev.vole.model.piecewise;

import java.util.List;

/**
 * What happens at one instant to an orbit of a {@link PiecewiseFlow}, apart from the values of its modes. Switches are
 * given by their positions.
 *
 * @param cause the {@linkplain PiecewiseFlow#borders border} that was reached, or -1 at a time that is fixed
 * @param slidingBefore the switches on which the orbit slid
 * @param fired the switches whose events acted, in order
 * @param slidingAfter the switches on which it slides on
 * @param last whether it is followed no further, so that the state at this instant is wanted and not that at this time
 */
public record Transition(
        int cause, List<Integer> slidingBefore, List<Integer> fired, List<Integer> slidingAfter, boolean last) {}
