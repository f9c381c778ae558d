package dev.vole.analysis.bifurcation;

import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.interval.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of a parameter range over which the same kinds of equilibria and cycles are stable, among those followed.
 *
 * @param values the part
 * @param equilibria for each stable equilibrium, the names of the populations absent from it
 * @param periods the period of each stable cycle in the middle of the part
 */
public record Stretch(Interval values, List<List<String>> equilibria, List<Double> periods) {
    /** {@return the whole range, cut at each bifurcation that changes what is stable} */
    public static List<Stretch> of(DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles) {
        Interval range = equilibria.range().interval();
        double[] cuts = Stream.of(
                        equilibria.points().stream().map(Bifurcation::value),
                        cycles.points().stream().map(CycleBifurcation::value),
                        cycles.branches().stream().flatMap(branch -> stableEnds(branch, equilibria, cycles)),
                        equilibria.branches().stream()
                                .flatMap(branch -> Stream.of(
                                        branch.points().get(0),
                                        branch.points().get(branch.points().size() - 1)))
                                .filter(end -> end.stability() == Stability.SINK
                                        && !isNearPoint(end.value(), equilibria, cycles))
                                .map(Branch.Point::value),
                        Stream.of(range.lower(), range.upper()))
                .flatMap(values -> values)
                .mapToDouble(range::clamp)
                .sorted()
                .toArray();
        List<Stretch> stretches = new ArrayList<>();
        for (int k = 1; k < cuts.length; k++) {
            if (cuts[k] - cuts[k - 1] > 1e-7 * range.width()) {
                Stretch next = at(system, new Interval(cuts[k - 1], cuts[k]), equilibria, cycles);
                Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
                if (last != null
                        && last.equilibria.equals(next.equilibria)
                        && (system instanceof Flow
                                ? last.periods.size() == next.periods.size()
                                : last.periods.equals(next.periods))) {
                    stretches.set(
                            stretches.size() - 1,
                            at(system, last.values.hull(next.values), equilibria, cycles)
                                    .like(last));
                } else {
                    stretches.add(next);
                }
            }
        }
        return List.copyOf(stretches);
    }

    /** The middle of two joined parts may be the very point between them. */
    private Stretch like(Stretch part) {
        return equilibria.equals(part.equilibria) && periods.size() == part.periods.size()
                ? this
                : new Stretch(values, part.equilibria, part.periods);
    }

    /** A branch that stalls while stable ends a stretch too, since nothing is known beyond. */
    private static Stream<Double> stableEnds(CycleBranch branch, Bifurcations equilibria, CycleBifurcations cycles) {
        return Stream.of(
                        branch.points().get(0),
                        branch.points().get(branch.points().size() - 1))
                .filter(end -> end.stability() == Stability.SINK && !isNearPoint(end.value(), equilibria, cycles))
                .map(CycleBranch.Point::value);
    }

    private static boolean isNearPoint(double value, Bifurcations equilibria, CycleBifurcations cycles) {
        return Stream.concat(
                        equilibria.points().stream().map(Bifurcation::value),
                        cycles.points().stream().map(CycleBifurcation::value))
                .anyMatch(point -> Math.abs(point - value)
                        < 1e-3 * equilibria.range().interval().width());
    }

    private static Stretch at(
            DynamicalSystem system, Interval values, Bifurcations equilibria, CycleBifurcations cycles) {
        double middle = values.midpoint();
        List<List<String>> sinks = equilibria.branches().stream()
                .flatMap(branch -> IntStream.range(1, branch.points().size())
                        .filter(k -> Passage.crosses(
                                        branch.points().get(k - 1).value(),
                                        branch.points().get(k).value(),
                                        middle)
                                && Passage.isStable(
                                        branch.points().get(k - 1).stability(),
                                        branch.points().get(k).stability()))
                        .mapToObj(k -> IntStream.range(0, system.dimension())
                                .filter(i -> system.domain().get(i).lower() == 0
                                        && branch.points().get(k - 1).state().get(i) == 0
                                        && branch.points().get(k).state().get(i) == 0)
                                .mapToObj(system.variableNames()::get)
                                .toList()))
                .sorted(Comparator.comparing(List::toString))
                .toList();
        List<double[]> stable = new ArrayList<>();
        cycles.branches().stream()
                .flatMap(branch -> branch.signaturesAt(middle, true).stream())
                .forEachOrdered(signature -> {
                    if (stable.stream().noneMatch(known -> CycleBranch.isAlike(known, signature, 0.03))) {
                        stable.add(signature);
                    }
                });
        return new Stretch(
                values,
                sinks,
                stable.stream().map(signature -> signature[0]).sorted().toList());
    }
}
