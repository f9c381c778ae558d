package dev.vole.analysis.space;

import dev.vole.analysis.Progress;
import dev.vole.analysis.stability.Posedness;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.MethodOfLines;
import dev.vole.schemes.space.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses what a {@link Plan} leaves open, and runs it. */
final class Simulator {
    /** The usual errors of a step. A line is cheap, and gets digits to report; a plane gets a picture good to about 1%. */
    private static final double LINE_TOLERANCE = 1e-6;

    private static final double PLANE_TOLERANCE = 1e-3;

    /** The error of the Laplacian to which the grid of a line is refined. That of a plane only has to resolve. */
    private static final double LINE_GRID_ERROR = 1e-5;

    /** A grid is refined for this share of the error that is allowed, so that once is enough. */
    private static final double MARGIN = 0.3;

    /** The equal intervals between frames: enough for a space-time plot, and for an animation. */
    private static final int LINE_FRAMES = 250;

    private static final int PLANE_FRAMES = 50;

    /** The most values of all the frames together. A large grid keeps fewer frames. */
    private static final int FRAME_VALUES = 3 * Grid.MAX_VALUES;

    /** A variable whose spread is below this share of its size has no pattern to resolve. */
    private static final double FLAT = 1e-6;

    /** The resolution is judged on this many frames of the later half, by which a random start has smoothed out. */
    private static final int JUDGED = 4;

    /** A fixed step may be taken this many times. */
    private static final double MAX_EXPLICIT_STEPS = 1e9;

    private final ReactionDiffusion model;
    private final Plan plan;
    private final Progress progress;
    private final Consumer<Simulation> soFar;
    private final List<String> names;
    private final Scales scales;
    private final boolean line;

    Simulator(ReactionDiffusion model, Plan plan, Progress progress, Consumer<Simulation> soFar) {
        plan.cells().ifPresent(cells -> Grid.of(model, cells));
        Posedness.require(model);
        this.model = model;
        this.plan = plan;
        this.progress = progress;
        this.soFar = soFar;
        this.names = model.skeleton().variableNames();
        this.scales = new Scales(model);
        this.line = model.extent().size() == 1;
    }

    Simulation run() {
        int cells = plan.cells().orElseGet(scales::cells);
        double allowed = line ? LINE_GRID_ERROR : Simulation.UNRESOLVED;
        while (true) {
            Simulation found = run(Grid.of(model, cells));
            int finer = scales.allowed(cells * Math.max(1.5, Math.pow(found.gridError() / (MARGIN * allowed), 0.25)));
            if (plan.cells().isPresent()
                    || plan.explicitStep().isPresent()
                    || staysRough()
                    || !found.ending().isCompleted()
                    || found.gridError() <= allowed
                    || finer <= cells) {
                return found;
            }
            cells = finer;
        }
    }

    /** Whether a species that does not move starts at random. Every grid then has a solution of its own, and none is smooth. */
    private boolean staysRough() {
        double[] diffusion = model.diffusionValues();
        return IntStream.range(0, names.size())
                .filter(i -> diffusion[i * (names.size() + 1)] == 0)
                .anyMatch(i -> plan.start().perturbation() > 0
                        || !ReactionDiffusion.draws(List.of(model.profiles().get(i)))
                                .isEmpty());
    }

    private Simulation run(Grid grid) {
        Snapshot start = plan.start().of(model, grid);
        OptionalDouble tolerance = plan.explicitStep().isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(plan.tolerance().orElse(line ? LINE_TOLERANCE : PLANE_TOLERANCE));
        MethodOfLines method = tolerance.isPresent()
                ? MethodOfLines.adaptive(model, start, tolerance.getAsDouble())
                : MethodOfLines.explicit(model, start, plan.explicitStep().getAsDouble());
        List<Double> times = times(start);
        List<Snapshot> frames = new ArrayList<>(List.of(start));
        for (int k = 0; k < times.size() && method.ending().isCompleted(); k++) {
            progress.report("Simulating", k, times.size());
            Snapshot next = method.advanceTo(times.get(k));
            if (next.time() > frames.get(frames.size() - 1).time()) {
                frames.add(next);
                soFar.accept(
                        new Simulation(List.copyOf(frames), method.ending(), method.steps(), tolerance, 0, List.of()));
            }
        }
        progress.report("Simulating", times.size(), times.size());
        return new Simulation(
                List.copyOf(frames),
                method.ending(),
                method.steps(),
                tolerance,
                gridError(frames),
                new FrontSearch(model, frames, scales.states()).fronts());
    }

    private List<Double> times(Snapshot start) {
        double latest =
                plan.moments().stream().mapToDouble(moment -> moment).max().orElse(0);
        double duration = plan.time().orElseGet(() -> latest > 0 ? latest : scales.duration(start));
        if (latest > duration) {
            throw new InvalidInputException(
                    "a snapshot at t = " + Numbers.brief(latest) + " lies past the end, at " + Numbers.brief(duration));
        }
        if (plan.explicitStep().stream().anyMatch(step -> duration / step > MAX_EXPLICIT_STEPS || step > duration)) {
            throw new InvalidInputException("a step of "
                    + Numbers.brief(plan.explicitStep().getAsDouble())
                    + " must fit from 1 to " + Numbers.brief(MAX_EXPLICIT_STEPS) + " times into the duration of "
                    + Numbers.brief(duration));
        }
        int room = FRAME_VALUES / (start.grid().size() * names.size()) - 1;
        long inner = plan.moments().stream()
                .filter(moment -> moment > 0 && moment < duration)
                .count();
        if (inner >= room) {
            throw new InvalidInputException("a grid of " + start.grid() + " cells leaves room for " + (room - 1)
                    + " snapshots between the start and the end, not " + inner + "; ask for fewer, or lower --grid");
        }
        int count = (int) Math.min(line ? LINE_FRAMES : PLANE_FRAMES, room - inner);
        return Stream.concat(
                        IntStream.rangeClosed(1, count).mapToObj(k -> k == count ? duration : duration * k / count),
                        plan.moments().stream().filter(moment -> moment > 0))
                .sorted()
                .distinct()
                .toList();
    }

    /** Only a variable whose Laplacian is taken needs to be smooth. */
    private double gridError(List<Snapshot> frames) {
        double[] diffusion = model.diffusionValues();
        int n = names.size();
        int last = frames.size() - 1;
        return IntStream.range(0, JUDGED)
                .map(k -> last - k * last / (2 * JUDGED - 2))
                .distinct()
                .mapToObj(frames::get)
                .flatMapToDouble(frame -> IntStream.range(0, n)
                        .filter(j -> IntStream.range(0, n).anyMatch(i -> diffusion[i * n + j] != 0))
                        .filter(j -> frame.range(j).width()
                                > FLAT
                                        * Math.max(
                                                frame.range(j).magnitude(),
                                                frames.get(0).range(j).magnitude()))
                        .mapToDouble(frame::truncationError))
                .max()
                .orElse(0);
    }
}
