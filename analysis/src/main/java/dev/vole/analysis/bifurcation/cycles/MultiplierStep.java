package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A step along the curve on which a function of the multipliers vanishes. The surface is smooth through folds and cusps of cycles,
 * so in its own two coordinates the curve is a plain level line, found by the secant method.
 *
 * @param solver the collocation on this step's mesh
 * @param type the bifurcation
 * @param from the cycle from which it starts
 * @param along the direction of the curve
 * @param aside the direction in which the test function rises
 * @param slope how fast it does
 */
record MultiplierStep(
        Collocation solver,
        BifurcationType type,
        PeriodicOrbit from,
        PeriodicOrbit along,
        PeriodicOrbit aside,
        double slope)
        implements SurfaceStep {
    /** The slopes of the test function, which only steer, are differences over this share of the cycle's amplitude. */
    private static final double DIFFERENCE = 1e-4;

    /** The curve is located to this length. */
    private static final double LOCATED = 1e-7;

    /** The corrector may move a cycle by this share of the step, so that the curve turns by about 7 degrees. */
    private static final double MAX_DRIFT = 0.06;

    private static final int MAX_SECANTS = 8;

    /** Where another surface of cycles crosses, the equations are singular. The multiplier is held this far from 1 there. */
    static final double SHORT_OF_CROSSING = 1e-6;

    /** The step from a cycle, in the direction nearer to its first tangent. It starts where the curve lies on this mesh. */
    static Optional<SurfaceStep> of(
            Collocation solver, BifurcationType type, Collocation.Patch centre, double amplitude) {
        PeriodicOrbit first = unit(solver, centre.tangents().get(0));
        PeriodicOrbit second = unit(
                solver,
                centre.tangents().get(1).plus(-solver.dot(centre.tangents().get(1), first), first));
        double step = DIFFERENCE * Math.min(1, 10 * amplitude);
        double value = test(solver, type, centre.orbit());
        double a = (test(solver, type, centre.orbit().plus(step, first)) - value) / step;
        double b = (test(solver, type, centre.orbit().plus(step, second)) - value) / step;
        double slope = Math.hypot(a, b);
        PeriodicOrbit aside = first.times(a / slope).plus(b / slope, second);
        return slope > 0
                ? Optional.of(new MultiplierStep(
                        solver,
                        type,
                        centre.orbit().plus(-value / slope, aside),
                        first.times(b).plus(-a, second).times(Math.copySign(1 / slope, b)),
                        aside,
                        slope))
                : Optional.empty();
    }

    private static PeriodicOrbit unit(Collocation solver, PeriodicOrbit change) {
        return change.times(1 / solver.length(change));
    }

    @Override
    public Optional<Collocation.Patch> at(double distance, double share) {
        PeriodicOrbit expected = from.plus(distance, along);
        PeriodicOrbit guess = expected;
        double rise = slope;
        double move = 0;
        double before = 0;
        for (int k = 0; k < MAX_SECANTS; k++) {
            Optional<Collocation.Patch> found = solver.correct(guess, List.of(along, aside))
                    .filter(cycle ->
                            solver.length(cycle.orbit().plus(-1, expected)) < MAX_DRIFT * distance + 10 * LOCATED);
            double value = found.map(cycle -> test(solver, type, cycle.orbit())).orElse(Double.NaN);
            rise = k == 0 ? rise : (value - before) / move;
            move = -value / rise;
            if (Math.abs(move) < LOCATED || !Double.isFinite(move)) {
                return found.filter(cycle -> Math.abs(value) < LOCATED * 10 * slope);
            }
            guess = found.orElseThrow()
                    .orbit()
                    .plus(move, found.orElseThrow().tangents().get(1));
            before = value;
        }
        return Optional.empty();
    }

    /** A product over the multipliers or their pairs, so that it is smooth where two meet. Large factors are tempered. */
    private static double test(Collocation solver, BifurcationType type, PeriodicOrbit cycle) {
        List<Complex> multipliers = solver.multipliers(cycle).stream()
                .map(own -> new Complex(own.re(), own.im()))
                .toList();
        Stream<Complex> critical = type == BifurcationType.NEIMARK_SACKER
                ? IntStream.range(0, multipliers.size())
                        .boxed()
                        .flatMap(i -> multipliers.stream().limit(i).map(multipliers.get(i)::multiply))
                : multipliers.stream();
        double root = type == BifurcationType.FLIP ? -1 : type.isCrossing() ? 1 + SHORT_OF_CROSSING : 1;
        return critical.map(value -> value.subtract(root).divide(Math.sqrt(Math.hypot(1, value.abs()))))
                .reduce(Complex::multiply)
                .map(Complex::getReal)
                .orElse(Double.NaN);
    }
}
