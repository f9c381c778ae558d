package dev.vole.analysis.global;

import dev.vole.analysis.algebra.RationalFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Variables that must converge once the others in their rates have, as the recovered do in an epidemic. */
final class Followers {
    private Followers() {}

    /** The variables that V must deal with: all but those that act on no other and are linear in themselves. */
    static List<Integer> leaders(Arithmetic arithmetic) {
        CentredFlow flow = arithmetic.flow;
        List<RationalFunction> rates = flow.rates().stream().map(arithmetic::of).toList();
        List<Integer> leaders = new ArrayList<>(flow.indices().toList());
        while (leaders.size() > 1) {
            Optional<Integer> follower = leaders.stream()
                    .filter(i -> leaders.stream()
                            .noneMatch(j -> !j.equals(i) && rates.get(j).dependsOn(i)))
                    .filter(i -> isLinear(rates.get(i), i)
                            && rates.get(i).derivative(i).at(arithmetic.constants.atRest()) < 0)
                    .findFirst();
            if (follower.isEmpty()) {
                break;
            }
            leaders.remove(follower.get());
        }
        return leaders;
    }

    private static boolean isLinear(RationalFunction rate, int variable) {
        return rate.degree(variable) <= 1 && !rate.denominator().dependsOn(variable);
    }

    /** The other variables in an order in which each follows from those before it, if all do. */
    static Optional<List<Integer>> after(Set<Integer> settled, StateRegion region) {
        CentredFlow flow = region.arithmetic().flow;
        Set<Integer> known = new TreeSet<>(settled);
        List<Integer> order = new ArrayList<>();
        while (known.size() < flow.size()) {
            Optional<Integer> next = flow.indices()
                    .filter(i -> !known.contains(i) && follows(i, known, region))
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            known.add(next.get());
            order.add(next.get());
        }
        return Optional.of(order);
    }

    /**
     * In the limit the rate must be -k (y - y*), or that times y if y divides the rate, with k positive on all of y's closed
     * side. What is left of the rate tends to 0 uniformly if that side is bounded, or harms nothing if the rate is linear.
     */
    private static boolean follows(int i, Set<Integer> known, StateRegion region) {
        Arithmetic arithmetic = region.arithmetic();
        CentredFlow flow = arithmetic.flow;
        RationalFunction rate = arithmetic.of(flow.rates().get(i));
        if (flow.indices().anyMatch(j -> j != i && !known.contains(j) && rate.dependsOn(j))
                || !(isLinear(rate, i) || region.sides().get(i).isBounded())) {
            return false;
        }
        StateRegion closed = new StateRegion(
                arithmetic,
                region.sides(),
                region.open().stream().filter(j -> j != i).collect(Collectors.toSet()));
        if (!closed.isDefined(rate)) {
            return false;
        }
        boolean perCapita = flow.positive()
                && !flow.isAbsent(i)
                && !isLinear(rate, i)
                && rate.with(i, arithmetic.zero).isZero();
        RationalFunction limit =
                perCapita ? rate.over(arithmetic.of(flow.variables().get(i))) : rate;
        for (int j : known) {
            limit = limit.with(j, arithmetic.of(flow.stars().get(j)));
        }
        return closed.sign(limit.minus(limit.with(i, arithmetic.of(flow.stars().get(i))))
                        .over(arithmetic.of(flow.deviation(i))))
                < 0;
    }
}
