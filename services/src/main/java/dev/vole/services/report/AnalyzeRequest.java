package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.attractors.AttractorsResult;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.bifurcation.BifurcationsResult;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.equilibria.EquilibriaResult;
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
 */
public record AnalyzeRequest(Subject subject, Optional<DiagramRequest> sweep) {
    /** {@return the report} */
    public Report run(Execution execution) {
        Report.Builder report = new Report.Builder(subject.json());
        report.add(ModelSection.of(subject, sweep.map(DiagramRequest::range)));
        if (subject.system().isForced()) {
            report.say("The equations depend on time, so they have no equilibria; orbits are shown.");
        } else {
            equilibria(report, execution);
        }
        orbits(report, execution);
        longRun(report, execution);
        Optional<BifurcationsResult> found = sweep.flatMap(request -> vary(report, request, execution));
        if (subject.scheme().isPresent()) {
            AuditSection.add(report, subject, found.map(BifurcationsResult::bifurcations), execution);
        }
        return report.build(
                subject.caption(sweep.map(DiagramRequest::range).stream().toArray(ParameterRange[]::new)));
    }

    private void equilibria(Report.Builder report, Execution execution) {
        EquilibriaResult result = new EquilibriaRequest(subject).run(execution);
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
        SimulateResult series = new SimulateRequest(subject, Span.AUTOMATIC).run(execution);
        PortraitResult portrait = PortraitRequest.of(subject).run(execution);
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

    private void longRun(Report.Builder report, Execution execution) {
        LyapunovResult exponents = new LyapunovRequest(subject, Span.AUTOMATIC, OptionalDouble.empty()).run(execution);
        AttractorsResult attractors = new AttractorsRequest(
                        subject, Map.of(), List.of(), OptionalInt.of(AttractorsRequest.usualGrid(subject) * 3 / 5))
                .run(execution);
        report.add(exponents.findings());
        report.addAndSummarize(List.of(new Part.Heading(
                2,
                "Attractors"
                        + sweep.map(request -> " at " + setting(request.range().name()))
                                .orElse(""))));
        report.addAndSummarize(attractors.findings());
        report.add(List.of(
                new Part.Picture("basins", attractors.figure(), "The attractors and their basins."),
                new Part.Data("basins", attractors.data())));
        report.merge(LyapunovResult.json(exponents.exponents()));
        report.merge(attractors.json());
    }

    private Optional<BifurcationsResult> vary(Report.Builder report, DiagramRequest request, Execution execution) {
        Optional<BifurcationsResult> found = subject.system().isForced()
                ? Optional.empty()
                : Optional.of(new BifurcationsRequest(subject, request.range()).run(execution));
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
        DiagramResult diagram = request.run(execution)
                .marking(found.map(BifurcationsResult::notable).orElse(List.of()).stream()
                        .filter(Bifurcation::othersStable)
                        .toList());
        LyapunovSweepResult exponents =
                LyapunovSweepRequest.of(subject, request.range()).under(diagram, execution);
        report.add(List.of(
                new Part.Heading(2, "Orbit diagram"),
                new Part.Picture("orbit-diagram", exponents.figure(), diagram.headline() + " " + exponents.headline()),
                new Part.Data("orbit-diagram", diagram.data()),
                new Part.Data("exponents", exponents.data())));
        found.ifPresent(result -> report.add(SidesSection.of(result, execution)));
        return found;
    }

    private String setting(String parameter) {
        return parameter + " = "
                + Numbers.brief(subject.system().parameter(parameter).value());
    }
}
