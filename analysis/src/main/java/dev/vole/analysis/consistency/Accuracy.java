package dev.vole.analysis.consistency;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The errors of schemes along the orbit from a flow's start, against the reference integrator. */
public final class Accuracy {
    /** A step is safe if no variable is ever off by more than this share of its size on the orbit. */
    public static final double SAFE_ERROR = 0.05;

    /** Errors below this are those of the reference, or of rounding. */
    private static final double NOISE = 2e-10;

    /** Orbits are compared at the ends of this many equal intervals, or at every step if there are fewer. */
    private static final int CHECKPOINTS = 256;

    /** The most halvings of the duration, for the order and for the errors over the long run. */
    private static final int ORDER_LEVELS = 11;

    private static final int LEVELS = 16;

    /** The step is halved no further once the error is below this, which is still well above the noise. */
    private static final double SMALL_ENOUGH = 1e-7;

    /**
     * The error at one step.
     *
     * @param step the step
     * @param error the largest error of any variable, relative to its largest size on the orbit; infinite if it is lost
     * @param positive whether every variable that stays positive in the flow does so in the map
     */
    public record Point(double step, double error, boolean positive) {}

    private final Flow flow;
    private final double duration;
    private final Orbit exact;
    private final double[] sizes;

    private Accuracy(Flow flow, double wanted) {
        Orbit whole = Orbit.integrate(flow, wanted, CHECKPOINTS);
        this.flow = flow;
        this.duration = whole.ending().isCompleted() ? wanted : whole.ending().time() / 2;
        this.exact = duration == wanted || duration == 0 ? whole : Orbit.integrate(flow, duration, CHECKPOINTS);
        this.sizes = Doubles.of(flow.dimension(), i -> Doubles.largest(exact.values(i)) + Double.MIN_NORMAL);
    }

    /**
     * {@return the measure over the reference's {@link Reference#duration()}}
     *
     * @param reference the flow and its time scales. If its orbit ends early, half of what there is counts
     * @throws CancellationException if the thread is interrupted
     */
    public static Accuracy of(Reference reference) {
        return new Accuracy(reference.flow, reference.duration());
    }

    /** The slope of the error over a short time, between the two smallest steps at which it is above the noise. */
    static OptionalDouble order(Reference reference, DiscreteMap map) {
        double time = 2 * reference.fastestTime();
        // A start at rest, or on an edge where the scheme has no value, shows no order.
        return reference.starts.stream()
                .limit(3)
                .map(start -> new Accuracy(reference.flow.withStart(map.state(start)), time))
                .flatMapToDouble(accuracy -> accuracy.order(map).stream())
                .findFirst();
    }

    private OptionalDouble order(DiscreteMap map) {
        double[] errors = IntStream.rangeClosed(0, ORDER_LEVELS)
                .mapToDouble(level -> at(map, level, 1 << Math.min(level, 2)).error())
                .takeWhile(error -> error > NOISE)
                .toArray();
        int last = errors.length - 1;
        return last < 1 || !Double.isFinite(errors[last - 1] + errors[last])
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.log(errors[last - 1] / errors[last]) / Math.log(2));
    }

    /**
     * {@return the error at ever shorter steps, each half the last}
     *
     * @param map a discretisation of the flow; its own step is ignored
     * @throws InvalidInputException if the map has no step {@code dt}, or was derived under an assumption that one of
     *     these steps breaks
     * @throws CancellationException if the thread is interrupted
     */
    public List<Point> errors(DiscreteMap map) {
        List<Point> points = new ArrayList<>();
        for (int level = 2;
                level <= LEVELS && (level < 6 || points.get(level - 3).error() > SMALL_ENOUGH);
                level++) {
            points.add(at(map, level, Math.min(CHECKPOINTS, 1 << level)));
        }
        return List.copyOf(points);
    }

    /**
     * {@return the longest round step below a limit at which, as at all shorter ones, the orbit is positive and close}
     *
     * @param errors the result of {@link #errors}, longest step first
     * @param limit a step not to exceed, such as the critical step; may be infinite
     */
    public static OptionalDouble safeStep(List<Point> errors, double limit) {
        double longest = 0;
        for (int k = errors.size() - 1;
                k >= 0 && errors.get(k).positive() && errors.get(k).error() <= SAFE_ERROR;
                k--) {
            longest = Math.min(errors.get(k).step(), limit);
        }
        double decade = Math.pow(10, Math.floor(Math.log10(longest)));
        return longest > 0
                ? OptionalDouble.of(Numbers.round(Math.floor(longest / decade) * decade, 1))
                : OptionalDouble.empty();
    }

    private Point at(DiscreteMap map, int level, int checkpoints) {
        int steps = 1 << level;
        double step = duration > 0 ? duration / steps : 1;
        Orbit orbit =
                Orbit.iterate(map.withParameter(DiscreteMap.STEP.name(), step).withStart(flow.start()), steps);
        if (!orbit.ending().isCompleted() || !exact.ending().isCompleted()) {
            return new Point(step, Double.POSITIVE_INFINITY, false);
        }
        double error = 0;
        for (int k = 1; k <= checkpoints; k++) {
            double[] gap = Doubles.plus(
                    orbit.state(k * (steps / checkpoints)).toArray(),
                    -1,
                    exact.state(k * (CHECKPOINTS / checkpoints)).toArray());
            error = Math.max(error, Doubles.largest(Doubles.of(gap.length, i -> gap[i] / sizes[i])));
        }
        IntPredicate negative = i -> Arrays.stream(orbit.values(i)).anyMatch(x -> x < 0)
                && Arrays.stream(exact.values(i)).allMatch(x -> x >= 0);
        return new Point(step, error, IntStream.range(0, flow.dimension()).noneMatch(negative));
    }
}
