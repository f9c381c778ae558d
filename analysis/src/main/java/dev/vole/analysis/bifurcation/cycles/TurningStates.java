package dev.vole.analysis.bifurcation.cycles;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states at which an orbit's variables turn round, and the cycles that they suggest. */
final class TurningStates implements Predicate<Segment> {
    /** An orbit that comes back to within this share of its size is near enough to a cycle for Newton's method. */
    private static final double RETURNS = 1e-2;

    /** A longer cycle is tried too if the orbit comes back this many times closer after it. */
    private static final double CLOSER = 10;

    /** An orbit that repeats to this share has settled, as far as a rough integration can show. */
    private static final double SETTLED = 1e-4;

    /** Motion below this share of the largest variable's size may be the integrator's own jitter around a rest state. */
    private static final double JITTER = 1e-4;

    /** A variable's size counts as at least this share of its scale. */
    private static final double FLOOR = 1e-3;

    /** A variable below this share of its scale that loses the next share in each turn is dying out. */
    private static final double RARE = 1e-2;

    private static final double DECLINE = 1e-2;
    private static final int MAX_PEAKS = 32;

    /** For each variable: enough for some thirty turns of the longest cycle. */
    private static final int MAX_EXTREMA = 64 * MAX_PEAKS;

    /** The record is first examined at this length, and again whenever it has grown by half. */
    private static final int FIRST_LOOK = 16;

    /**
     * One turn of an orbit that nearly closes.
     *
     * @param states the peak at which it ends, and its other turning states; species that are dying out are left out
     * @param period its duration
     * @param peaks how often the variable that moves most peaks in it
     * @param settled whether it closes as well as can be told
     */
    record Turn(List<double[]> states, double period, int peaks, boolean settled) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Extremum(TurningPoint point, double[] state) {}

    private final List<Extremum> extrema = new ArrayList<>();
    private final double[] scale;
    private final double reach;
    private final Predicate<Turn> enough;
    private double end;
    private int nextLook = FIRST_LOOK;

    /** Prepares to stop an orbit beyond a reach, or at a turn that meets a condition. */
    TurningStates(double[] scale, double reach, Predicate<Turn> enough) {
        this.reach = reach;
        this.scale = scale;
        this.enough = enough;
    }

    @Override
    public boolean test(Segment segment) {
        end = segment.to();
        for (TurningPoint point : segment.turningPoints()) {
            extrema.add(new Extremum(point, segment.stateAt(point.time())));
        }
        if (extrema.size() > MAX_EXTREMA * scale.length || Doubles.largest(segment.stateAt(end)) > reach) {
            return false;
        }
        if (extrema.size() < nextLook) {
            return true;
        }
        nextLook += nextLook / 2;
        return turns().stream().noneMatch(enough);
    }

    /** The last turns that nearly close, shortest first. */
    List<Turn> turns() {
        List<Turn> turns = new ArrayList<>();
        if (extrema.isEmpty()) {
            return turns;
        }
        List<Interval> range = range();
        double[] moves = Doubles.of(scale.length, i -> range.get(i).width() / scale[i]);
        int widest = IntStream.range(0, scale.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> moves[i]))
                .orElseThrow();
        // A variable that rests at 0 takes on the jitter of the others.
        double size = Doubles.largest(Doubles.of(scale.length, i -> range.get(i).magnitude() / scale[i]));
        if (!(moves[widest] > JITTER * Math.max(FLOOR, size))) {
            return turns;
        }
        List<Extremum> peaks = extrema.stream()
                .filter(extremum -> extremum.point().variable() == widest
                        && extremum.point().peak())
                .toList();
        int last = peaks.size() - 1;
        double wanted = RETURNS;
        for (int lag = 1; lag <= MAX_PEAKS && 2 * lag <= last && wanted > SETTLED / CLOSER; lag++) {
            Extremum first = peaks.get(last - 2 * lag);
            Extremum second = peaks.get(last - lag);
            Extremum third = peaks.get(last);
            double period = third.point().time() - second.point().time();
            double gap = Math.max(
                    Doubles.distance(third.state(), second.state(), scale) / moves[widest],
                    Math.abs((second.point().time() - first.point().time()) / period - 1));
            // Peaks that stopped long ago were those of a stay near a saddle.
            if (gap < wanted && end - third.point().time() < 2 * period) {
                turns.add(new Turn(states(first, second, third, range), period, lag, gap < SETTLED));
                wanted = gap / CLOSER;
            }
        }
        return turns;
    }

    /** Over the later half of the record, which is the nearer to the attractor. */
    private List<Interval> range() {
        double[] lower = extrema.get(extrema.size() - 1).state().clone();
        double[] upper = lower.clone();
        for (Extremum extremum : extrema.subList(extrema.size() / 2, extrema.size())) {
            for (int i = 0; i < scale.length; i++) {
                lower[i] = Math.min(lower[i], extremum.state()[i]);
                upper[i] = Math.max(upper[i], extremum.state()[i]);
            }
        }
        return IntStream.range(0, scale.length)
                .mapToObj(i -> new Interval(lower[i], upper[i]))
                .toList();
    }

    private List<double[]> states(Extremum first, Extremum second, Extremum third, List<Interval> range) {
        double[] kept = Doubles.of(
                scale.length,
                i -> range.get(i).lower() >= 0
                                && third.state()[i] < RARE * scale[i]
                                && third.state()[i] < (1 - DECLINE) * second.state()[i]
                                && second.state()[i] < (1 - DECLINE) * first.state()[i]
                        ? 0
                        : 1);
        Interval span = new Interval(second.point().time(), third.point().time());
        return Stream.concat(
                        Stream.of(third),
                        extrema.stream()
                                .filter(extremum ->
                                        span.contains(extremum.point().time())))
                .map(extremum -> Doubles.of(kept.length, i -> kept[i] * extremum.state()[i]))
                .toList();
    }
}
