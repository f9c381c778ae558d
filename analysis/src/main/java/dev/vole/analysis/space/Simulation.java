package dev.vole.analysis.space;

import dev.vole.analysis.Progress;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.space.Snapshot;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * A model in space, followed from its start.
 *
 * @param frames its states in order of time, from the start to the last one reached
 * @param ending how it ended
 * @param steps the number of steps that were tried
 * @param tolerance the error allowed in a step, unless the step was fixed
 * @param gridError the largest {@linkplain Snapshot#truncationError relative error of the Laplacian} in the later frames
 * @param fronts the fronts that were seen to move
 */
public record Simulation(
        List<Snapshot> frames,
        Ending ending,
        int steps,
        OptionalDouble tolerance,
        double gridError,
        List<Front> fronts) {
    /** With a larger error of the Laplacian, a wave has fewer than about five cells to its length. */
    public static final double UNRESOLVED = 0.02;

    /**
     * {@return a simulation} A grid that was not given is refined until it resolves the solution, or reaches a limit.
     *
     * @param model the model
     * @param plan what to simulate
     * @param progress who hears how far it has come
     * @param soFar is given the frames that are done, after each
     * @throws InvalidInputException if the equations are ill-posed, a rate switches with time, or the grid or the frames that
     *     are asked for would be too large
     * @throws CancellationException if the thread is interrupted
     */
    public static Simulation of(ReactionDiffusion model, Plan plan, Progress progress, Consumer<Simulation> soFar) {
        return new Simulator(model, plan, progress, soFar).run();
    }

    /**
     * {@return the same, of which nobody hears until it is done}
     *
     * @param model the model
     * @param plan what to simulate
     */
    public static Simulation of(ReactionDiffusion model, Plan plan) {
        return of(model, plan, Progress.NONE, part -> {});
    }

    /** {@return the last state reached} */
    public Snapshot last() {
        return frames.get(frames.size() - 1);
    }

    /**
     * {@return the frame nearest to a time}
     *
     * @param time the time
     */
    public Snapshot at(double time) {
        return Collections.min(frames, Comparator.comparingDouble(frame -> Math.abs(frame.time() - time)));
    }

    /** {@return whether the grid is fine enough for what was seen on it} */
    public boolean isResolved() {
        return gridError <= UNRESOLVED;
    }
}
