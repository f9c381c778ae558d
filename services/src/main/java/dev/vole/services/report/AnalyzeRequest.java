package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.dynamics.Need;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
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
 */
public record AnalyzeRequest(
        Subject subject, Optional<DiagramRequest> sweep, Optional<ChartRequest> plane, Budget budget) {
    /** A request with the usual budget. */
    public AnalyzeRequest(Subject subject, Optional<DiagramRequest> sweep, Optional<ChartRequest> plane) {
        this(subject, sweep, plane, Budget.USUAL);
    }

    /** {@return the report} */
    public Report run(Execution execution) {
        // The algebra has one thread, so it works beside all the rest.
        List<Report.Builder> parts = new Execution(execution.threads(), Progress.NONE).map("Report", 2, k -> {
            Report.Builder part = new Report.Builder(k == 0 ? reported().json().merge(subject.json()) : Json.object());
            SectionRunner runner = new SectionRunner(part, subject, budget);
            if (k == 0) {
                dynamics(runner, execution);
            } else if (subject.isStroboscopic()) {
                part.add(
                        List.of(
                                new Part.Heading(2, "Formulas and persistence"),
                                new Part.Text(
                                        "A stroboscopic map has no closed form, so no formulas are derived and nothing is proved.")));
            } else if (subject.dynamics().has(Need.REST_STATES)) {
                AlgebraSections.add(runner, range().map(ParameterRange::name));
            }
            return part;
        });
        return parts.get(0)
                .followedBy(parts.get(1))
                .build(reported().caption(range().stream().toArray(ParameterRange[]::new)), startWarnings());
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
        new PointSections(runner, range().map(ParameterRange::name), execution).add();
        Optional<BifurcationsResult> found =
                sweep.flatMap(request -> new RangeSections(runner, request, execution).add());
        plane.ifPresent(request -> PlaneSections.add(runner, request, execution));

        if (subject.scheme().isPresent()) {
            AuditSection.add(runner, found.map(BifurcationsResult::bifurcations), execution);
        }
    }
}
