package dev.vole.analysis.lyapunov;

import dev.vole.analysis.Progress;
import dev.vole.schemes.stepper.Stepper;
import dev.vole.schemes.stepper.TangentGrowth;
import java.util.Arrays;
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
    /** Some of the largest exponents of the orbit from a stepper's start. */
    static Measurement of(Stepper stepper, int count, Averaging averaging, Progress progress) {
        return of(stepper.tangentGrowth(List.of(), plan(stepper, count, averaging))
                .measure(List.of(new double[0]), parts -> progress.report(Exponents.STAGE, parts, Exponent.PARTS))
                .get(0));
    }

    static Measurement of(TangentGrowth.Measured growth) {
        List<Exponent> spectrum = Arrays.stream(growth.logarithms())
                .map(parts -> Exponent.of(parts, growth.length()))
                .toList();
        return new Measurement(new Exponents(spectrum, growth.ending()), growth.first(), growth.last());
    }

    static TangentGrowth.Plan plan(Stepper stepper, int count, Averaging averaging) {
        return new TangentGrowth.Plan(
                Math.min(count, stepper.system().dimension()), averaging.discard(), averaging.length(), Exponent.PARTS);
    }
}
