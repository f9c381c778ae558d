package dev.vole.analysis.dynamics;

import dev.vole.model.interval.Interval;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When one orbit jumps, and when it slides along a threshold.
 *
 * @param count the number of instants at which events change its state
 * @param jumps the first of those, up to {@link #MAX_KEPT}
 * @param slides the spans of time in which it slides, in order
 */
public record Discontinuities(long count, List<Jump> jumps, List<Interval> slides) {
    /** More jumps than any figure can tell apart. */
    public static final int MAX_KEPT = 20_000;

    /** Those of a smooth orbit. */
    public static final Discontinuities NONE = new Discontinuities(0, List.of(), List.of());

    /**
     * What the events of one instant do.
     *
     * @param time when
     * @param before the state before the first
     * @param after the state after the last
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Jump(double time, double[] before, double[] after) {}

    /** {@return those of the orbit from the start, over some time} */
    public static Discontinuities of(Dynamics dynamics, double duration) {
        if (dynamics.has(Need.CONTINUITY)) {
            return NONE;
        }
        return dynamics.stepper()
                .match(
                        flow -> {
                            Recorder seen = new Recorder();
                            OrbitQueue.alone(queue -> flow.follow(
                                    queue, Integrator.REFERENCE, duration, OrbitObserver.after(0, seen::see)));
                            return new Discontinuities(seen.count, List.copyOf(seen.jumps), List.copyOf(seen.slides));
                        },
                        map -> NONE);
    }

    private static final class Recorder {
        private final List<Jump> jumps = new ArrayList<>();
        private final List<Interval> slides = new ArrayList<>();
        private long count;
        private boolean sliding;

        /** Segments of no length come in pairs. This is the state in the first, until the second is seen. */
        private double @Nullable [] before;

        boolean see(Segment segment) {
            if (segment.from() < segment.to()) {
                if (segment.isSliding()) {
                    double from = sliding ? slides.remove(slides.size() - 1).lower() : segment.from();
                    slides.add(new Interval(from, segment.to()));
                }
                sliding = segment.isSliding();
            } else if (before == null) {
                before = segment.stateAt(segment.to());
            } else {
                double[] after = segment.stateAt(segment.to());
                if (!Arrays.equals(before, after) && ++count <= MAX_KEPT) {
                    jumps.add(new Jump(segment.to(), before, after));
                }
                before = null;
            }
            return true;
        }
    }
}
