package dev.vole.schemes.orbit.adaptive;

import dev.vole.model.support.Doubles;

/** What the error of a step is measured against, and the limits of its length. One orbit and a block of them agree in these. */
public final class Tolerances {
    /** An error may be this share of the tolerance times the largest value so far, even when the value is near 0. */
    public static final double PEAK_SHARE = 1e-2;

    /** Even at rest take this many steps, so that a forcing pulse is unlikely to be stepped over. */
    public static final int LEAST_STEP_COUNT = 100;

    /** The first try is this share of the duration: short for any flow, and a few steps make up for it. */
    public static final double FIRST_STEP = 1e-6;

    /** A variable that starts at 0 is judged beside this share of the largest, until it has a size of its own. */
    private static final double INITIAL_SHARE = 1e-6;

    private Tolerances() {}

    /** {@return the size beside which a variable that starts at 0 is judged} */
    public static double sizeOfZero(double[] start) {
        return INITIAL_SHARE * size(start);
    }

    /** The size of a start, which is never 0. */
    static double size(double[] start) {
        double largest = Doubles.largest(start);
        return largest > 0 ? largest : 1;
    }
}
