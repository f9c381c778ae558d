package dev.vole.analysis.attractors;

import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a flow's orbit after its transient, with states close enough to draw. A very long one is cut short. */
final class RecordedOrbit implements OrbitObserver {
    private static final int POINTS_PER_STEP = 6;
    private static final int MAX_POINTS = 300_000;

    final List<double[]> points = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final List<OrbitSummary.Turn> turns = new ArrayList<>();
    private final double discard;

    RecordedOrbit(double discard) {
        this.discard = discard;
    }

    @Override
    public double from() {
        return discard;
    }

    @Override
    public boolean see(Segment segment) {
        Interval span = new Interval(segment.from(), segment.to());
        int count = span.width() > 0 ? POINTS_PER_STEP : 1;
        for (int k = 1; k <= count; k++) {
            times.add(span.at((double) k / count));
            points.add(segment.stateAt(times.get(times.size() - 1)));
        }
        for (TurningPoint point : segment.turningPoints()) {
            turns.add(new OrbitSummary.Turn(point, segment.stateAt(point.time())));
        }
        return points.size() < MAX_POINTS;
    }

    OrbitSummary summary() {
        OrbitSummary summary = new OrbitSummary(points.get(0).length, discard, times.get(times.size() - 1) - discard);
        turns.forEach(summary::see);
        IntStream.range(0, times.size()).forEach(k -> summary.see(times.get(k), points.get(k)));
        return summary;
    }

    /** The states within a span, with the peaks among them, and both sides of each jump. */
    List<double[]> during(Interval span) {
        Stream<Map.Entry<Double, double[]>> passed =
                IntStream.range(0, times.size()).mapToObj(k -> Map.entry(times.get(k), points.get(k)));
        Stream<Map.Entry<Double, double[]>> peaks = turns.stream()
                .filter(turn -> turn.point().peak()
                        && Collections.binarySearch(times, turn.point().time()) < 0)
                .map(turn -> Map.entry(turn.point().time(), turn.state()));
        return Stream.concat(passed, peaks)
                .filter(entry -> span.contains(entry.getKey()))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
