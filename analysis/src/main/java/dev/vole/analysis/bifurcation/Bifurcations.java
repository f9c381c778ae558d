package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.stability.Mode;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The branches of equilibria over a parameter range, and their bifurcations. All are found numerically: branches are
 * seeded from searches of the whole domain at many values of the parameter, and from a search for folds.
 *
 * @param range the range
 * @param branches the branches
 * @param points the bifurcations, each once, by increasing value
 * @param obstacles where the analysis could not go on
 * @param exits where branches enter or leave the domain without a bifurcation, by increasing value
 */
public record Bifurcations(
        ParameterRange range,
        List<Branch> branches,
        List<Bifurcation> points,
        List<Obstacle> obstacles,
        List<Exit> exits) {
    /** Creates a result in which no branch ends inside the range. */
    public Bifurcations(
            ParameterRange range, List<Branch> branches, List<Bifurcation> points, List<Obstacle> obstacles) {
        this(range, branches, points, obstacles, List.of());
    }

    /** {@return the bifurcations of a system's equilibria, computed on all cores} */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range) {
        return of(system, range, Execution.allCores());
    }

    /** {@return the bifurcations of a system's equilibria} */
    public static Bifurcations of(DynamicalSystem system, ParameterRange range, Execution execution) {
        range.checkAgainst(system);
        return new BranchSurvey(new Family(system, range), execution).run();
    }

    /**
     * {@return the bifurcation at a known value, of an equilibrium that does not move with the parameter} There is none
     * if no mode is on the boundary of stability there.
     */
    public static Optional<Bifurcation> atFixedState(
            DynamicalSystem system, String parameter, double value, State state) {
        double offset = 1e-3 * Math.abs(value) + Double.MIN_NORMAL;
        Family family = new Family(system, new ParameterRange(parameter, value - offset, value + offset));
        double[] point = state.toArray();
        List<Mode> modes = family.spectrum(point, value).modes();
        List<Mode> beside = family.spectrum(point, value + offset).modes();
        return IntStream.range(0, Math.min(modes.size(), beside.size()))
                .filter(k -> Math.abs(modes.get(k).growth())
                        < 1e-4 * Math.abs(beside.get(k).growth()))
                .mapToObj(k -> new CriticalPoint(
                        family, point, value, k, Math.abs(beside.get(k).growth())))
                .map(critical -> new NormalForms(
                                critical,
                                Optional.of(new double[point.length]),
                                Doubles.of(
                                        point.length,
                                        i -> Math.abs(system.start().get(i)) + Double.MIN_NORMAL))
                        .classify(false))
                .findFirst();
    }

    /** For each variable the median of its nonzero sizes on the branches, or failing that its start. */
    double[] typicalState(DynamicalSystem system) {
        State start = system.start();
        return Doubles.of(system.dimension(), i -> {
            double[] sizes = branches.stream()
                    .filter(branch -> !branch.spurious())
                    .flatMap(branch -> branch.points().stream())
                    .mapToDouble(point -> Math.abs(point.state().get(i)))
                    .filter(size -> size > 1e-12)
                    .sorted()
                    .toArray();
            return sizes.length > 0 ? sizes[sizes.length / 2] : start.get(i) != 0 ? Math.abs(start.get(i)) : 1;
        });
    }
}
