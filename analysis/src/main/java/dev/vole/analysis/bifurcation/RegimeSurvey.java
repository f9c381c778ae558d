package dev.vole.analysis.bifurcation;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Cuts a range into stretches by what is stable, and holds each against simulation. */
final class RegimeSurvey {
    /** Cuts closer than this share of the range are one. */
    private static final double SAME = 1e-7;

    /** In a narrower stretch than this share of the range, orbits settle too slowly to be worth simulating. */
    private static final double SIMULATED = 5e-3;

    private static final int STARTS = 8;

    /** Cycles are the same if their periods and extents agree to this share. */
    private static final double ALIKE = 0.03;

    /** An orbit has ended on an equilibrium if it is this close, relative to the window. */
    private static final double REACHED = 1e-6;

    private final DynamicalSystem system;
    private final Bifurcations equilibria;
    private final CycleBifurcations cycles;
    private final Interval range;
    private final StableEquilibria stable;

    RegimeSurvey(DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles) {
        this.system = system;
        this.equilibria = equilibria;
        this.cycles = cycles;
        this.range = equilibria.range().interval();
        this.stable = new StableEquilibria(system, equilibria);
    }

    /** The parts of a range between some cuts, in order and without gaps. */
    static List<Interval> parts(Interval range, Stream<Double> cuts) {
        List<Interval> parts = new ArrayList<>();
        double from = range.lower();
        for (double cut : cuts.sorted().toList()) {
            if (Math.min(cut - from, range.upper() - cut) > SAME * range.width()) {
                parts.add(new Interval(from, cut));
                from = cut;
            }
        }
        parts.add(new Interval(from, range.upper()));
        return parts;
    }

    List<Stretch> run(Execution execution) {
        NavigableMap<Double, StableEquilibria.Count> counts = stable.overRange(execution);
        List<Stretch> stretches = new ArrayList<>();
        for (Interval part : parts(range, Stream.concat(counts.keySet().stream(), cycleCuts()))) {
            StableEquilibria.Count count =
                    requireNonNull(counts.floorEntry(part.midpoint())).getValue();
            Stretch next = new Stretch(part, count.absent(), periodsAt(part.midpoint()), count.negative(), List.of());
            int last = stretches.size() - 1;
            if (last >= 0 && isAlike(stretches.get(last), next)) {
                stretches.set(last, joined(stretches.get(last), next));
            } else {
                stretches.add(next);
            }
        }
        return execution.map("Simulating the regimes", stretches.size(), k -> simulated(stretches.get(k)));
    }

    /** A branch that stalls while stable ends a stretch too, since nothing is known beyond. */
    private Stream<Double> cycleCuts() {
        List<Double> points = Stream.concat(
                        equilibria.points().stream().map(Bifurcation::value),
                        cycles.points().stream().map(CycleBifurcation::value))
                .toList();
        Stream<Double> ends = cycles.branches().stream()
                .flatMap(branch -> Stream.of(
                        branch.points().get(0),
                        branch.points().get(branch.points().size() - 1)))
                .filter(end -> end.stability() == Stability.SINK)
                .map(CycleBranch.Point::value)
                .filter(end -> points.stream()
                        .noneMatch(point -> Math.abs(point - end) < CycleBifurcations.NEAR * range.width()));
        return Stream.concat(points.stream(), ends);
    }

    /** Negative states end no stretch: they are none of the model's business. */
    private boolean isAlike(Stretch first, Stretch second) {
        return first.equilibria().equals(second.equilibria())
                && (Stepper.of(system).isDiscrete()
                        ? first.periods().equals(second.periods())
                        : first.periods().size() == second.periods().size());
    }

    /** The middle of two joined parts may be the very point between them. */
    private Stretch joined(Stretch first, Stretch second) {
        Interval values = first.values().hull(second.values());
        List<Double> periods = periodsAt(values.midpoint());
        return new Stretch(
                values,
                first.equilibria(),
                periods.size() == first.periods().size() ? periods : first.periods(),
                Math.max(first.negative(), second.negative()),
                List.of());
    }

    private List<double[]> stableCyclesAt(double value) {
        List<double[]> found = new ArrayList<>();
        cycles.branches().stream()
                .flatMap(branch -> branch.signaturesAt(value, true).stream())
                .filter(signature ->
                        !stable.isNegative(system.state(Doubles.of(system.dimension(), i -> signature[1 + 2 * i]))))
                .forEachOrdered(signature -> {
                    if (found.stream().noneMatch(known -> CycleBranch.isAlike(known, signature, ALIKE))) {
                        found.add(signature);
                    }
                });
        return found;
    }

    private List<Double> periodsAt(double value) {
        return stableCyclesAt(value).stream()
                .map(signature -> signature[0])
                .sorted()
                .toList();
    }

    private Stretch simulated(Stretch stretch) {
        if (stretch.values().width() < SIMULATED * range.width()) {
            return stretch;
        }
        double value = stretch.values().midpoint();
        DynamicalSystem here = system.withParameter(equilibria.range().name(), value);
        List<Equilibrium> rests = Equilibria.landmarks(here);
        Window window = Window.enclosing(
                here,
                rests.stream()
                        .filter(rest -> !rest.spurious())
                        .map(Equilibrium::state)
                        .toList());
        List<double[]> starts = Stream.concat(
                        Stream.of(here.start().toArray()), Attractors.sample(here, window, STARTS).stream())
                .filter(start -> !stable.isNegative(here.state(start)))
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
            case CYCLE -> isFollowed(found, value);
            case QUASIPERIODIC, CHAOTIC -> false;
        };
        return new Stretch(
                stretch.values(),
                stretch.equilibria(),
                stretch.periods(),
                stretch.negative(),
                Attractors.of(here, window, starts, 1, Execution.serial()).list().stream()
                        .filter(found -> found.liesIn(here.domain()) && !stable.isNegative(found.state()))
                        .filter(known.negate())
                        .toList());
    }

    /** A branch is interpolated between its points, so only a cycle that is far from all of them is another. */
    private boolean isFollowed(Attractor cycle, double value) {
        double[] signature = CycleBranch.signature(
                new CycleBranch.Point(value, cycle.period().orElseThrow(), cycle.points(), List.of(), Stability.SINK));
        return stableCyclesAt(value).stream().anyMatch(known -> CycleBranch.isAlike(known, signature, 5 * ALIKE));
    }
}
