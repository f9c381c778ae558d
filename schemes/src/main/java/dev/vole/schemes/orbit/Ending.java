package dev.vole.schemes.orbit;

import java.util.Arrays;

/**
 * How and when following an orbit stopped.
 *
 * @param kind what happened
 * @param time the last time at which the state is known
 */
public record Ending(Kind kind, double time) {
    /** An orbit has diverged once a variable passes this size, far beyond any population and short of overflow. */
    public static final double DIVERGENCE = 1e100;

    /** From a state of this size one step can overflow on its way to a NaN, which then means divergence. */
    private static final double OVERFLOWING = 1e15;

    /** What happened. */
    public enum Kind {
        /** It was followed as far as asked. */
        COMPLETED,
        /** It grew without bound. */
        DIVERGED,
        /** The equations have no value at the state reached, or an implicit step has no root. */
        UNDEFINED,
        /** The integrator could not go on within its limits. */
        STALLED,
        /** Events came ever faster, and would be endless before some time. */
        ACCUMULATED;

        /**
         * {@return how an orbit ends that reaches this state: completed, if it can go on}
         *
         * @param state the value of each variable
         */
        public static Kind at(double[] state) {
            Kind kind = COMPLETED;
            for (double value : state) {
                if (Math.abs(value) > DIVERGENCE) {
                    return DIVERGED;
                }
                kind = Double.isNaN(value) ? UNDEFINED : kind;
            }
            return kind;
        }

        /**
         * {@return the same after a step from another state} A step from a huge state overflows before it ends.
         *
         * @param previous the state before the step; entries beyond the variables are ignored
         * @param state the state after it
         */
        public static Kind after(double[] previous, double[] state) {
            Kind kind = at(state);
            return kind == UNDEFINED
                            && Arrays.stream(previous).limit(state.length).anyMatch(x -> Math.abs(x) > OVERFLOWING)
                    ? DIVERGED
                    : kind;
        }
    }

    /** {@return whether the orbit was followed as far as asked} */
    public boolean isCompleted() {
        return kind == Kind.COMPLETED;
    }
}
