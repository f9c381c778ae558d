package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Spectra;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.Posedness;
import dev.vole.model.InvalidInputException;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What destabilises the uniform state over a rectangle, in unbounded space, on the cells of {@link StableRegions}. */
public final class PatternRegions {
    private final BitSet illPosed;
    private final Patches patches;
    private final List<Kind> kinds;

    /** What becomes of a uniform state. Of several states, that whose kind comes first decides. */
    public enum Kind {
        /** It is stable. */
        STABLE,
        /** Waves that stand still grow on it. */
        TURING,
        /** Waves that oscillate grow on it, though the uniform oscillation does not. */
        WAVE,
        /** Both kinds of wave grow. */
        TURING_AND_WAVE,
        /** It is unstable without diffusion, as beyond a Hopf point. */
        HOPF,
        /** It is that, and waves that stand still grow on it too. */
        TURING_AND_HOPF,
        /** No state of all the species decides, and one with some absent is stable. */
        ABSENT,
        /** Every uniform state is a saddle or is invaded, or there is none. */
        NONE,
        /** Cross-diffusion makes the equations ill-posed. */
        ILL_POSED
    }

    /**
     * Searches each patch of the plane of some curves.
     *
     * @param model the model of which the curves were computed
     * @param curves the curves, which also give the rectangle
     * @param execution the threads to use, and who hears of progress
     * @throws InvalidInputException if the model lacks one of their parameters or does not allow its values
     * @throws CancellationException if the thread is interrupted
     */
    public PatternRegions(ReactionDiffusion model, Curves curves, Execution execution) {
        Spectra spectra = Dynamics.of(model)
                .spectra(List.of(
                        Expr.symbol(curves.across().name()),
                        Expr.symbol(curves.up().name())));
        illPosed = illPosed(new Posedness(model), curves);
        patches = new Patches(curves, illPosed);
        kinds = patches.search(
                model,
                execution,
                there -> Equilibria.survey(there.skeleton()).points().stream()
                        .flatMap(point -> spectra
                                .dispersion(
                                        point.state().toArray(),
                                        there.skeleton().parameterValues())
                                .map(dispersion ->
                                        kind(point, dispersion, there.skeleton().domain()))
                                .stream())
                        .min(Comparator.naturalOrder())
                        .orElse(Kind.NONE));
    }

    private static BitSet illPosed(Posedness posedness, Curves curves) {
        BitSet cells = new BitSet();
        for (int row = 0; row < Patches.CELLS; row++) {
            for (int column = 0; column < Patches.CELLS; column++) {
                cells.set(
                        row * Patches.CELLS + column,
                        posedness.failsAt(Map.of(
                                curves.across().name(),
                                Patches.middle(curves.across(), column),
                                curves.up().name(),
                                Patches.middle(curves.up(), row))));
            }
        }
        return cells;
    }

    private static Kind kind(Equilibrium point, Dispersion dispersion, List<Interval> domain) {
        boolean turing = grows(dispersion, Dispersion.Onset.STATIONARY);
        boolean wave = grows(dispersion, Dispersion.Onset.OSCILLATORY);
        boolean absent = IntStream.range(0, domain.size())
                .anyMatch(i -> point.state().get(i) == 0 && domain.get(i).lower() == 0);
        if (point.attracting() == Verdict.HOLDS) {
            Kind stable = absent ? Kind.ABSENT : Kind.STABLE;
            return turing ? (wave ? Kind.TURING_AND_WAVE : Kind.TURING) : wave ? Kind.WAVE : stable;
        }
        int unstable = point.spectrum().unstableCount();
        return absent || unstable == 0 || unstable % 2 == 1 ? Kind.NONE : turing ? Kind.TURING_AND_HOPF : Kind.HOPF;
    }

    private static boolean grows(Dispersion dispersion, Dispersion.Onset kind) {
        return dispersion.onset(kind).filter(peak -> peak.growth() > 0).isPresent();
    }

    /**
     * {@return the kind of a cell} Rows count from the lowest.
     *
     * @param column the cell along the first parameter, from 0 to below {@link StableRegions#CELLS}
     * @param row the same along the second
     */
    public Kind at(int column, int row) {
        return illPosed.get(row * Patches.CELLS + column) ? Kind.ILL_POSED : kinds.get(patches.of(column, row));
    }

    /** {@return the kinds that occur, in their order} */
    public List<Kind> kinds() {
        return Stream.concat(kinds.stream(), illPosed.isEmpty() ? Stream.empty() : Stream.of(Kind.ILL_POSED))
                .distinct()
                .sorted()
                .toList();
    }
}
