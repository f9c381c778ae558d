package dev.vole.analysis.consistency;

import dev.vole.model.State;

/**
 * Where a failure can be seen again.
 *
 * @param kind what to look at
 * @param state the state that shows it
 * @param steps for an orbit, the number of steps to take from that state; else 0
 */
public record Witness(Kind kind, State state, int steps) {
    /** What to look at. */
    public enum Kind {
        /** The scheme's equations, which tend to other rates at the state. */
        RATES,
        /** The orbit from the state. */
        ORBIT,
        /** The fixed points at or near the state. */
        FIXED_POINT
    }

    static Witness orbit(State start, int steps) {
        return new Witness(Kind.ORBIT, start, steps);
    }

    static Witness fixedPoint(State state) {
        return new Witness(Kind.FIXED_POINT, state, 0);
    }
}
