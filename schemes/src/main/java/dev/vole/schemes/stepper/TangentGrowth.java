package dev.vole.schemes.stepper;

import dev.vole.schemes.orbit.Ending;
import java.util.List;
import java.util.function.IntConsumer;

/** Measures how orthonormalised tangent vectors grow along orbits, from which Lyapunov exponents follow. */
public interface TangentGrowth {
    /**
     * What to measure.
     *
     * @param vectors the number of tangent vectors, at most that of the variables
     * @param discard the length of the transient, during which the vectors also find their directions
     * @param length the length that counts
     * @param parts the number of equal parts of it that are measured apart
     */
    record Plan(int vectors, double discard, double length, int parts) {}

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
    record Measured(double[][] logarithms, double length, double[] first, double[] last, Ending ending) {}

    /** {@return how many orbits are best measured in one call} */
    int blockLength();

    /** {@return the growth along one orbit for each list of values of the varied parameters} A listener hears how many parts are done. */
    List<Measured> measure(List<double[]> values, IntConsumer partsDone);
}
