package dev.vole.analysis.regimes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.bifurcation.cycles.CycleSignature;
import dev.vole.analysis.bifurcation.regimes.RegimeSearch;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for the attractors that continuation has not accounted for. */
final class StretchSimulation {
    /** In a narrower stretch than this share of the range, orbits settle too slowly to be worth simulating. */
    private static final double SIMULATED = 5e-3;

    private static final int STARTS = 8;

    /** An orbit has ended on an equilibrium if it is this close, relative to the window. */
    private static final double REACHED = 1e-6;

    /** A branch is interpolated between its points, so only a cycle that is far from all of them is another. */
    private static final double ANOTHER = 5 * CycleSignature.ALIKE;

    private final DynamicalSystem system;
    private final ParameterRange range;
    private final RegimeSearch regimes;
    private final List<Integer> undeclared;

    StretchSimulation(DynamicalSystem system, ParameterRange range, RegimeSearch regimes) {
        this.system = system;
        this.range = range;
        this.regimes = regimes;
        this.undeclared = Orthant.undeclared(system, List.of(range));
    }

    List<Attractor> othersIn(Interval values) {
        if (values.width() < SIMULATED * range.interval().width()) {
            return List.of();
        }
        DynamicalSystem here = system.withParameter(range.name(), values.midpoint());
        List<Equilibrium> rests = Equilibria.landmarks(here);
        Window window = Window.enclosing(
                here,
                rests.stream()
                        .filter(rest -> !rest.spurious())
                        .map(Equilibrium::state)
                        .toList());
        List<double[]> starts = Stream.concat(
                        Stream.of(here.start().toArray()), Attractors.sample(here, window, STARTS).stream())
                .filter(start -> !Orthant.isNegative(here.state(start), undeclared))
                .toList();
        Predicate<Attractor> known = found -> switch (found.type()) {
            case EQUILIBRIUM ->
                rests.stream()
                        .anyMatch(rest -> rest.attracting() == Verdict.HOLDS
                                && Doubles.distance(
                                                rest.state().toArray(),
                                                found.state().toArray(),
                                                window.widths())
                                        < REACHED);
            case CYCLE ->
                isFollowed(CycleSignature.of(found.period().orElseThrow(), found.points()), values.midpoint());
            case QUASIPERIODIC, CHAOTIC -> false;
        };
        return Attractors.of(here, window, starts, 1, Execution.serial()).list().stream()
                .filter(found -> found.liesIn(here.domain()) && !Orthant.isNegative(found.state(), undeclared))
                .filter(known.negate())
                .toList();
    }

    private boolean isFollowed(double[] signature, double value) {
        return regimes.stableCyclesAt(value).stream()
                .anyMatch(known -> CycleSignature.isAlike(known, signature, ANOTHER));
    }
}
