package dev.vole.services.space;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.space.GridAudit;
import dev.vole.analysis.stability.Dispersion;
import dev.vole.analysis.stability.HabitatMode;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.equilibria.WaveFigure;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.CommandText;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The audit of the explicit scheme on one grid.
 *
 * @param subject the model
 * @param audit what was found
 */
public record GridAuditResult(Subject subject, GridAudit audit) implements Result {
    private static final int CURVE_POINTS = 400;

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, caption())), findings().stream())
                .toList();
    }

    private String caption() {
        return subject.caption() + " (" + GridAuditRequest.SCHEME + " scheme, dt = " + Numbers.brief(audit.step())
                + ", " + audit.grid() + " cells)";
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Text(headline()), new Part.Grid(data())));
        audit.findings().forEach(finding -> parts.add(new Part.Text(describe(finding))));
        parts.add(new Part.Text("This is found from every mode of the grid, near the uniform states. Far from them a"
                + " shorter step may be needed."));
        if (!audit.findings().stream().allMatch(finding -> finding.outcome() == GridAudit.Outcome.FAITHFUL)) {
            parts.add(new Part.Code(command()));
        }
        return parts;
    }

    /** {@return one sentence on the safe step} */
    public String headline() {
        return "On " + audit.grid() + " cells of width "
                + Numbers.brief(audit.grid().spacing(0))
                + ", Euler's method with the five-point Laplacian "
                + (Double.isFinite(audit.safeStep())
                        ? "is safe for steps up to " + Numbers.rounded(audit.safeStep(), 8) + "."
                        : "has no mode that limits its step.");
    }

    /** The simulation that shows what the scheme does. */
    private String command() {
        return CommandText.of(
                "simulate",
                subject,
                "--scheme",
                GridAuditRequest.SCHEME,
                "--dt",
                Numbers.exact(audit.step()),
                "--grid",
                Collections.max(audit.grid().cells()).toString(),
                "--perturb",
                Numbers.exact(PatternRequest.USUAL_PERTURBATION));
    }

    private String describe(GridAudit.Finding finding) {
        return "At " + finding.state().mixed().state() + " with dt = " + Numbers.brief(audit.step()) + ", "
                + switch (finding.outcome()) {
                    case FAITHFUL ->
                        finding.exact().isPresent()
                                ? "the scheme keeps the pattern of " + length(finding.exact()) + "."
                                : "neither the equations nor the scheme favour a pattern.";
                    case UNSTABLE ->
                        "the step is too long: it invents "
                                + (finding.limiting().wavenumber() == 0
                                        ? "a uniform oscillation, which should decay."
                                        : "a pattern. Of the waves that should decay, that of "
                                                + length(Optional.of(finding.limiting())) + " is the first to grow.");
                    case INVENTS ->
                        "the scheme invents a pattern of " + length(finding.computed())
                                + ", which this habitat does not have. Refine the grid.";
                    case HIDES -> "the scheme hides a pattern of " + length(finding.exact()) + ". Refine the grid.";
                    case DISTORTS ->
                        "the scheme shows a pattern of " + length(finding.computed()) + " in place of "
                                + length(finding.exact()) + ". Refine the grid.";
                };
    }

    private static String length(Optional<HabitatMode> mode) {
        return "wavelength " + Numbers.rounded(wavelength(mode).orElseThrow(), 4);
    }

    private static Optional<Double> wavelength(Optional<HabitatMode> mode) {
        return mode.map(found -> 2 * Math.PI / found.wavenumber());
    }

    @Override
    public Json json() {
        return subject.json()
                .put("scheme", GridAuditRequest.SCHEME)
                .put("step", audit.step())
                .put("grid", audit.grid().cells())
                .put("criticalStep", audit.safeStep())
                .put(
                        "checks",
                        Json.object()
                                .put(
                                        "stability",
                                        check(EnumSet.complementOf(
                                                EnumSet.of(GridAudit.Outcome.FAITHFUL, GridAudit.Outcome.DISTORTS))))
                                .put("pattern", check(EnumSet.complementOf(EnumSet.of(GridAudit.Outcome.FAITHFUL)))))
                .put(
                        "equilibria",
                        audit.findings().stream()
                                .map(finding -> Json.object()
                                        .put("state", finding.state().mixed().state())
                                        .put("outcome", finding.outcome())
                                        .put("criticalStep", finding.safeStep())
                                        .put("wavelength", wavelength(finding.exact()))
                                        .put("schemeWavelength", wavelength(finding.computed())))
                                .toList());
    }

    private Json check(Set<GridAudit.Outcome> failures) {
        List<GridAudit.Finding> failed = audit.findings().stream()
                .filter(finding -> failures.contains(finding.outcome()))
                .toList();
        return Json.object()
                .put("verdict", failed.isEmpty() ? Verdict.HOLDS : Verdict.FAILS)
                .put("proved", false)
                .put("everyStep", false)
                .put(
                        "finding",
                        (failed.isEmpty() ? audit.findings() : failed)
                                .stream().map(this::describe).collect(Collectors.joining(" ")))
                .put(
                        "witness",
                        failed.stream()
                                .findFirst()
                                .map(first -> Json.object()
                                        .put("state", first.state().mixed().state())
                                        .put("command", command())));
    }

    @Override
    public Table data() {
        return Table.of(
                Table.columns(subject.skeleton().variableNames(), "outcome", "safe step", "wavelength", "on the grid"),
                audit.findings().stream()
                        .map(finding -> Table.row(
                                finding.state().mixed().state(),
                                finding.outcome(),
                                finding.safeStep(),
                                wavelength(finding.exact()),
                                wavelength(finding.computed())))
                        .toList());
    }

    /** {@return the dispersion relations of the equations and of the scheme, at the state that matters most} */
    @Override
    public Figure figure() {
        GridAudit.Finding finding = Collections.min(
                audit.findings(),
                Comparator.<GridAudit.Finding>comparingInt(
                                found -> found.state().fronts().size())
                        .thenComparing(found -> found.outcome() == GridAudit.Outcome.FAITHFUL));
        Dispersion dispersion = finding.state().waves().orElseThrow().dispersion();
        double reach = finding.outcome() == GridAudit.Outcome.UNSTABLE
                ? audit.shortest()
                : WaveFigure.reach(List.of(finding.state().waves().orElseThrow()));
        double[] all = Doubles.of(CURVE_POINTS + 1, k -> reach * k / CURVE_POINTS);
        double[] held = Doubles.times(Math.min(1, audit.shortest() / reach), all);
        return WaveFigure.of(
                caption(),
                reach,
                List.of(
                        new Layer.Line(
                                "equations",
                                new Points(
                                        all,
                                        Doubles.of(
                                                all.length,
                                                k -> dispersion.leading(all[k]).growth())),
                                Ink.BLUE,
                                Layer.Pen.SOLID),
                        new Layer.Line(
                                "scheme",
                                new Points(held, Doubles.of(held.length, k -> audit.growth(dispersion, held[k]))),
                                Ink.RED,
                                Layer.Pen.DASHED)));
    }
}
