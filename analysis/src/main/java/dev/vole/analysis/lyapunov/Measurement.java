package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.schemes.orbit.batch.OrbitQueue;
import dev.vole.schemes.orbit.batch.Pending;
import dev.vole.schemes.stepper.Stepper;
import dev.vole.schemes.stepper.TangentGrowth;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exponents of one orbit as they were measured, before any is confirmed as chaos.
 *
 * @param exponents the exponents
 * @param first the state at which the average began
 * @param last the state at which it ended
 */
@SuppressWarnings("ArrayRecordComponent")
record Measurement(Exponents exponents, double[] first, double[] last) {
    /** Some of the largest exponents of the orbit from a stepper's start. */
    static Pending<Measurement> of(
            OrbitQueue queue, Stepper stepper, int count, Averaging averaging, Progress progress) {
        TangentGrowth.Plan plan = new TangentGrowth.Plan(
                Math.min(count, stepper.system().dimension()),
                averaging.discard(),
                averaging.length(),
                TangentGrowth.PARTS);
        return stepper.tangentGrowth(queue, plan, parts -> progress.report(Exponents.STAGE, parts, TangentGrowth.PARTS))
                .map(growth -> of(growth, plan.vectors()));
    }

    /** A vector that has no growth has vanished. */
    private static Measurement of(TangentGrowth.Measured growth, int vectors) {
        double[][] logarithms = growth.logarithms();
        List<Exponent> spectrum = IntStream.range(0, vectors)
                .mapToObj(k ->
                        k < logarithms.length ? Exponent.of(logarithms[k], growth.length()) : Exponent.MINUS_INFINITY)
                .toList();
        return new Measurement(new Exponents(spectrum, growth.ending()), growth.first(), growth.last());
    }
}
