package dev.vole.analysis.portrait;

import dev.vole.model.Flow;
import dev.vole.model.State;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * An unstable limit cycle of a planar flow, found numerically as the limit of an orbit backward in time. It is the edge of
 * the basins on its two sides.
 *
 * @param period its period
 * @param points one turn of it, in the direction of the flow
 */
public record RepellingCycle(double period, List<State> points) {
    /**
     * {@return the repelling cycles that orbits reach backward from beside some attractors}
     *
     * @param flow a flow of two variables that does not depend on time
     * @param attracting a state on each of its attractors
     * @param window where to look; an orbit is given up two windows outside
     * @param duration how long to follow each orbit
     * @throws CancellationException if the thread is interrupted
     */
    public static List<RepellingCycle> of(Flow flow, List<State> attracting, Window window, double duration) {
        return new RepellingCycleSearch(flow, window, duration).run(attracting);
    }
}
