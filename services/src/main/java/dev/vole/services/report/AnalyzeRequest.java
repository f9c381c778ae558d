package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.attractors.AttractorsResult;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.curves.CurvesResult;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.figure.Figure;
import dev.vole.services.formulas.FormulasRequest;
import dev.vole.services.formulas.FormulasResult;
import dev.vole.services.formulas.PersistenceRequest;
import dev.vole.services.formulas.PersistenceResult;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovResult;
import dev.vole.services.lyapunov.LyapunovSweepRequest;
import dev.vole.services.lyapunov.LyapunovSweepResult;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.SimulateResult;
import dev.vole.services.orbit.Span;
import dev.vole.services.start.StartWarnings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Asks for the whole study of a model.
 *
 * @param subject the system
 * @param sweep the parameter to vary and how to sample it, if there is one
 * @param plane that parameter and a second, if there is one
 */
public record AnalyzeRequest(Subject subject, Optional<DiagramRequest> sweep, Optional<ChartRequest> plane) {
    /** A report follows the cycles of a map up to this period, which keeps it quick and readable. */
    private static final int PERIOD = 8;

    /** The time that a report gives to exact algebra. */
    private static final Duration ALGEBRA = Duration.ofSeconds(8);
    /** {@return the report} */
    public Report run(Execution execution) {
        // The algebra has one thread, so it works beside all the rest.
        List<Report.Builder> parts = new Execution(execution.threads(), Progress.NONE).map("Report", 2, k -> {
            Report.Builder part = new Report.Builder(k == 0 ? subject.json() : Json.object());
            if (k == 0) {
                dynamics(part, execution);
            } else if (subject.dynamics().has(Need.REST_STATES)) {
                lemmas(part);
            }
            return part;
        });
        return parts.get(0)
                .followedBy(parts.get(1))
                .build(subject.caption(sweep.map(DiagramRequest::range).stream().toArray(ParameterRange[]::new)))
                .with(startWarnings());
    }

    /** Those of the sweep, or else those of the orbit at the current values, which the report shows too. */
    private StartWarnings startWarnings() {
        return sweep.map(StartWarnings::of)
                .filter(warnings -> !warnings.texts().isEmpty())
                .orElseGet(() -> StartWarnings.of(subject));
    }

    private void dynamics(Report.Builder report, Execution execution) {
        report.add(ModelSection.of(subject, sweep.map(DiagramRequest::range)));
        if (!subject.dynamics().has(Need.REST_STATES)) {
            report.say("The equations depend on time, so they have no equilibria; orbits are shown.");
        } else {
            equilibria(report, execution);
        }
        orbits(report, execution);
        longRun(report, execution);
        Optional<BifurcationsResult> found = sweep.flatMap(request -> vary(report, request, execution));
        plane.ifPresent(request -> chart(report, request, execution));
        if (subject.scheme().isPresent()) {
            AuditSection.add(report, subject, found.map(BifurcationsResult::bifurcations), execution);
        }
    }

    private void equilibria(Report.Builder report, Execution execution) {
        EquilibriaResult result = new EquilibriaRequest(subject).runLogged(execution);
        String at =
                sweep.map(request -> " at " + setting(request.range().name())).orElse("");
        report.add(new Part.Heading(2, (subject.isMap() ? "Fixed points" : "Equilibria") + at));
        report.summarize(new Part.Heading(2, (subject.isMap() ? "Fixed points" : "Equilibria") + at));
        report.addAndSummarize(result.findings());
        if (!result.equilibria().points().isEmpty()) {
            report.add(List.of(
                    new Part.Heading(3, subject.isMap() ? "Jury conditions" : "Routh-Hurwitz conditions"),
                    new Part.Grid(result.conditions()),
                    new Part.Picture(
                            "eigenvalues",
                            result.figure(),
                            subject.isMap()
                                    ? "Multipliers: stable inside the unit circle."
                                    : "Eigenvalues: stable to the left of the dotted line."),
                    new Part.Data("equilibria", result.data())));
        }
        report.merge(result.json());
    }

    private void orbits(Report.Builder report, Execution execution) {
        SimulateResult series = new SimulateRequest(subject, Span.AUTOMATIC).runLogged(execution);
        PortraitResult portrait = PortraitRequest.of(subject).runLogged(execution);
        report.add(new Part.Heading(
                2,
                "The orbit from the start"
                        + sweep.map(request -> ", at " + setting(request.range().name()))
                                .orElse("")));
        series.failure().ifPresent(failure -> report.say(Words.capitalize(failure) + "."));
        report.add(List.of(
                new Part.Picture(
                        "series",
                        series.figure(),
                        "Time series from " + subject.system().start() + "."),
                new Part.Picture("portrait", portrait.figure(), "Portrait."),
                new Part.Data("series", series.data()),
                new Part.Data("portrait", portrait.data())));
    }

    private void chart(Report.Builder report, ChartRequest request, Execution execution) {
        ChartResult chart = request.runLogged(execution);
        Figure figure = chart.figure();
        report.addAndSummarize(List.of(new Part.Heading(
                2,
                "The plane of " + request.across().name() + " and "
                        + request.up().name())));
        if (subject.dynamics().has(Need.REST_STATES)) {
            CurvesResult curves = new CurvesRequest(request, false).runLogged(execution);
            report.addAndSummarize(curves.findings());
            report.add(List.of(
                    new Part.Picture(
                            "curves", curves.figure(), "Bifurcation curves: solid where an attractor changes."),
                    new Part.Data("curves", curves.data())));
            report.merge(curves.json());
            figure = curves.over(figure);
        }
        report.add(List.of(
                new Part.Picture("chart", figure, "Where the orbit from the start ends."),
                new Part.Data("chart", chart.data())));
    }

    private void lemmas(Report.Builder report) {
        FormulasResult formulas = new FormulasRequest(
                        subject, sweep.map(request -> request.range().name()), ALGEBRA)
                .runLogged(Execution.serial());
        PersistenceResult persistence = new PersistenceRequest(subject.asWritten()).runLogged(Execution.serial());
        report.add(new Part.Heading(2, "Formulas"));
        report.add(formulas.findings());
        report.add(List.of(
                new Part.Data("formulas", formulas.data()),
                new Part.Heading(2, "Persistence" + (subject.scheme().isPresent() ? " of the flow" : ""))));
        report.add(persistence.findings());
        report.merge(Json.object().put("formulas", formulas.json()).put("persistence", persistence.json()));
    }

    private void longRun(Report.Builder report, Execution execution) {
        if (!subject.dynamics().has(Need.TANGENTS)) {
            report.say("The rates jump at a step function, so exponents and limit cycles are left out.");
        } else {
            LyapunovResult exponents =
                    new LyapunovRequest(subject, Span.AUTOMATIC, OptionalDouble.empty()).runLogged(execution);
            report.add(exponents.findings());
            report.merge(LyapunovResult.json(exponents.exponents()));
        }
        AttractorsResult attractors = new AttractorsRequest(
                        subject, Map.of(), List.of(), OptionalInt.of(AttractorsRequest.usualGrid(subject) * 3 / 5))
                .runLogged(execution);
        report.addAndSummarize(List.of(new Part.Heading(
                2,
                "Attractors"
                        + sweep.map(request -> " at " + setting(request.range().name()))
                                .orElse(""))));
        report.addAndSummarize(attractors.findings());
        report.add(List.of(
                new Part.Picture("basins", attractors.figure(), "The attractors and their basins."),
                new Part.Data("basins", attractors.data())));
        report.merge(attractors.json());
    }

    private Optional<BifurcationsResult> vary(Report.Builder report, DiagramRequest request, Execution execution) {
        boolean jumps = !subject.dynamics().has(Need.TANGENTS);
        Optional<BifurcationsResult> found = !subject.dynamics().has(Need.REST_STATES)
                ? Optional.empty()
                : Optional.of(new BifurcationsRequest(
                                subject, request.range(), jumps ? OptionalInt.empty() : OptionalInt.of(PERIOD))
                        .runLogged(execution));
        found.ifPresent(result -> {
            report.addAndSummarize(List.of(
                    new Part.Heading(2, "Bifurcations in " + request.range().name())));
            report.addAndSummarize(result.findings());
            report.add(List.of(
                    new Part.Picture(
                            "branches", result.figure(), "Branch diagram: solid where stable, dashed where unstable."),
                    new Part.Data("bifurcations", result.pointData()),
                    new Part.Data("branches", result.data())));
            report.merge(result.json());
        });
        DiagramResult diagram = request.runLogged(execution)
                .marking(found.map(BifurcationsResult::notable).orElse(List.of()).stream()
                        .filter(Bifurcation::othersStable)
                        .toList());
        report.add(new Part.Heading(2, "Orbit diagram"));
        if (jumps) {
            report.add(new Part.Picture("orbit-diagram", diagram.figure(), diagram.headline()));
        } else {
            LyapunovSweepResult exponents =
                    LyapunovSweepRequest.of(subject, request.range()).under(diagram, execution);
            report.add(List.of(
                    new Part.Picture(
                            "orbit-diagram", exponents.figure(), diagram.headline() + " " + exponents.headline()),
                    new Part.Data("exponents", exponents.data())));
            report.merge(Json.object().put("chaotic", exponents.chaotic()));
        }
        report.add(new Part.Data("orbit-diagram", diagram.data()));
        found.ifPresent(result -> report.add(SidesSection.of(result, execution)));
        return found;
    }

    private String setting(String parameter) {
        return parameter + " = "
                + Numbers.brief(subject.system().parameter(parameter).value());
    }
}
