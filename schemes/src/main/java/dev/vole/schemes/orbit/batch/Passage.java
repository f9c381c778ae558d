package dev.vole.schemes.orbit.batch;

import dev.vole.schemes.orbit.Integrator;

/**
 * How an orbit is to be followed.
 *
 * @param accuracy the tolerance, and the steps after which an orbit that is far from its end has stalled
 * @param duration how long, from time 0
 * @param longestStep the longest step allowed
 */
record Passage(Integrator accuracy, double duration, double longestStep) {
    /** Steps in a lane are cheap, so an orbit whose pace will take it to its end may have this many times its limit. */
    private static final int PATIENCE = 10;

    /** Whether an orbit has taken too many steps to come to a time. */
    boolean hasStalled(long steps, double time) {
        return steps >= accuracy.maxSteps()
                && (double) steps * duration > (double) PATIENCE * accuracy.maxSteps() * time;
    }
}
