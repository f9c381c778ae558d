package dev.vole.analysis.space;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.analysis.stability.HabitatModes;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Posedness;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.space.Grid;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Euler's method with the five-point Laplacian, held against the equations at each uniform state. On the grid a mode has the
 * multipliers 1 + dt λ, where λ are the eigenvalues of J - qD, and q = Σ (2/h)² sin²(kh/2) falls short of k². Every mode of the
 * grid is tried.
 *
 * @param grid the grid
 * @param step the step
 * @param findings what happens at each uniform state that has a linearisation
 * @param safeStep the longest step at which no mode that should decay grows, at any of them; infinite if there is no limit
 */
public record GridAudit(Grid grid, double step, List<Finding> findings, double safeStep) {
    /** A pattern is distorted if its wavenumber is off by more than this share. */
    private static final double DISTORTED = 0.1;

    /** An oscillation lies beside an unstable band if it is at most this many times as fast as those at the edges. */
    private static final double NEAR = 2;

    /** What the scheme makes of a uniform state. */
    public enum Outcome {
        /** It shows a pattern just if the equations do, of about the right length. */
        FAITHFUL,
        /** The step is too long, and a mode that should decay grows. */
        UNSTABLE,
        /** The cells are so wide that their shortest waves diffuse as those of the unstable band do. */
        INVENTS,
        /** The equations have a pattern, and the grid has none. */
        HIDES,
        /** Both have a pattern, of different lengths. */
        DISTORTS
    }

    /**
     * The scheme at one uniform state.
     *
     * @param state the state
     * @param outcome what the scheme makes of it
     * @param safeStep the longest step at which no mode that should decay there grows
     * @param limiting the mode that sets it, whose indices are 0 if it is the uniform one
     * @param exact the mode of the habitat that grows fastest, if it outgrows uniform perturbations
     * @param computed the same on the grid
     */
    public record Finding(
            UniformState state,
            Outcome outcome,
            double safeStep,
            HabitatMode limiting,
            Optional<HabitatMode> exact,
            Optional<HabitatMode> computed) {}

    /**
     * {@return the audit}
     *
     * @param model the model
     * @param grid a grid over its habitat
     * @param step the step
     * @throws InvalidInputException if the reactions vary in space or time, or jump, or the equations are ill-posed
     * @throws NoAnswerException if no uniform state has a linearisation
     */
    public static GridAudit of(ReactionDiffusion model, Grid grid, double step) {
        Dynamics.of(model).require(Need.REST_STATES, "uniform states");
        Posedness.require(model);
        List<Finding> findings = UniformState.of(
                        model, Equilibria.of(model.skeleton()).points())
                .stream()
                .flatMap(state -> state.waves().map(waves -> finding(state, waves, grid, step)).stream())
                .toList();
        return new GridAudit(
                grid,
                step,
                findings,
                findings.stream()
                        .mapToDouble(Finding::safeStep)
                        .min()
                        .orElseThrow(() -> new NoAnswerException(
                                "the model has no uniform state with a linearisation, at which to judge the scheme")));
    }

    private static Finding finding(UniformState state, WaveGrowth waves, Grid grid, double step) {
        Dispersion dispersion = waves.dispersion();
        HabitatModes habitat = new HabitatModes(grid.extent(), grid.periodic());
        double frequency = marginalFrequency(waves);
        HabitatMode limiting = habitat.mode(Collections.nCopies(grid.cells().size(), 0));
        Optional<HabitatMode> computed = Optional.empty();
        double safe = safeStep(state.mixed().spectrum(), frequency);
        double fastest = Math.max(0, growth(dispersion.at(0), step));
        for (int cell = 1; cell < count(grid, 0) * count(grid, 1); cell++) {
            Cancellation.check();
            List<Integer> indices = List.of(cell % count(grid, 0), cell / count(grid, 0))
                    .subList(0, grid.cells().size());
            Spectrum spectrum = dispersion.at(felt(grid, indices));
            if (safeStep(spectrum, frequency) < safe) {
                safe = safeStep(spectrum, frequency);
                limiting = habitat.mode(indices);
            }
            if (growth(spectrum, step) > fastest + spectrum.modes().get(0).error()) {
                fastest = growth(spectrum, step);
                computed = Optional.of(habitat.mode(indices));
            }
        }
        Optional<HabitatMode> exact = waves.unstable().stream()
                .findFirst()
                .filter(mode ->
                        waves.growth(mode).growth() > dispersion.leading(0).growth());
        return new Finding(
                state, step > safe ? Outcome.UNSTABLE : outcome(exact, computed), safe, limiting, exact, computed);
    }

    private static Outcome outcome(Optional<HabitatMode> exact, Optional<HabitatMode> computed) {
        if (exact.isEmpty() || computed.isEmpty()) {
            return computed.isPresent() ? Outcome.INVENTS : exact.isPresent() ? Outcome.HIDES : Outcome.FAITHFUL;
        }
        return Math.abs(computed.get().wavenumber() / exact.get().wavenumber() - 1) > DISTORTED
                ? Outcome.DISTORTS
                : Outcome.FAITHFUL;
    }

    /** The number of indices that differ on the grid, along one direction. */
    private static int count(Grid grid, int direction) {
        int cells = direction == 0 ? grid.columns() : grid.rows();
        return grid.periodic() ? cells / 2 + 1 : cells;
    }

    /** The square root of q. */
    private static double felt(Grid grid, List<Integer> indices) {
        return Doubles.norm(Doubles.of(
                indices.size(),
                d -> 2
                        / grid.spacing(d)
                        * Math.sin((grid.periodic() ? 1 : 0.5)
                                * Math.PI
                                * indices.get(d)
                                / grid.cells().get(d))));
    }

    /** The highest frequency at the edge of a band of oscillations that do not decay, or 0 if the habitat has none. */
    private static double marginalFrequency(WaveGrowth waves) {
        boolean oscillates = Stream.of(waves.dispersion().leading(0), waves.growth(waves.leastStable()))
                .anyMatch(mode -> mode.sign() >= 0 && !mode.rate().isReal());
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        waves.bands().stream().flatMapToDouble(band -> DoubleStream.of(band.lower(), band.upper())))
                .map(edge -> oscillates
                        ? Math.abs(waves.dispersion().leading(edge).rate().im())
                        : 0)
                .max()
                .orElseThrow();
    }

    /** Beside a band of growing oscillations some decay as slowly as one likes. Any step moves that edge, and little else. */
    private static double safeStep(Spectrum spectrum, double frequency) {
        return spectrum.modes().stream()
                .filter(mode -> mode.sign() < 0)
                .map(Mode::rate)
                .filter(rate -> rate.modulus() > NEAR * frequency || -rate.re() > Math.abs(rate.im()))
                .mapToDouble(rate -> -2 * rate.re() / Math.pow(rate.modulus(), 2))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double growth(Spectrum spectrum, double step) {
        return spectrum.modes().stream()
                .map(Mode::rate)
                .mapToDouble(rate ->
                        Math.log1p(step * (2 * rate.re() + step * Math.pow(rate.modulus(), 2))) / (2 * step))
                .max()
                .orElseThrow();
    }

    /**
     * {@return the scheme's growth rate of a wave on a state} On a rectangle the wave runs along the diagonal of the cells.
     *
     * @param dispersion the state's dispersion relation
     * @param wavenumber the wave's wavenumber, up to {@link #shortest()}
     */
    public double growth(Dispersion dispersion, double wavenumber) {
        return growth(dispersion.at(2 / Math.PI * shortest() * Math.sin(Math.PI / 2 * wavenumber / shortest())), step);
    }

    /** {@return the wavenumber of the chequerboard, the shortest wave on the grid} */
    public double shortest() {
        return Doubles.norm(Doubles.of(grid.cells().size(), d -> Math.PI / grid.spacing(d)));
    }
}
