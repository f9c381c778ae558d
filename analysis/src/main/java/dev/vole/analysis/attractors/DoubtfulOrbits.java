package dev.vole.analysis.attractors;

import dev.vole.analysis.cycles.CycleSolver;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.DiscreteStepper;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Looks closely at those orbits of a map's chart whose returns and tangent leave a doubt: slow ones, and those with a rare
 * or falling population. A tangent that neither grows nor shrinks is no evidence of an invariant curve, so that needs an
 * orbit which keeps its range and goes round, and no weakly stable cycle within it.
 */
final class DoubtfulOrbits {
    /** A return this close, relative to the orbit's size, is tried as a cycle. */
    private static final double NEAR = 3e-3;

    /** A cycle's pull is too weak to have shown if it changes distances by less than this logarithm over the look. */
    private static final double WEAK = 6;

    /** With no unstable focus to show that there is a curve, the orbit must be seen to go round: its gaps at the best lag add up to this many times its size. */
    private static final double TRAVEL = 3;

    /** Nor does it come back much closer than its states are spaced, as one of a long period does. */
    private static final double SPACING = 1e-4;

    private final Cells cells;
    private final DiscreteTrends trends;
    private final CycleSolver solver;
    private final long length;
    private final boolean canTurn;

    DoubtfulOrbits(DiscreteStepper stepper, Cells cells, long length) {
        DynamicalSystem map = stepper.system();
        this.cells = cells;
        this.trends = new DiscreteTrends(stepper, cells.varied);
        this.solver = new CycleSolver(stepper, new double[map.dimension()], cells.varied);
        this.length = length;
        this.canTurn =
                map.dimension() > 1 || Graph.nodes(map.rightSides()).stream().anyMatch(node -> node.is(Operator.FLOOR));
    }

    /** What the orbit through a state does, given what it seemed to do. */
    Outcome examine(int cell, double[] state, Outcome seeming) {
        double[] parameters = cells.parameters(cell);
        double[] start = cells.start(cell);
        double[] scale = Doubles.of(state.length, i -> Math.abs(state[i]) + Math.abs(start[i]) + Double.MIN_NORMAL);
        Recurrence path = new Recurrence(state, scale);
        Optional<Trend> seen = trends.of(state, parameters, 0, length, path);
        if (seen.isEmpty()) {
            return Outcome.of(Regime.DIVERGENCE, Double.NaN);
        }
        Trend trend = seen.get();
        List<Integer> gone = cells.gone(start, trend);
        boolean recovering = cells.isRecovering(start, trend);
        if (!recovering
                && !gone.isEmpty()
                && cells.below(Cells.RARE, start, trend::peak).equals(gone)
                && seeming.regime() != Regime.UNDECIDED) {
            return seeming.losing(gone);
        }
        double size = Doubles.distance(trend.widths(), new double[scale.length], scale);
        Outcome suspected =
                seeming.regime() == Regime.CHAOTIC && path.explains(seeming.exponent() * (double) length, size)
                        ? Outcome.of(scale.length == 2 ? Regime.QUASIPERIODIC : Regime.UNDECIDED, seeming.exponent())
                        : seeming;
        Outcome outcome = suspected.regime() == Regime.CHAOTIC
                ? suspected
                : settled(trend, path, solver.quickAt(parameters, scale), start, scale, suspected);
        if (outcome.regime() == Regime.EQUILIBRIUM
                || outcome.regime() == Regime.CYCLE
                || outcome.regime() == Regime.EXTINCTION) {
            return outcome;
        }
        return recovering && outcome.regime() != Regime.CHAOTIC
                ? Outcome.of(Regime.UNDECIDED, seeming.exponent())
                : outcome.losing(gone)
                        .losing(DecliningPopulations.lost(
                                cells.populations, trend, from -> trends.of(from, parameters, length / 2, length)));
    }

    private Outcome settled(
            Trend trend, Recurrence path, CycleSolver here, double[] start, double[] scale, Outcome seeming) {
        double size = Doubles.distance(trend.widths(), new double[scale.length], scale);
        boolean weak = false;
        boolean spiralsOut = false;
        for (int period : path.lag > 1 && path.gap <= NEAR * size ? new int[] {path.lag, 1} : new int[] {1}) {
            Optional<Cycle> cycle = here.near(period == 1 ? trend.centre() : trend.last(), period);
            if (cycle.isPresent() && !cycle.get().spectrum().modes().isEmpty()) {
                Attractor found = Attractor.of(cycle.get());
                double exponent = Collections.max(found.exponents());
                List<Interval> range = found.range();
                if (cycle.get().spectrum().stability() == Stability.SINK && trend.approaches(range, exponent, scale)) {
                    return Outcome.of(found)
                            .losing(cells.gone(start, i -> range.get(i).magnitude()));
                }
                Eigenvalue leading = cycle.get().spectrum().eigenvalues().get(0);
                weak |= Math.abs(exponent) * (double) length < WEAK
                        && (exponent < 0 || (leading.isReal() && leading.re() < 0));
                spiralsOut |= found.loops() == 0 && exponent > 0 && !leading.isReal();
            }
        }
        boolean goesRound = (spiralsOut || path.gap * (double) length >= TRAVEL * size)
                && path.leastGap * (double) length >= SPACING * size;
        boolean curve =
                seeming.regime() == Regime.QUASIPERIODIC && canTurn && !weak && goesRound && trend.isStationary(scale);
        return Outcome.of(curve ? Regime.QUASIPERIODIC : Regime.UNDECIDED, seeming.exponent());
    }
}
