package dev.vole.analysis.attractors;

import dev.vole.analysis.reduction.Orthant;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.field.Specialization;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Studies an orbit on which species may be lost, among those that are left.
 *
 * <p>Where the equations are not smooth, species can die out for good although they would grow if they returned, as a herd
 * does in finite time. That is an outcome with a basin of its own, and only orbits that have lost them belong to it.
 */
final class Survivors {
    /** With any of these, or with a ratio or a power that is not whole, a population can reach 0. */
    private static final Set<Operator> ABRUPT =
            Set.of(Operator.SQRT, Operator.MAX, Operator.MIN, Operator.SELECT, Operator.FLOOR, Operator.ABS);

    private final DynamicalSystem system;
    private final double[] scale;
    private final Explorer explorer;
    private final int[] populations;
    private final boolean smooth;

    Survivors(DynamicalSystem system, double[] scale, Explorer explorer) {
        List<Expr> rates = Specialization.of(system.undiscretized().rates(), system, List.of());
        this.system = system;
        this.scale = scale;
        this.explorer = explorer;
        this.populations = Decline.populations(system);
        this.smooth = !Singularities.of(rates, system.stateSymbols()).hasRatios()
                && Graph.nodes(rates).stream().noneMatch(node -> ABRUPT.contains(node.operator()) || isRoot(node));
    }

    private static boolean isRoot(Expr node) {
        return node.is(Operator.POW)
                && node.operand(1).is(Operator.CONSTANT)
                && node.operand(1).value() % 1 != 0;
    }

    /** The attractor that an orbit lies on after a transient, with exactly 0 for the species that it loses. */
    Optional<Trap> scout(double[] start, double discard) {
        // A forced system cannot be taken up again from a later state, where its clock would be wrong.
        Optional<Trend> trend = system.isForced() || (smooth && populations.length == 0)
                ? Optional.empty()
                : explorer.trend(start, discard, discard);
        if (trend.isEmpty()) {
            return explorer.scout(start, discard);
        }
        double[] last = trend.get().last();
        List<Integer> extinct = smooth
                ? List.of()
                : Orthant.stayingAbsent(
                        system,
                        IntStream.range(0, last.length)
                                .filter(i -> last[i] == 0)
                                .boxed()
                                .toList());
        if (extinct.stream().anyMatch(i -> start[i] != 0)) {
            return scoutWithout(extinct, last, discard);
        }
        List<Integer> lost =
                Decline.lost(populations, trend.get(), state -> explorer.trend(state, discard / 2, discard));
        return explorer.scout(
                lost.isEmpty() ? start : Doubles.of(last.length, i -> lost.contains(i) ? 0 : last[i]), discard);
    }

    private Optional<Trap> scoutWithout(List<Integer> extinct, double[] state, double discard) {
        if (extinct.size() == state.length) {
            return Optional.of(Trap.ofExtinction(system.state(state)));
        }
        Reduction face = Reduction.without(system, extinct::contains);
        DynamicalSystem rest = face.system();
        double[] sizes = face.restrict(scale);
        return new Survivors(rest, sizes, Explorer.of(rest, sizes, List.of()))
                .scout(face.restrict(state), discard)
                .map(trap -> trap.lifted(face));
    }
}
