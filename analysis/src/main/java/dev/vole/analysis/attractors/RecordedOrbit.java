package dev.vole.analysis.attractors;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a flow's orbit after its transient: states close enough to draw, and the peaks of each variable. */
final class RecordedOrbit implements Predicate<Segment> {
    static final int MAX_LOOPS = 32;

    static final int POINTS_PER_STEP = 6;
    private static final int MAX_POINTS = 300_000;

    /** Peaks repeat if they agree to this share of the orbit's own size, and their intervals likewise. */
    private static final double REPEAT = 1e-5;

    /** Peaks that agree this well at a shorter lag are still converging on a shorter cycle. */
    private static final double CONVERGING = 2e-3;

    /** A cycle that ends at the last peak. */
    record Repeat(Interval span, int loops) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Peak(double time, double[] state) {}

    final List<double[]> points = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final List<List<Peak>> peaks;
    private final double discard;

    RecordedOrbit(int dimension, double discard) {
        this.peaks =
                Stream.<List<Peak>>generate(ArrayList::new).limit(dimension).toList();
        this.discard = discard;
    }

    @Override
    public boolean test(Segment segment) {
        if (segment.to() > discard) {
            Interval span = new Interval(Math.max(segment.from(), discard), segment.to());
            for (int k = 1; k <= POINTS_PER_STEP; k++) {
                times.add(span.at((double) k / POINTS_PER_STEP));
                points.add(segment.stateAt(times.get(times.size() - 1)));
            }
            for (TurningPoint turn : TurningPoint.within(segment, span)) {
                if (turn.peak()) {
                    peaks.get(turn.variable()).add(new Peak(turn.time(), segment.stateAt(turn.time())));
                }
            }
        }
        return points.size() < MAX_POINTS;
    }

    double[] last() {
        return points.get(points.size() - 1);
    }

    Trend trend() {
        Trend trend = new Trend(peaks.size(), discard, length());
        IntStream.range(0, times.size()).forEach(k -> trend.see(times.get(k), points.get(k)));
        return trend;
    }

    /** The time covered. */
    double length() {
        return times.get(times.size() - 1) - discard;
    }

    /** The states of one turn of a cycle, with the peaks among them. */
    List<double[]> during(Interval span) {
        TreeMap<Double, double[]> turn = new TreeMap<>();
        IntStream.range(0, times.size())
                .filter(k -> span.contains(times.get(k)))
                .forEach(k -> turn.put(times.get(k), points.get(k)));
        peaks.stream()
                .flatMap(List::stream)
                .filter(peak -> span.contains(peak.time()))
                .forEach(peak -> turn.put(peak.time(), peak.state()));
        return List.copyOf(turn.values());
    }

    /** The shortest cycle in the peaks of the variable that moves most, if it has been run twice alike. */
    Optional<Repeat> repeat(double[] scale) {
        double[] moves = Doubles.of(scale.length, i -> {
            DoubleSummaryStatistics values = points.stream()
                    .skip(points.size() / 2)
                    .mapToDouble(point -> point[i])
                    .summaryStatistics();
            return (values.getMax() - values.getMin()) / scale[i];
        });
        double size = Doubles.largest(moves);
        List<Peak> series = peaks.get(IntStream.range(0, moves.length)
                .filter(i -> moves[i] == size)
                .findFirst()
                .orElse(0));
        int last = series.size() - 1;
        for (int loops = 1; loops <= MAX_LOOPS && 2 * loops <= last; loops++) {
            Interval span = new Interval(
                    series.get(last - loops).time(), series.get(last).time());
            double gap = Math.max(
                    Doubles.distance(
                                    series.get(last).state(),
                                    series.get(last - loops).state(),
                                    scale)
                            / size,
                    Math.abs(span.width()
                                    - (span.lower()
                                            - series.get(last - 2 * loops).time()))
                            / span.width());
            if (gap <= CONVERGING) {
                // Peaks that stopped long ago were the jitter of a stay near a saddle.
                boolean current = times.get(times.size() - 1) - span.upper() <= 1.01 * span.width();
                return gap <= REPEAT && current ? Optional.of(new Repeat(span, loops)) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
