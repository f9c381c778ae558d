package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.State;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.lyapunov.LyapunovSweepResult;
import dev.vole.services.option.Options;
import dev.vole.services.option.Values;
import dev.vole.services.report.SectionRunner.Coarse;
import dev.vole.services.task.OrbitAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The parts of a report along the range of one parameter. */
final class RangeSections {
    /** A report follows the cycles of a map up to this period, which keeps it quick and readable. */
    private static final int PERIOD = 8;

    private final SectionRunner runner;
    private final Report.Builder report;
    private final Subject subject;
    private final DiagramRequest sweep;
    private final ParameterRange range;
    private final Options vary;
    private final Execution execution;

    RangeSections(SectionRunner runner, DiagramRequest sweep, Execution execution) {
        this.runner = runner;
        this.report = runner.report();
        this.subject = runner.subject();
        this.sweep = sweep;
        this.range = sweep.range();
        this.vary = Options.NONE.with(SweepAnalyses.VARY, new Values.Sweep(range, OptionalInt.empty()));
        this.execution = execution;
    }

    /** Adds them, and returns the bifurcations if they were found. */
    Optional<BifurcationsResult> add() {
        Optional<BifurcationsResult> found =
                subject.dynamics().has(Need.REST_STATES) ? bifurcations() : Optional.empty();
        found.ifPresent(result -> {
            report.keep(result);
            report.addAndSummarize(result.findings());
            report.add(List.of(
                    new Part.Picture(
                            "branches",
                            result.figure(),
                            "Branches of " + subject.restNames()
                                    + (result.cycles()
                                                    .filter(cycles -> !cycles.cycles()
                                                            .branches()
                                                            .isEmpty())
                                                    .isPresent()
                                            ? " and cycles"
                                            : "")
                                    + " for " + range + ": solid where stable, broken where unstable."),
                    new Part.Data("bifurcations", result.pointData()),
                    new Part.Data("branches", result.data())));
            report.merge(result.json());
        });
        if (!subject.dynamics().has(Need.MIXING)) {
            return found;
        }
        List<Bifurcation> marks = found.map(BifurcationsResult::notable).orElse(List.of()).stream()
                .filter(Bifurcation::othersStable)
                .toList();
        report.add(new Part.Heading(2, "Orbit diagram"));
        diagram().ifPresent(diagram -> show(diagram.marking(marks)));
        found.ifPresent(result -> SidesSection.add(runner, result, execution));
        return found;
    }

    private Optional<BifurcationsResult> bifurcations() {
        report.addAndSummarize(List.of(new Part.Heading(2, "Bifurcations in " + range.name())));
        BifurcationsRequest request = new BifurcationsRequest(subject, range, OptionalInt.empty());
        return runner.whole(Section.BIFURCATIONS, vary.words(), () -> request.runLogged(execution))
                .map(found -> subject.dynamics().has(Need.CONTINUITY) ? withCycles(request, found) : found);
    }

    private BifurcationsResult withCycles(BifurcationsRequest request, BifurcationsResult found) {
        int longest = subject.isStroboscopic() ? StabilityAnalyses.SUBHARMONICS : PERIOD;
        Options cycles = subject.isMap()
                ? vary.with(StabilityAnalyses.PERIOD, longest)
                : vary.with(StabilityAnalyses.CYCLES, true);
        return runner.whole(
                        Section.CYCLES, cycles.words(), () -> request.follow(found.bifurcations(), longest, execution))
                .map(followed -> new BifurcationsResult(subject, found.bifurcations(), Optional.of(followed)))
                .orElse(found);
    }

    private Optional<DiagramResult> diagram() {
        return runner.wholeOrCoarser(Section.DIAGRAM, sampling().words(), () -> sweep.runLogged(execution), share -> {
            int usual = sweep.sampling().points();
            int points = SectionRunner.fewer(usual, share);
            DiagramRequest coarse = new DiagramRequest(
                    subject,
                    range,
                    OptionalInt.of(points),
                    sweep.discard(),
                    sweep.keep(),
                    sweep.further(),
                    sweep.carry());
            return new Coarse<>(words(points, usual), coarse.runLogged(execution));
        });
    }

    /** The options with which {@code vole diagram} samples as the report was asked to. */
    private Options sampling() {
        Options options = Options.NONE
                .with(SweepAnalyses.VARY, new Values.Sweep(range, sweep.points()))
                .with(SweepAnalyses.HYSTERESIS, sweep.carry());
        if (sweep.discard().isPresent()) {
            options = options.with(SweepAnalyses.TRANSIENT, sweep.discard().getAsDouble());
        }
        if (sweep.keep().isPresent()) {
            options = options.with(SweepAnalyses.KEEP, sweep.keep().getAsInt());
        }
        for (State start : sweep.further()) {
            Map<String, Double> values = new LinkedHashMap<>();
            start.names().forEach(name -> values.put(name, start.get(name)));
            options = options.plus(OrbitAnalyses.FROM, values);
        }
        return options;
    }

    private void show(DiagramResult diagram) {
        Optional<LyapunovSweepResult> measured =
                subject.dynamics().has(Need.TANGENTS) ? exponents(diagram) : Optional.empty();
        String caption = "Orbit diagram for " + range + ": "
                + (subject.isMap() ? "the states" : "the maxima and minima") + " of the orbit after its transient";
        report.keep(diagram);
        report.add(new Part.Text("The diagram has " + diagram.headline()));
        measured.ifPresentOrElse(
                exponents -> {
                    report.keep(exponents);
                    report.add(List.of(
                            new Part.Text(exponents.headline()),
                            new Part.Picture(
                                    "orbit-diagram",
                                    exponents.figure(),
                                    caption + ", and below them its Lyapunov exponents."),
                            new Part.Data("exponents", exponents.data())));
                    report.merge(Json.object().put("chaotic", exponents.chaotic()));
                },
                () -> report.add(new Part.Picture("orbit-diagram", diagram.figure(), caption + ".")));
        report.add(new Part.Data("orbit-diagram", diagram.data()));
    }

    private Optional<LyapunovSweepResult> exponents(DiagramResult diagram) {
        LyapunovSweepRequest usual = LyapunovSweepRequest.of(subject, range);
        return runner.wholeOrCoarser(
                Section.EXPONENT_SWEEP, vary.words(), () -> usual.under(diagram, execution), share -> {
                    int points = SectionRunner.fewer(usual.count(), share);
                    return new Coarse<>(
                            words(points, usual.count()),
                            new LyapunovSweepRequest(usual.orbit(), range, OptionalInt.of(points))
                                    .under(diagram, execution));
                });
    }

    private String words(int points, int usual) {
        return points + " values of " + range.name() + ", in place of " + usual;
    }
}
