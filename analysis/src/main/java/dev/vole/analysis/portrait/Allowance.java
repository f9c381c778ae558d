package dev.vole.analysis.portrait;

/** What is left for one branch of a manifold: a length, since more would fill the picture, and a number of steps. */
final class Allowance {
    /** Length outside the window counts for this share. */
    private static final double UNSEEN = 0.04;
    /** The steps that may be tried, which take about a twentieth of a second; and those where the map is an integration. */
    private static final int STEPS = 60_000;

    private static final int COMPUTED_STEPS = 600;

    private final PlanarMap map;
    private double length;
    private int steps;

    /** Allows a length, in sides of the window. */
    Allowance(PlanarMap map, double length) {
        this.map = map;
        this.length = length;
        this.steps = map.isComputed() ? COMPUTED_STEPS : STEPS;
    }

    boolean isSpent() {
        return length <= 0 || steps <= 0;
    }

    double length() {
        return length;
    }

    void tryStep() {
        steps--;
    }

    void draw(double[] from, double[] to) {
        length -= (map.shows(to) ? 1 : UNSEEN) * map.distance(from, to);
    }
}
