package dev.vole.analysis.attractors;

import java.util.List;

/** Watches one orbit until it has stayed in one neighborhood for long enough. A stray state now and then is forgiven. */
final class CaptureDetector {
    static final int NEEDED = 16;
    private static final int PENALTY = 4;

    private final List<Neighborhood> neighborhoods;
    private int suspect;
    private int score;
    private double since;
    private double[] first = {};
    private boolean roamed;

    CaptureDetector(List<Neighborhood> neighborhoods) {
        this.neighborhoods = neighborhoods;
    }

    /** Sees the next state; the position of the neighborhood that has caught the orbit, or {@link OrbitClassifier#OPEN}. */
    int see(double time, double[] state) {
        if (score > 0) {
            Neighborhood neighborhood = neighborhoods.get(suspect);
            score = neighborhood.holds(state) ? Math.min(score + 1, 2 * NEEDED) : score - PENALTY;
            roamed = roamed || neighborhood.delay == 0 || neighborhood.isSpannedBy(first, state);
            boolean stayed = time - since >= neighborhood.dwell;
            if (score >= NEEDED && stayed && !roamed) {
                score = 0;
            }
            return score >= NEEDED && stayed ? suspect : OrbitClassifier.OPEN;
        }
        for (int k = 0; k < neighborhoods.size() && score <= 0; k++) {
            if (time >= neighborhoods.get(k).delay && neighborhoods.get(k).holds(state)) {
                suspect = k;
                score = 1;
                since = time;
                first = state;
                roamed = false;
            }
        }
        return OrbitClassifier.OPEN;
    }
}
