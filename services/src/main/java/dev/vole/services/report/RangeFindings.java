package dev.vole.services.report;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.regimes.SimulatedStretch;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.services.attractors.Outcomes;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.bifurcation.CycleFindings;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Words;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovSweepResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What changes over the range of one parameter: who dies out, where orbits oscillate, and where they are chaotic. */
final class RangeFindings {
    /** Of more stretches than this, only the widest is named. */
    private static final int STRETCHES_NAMED = 3;

    /** In an orbit diagram, a swing of less than this share of a variable's size is taken for the end of a transient. */
    private static final double SWING = 1e-3;

    /** There, a population below this share of its size has all but died out. */
    private static final double VANISHED = 1e-6;

    private final Subject subject;
    private final ParameterRange range;
    private final Outcomes outcomes;
    private final Optional<BifurcationsResult> branches;
    private final Optional<CycleFindings> cycles;
    private final List<SimulatedStretch> regimes;
    private final Optional<LyapunovSweepResult> exponents;

    /** The first pass of the orbit diagram, or nothing if it was cut. */
    private final List<Sample> samples;

    /** The size of each variable: that at its start, or its usual peak in the diagram if that is greater. */
    private final double[] sizes;

    RangeFindings(Subject subject, ParameterRange range, Report.Builder report) {
        this.subject = subject;
        this.range = range;
        this.outcomes = new Outcomes(subject);
        this.branches = report.kept(BifurcationsResult.class);
        this.cycles = branches.flatMap(BifurcationsResult::cycles);
        this.regimes = cycles.map(found -> found.regimes().stretches()).orElse(List.of());
        this.exponents = report.kept(LyapunovSweepResult.class);
        this.samples = report.kept(DiagramResult.class)
                .map(found -> found.series().get(0).diagram().samples())
                .orElse(List.of());
        this.sizes = Doubles.of(subject.skeleton().dimension(), this::size);
    }

    /** The median, since orbits that are about to diverge are of any size. */
    private double size(int variable) {
        double[] peaks = samples.stream()
                .mapToDouble(sample -> Doubles.largest(sample.plotted(variable)))
                .sorted()
                .toArray();
        return Math.max(
                Math.abs(subject.skeleton().start().get(variable)), peaks.length == 0 ? 0 : peaks[peaks.length / 2]);
    }

    String paragraph() {
        if (regimes.isEmpty() && samples.isEmpty()) {
            return "What orbits do for " + range + " is unknown, since those sections were cut. " + chaos();
        }
        return Stream.of(
                        "The range of " + range + " was explored numerically.",
                        survival(),
                        onset(),
                        oscillation(),
                        chaos(),
                        divergence())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String survival() {
        if (outcomes.populations().isEmpty()) {
            return "";
        }
        Map<String, List<String>> fates = new LinkedHashMap<>();
        for (String name : outcomes.populations()) {
            String fate = regimes.isEmpty() ? vanishing(name) : loss(name);
            if (!fate.isEmpty()) {
                fates.computeIfAbsent(fate, key -> new ArrayList<>()).add(name);
            }
        }

        return fates.isEmpty()
                ? (regimes.isEmpty()
                        ? "No population dies out in the orbit diagram."
                        : "No population was found to die out.")
                : fates.entrySet().stream()
                        .map(fate -> Words.series(fate.getValue(), "and")
                                + Words.agree(fate.getValue(), " dies out", " die out")
                                + fate.getKey())
                        .collect(Collectors.joining(
                                "; ", regimes.isEmpty() ? "In the orbit diagram, " : "In the long run, ", "."));
    }

    /** Where every stable state lacks a population, and where only some do. */
    private String loss(String name) {
        List<Interval> always = new ArrayList<>();
        List<Interval> sometimes = new ArrayList<>();
        for (SimulatedStretch regime : regimes) {
            Interval values = regime.stretch().values();
            List<List<String>> followed = cycles.orElseThrow().regimes().absent(regime.stretch());
            List<List<String>> all = Stream.concat(
                            followed.stream(), regime.others().stream().map(outcomes::absent))
                    .toList();
            if (all.stream().anyMatch(absent -> absent.contains(name))) {
                (all.stream().allMatch(absent -> absent.contains(name)) && !followed.isEmpty() ? always : sometimes)
                        .add(
                                followed.stream().anyMatch(absent -> absent.contains(name))
                                        ? values
                                        : Interval.point(values.midpoint()));
            }
        }
        return Stream.of(
                        always.isEmpty() ? "" : " " + where(always),
                        sometimes.isEmpty() ? "" : " from some starts " + where(sometimes))
                .filter(clause -> !clause.isEmpty())
                .collect(Collectors.joining(", and"));
    }

    private String vanishing(String name) {
        int i = subject.skeleton().variableIndex(name);
        List<Interval> values = runs(sample -> sample.ending().isCompleted()
                && sample.states().stream().allMatch(state -> Math.abs(state.get(i)) <= VANISHED * sizes[i]));
        return values.isEmpty() ? "" : ", or nearly so, " + where(values);
    }

    /** The bifurcations at which a stable rest state gives way to oscillation. */
    private String onset() {
        List<String> points = branches.stream()
                .flatMap(found -> found.bifurcations().points().stream())
                .filter(Bifurcation::othersStable)
                .filter(point -> EnumSet.of(BifurcationType.HOPF, BifurcationType.FLIP, BifurcationType.NEIMARK_SACKER)
                        .contains(point.type()))
                .map(point -> "a " + Narration.kind(point) + " bifurcation at " + range.name() + " = "
                        + number(point.value()))
                .toList();
        return points.isEmpty()
                ? ""
                : (subject.isMap() ? "A " : "An ") + subject.restName() + " changes stability in "
                        + (points.size() > STRETCHES_NAMED
                                ? points.get(0) + ", and in " + (points.size() - 1)
                                        + " further oscillatory bifurcations"
                                : Words.series(points, "and"))
                        + ".";
    }

    private String oscillation() {
        List<Interval> followed = new ArrayList<>();
        List<Interval> known = new ArrayList<>();
        List<Interval> simulated = new ArrayList<>();
        for (SimulatedStretch regime : regimes) {
            Stretch stretch = regime.stretch();
            if (!stretch.periods().isEmpty()) {
                followed.add(stretch.values());
            } else if (regime.others().stream().anyMatch(other -> other.type() != AttractorType.EQUILIBRIUM)) {
                simulated.add(Interval.point(stretch.values().midpoint()));
            }
            if (!stretch.periods().isEmpty() || !stretch.equilibria().isEmpty()) {
                known.add(stretch.values());
            }
        }
        simulated.addAll(runs(
                sample -> known.stream().noneMatch(values -> values.contains(sample.value())) && swings(sample)));
        String keep = subject.isStroboscopic() ? "keep changing from one period to the next " : "keep oscillating ";
        if (followed.isEmpty()) {
            return simulated.isEmpty()
                    ? "No lasting oscillation was found"
                            + (subject.isStroboscopic() ? " but that with the forcing." : ".")
                    : "Simulated orbits " + keep + where(simulated) + ".";
        }
        return "Orbits oscillate on a stable cycle "
                + (subject.isStroboscopic() ? "of several periods of the forcing " : "") + where(followed)
                + (simulated.isEmpty() ? "" : "; simulated orbits also " + keep + where(simulated)) + ".";
    }

    /** Whether some variable both rises and falls, by more than a transient that has nearly ended. */
    private boolean swings(Sample sample) {
        return IntStream.range(0, sizes.length).anyMatch(i -> {
            double[] values = sample.plotted(i);
            DoubleSummaryStatistics changes = IntStream.range(1, values.length)
                    .mapToDouble(k -> values[k] - values[k - 1])
                    .summaryStatistics();
            DoubleSummaryStatistics extent = Arrays.stream(values).summaryStatistics();
            return changes.getMax() > 0 && changes.getMin() < 0 && extent.getMax() - extent.getMin() > SWING * sizes[i];
        });
    }

    private String chaos() {
        List<Interval> measured = exponents.map(LyapunovSweepResult::chaotic).orElse(List.of());
        List<Interval> others = regimes.stream()
                .filter(regime -> regime.others().stream().anyMatch(other -> other.type() == AttractorType.CHAOTIC))
                .map(regime -> regime.stretch().values())
                .filter(values -> measured.stream()
                        .allMatch(chaotic -> chaotic.intersect(values).isEmpty()))
                .map(values -> Interval.point(values.midpoint()))
                .toList();
        String elsewhere = others.isEmpty() ? "" : "a search from several starts finds chaos " + where(others);
        if (exponents.isEmpty()) {
            return others.isEmpty()
                    ? "Whether there is chaos in this range is unknown."
                    : Words.capitalize(elsewhere) + "; how far it extends is unknown.";
        }
        return "The orbit from the start is chaotic "
                + (measured.isEmpty()
                        ? "at none of the " + exponents.get().samples().size() + " values tried"
                        : where(measured))
                + (others.isEmpty() ? "" : (measured.isEmpty() ? ", but " : ", and ") + elsewhere) + ".";
    }

    private String divergence() {
        List<Interval> lost = runs(sample -> EnumSet.of(Ending.Kind.DIVERGED, Ending.Kind.UNDEFINED)
                .contains(sample.ending().kind()));
        return lost.isEmpty()
                ? ""
                : "In the orbit diagram, the orbit diverges or becomes undefined " + where(lost) + ".";
    }

    /** The first and the last value of each run of samples that pass a test. */
    private List<Interval> runs(Predicate<Sample> test) {
        List<Interval> runs = new ArrayList<>();
        boolean running = false;
        for (Sample sample : samples) {
            boolean passes = test.test(sample);
            if (passes) {
                Interval here = Interval.point(sample.value());
                runs.add(running ? runs.remove(runs.size() - 1).hull(here) : here);
            }
            running = passes;
        }
        return runs;
    }

    /** Some stretches, joined where they meet, as in "for K from 1 to 2 and at K = 3". */
    private String where(List<Interval> stretches) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next : stretches.stream()
                .sorted(Comparator.comparingDouble(Interval::lower))
                .toList()) {
            int last = joined.size() - 1;
            joined.add(
                    last >= 0 && next.lower() <= joined.get(last).upper()
                            ? joined.remove(last).hull(next)
                            : next);
        }
        if (joined.size() <= STRETCHES_NAMED) {
            return Words.series(joined.stream().map(this::where).toList(), "and");
        }
        Interval widest = Collections.max(joined, Comparator.comparingDouble(Interval::width));
        joined.remove(widest);
        return where(widest) + ", and in " + joined.size() + " more stretches between "
                + number(joined.get(0).lower()) + " and "
                + number(joined.get(joined.size() - 1).upper());
    }

    private String where(Interval values) {
        return number(values.lower()).equals(number(values.upper()))
                ? "at " + range.name() + " = " + number(values.lower())
                : "for " + range.name() + " from " + number(values.lower()) + " to " + number(values.upper());
    }

    /** Four digits, and more in a range so narrow that they would not tell its thousandths apart. */
    private String number(double value) {
        Interval whole = range.interval();
        return Numbers.rounded(value, 4 + (int) Math.max(0, Math.log10(whole.magnitude() / whole.width())));
    }
}
