package dev.vole.analysis.sections;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.portrait.Window;
import dev.vole.model.HybridFlow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ModelSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Where one orbit crosses a section after its transient, found numerically.
 *
 * @param times the time of each crossing, in order
 * @param states the state at each
 * @param ending how the orbit ended; it is completed also if it has only ceased to cross
 */
public record Crossings(List<Double> times, List<State> states, Ending ending) {
    /** The longest period, in crossings, that is looked for. */
    public static final int MAX_PERIOD = 64;

    /** Crossings repeat if they agree to this share of each variable's size. */
    private static final double REPEAT = 1e-6;

    private static final Integrator ACCURACY = new Integrator(1e-10, 5_000_000);

    /**
     * Follows the orbit from a flow's start.
     *
     * @param system a flow, with any events
     * @param section where to look at it
     * @param discard the time of the transient
     * @param count the crossings wanted
     * @param patience the longest time to wait for each
     * @return those crossings, or as many as came
     * @throws InvalidInputException if the system is a map or lacks a name in the section, the transient is negative, or the
     *     count or the patience is not positive
     * @throws CancellationException if the thread is interrupted
     */
    public static Crossings of(ModelSystem system, Section section, double discard, int count, double patience) {
        if (!(discard >= 0 && count > 0 && patience > 0 && Double.isFinite(discard + patience))) {
            throw new InvalidInputException(
                    "a section needs a transient of at least 0, and a positive count and time to wait, not "
                            + Numbers.exact(discard) + ", " + count + " and " + Numbers.exact(patience));
        }
        HybridFlow flow = Dynamics.of(system).requireContinuous("sections");
        CrossingCollector collector = new CrossingCollector(flow, section, discard, count, patience);
        Ending ending =
                OrbitQueue.alone(queue -> collector.follow(queue, ACCURACY)).ending();
        return new Crossings(collector.times(), collector.states(), ending);
    }

    /** {@return the mean time from one crossing to the next, if there are two} */
    public OptionalDouble meanReturnTime() {
        return IntStream.range(1, times.size())
                .mapToDouble(k -> times.get(k) - times.get(k - 1))
                .average();
    }

    /** {@return the least number of crossings after which the last ones repeat, if that has happened twice over} */
    public OptionalInt period() {
        int size = states.size();
        if (size == 0) {
            return OptionalInt.empty();
        }
        double[] scale = Window.extent(states).stream()
                .mapToDouble(range -> range.magnitude() + Double.MIN_NORMAL)
                .toArray();
        double largest = Doubles.largest(scale);
        Arrays.setAll(scale, i -> scale[i] + REPEAT * largest);
        return IntStream.rangeClosed(1, Math.min(MAX_PERIOD, size / 3))
                .filter(lag -> IntStream.range(size - 2 * lag, size)
                        .allMatch(k -> Doubles.distance(
                                        states.get(k).toArray(),
                                        states.get(k - lag).toArray(),
                                        scale)
                                <= REPEAT))
                .findFirst();
    }
}
