package dev.vole.analysis;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The values over which a parameter is varied.
 *
 * @param name the parameter
 * @param from the lower end; the ends are swapped if they come the other way round
 * @param to the upper end
 */
public record ParameterRange(String name, double from, double to) {
    private static final int MAX_POINTS = 1_000_000;

    /**
     * Checks that the ends are finite and differ.
     *
     * @param name the parameter
     * @param from one end
     * @param to the other end
     * @throws InvalidInputException if the ends are equal, or their distance is not finite
     */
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

    /**
     * {@return equally spaced values that include both ends}
     *
     * @param points how many
     * @throws InvalidInputException if they are fewer than 2 or more than a million
     */
    public double[] grid(int points) {
        if (points < 2 || points > MAX_POINTS) {
            throw new InvalidInputException(
                    "the range of " + name + " needs from 2 points to the limit of " + MAX_POINTS + ", not " + points);
        }
        return Doubles.of(points, i -> interval().at(i / (points - 1.0)));
    }

    /**
     * Checks that the system has this parameter and allows all these values.
     *
     * @param system the system in which the parameter is to vary
     * @throws InvalidInputException if it has no such parameter, if an end is outside the parameter's declared range,
     *     or if it is a map derived under an assumption that may fail between the ends
     */
    public void checkAgainst(DynamicalSystem system) {
        system.withParameter(name, from).withParameter(name, to);
        brokenAssumption(system, List.of(this)).ifPresent(assumed -> {
            throw new InvalidInputException("this map was derived for " + assumed + " >= 0, which may fail for " + this
                    + "; declare the range of " + name + " in the flow before discretising it");
        });
    }

    /**
     * {@return an assumption of a map's derivation that is not proved over some ranges, if there is one}
     *
     * @param system any system; only a map that a scheme derived has assumptions, each that a formula is at least 0
     * @param ranges the parameters that vary together, while the others keep their values
     */
    public static Optional<Expr> brokenAssumption(DynamicalSystem system, List<ParameterRange> ranges) {
        Map<Expr, Interval> box = system.parameterPoints();
        ranges.forEach(range -> box.put(Expr.symbol(range.name()), range.interval()));
        return system.assumptions().stream()
                .filter(assumed -> !new Signs(box, Set.of()).isNonNegative(assumed))
                .findFirst();
    }

    /** {@return the range in words, such as "dt from 2.5 to 2.99"} */
    @Override
    public String toString() {
        return name + " from " + Numbers.exact(from) + " to " + Numbers.exact(to);
    }
}
