package dev.vole.analysis.reduction;

import dev.vole.analysis.ParameterRange;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Limits;
import dev.vole.model.bounds.Signs;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the form of a system's equations says about the states that are not negative, and about their faces. */
public final class Orthant {
    /** The relative error of a state located where branches cross. */
    private static final double ROUNDING = 1e-9;

    private Orthant() {}

    /**
     * {@return the variables that the domain lets be negative, although it is proved that no orbit like the start's makes
     * them so} There are none unless the start is not negative and the orthant is invariant, over a range if one is given.
     */
    public static List<Integer> undeclared(DynamicalSystem system, List<ParameterRange> ranges) {
        List<Interval> domain = system.domain();
        List<Integer> open = IntStream.range(0, domain.size())
                .filter(i -> domain.get(i).lower() < 0)
                .boxed()
                .toList();
        return !open.isEmpty()
                        && Arrays.stream(system.start().toArray()).allMatch(x -> x >= 0)
                        && isInvariant(system.undiscretized(), ranges)
                ? open
                : List.of();
    }

    /** {@return whether any of some variables is negative in a state, by more than the rounding of the others} */
    public static boolean isNegative(State state, List<Integer> variables) {
        return variables.stream().anyMatch(i -> state.get(i) < -ROUNDING * Doubles.largest(state.toArray()));
    }

    /** A flow must not point outward where a variable is 0, and a map must not step below 0 from anywhere. */
    private static boolean isInvariant(DynamicalSystem system, List<ParameterRange> ranges) {
        List<Expr> state = system.stateSymbols();
        Map<Expr, Interval> known = system.parameterPoints();
        ranges.forEach(range -> known.put(Expr.symbol(range.name()), range.interval()));
        state.forEach(x -> known.put(x, Interval.NON_NEGATIVE));
        Signs signs = new Signs(known, Set.of());
        return Stepper.of(system).isDiscrete()
                ? system.rightSides().stream().allMatch(signs::isNonNegative)
                : IntStream.range(0, state.size())
                        .allMatch(i -> Limits.atZero(system.rates().get(i), List.of(state.get(i)))
                                .filter(signs::isNonNegative)
                                .isPresent());
    }

    /** {@return the largest part of a group of variables that stays absent once it is} Anything may happen to the others. */
    public static List<Integer> stayingAbsent(DynamicalSystem system, List<Integer> group) {
        List<Expr> state = system.stateSymbols();
        List<Expr> rates = system.rates();
        List<Integer> staying = group;
        for (int size = -1; size != staying.size(); ) {
            size = staying.size();
            List<Expr> absent = staying.stream().map(state::get).toList();
            staying = staying.stream()
                    .filter(i -> Limits.atZero(rates.get(i), Graph.concat(List.of(state.get(i)), absent))
                            .filter(Expr::isZero)
                            .isPresent())
                    .toList();
        }
        return staying;
    }

    /** The variables that can stay absent while another is present. */
    static Set<Integer> canBeAbsent(DynamicalSystem system) {
        List<Integer> all = IntStream.range(0, system.dimension()).boxed().toList();
        return all.stream()
                .flatMap(present ->
                        stayingAbsent(
                                system,
                                all.stream().filter(i -> !i.equals(present)).toList())
                                .stream())
                .collect(Collectors.toSet());
    }
}
