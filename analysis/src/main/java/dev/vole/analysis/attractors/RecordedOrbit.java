package dev.vole.analysis.attractors;

import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.TurningPoint;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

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
        for (int k = 1; k <= POINTS_PER_STEP; k++) {
            times.add(span.at((double) k / POINTS_PER_STEP));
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

    /** The states within a span, with the peaks among them. */
    List<double[]> during(Interval span) {
        TreeMap<Double, double[]> states = new TreeMap<>();
        IntStream.range(0, times.size())
                .filter(k -> span.contains(times.get(k)))
                .forEach(k -> states.put(times.get(k), points.get(k)));
        turns.stream()
                .filter(turn ->
                        turn.point().peak() && span.contains(turn.point().time()))
                .forEach(turn -> states.put(turn.point().time(), turn.state()));
        return List.copyOf(states.values());
    }
}
