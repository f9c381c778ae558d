package dev.vole.analysis.attractors;

import java.util.List;

/** Watches one orbit until it has stayed in one trap for long enough. A stray state now and then is forgiven. */
final class Vigil {
    static final int NEEDED = 16;
    private static final int PENALTY = 4;

    private final List<Trap> traps;
    private int suspect;
    private int score;
    private double since;
    private double[] first = {};
    private boolean roamed;

    Vigil(List<Trap> traps) {
        this.traps = traps;
    }

    /** Sees the next state; the position of the trap that has caught the orbit, or {@link Explorer#OPEN}. */
    int see(double time, double[] state) {
        if (score > 0) {
            Trap trap = traps.get(suspect);
            score = trap.holds(state) ? Math.min(score + 1, 2 * NEEDED) : score - PENALTY;
            roamed = roamed || trap.delay == 0 || trap.isSpannedBy(first, state);
            boolean stayed = time - since >= trap.dwell;
            if (score >= NEEDED && stayed && !roamed) {
                score = 0;
            }
            return score >= NEEDED && stayed ? suspect : Explorer.OPEN;
        }
        for (int k = 0; k < traps.size() && score <= 0; k++) {
            if (time >= traps.get(k).delay && traps.get(k).holds(state)) {
                suspect = k;
                score = 1;
                since = time;
                first = state;
                roamed = false;
            }
        }
        return Explorer.OPEN;
    }
}
