package dev.vole.model.bounds;

import dev.vole.model.interval.Interval;
import java.util.List;

/**
 * Bounds on some functions over a box.
 *
 * @param values for each function, an interval that holds its value at every point of the box where it is defined
 * @param continuous whether all the functions are proved defined and continuous on the whole box
 */
public record Enclosure(List<Interval> values, boolean continuous) {
    /** {@return the bounds on one function} */
    public Interval get(int index) {
        return values.get(index);
    }

    /** {@return whether the bounds allow all the functions to vanish} */
    public boolean containsZero() {
        for (Interval value : values) {
            if (!value.contains(0)) {
                return false;
            }
        }
        return true;
    }

    /** {@return whether all the bounds are finite} */
    public boolean isBounded() {
        return values.stream().allMatch(Interval::isBounded);
    }
}
