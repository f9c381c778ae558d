package dev.vole.analysis.portrait;

import dev.vole.model.DiscreteMap;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import dev.vole.schemes.stepper.DiscreteStepper;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A map of the plane, forward and backward, with lengths measured by a window. For one thread. */
final class PlanarMap {
    /** Orbits are followed this many windows outside, since they may come back. */
    private static final double REACH = 30;
    /** A chord may miss its curve by this share of the window, or by the next where each step is an integration. */
    private static final double TOLERANCE = 2e-5;

    private static final double COMPUTED_TOLERANCE = 2e-4;
    /** Newton's method ends with a correction below this share of the window, which leaves an error of its square. */
    private static final double CONVERGED = 1e-8;

    private static final double COMPUTED_CONVERGED = 1e-6;
    /** Ends this close are one point that was computed twice; an integration repeats less closely. */
    private static final double JOINED = 1e-9;

    private static final double COMPUTED_JOINED = 1e-5;
    private static final int ITERATIONS = 12;
    /** A state may lie this share of the window outside the domain through rounding, and is then put on its edge. */
    private static final double EDGE = 1e-9;
    /** The operations that are spent around each evaluation. */
    private static final int OVERHEAD = 150;

    /**
     * An image or a preimage.
     *
     * @param reversing whether the Jacobian at a preimage has a negative determinant, which changes at a fold
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Image(double[] point, boolean reversing) {}

    final Window window;
    /** The part of the domain in which orbits are followed. */
    final List<Interval> region;

    private final boolean computed;
    private final double[] widths;
    private final double[] parameters;
    private final double[] inputs;
    private final DiscreteStepper.Step step;
    private final BiFunction<double[], double[], DiscreteStepper.Linearized> linearized;

    PlanarMap(DiscreteMap map, Window shown, Window searched) {
        List<Interval> domain = map.domain();
        DiscreteStepper stepper = DiscreteStepper.of(map);
        this.window = shown;
        this.region = IntStream.range(0, 2)
                .mapToObj(i ->
                        searched.side(i).widen(REACH * searched.side(i).width()).intersect(domain.get(i)))
                .toList();
        this.computed = Graph.isComputed(map.next());
        this.widths = shown.widths();
        this.parameters = map.parameterValues();
        this.inputs = Doubles.concat(new double[2], parameters);
        this.step = stepper.step(List.of());
        this.linearized = stepper.linearizedStep(List.of());
    }

    boolean isComputed() {
        return computed;
    }

    double tolerance() {
        return computed ? COMPUTED_TOLERANCE : TOLERANCE;
    }

    double joined() {
        return computed ? COMPUTED_JOINED : JOINED;
    }

    double[] next(double[] point) {
        Work.spend(OVERHEAD);
        System.arraycopy(point, 0, inputs, 0, 2);
        double[] next = new double[2];
        step.apply(inputs, next);
        return next;
    }

    /** The Jacobian less the identity, by rows. */
    double[] slope(double[] point) {
        return linearized.apply(point, parameters).slope();
    }

    /** The preimage that Newton's method reaches from a guess, if it reaches one. */
    Optional<Image> previous(double[] target, double[] guess) {
        double[] point = guess;
        double last = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Image moved = corrected(target, point);
            double size = distance(point, moved.point());
            if (size <= (computed ? COMPUTED_CONVERGED : CONVERGED)) {
                return Optional.of(moved);
            } else if (!(size < last)) {
                break;
            }
            last = size;
            point = moved.point();
        }
        return Optional.empty();
    }

    /** A guess at a preimage after one step of Newton's method. */
    Image corrected(double[] target, double[] guess) {
        Work.spend(OVERHEAD);
        DiscreteStepper.Linearized here = linearized.apply(guess, parameters);
        double[] s = here.slope();
        double[] gap = Doubles.plus(target, -1, here.next());
        double determinant = (1 + s[0]) * (1 + s[3]) - s[1] * s[2];
        return new Image(
                new double[] {
                    guess[0] + ((1 + s[3]) * gap[0] - s[1] * gap[1]) / determinant,
                    guess[1] + ((1 + s[0]) * gap[1] - s[2] * gap[0]) / determinant
                },
                determinant < 0);
    }

    boolean holds(double[] point) {
        return Math.abs(region.get(0).clamp(point[0]) - point[0]) <= EDGE * widths[0]
                && Math.abs(region.get(1).clamp(point[1]) - point[1]) <= EDGE * widths[1];
    }

    /** An image that lies in the region. */
    Optional<Image> kept(Image image) {
        double[] point = image.point();
        return holds(point)
                ? Optional.of(new Image(
                        new double[] {
                            region.get(0).clamp(point[0]), region.get(1).clamp(point[1])
                        },
                        image.reversing()))
                : Optional.empty();
    }

    /** In sides of the window, and outside it relative to the distance from it, so that far curves need few points. */
    double distance(double[] first, double[] second) {
        double x = (first[0] - second[0]) / unit(0, first[0], second[0]);
        double y = (first[1] - second[1]) / unit(1, first[1], second[1]);
        return Math.sqrt(x * x + y * y);
    }

    private double unit(int axis, double first, double second) {
        Interval side = window.side(axis);
        return widths[axis]
                + Math.max(0, Math.max(side.lower() - Math.max(first, second), Math.min(first, second) - side.upper()));
    }

    boolean shows(double[] point) {
        return window.side(0).contains(point[0]) && window.side(1).contains(point[1]);
    }
}
