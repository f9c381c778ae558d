package dev.vole.analysis.bifurcation.regimes;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.bifurcation.cycles.CycleEnds;
import dev.vole.analysis.bifurcation.cycles.CycleSignature;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;

/** Cuts a range into stretches by what is stable. */
public final class RegimeSearch {
    /** Cuts closer than this share of the range are one. */
    private static final double SAME = 1e-7;

    private final DynamicalSystem system;
    private final Bifurcations equilibria;
    private final CycleBifurcations cycles;
    private final Interval range;
    private final StableEquilibria stable;

    public RegimeSearch(DynamicalSystem system, Bifurcations equilibria, CycleBifurcations cycles) {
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

    public List<Stretch> run(Execution execution) {
        NavigableMap<Double, StableEquilibria.Count> counts = stable.overRange(execution);
        List<Stretch> stretches = new ArrayList<>();
        for (Interval part : parts(range, Stream.concat(counts.keySet().stream(), cycleCuts()))) {
            StableEquilibria.Count count =
                    requireNonNull(counts.floorEntry(part.midpoint())).getValue();
            Stretch next = new Stretch(part, count.absent(), periodsAt(part.midpoint()), count.negative());
            int last = stretches.size() - 1;
            if (last >= 0 && isAlike(stretches.get(last), next)) {
                stretches.set(last, joined(stretches.get(last), next));
            } else {
                stretches.add(next);
            }
        }
        return List.copyOf(stretches);
    }

    /** A branch that stalls while stable ends a stretch too, since nothing is known beyond. */
    private Stream<Double> cycleCuts() {
        List<Double> points = Stream.concat(
                        equilibria.points().stream().map(Bifurcation::value),
                        cycles.points().stream().map(CycleBifurcation::value))
                .toList();
        Stream<Double> ends = CycleEnds.awayFrom(points, cycles.branches(), range);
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
                Math.max(first.negative(), second.negative()));
    }

    /** {@return the signature of each stable cycle that was followed through a value} */
    public List<double[]> stableCyclesAt(double value) {
        List<double[]> found = new ArrayList<>();
        cycles.branches().stream()
                .flatMap(branch -> CycleSignature.at(branch, value, true).stream())
                .filter(signature ->
                        !stable.isNegative(system.state(Doubles.of(system.dimension(), i -> signature[1 + 2 * i]))))
                .forEachOrdered(signature -> {
                    if (found.stream()
                            .noneMatch(known -> CycleSignature.isAlike(known, signature, CycleSignature.ALIKE))) {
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
}
