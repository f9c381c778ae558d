package dev.vole.schemes.stepper;

import dev.vole.schemes.orbit.Ending;

/** How orthonormalised tangent vectors grow along orbits, from which Lyapunov exponents follow. */
public final class TangentGrowth {
    /** The parts of an orbit among which the error of an exponent is usually estimated. */
    public static final int PARTS = 20;

    private TangentGrowth() {}

    /**
     * What to measure.
     *
     * @param vectors the number of tangent vectors, at most that of the variables
     * @param discard the length of the transient, during which the vectors also find their directions
     * @param length the length that counts
     * @param parts the number of equal parts of it that are measured apart
     * @param tolerance in continuous time, the relative error allowed in one step
     */
    public record Plan(int vectors, double discard, double length, int parts, double tolerance) {
        /** The tolerance for exponents that are reported. */
        public static final double REPORTED = 1e-8;

        /** The tolerance for those of which mainly the signs matter. */
        public static final double SIGNS = 1e-7;

        /** Plans for exponents that are reported. */
        public Plan(int vectors, double discard, double length, int parts) {
            this(vectors, discard, length, parts, REPORTED);
        }
    }

    /**
     * The growth along one orbit. Only its ending has a meaning unless it was completed.
     *
     * @param logarithms for each vector, the logarithm of its growth in each part
     * @param length the length measured, which in discrete time is whole
     * @param first the state at which that began
     * @param last the state at which it ended
     * @param ending how the orbit ended
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Measured(double[][] logarithms, double length, double[] first, double[] last, Ending ending) {}
}
