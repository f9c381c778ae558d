package dev.vole.analysis.attractors;

import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.analysis.reduction.Reduction;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.algebra.Singularities;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.field.Specialization;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.Arrays;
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
final class SurvivingSpecies {
    /** With any of these, or with a power that is not whole, a population can reach 0. */
    private static final Set<Operator> ABRUPT =
            Set.of(Operator.SQRT, Operator.MAX, Operator.MIN, Operator.SELECT, Operator.FLOOR, Operator.ABS);

    /** A species is tried as an invader at this share of the window, and succeeds if it gains half its decades. */
    private static final double INVADER = 1e-40;

    private final ModelSystem whole;

    /** The model, with its jumps among its rates. */
    private final DynamicalSystem system;

    private final double[] scale;
    private final OrbitClassifier classifier;
    private final int[] populations;
    private final Singularities singular;
    private final boolean abrupt;

    SurvivingSpecies(ModelSystem whole, double[] scale, OrbitClassifier classifier) {
        this.whole = whole;
        this.system = EventsAsRates.of(whole);
        List<Expr> rates = Specialization.of(system.undiscretized().rates(), system, List.of());

        this.scale = scale;
        this.classifier = classifier;
        this.populations = DecliningPopulations.unwatched(whole);
        this.singular = Singularities.of(rates, system.stateSymbols());
        this.abrupt = !whole.events().isEmpty()
                || Graph.nodes(rates).stream().anyMatch(node -> ABRUPT.contains(node.operator()) || isRoot(node));
    }

    private static boolean isRoot(Expr node) {
        return node.is(Operator.POW)
                && node.operand(1).is(Operator.CONSTANT)
                && node.operand(1).value() % 1 != 0;
    }

    /** The attractor that an orbit lies on after a transient, with exactly 0 for the species that it loses. */
    Optional<Neighborhood> limitSet(double[] start, double discard) {
        // A forced system cannot be taken up again from a later state, where its clock would be wrong.
        Optional<Trend> trend = whole.isForced() || (!abrupt && !singular.hasRatios() && populations.length == 0)
                ? Optional.empty()
                : classifier.trend(start, discard, discard);
        if (trend.isEmpty()) {
            return classifier.limitSet(start, discard);
        }
        double[] last = trend.get().last();
        boolean ratioGone = IntStream.range(0, last.length).anyMatch(i -> singular.ratioSize(i, last) == 0);
        List<Integer> extinct = !abrupt && !ratioGone
                ? List.of()
                : Orthant.stayingAbsent(
                        system,
                        IntStream.range(0, last.length)
                                .filter(i -> last[i] == 0)
                                .boxed()
                                .toList());
        if (extinct.stream().anyMatch(i -> start[i] != 0)) {
            return limitSetWithout(extinct, last, discard);
        }
        List<Integer> lost = DecliningPopulations.lost(
                populations, trend.get(), state -> classifier.trend(state, discard / 2, discard));
        return classifier
                .limitSet(
                        lost.isEmpty() ? start : Doubles.of(last.length, i -> lost.contains(i) ? 0 : last[i]), discard)
                .filter(neighborhood -> !isInvaded(neighborhood.attractor, start, discard));
    }

    /** Whether an attractor lacks a species only because it underflowed in a trough, and would come back. */
    private boolean isInvaded(Attractor found, double[] start, double length) {
        List<Interval> range = found.range();
        List<Integer> absent = Arrays.stream(populations)
                .filter(i -> start[i] > 0
                        && range.get(i).lower() == 0
                        && found.points().get(found.points().size() - 1).get(i) == 0)
                .boxed()
                .toList();
        double[] state = found.points().get(found.points().size() - 1).toArray();
        return found.type() != AttractorType.EQUILIBRIUM
                && !absent.isEmpty()
                && !abrupt
                && classifier
                        .trend(
                                Doubles.of(state.length, i -> absent.contains(i) ? INVADER * scale[i] : state[i]),
                                0,
                                length)
                        .filter(trend ->
                                absent.stream().anyMatch(i -> trend.range(i).upper() > Math.sqrt(INVADER) * scale[i]))
                        .isPresent();
    }

    private Optional<Neighborhood> limitSetWithout(List<Integer> extinct, double[] state, double discard) {
        if (extinct.size() == state.length) {
            return Optional.of(Neighborhood.ofExtinction(system.state(state)));
        }
        Reduction face = Reduction.without(system, extinct::contains);
        ModelSystem rest = face.applyTo(whole);
        double[] sizes = face.restrict(scale);
        return new SurvivingSpecies(rest, sizes, OrbitClassifier.of(Stepper.of(rest), sizes, List.of()))
                .limitSet(face.restrict(state), discard)
                .map(neighborhood -> neighborhood.lifted(face));
    }
}
