package dev.vole.analysis;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;

/**
 * The values over which a parameter is varied.
 *
 * @param name the parameter
 * @param from the lower end; the ends are swapped if they come the other way round
 * @param to the upper end
 */
public record ParameterRange(String name, double from, double to) {
    /** Checks that the ends are finite and differ. */
    public ParameterRange {
        if (!Double.isFinite(to - from) || from == to) {
            throw new InvalidInputException("the range of " + name + " needs two different finite ends, not "
                    + Numbers.exact(from) + " and " + Numbers.exact(to));
        }
        double lower = Math.min(from, to);
        to = Math.max(from, to);
        from = lower;
    }

    /** {@return the range as an interval} */
    public Interval interval() {
        return new Interval(from, to);
    }

    /** {@return equally spaced values that include both ends} */
    public double[] grid(int points) {
        if (points < 2) {
            throw new InvalidInputException("the range of " + name + " needs at least 2 points, not " + points);
        }
        return Doubles.of(points, i -> interval().at(i / (points - 1.0)));
    }

    /** Checks that the system has this parameter and allows all these values. */
    public void checkAgainst(DynamicalSystem system) {
        system.withParameter(name, from).withParameter(name, to);
    }

    /** {@return the range in words, such as "dt from 2.5 to 2.99"} */
    @Override
    public String toString() {
        return name + " from " + Numbers.exact(from) + " to " + Numbers.exact(to);
    }
}
