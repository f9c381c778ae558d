package dev.vole.schemes.space;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/**
 * Follows a model in space on a grid, from one time to the next. For use by one thread.
 *
 * <p>The Laplacian is taken by differences, and not by a transform, whose rounding error would seed an invader all over the
 * habitat, far ahead of its front. A uniform state of a homogeneous model is stepped in one cell, for the same reason.
 */
public final class MethodOfLines {
    /** A step is chosen for this share of the error that is allowed. */
    private static final double SAFETY = 0.7;

    /** The factors between which a step may change. */
    private static final Interval CHANGE = new Interval(0.2, 3);

    /** The first step, as a share of the first interval. It is soon corrected either way. */
    private static final double FIRST_STEP = 1e-2;

    /** A step this short beside the time reached has stalled. */
    private static final double LEAST_STEP = 1e-13;

    /** Reactions that need more steps than this are too stiff to be explicit. */
    private static final int MAX_STEPS = 5_000_000;

    /** A solution that stalls after it has grown by this factor has blown up. */
    private static final double BLOWN_UP = 1e6;

    private final Grid grid;
    private final FieldStepper stepper;

    /** The relative error allowed in a step, or nothing if the step is fixed. */
    private final OptionalDouble tolerance;

    private final double startSize;
    private double size;
    private double time;
    private double step;
    private double lastError = SAFETY;
    private int steps;
    private Ending.Kind kind = Ending.Kind.COMPLETED;

    private MethodOfLines(ReactionDiffusion model, Snapshot start, OptionalDouble tolerance, double step) {
        if (Graph.switchesOn(model.reactions(), List.of(DynamicalSystem.TIME))) {
            throw new InvalidInputException(
                    "seasons that switch on and off are not supported in a model with diffusion,"
                            + " since a step could pass over one; write a smooth forcing, as with sin or tanh");
        }
        this.grid = start.grid();
        this.tolerance = tolerance;
        this.step = step;
        this.time = start.time();
        this.startSize = Doubles.largest(
                Doubles.of(model.skeleton().dimension(), i -> start.range(i).magnitude()));
        this.stepper = new FieldStepper(
                model,
                start,
                start.isUniform() && model.isHomogeneous()
                        ? new Grid(
                                grid.extent(), Collections.nCopies(grid.cells().size(), 1), false)
                        : grid,
                tolerance.isPresent() ? WMethod.THIRD_ORDER : WMethod.EULER,
                tolerance.isPresent() ? Laplacian.FOURTH_ORDER : Laplacian.SECOND_ORDER);
    }

    /**
     * {@return a simulation of fourth order in space and third in time, which treats diffusion implicitly and chooses its steps}
     *
     * @param model the model
     * @param start its state on a grid
     * @param tolerance the error allowed in a step, relative to each variable's spread over the habitat and its change
     * @throws InvalidInputException if a rate switches with time
     */
    public static MethodOfLines adaptive(ReactionDiffusion model, Snapshot start, double tolerance) {
        return new MethodOfLines(model, start, OptionalDouble.of(tolerance), 0);
    }

    /**
     * {@return the scheme of most papers: Euler's method with the five-point Laplacian, which is only conditionally stable}
     *
     * @param model the model
     * @param start its state on a grid
     * @param step the fixed step
     * @throws InvalidInputException if a rate switches with time
     */
    public static MethodOfLines explicit(ReactionDiffusion model, Snapshot start, double step) {
        return new MethodOfLines(model, start, OptionalDouble.empty(), step);
    }

    /**
     * {@return the state at a later time, or the last one that could be reached} A fixed step stops at its multiple nearest
     * to that time.
     *
     * @param target the time
     * @throws CancellationException if the thread is interrupted
     */
    public Snapshot advanceTo(double target) {
        while (kind == Ending.Kind.COMPLETED && time + (tolerance.isPresent() ? 0 : step / 2) < target) {
            Cancellation.check();
            if (tolerance.isPresent()) {
                adaptiveStep(target, tolerance.getAsDouble());
            } else {
                fixedStep();
            }
        }
        return stepper.snapshot(grid, time);
    }

    private void fixedStep() {
        stepper.attempt(time, step);
        double reached = stepper.size();
        kind = Ending.Kind.after(new double[] {size}, new double[] {reached});
        if (kind == Ending.Kind.COMPLETED) {
            stepper.accept();
            size = reached;
            time = ++steps * step;
        }
    }

    /** The steps to the target are made equal. Their control is proportional and integral (Gustafsson 1991). */
    private void adaptiveStep(double target, double allowed) {
        step = step > 0 ? step : FIRST_STEP * (target - time);
        double left = Math.ceil((target - time) / step);
        double length = (target - time) / left;
        double error = stepper.attempt(time, length) / allowed;
        if (error <= 1) {
            stepper.accept();
            size = stepper.size();
            time = left == 1 ? target : time + length;
            error = Math.max(error, Math.ulp(1.0));
            double change = CHANGE.clamp(Math.pow(SAFETY / error, 0.2) * Math.pow(lastError / error, 0.1));
            step = change > 1 ? Math.max(step, change * length) : change * length;
            lastError = error;
        } else {
            step = length * (Double.isNaN(error) ? CHANGE.lower() : CHANGE.clamp(Math.cbrt(SAFETY / error)));
        }
        if (size > Ending.DIVERGENCE) {
            kind = Ending.Kind.DIVERGED;
        } else if (++steps > MAX_STEPS || step < LEAST_STEP * (time > 0 ? time : LEAST_STEP * target)) {
            kind = size > BLOWN_UP * startSize && steps <= MAX_STEPS
                    ? Ending.Kind.DIVERGED
                    : Double.isNaN(error) ? Ending.Kind.UNDEFINED : Ending.Kind.STALLED;
        }
    }

    /** {@return whether it has reached every time that was asked for, and the last time reached} */
    public Ending ending() {
        return new Ending(kind, time);
    }

    /** {@return the number of steps tried so far} */
    public int steps() {
        return steps;
    }
}
