package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Segment;
import java.util.function.Predicate;

/** Sees the steps of one orbit in turn. It must not follow other orbits meanwhile. */
public interface OrbitObserver {
    /** Wants to see nothing. */
    OrbitObserver NONE = after(Double.POSITIVE_INFINITY, segment -> true);

    /** {@return an observer that sees all steps after a transient, and tells whether to go on} */
    static OrbitObserver after(double time, Predicate<Segment> observer) {
        return new OrbitObserver() {
            @Override
            public double from() {
                return time;
            }

            @Override
            public boolean see(Segment segment) {
                return observer.test(segment);
            }
        };
    }

    /**
     * {@return the time from which it wants to see the orbit} It is asked again after each step that it sees. If that time
     * lies ahead, the next step that it sees begins exactly there, and those between cost several times less.
     */
    double from();

    /** {@return whether to go on after this step} */
    boolean see(Segment segment);
}
