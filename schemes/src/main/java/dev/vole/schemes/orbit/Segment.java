package dev.vole.schemes.orbit;

import dev.vole.model.interval.Interval;
import java.util.List;

/**
 * The solution over one step of the integrator. It is valid only while it is being observed. Where the orbit switches or
 * jumps, two segments of no length hold the states before and after.
 */
public interface Segment {
    /** {@return the time at its beginning} */
    double from();

    /** {@return the time at its end} */
    double to();

    /**
     * {@return the state at any time within it, about as accurate as at its ends}
     *
     * @param time a time from {@link #from()} to {@link #to()}
     */
    double[] stateAt(double time);

    /**
     * {@return the time derivative of the state at any time within it}
     *
     * @param time a time from {@link #from()} to {@link #to()}
     */
    double[] ratesAt(double time);

    /** {@return the times within it at which a variable turns round, in order for each variable} */
    default List<TurningPoint> turningPoints() {
        return TurningPoint.within(this, new Interval(from(), to()));
    }

    /** {@return whether the orbit slides along a threshold during it} */
    default boolean isSliding() {
        return false;
    }
}
