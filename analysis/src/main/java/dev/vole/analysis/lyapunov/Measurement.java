package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import java.util.List;

/**
 * The exponents of one orbit as they were measured, before any is confirmed as chaos.
 *
 * @param exponents the exponents
 * @param first the state at which the average began
 * @param last the state at which it ended
 */
@SuppressWarnings("ArrayRecordComponent")
record Measurement(Exponents exponents, double[] first, double[] last) {
    /** Some of the largest exponents of the orbit from a system's start. */
    static Measurement of(DynamicalSystem system, int count, Averaging averaging, Progress progress) {
        int vectors = Math.min(count, system.dimension());
        return system instanceof Flow flow
                ? new FlowExponents(flow, vectors, averaging).measure(progress)
                : new MapExponents((DiscreteMap) system, List.of(), vectors, averaging)
                        .measure(List.of(new double[0]), progress)
                        .get(0);
    }
}
