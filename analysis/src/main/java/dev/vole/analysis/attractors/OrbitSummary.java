package dev.vole.analysis.attractors;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is needed to tell where a flow's orbit has settled, in memory that does not grow with its length. */
final class OrbitSummary implements OrbitObserver {
    static final int MAX_LOOPS = 32;

    /** Enough turning points of a variable for the longest cycle to be run twice. */
    private static final int KEPT = 2 * (2 * MAX_LOOPS + 1);

    /** Peaks repeat if they agree to this share of the orbit's own size, and their intervals likewise. */
    private static final double REPEAT = 1e-5;

    /** Peaks that agree this well at a shorter lag are still converging on a shorter cycle. */
    private static final double CONVERGING = 2e-3;

    /** Between its turning points the orbit is sampled at the ends of this many equal intervals. */
    private static final int SAMPLES = 40;

    /** The state after this share of the length shows whether the orbit still moves. */
    private static final double LATE = 0.9;

    private static final double UNDERFLOW = 1e-290;

    /** A cycle that ends at the last peak. */
    record Repeat(Interval span, int loops) {}

    /** A turning point, with the whole state there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Turn(TurningPoint point, double[] state) {}

    final Trend trend;

    /** The time covered. */
    final Interval span;

    private final List<RecentTurns> turns;

    /** When each variable first came near underflow, and its greatest value since. */
    private final double[] underflowed;

    private final double[] rebounds;
    private int sampled;

    private double @Nullable [] late;

    /** For the part of an orbit after a transient. */
    OrbitSummary(int dimension, double discard, double length) {
        this.trend = new Trend(dimension, discard, length);
        this.span = new Interval(discard, discard + length);
        this.turns =
                Stream.generate(() -> new RecentTurns(KEPT)).limit(dimension).toList();
        this.rebounds = new double[dimension];
        this.underflowed = Doubles.of(dimension, i -> Double.POSITIVE_INFINITY);
    }

    @Override
    public double from() {
        return span.lower();
    }

    @Override
    public boolean see(Segment segment) {
        for (TurningPoint point : segment.turningPoints()) {
            see(new Turn(point, segment.stateAt(point.time())));
        }
        for (; sampled < SAMPLES && nextSample() <= segment.to(); sampled++) {
            see(nextSample(), segment.stateAt(nextSample()));
        }
        if (segment.to() > span.upper()) {
            see(segment.to(), segment.stateAt(segment.to()));
        }
        return true;
    }

    private double nextSample() {
        return sampled == SAMPLES - 1 ? span.upper() : span.at((sampled + 1.0) / SAMPLES);
    }

    void see(Turn turn) {
        turns.get(turn.point().variable()).add(turn.point(), turn.state());
        note(turn.point().time(), turn.state());
    }

    /** Sees states in order of time, the last of them after all turning points. */
    void see(double time, double[] state) {
        note(time, state);
        late = late == null && time >= span.at(LATE) ? state : late;
    }

    private void note(double time, double[] state) {
        trend.see(time, state);
        for (int i = 0; i < state.length; i++) {
            if (time > underflowed[i]) {
                rebounds[i] = Math.max(rebounds[i], state[i]);
            } else if (state[i] > 0 && state[i] < UNDERFLOW) {
                underflowed[i] = time;
            }
        }
    }

    /** Frees most of its memory, for an orbit that has to wait for others. */
    void forgetTurns() {
        turns.forEach(RecentTurns::clear);
    }

    /** A state shortly before the end. */
    double[] late() {
        return late == null ? trend.last() : late;
    }

    double rebound(int variable) {
        return rebounds[variable];
    }

    /** The states at the latest turning points within a span, in order of time. */
    List<double[]> turnsDuring(Interval times) {
        return IntStream.range(0, turns.size())
                .boxed()
                .flatMap(i -> turns.get(i).list(i).stream())
                .filter(turn -> times.contains(turn.point().time()))
                .sorted(Comparator.comparingDouble(turn -> turn.point().time()))
                .map(Turn::state)
                .toList();
    }

    /** The shortest cycle in the peaks of the variable that moves most, if it has been run twice alike. */
    Optional<Repeat> repeat(double[] scale) {
        List<Interval> ranges = trend.laterHalf();
        double[] moves = Doubles.of(scale.length, i -> ranges.get(i).width() / scale[i]);
        double size = Doubles.largest(moves);
        int liveliest = IntStream.range(0, moves.length)
                .filter(i -> moves[i] == size)
                .findFirst()
                .orElse(0);
        List<Turn> peaks = turns.get(liveliest).list(liveliest).stream()
                .filter(turn -> turn.point().peak())
                .toList();
        IntToDoubleFunction time = k -> peaks.get(k).point().time();
        int last = peaks.size() - 1;
        for (int loops = 1; loops <= MAX_LOOPS && 2 * loops <= last; loops++) {
            Interval cycle = new Interval(time.applyAsDouble(last - loops), time.applyAsDouble(last));
            double gap = Math.max(
                    Doubles.distance(
                                    peaks.get(last).state(),
                                    peaks.get(last - loops).state(),
                                    scale)
                            / size,
                    Math.abs(cycle.width() - (cycle.lower() - time.applyAsDouble(last - 2 * loops))) / cycle.width());
            if (gap <= CONVERGING) {
                // Peaks that stopped long ago were the jitter of a stay near a saddle.
                boolean current = span.upper() - cycle.upper() <= 1.01 * cycle.width();
                return gap <= REPEAT && current ? Optional.of(new Repeat(cycle, loops)) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
