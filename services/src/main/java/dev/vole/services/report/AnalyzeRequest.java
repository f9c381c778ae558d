package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.dynamics.Need;
import dev.vole.analysis.epidemics.Reproduction;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.input.Subject;
import dev.vole.services.start.StartWarnings;
import java.util.List;
import java.util.Optional;

/**
 * Asks for the whole study of a model.
 *
 * @param subject the system
 * @param sweep the parameter to vary and how to sample it, if there is one
 * @param plane that parameter and a second, if there is one
 * @param budget how much work each section may do
 * @param infected the infected variables, for the reproduction number; or none
 */
public record AnalyzeRequest(
        Subject subject,
        Optional<DiagramRequest> sweep,
        Optional<ChartRequest> plane,
        Budget budget,
        List<String> infected) {
    /** Refuses infected variables that cannot be such before any work is done. */
    public AnalyzeRequest {
        if (!infected.isEmpty()) {
            Reproduction.check(subject.asWritten().system(), infected);
        }
    }

    /** A request with no reproduction number. */
    public AnalyzeRequest(
            Subject subject, Optional<DiagramRequest> sweep, Optional<ChartRequest> plane, Budget budget) {
        this(subject, sweep, plane, budget, List.of());
    }
    /** A request with the usual budget. */
    public AnalyzeRequest(Subject subject, Optional<DiagramRequest> sweep, Optional<ChartRequest> plane) {
        this(subject, sweep, plane, Budget.USUAL);
    }

    /** {@return the report} */
    public Report run(Execution execution) {
        subject.dynamics().require(Need.PRESENT, "reports");
        // The algebra has one thread, so it works beside all the rest.
        Report.Builder report = new Report.Builder(reported().json().merge(subject.json()));
        AlgebraSections algebra = new AlgebraSections(subject, range().map(ParameterRange::name), infected, budget);
        new Execution(execution.threads(), Progress.NONE)
                .run(
                        "Report",
                        List.of(
                                () -> dynamics(new SectionRunner(report, subject, budget), execution),
                                algebra::derive));
        algebra.addTo(report);
        List<ParameterRange> varied = plane.map(both -> List.of(both.across(), both.up()))
                .orElse(range().stream().toList());
        return report.build(
                reported().caption(range().stream().toArray(ParameterRange[]::new)),
                Findings.of(subject, varied, report),
                startWarnings());
    }

    /** A periodic flow is reported as the flow, though some sections use its map. */
    private Subject reported() {
        return subject.isStroboscopic() ? subject.asWritten() : subject;
    }

    private Optional<ParameterRange> range() {
        return sweep.map(DiagramRequest::range);
    }

    /** Those of the sweep, or else those of the orbit at the current values, which the report shows too. */
    private StartWarnings startWarnings() {
        return sweep.map(StartWarnings::of)
                .filter(warnings -> !warnings.texts().isEmpty())
                .orElseGet(() -> StartWarnings.of(subject));
    }

    private void dynamics(SectionRunner runner, Execution execution) {
        runner.report().add(ModelSection.of(subject, range()));
        subject.whole()
                .inSpace()
                .ifPresentOrElse(
                        model -> new SpaceSections(runner, model, execution).add(),
                        () -> new PointSections(runner, range().map(ParameterRange::name), execution).add());
        Optional<BifurcationsResult> found =
                sweep.flatMap(request -> new RangeSections(runner, request, execution).add());
        plane.ifPresent(request -> PlaneSections.add(runner, request, execution));

        if (subject.scheme().isPresent()) {
            AuditSection.add(runner, found.map(BifurcationsResult::bifurcations), execution);
        }
    }
}
