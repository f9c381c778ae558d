package dev.vole.analysis.space;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.Snapshot;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lengths and times of a model in space, from its skeleton's rest states: enough to choose a grid and a duration. */
public final class Scales {
    /** The width of a cell, in units of the distance that the slowest mover diffuses in the time of the fastest reaction. */
    private static final double LINE_CELL = 0.25;

    private static final double PLANE_CELL = 2;

    /** The cells along a side that are chosen. More take minutes, and are left for the user to ask for. */
    private static final Interval LINE_CELLS = new Interval(256, 16_384);

    private static final Interval PLANE_CELLS = new Interval(64, 512);

    /** A pattern is given this many times its time of growth: a third of it to appear, and the rest to settle. */
    private static final double GROWTH_TIMES = 30;

    /** A uniform oscillation never settles, and is given only the time to grow. */
    private static final double OSCILLATION_TIMES = 8;

    /** No duration is chosen of more than this many times that of the fastest reaction, since each costs a step or two. */
    private static final double LINE_STEPS = 20_000;

    private static final double PLANE_STEPS = 1000;

    /** A front is given the time to cross this share of the habitat. */
    private static final double CROSSED = 0.6;

    private final ReactionDiffusion model;
    private final boolean line;
    private final double length;
    private final double rate;
    private final List<UniformState> states;

    /**
     * Finds the rest states of a model's skeleton.
     *
     * @param model the model
     */
    public Scales(ReactionDiffusion model) {
        Flow skeleton = model.skeleton();
        List<Equilibrium> rests = Equilibria.landmarks(skeleton);
        double[] jacobian = Kernel.of(
                        Derivatives.jacobian(skeleton.rates(), skeleton.stateSymbols()),
                        Graph.concat(
                                skeleton.stateSymbols(),
                                Graph.concat(skeleton.parameterSymbols(), List.of(DynamicalSystem.TIME))))
                .evaluate(Doubles.concat(skeleton.start().toArray(), Doubles.concat(skeleton.parameterValues(), 0)));
        this.model = model;
        this.line = model.extent().size() == 1;
        this.length = model.extent().stream().mapToDouble(Interval::width).max().orElseThrow();
        this.rate = Stream.concat(
                        Stream.of(Spectrum.of(jacobian, 0)), rests.stream().map(Equilibrium::spectrum))
                .mapToDouble(Spectrum::fastestRate)
                .max()
                .orElseThrow();
        this.states = Dynamics.of(model).has(Need.REST_STATES) ? UniformState.of(model, rests) : List.of();
    }

    /** The uniform states, or none where there is no linear analysis. */
    List<UniformState> states() {
        return states;
    }

    private DoubleStream ownDiffusion() {
        int n = model.skeleton().dimension();
        double[] diffusion = model.diffusionValues();
        return IntStream.range(0, n).mapToDouble(i -> diffusion[i * (n + 1)]).filter(own -> own > 0);
    }

    /** {@return the number of cells along the longest side with which to begin} */
    public int cells() {
        double layer = Math.sqrt(ownDiffusion().min().orElse(Double.POSITIVE_INFINITY) / rate);
        return allowed(length / ((line ? LINE_CELL : PLANE_CELL) * layer));
    }

    /** A round number of cells near to some, within the limits on what is chosen. */
    int allowed(double cells) {
        double room = (double) Grid.MAX_VALUES / model.skeleton().dimension();
        double round = 16 * Math.ceil((line ? LINE_CELLS : PLANE_CELLS).clamp(cells) / 16);
        return (int) Math.min(round, line ? room : Math.sqrt(room));
    }

    /** The time in which a front that the start holds crosses the habitat, a pattern settles, or else the reactions do. */
    double duration(Snapshot start) {
        double crossing = states.stream()
                .flatMap(state -> state.fronts().stream())
                .filter(front -> front.invaders().stream()
                        .map(model.skeleton()::variableIndex)
                        .allMatch(i -> Front.isAhead(
                                start.range(i).lower(), start.range(i).upper())))
                .mapToDouble(front -> CROSSED * length / front.speed())
                .max()
                .orElse(0);
        double growing = states.stream()
                .filter(state ->
                        state.fronts().isEmpty() && state.mixed().spectrum().unstableCount() % 2 == 0)
                .flatMap(state -> state.waves().stream())
                .filter(waves -> !waves.unstable().isEmpty())
                .mapToDouble(waves -> (waves.fastest().wavenumber() > 0 ? GROWTH_TIMES : OSCILLATION_TIMES)
                        / waves.fastest().growth())
                .max()
                .orElse(0);
        double mixing = length * length / (Math.PI * ownDiffusion().min().orElse(length * length));
        double wanted = crossing > 0
                ? crossing
                : growing > 0
                        ? growing
                        : rate > 0 ? Horizon.of(model.skeleton()).time() : mixing;
        return Numbers.round(Math.min(wanted, (line ? LINE_STEPS : PLANE_STEPS) / rate), 1);
    }
}
