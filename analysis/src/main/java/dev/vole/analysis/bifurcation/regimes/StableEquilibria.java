package dev.vole.analysis.bifurcation.regimes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Branch;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.ThresholdBifurcation;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.equilibria.PseudoEquilibrium;
import dev.vole.analysis.equilibria.RestStates;
import dev.vole.analysis.reduction.Orthant;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which rest states attract at each value of a parameter, by the branches and by searches that check them. */
final class StableEquilibria {
    /** The searches over a whole range, besides those near the ends of each part. */
    private static final int SEARCHES = 8;

    /** A part is searched this share of its width from each end, if it has at least this share of the range. */
    private static final double MARGIN = 0.02;

    /** These many halvings locate a change that the branches missed to a billionth of the range. */
    private static final int HALVINGS = 27;

    /** A population below this share of its typical size is absent. */
    private static final double ABSENT = 1e-12;

    /** For each attracting state the names of those absent from it, and the number that are counted apart as negative. */
    record Count(List<List<String>> absent, int negative) {}

    private final DynamicalSystem system;
    private final Bifurcations branches;
    private final Interval range;
    private final List<Integer> undeclared;
    private final double[] typical;

    StableEquilibria(DynamicalSystem system, Bifurcations branches) {
        this.system = system;
        this.branches = branches;
        this.range = branches.range().interval();
        this.undeclared = Orthant.undeclared(system, List.of(branches.range()));
        this.typical = TypicalSizes.of(branches, system);
    }

    /** The count from each value on. It is cut at the bifurcations, and wherever else a search shows a change. */
    NavigableMap<Double, Count> overRange(Execution execution) {
        List<Interval> parts = RegimeSearch.parts(
                range,
                Stream.of(
                                branches.points().stream().map(Bifurcation::value),
                                branches.exits().stream().map(Exit::value),
                                branches.thresholdPoints().stream().map(ThresholdBifurcation::value),
                                branches.obstacles().stream().map(Obstacle::value))
                        .flatMap(values -> values));
        NavigableMap<Double, Count> counts = new TreeMap<>();
        execution
                .map("Checking the regimes", parts.size(), k -> over(parts.get(k)))
                .forEach(counts::putAll);
        return counts;
    }

    private Map<Double, Count> over(Interval part) {
        double share = part.width() / range.width();
        int gaps = (int) Math.ceil(SEARCHES * share) + 1;
        double[] values = share < MARGIN
                ? new double[] {part.midpoint()}
                : Doubles.of(gaps + 1, k -> part.at(MARGIN + (1 - 2.1 * MARGIN) * k / gaps));
        Count last = at(values[0]);
        Map<Double, Count> counts = new HashMap<>(Map.of(part.lower(), last));
        for (int k = 1; k < values.length; k++) {
            Count next = at(values[k]);
            if (!next.equals(last)) {
                counts.put(change(new Interval(values[k - 1], values[k]), last), next);
            }
            last = next;
        }
        return counts;
    }

    private double change(Interval between, Count before) {
        Interval bracket = between;
        for (int halving = 0; halving < HALVINGS; halving++) {
            bracket = at(bracket.midpoint()).equals(before)
                    ? new Interval(bracket.midpoint(), bracket.upper())
                    : new Interval(bracket.lower(), bracket.midpoint());
        }
        return bracket.midpoint();
    }

    /** A search has the last word if it is proved complete, or if it finds more than the branches. */
    private Count at(double value) {
        RestStates rests =
                RestStates.landmarks(system.withParameter(branches.range().name(), value));
        Equilibria found = rests.equilibria();
        List<State> searched = Stream.concat(
                        found.rests().stream()
                                .filter(point -> point.attracting() == Verdict.HOLDS)
                                .map(Equilibrium::state),
                        rests.pseudoEquilibria().stream()
                                .filter(point -> point.attracting() == Verdict.HOLDS)
                                .map(PseudoEquilibrium::state))
                .toList();
        List<State> followed = followed(value);
        List<State> stable = found.complete() || searched.size() >= followed.size() ? searched : followed;
        List<List<String>> absent = stable.stream()
                .filter(state -> !isNegative(state))
                .map(this::absentFrom)
                .sorted(Comparator.comparing(List::toString))
                .toList();
        return new Count(absent, stable.size() - absent.size());
    }

    boolean isNegative(State state) {
        return Orthant.isNegative(state, undeclared);
    }

    private List<State> followed(double value) {
        List<State> stable = new ArrayList<>();
        for (Branch branch : branches.allBranches()) {
            for (int k = 1; k < branch.points().size(); k++) {
                Branch.Point from = branch.points().get(k - 1);
                Branch.Point to = branch.points().get(k);
                if (BranchStep.crosses(from.value(), to.value(), value)
                        && BranchStep.isStable(from.behavior(), to.behavior())) {
                    stable.add(system.state(BranchStep.between(
                            from.value(),
                            from.state().toArray(),
                            to.value(),
                            to.state().toArray(),
                            value)));
                }
            }
        }
        return stable;
    }

    private List<String> absentFrom(State state) {
        List<Interval> domain = system.domain();
        return IntStream.range(0, system.dimension())
                .filter(i -> (domain.get(i).lower() == 0 || undeclared.contains(i))
                        && Math.abs(state.get(i)) <= ABSENT * typical[i])
                .mapToObj(system.variableNames()::get)
                .toList();
    }
}
