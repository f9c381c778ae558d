package dev.vole.services.report;

import dev.vole.analysis.Execution;
import dev.vole.model.support.Numbers;
import dev.vole.services.attractors.AttractorsRequest;
import dev.vole.services.document.Part;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriaRequest;
import dev.vole.services.equilibria.EquilibriaResult;
import dev.vole.services.input.Subject;
import dev.vole.services.lyapunov.LyapunovRequest;
import dev.vole.services.lyapunov.LyapunovResult;
import dev.vole.services.orbit.PortraitRequest;
import dev.vole.services.orbit.PortraitResult;
import dev.vole.services.orbit.SimulateRequest;
import dev.vole.services.orbit.SimulateResult;
import dev.vole.services.orbit.Span;
import dev.vole.services.report.SectionRunner.Coarse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The parts of a report that hold at the current parameter values. */
final class PointSections {
    /** Enough periods of a forced flow to see it settle, and few enough to see each. */
    private static final int PERIODS_SHOWN = 30;

    private final SectionRunner runner;
    private final Report.Builder report;
    private final Subject subject;
    private final Execution execution;
    private final Optional<String> varied;

    /** The value of the parameter that varies elsewhere in the report, for headings, or an empty string. */
    private final String at;

    PointSections(SectionRunner runner, Optional<String> varied, Execution execution) {
        this.runner = runner;
        this.report = runner.report();
        this.subject = runner.subject();
        this.execution = execution;
        this.varied = varied;
        this.at = varied.map(name -> " at " + name + " = "
                        + Numbers.brief(
                                runner.subject().skeleton().parameter(name).value()))
                .orElse("");
    }

    void add() {
        if (!subject.whole().isForced()) {
            equilibria();
        } else {
            report.say("The equations depend on time, so they have no equilibria; orbits are shown.");
        }
        orbit();
        // These are the flow's own, in units of time, whether or not its forcing has a period.
        PointSections along = subject.isStroboscopic()
                ? new PointSections(new SectionRunner(report, subject.asWritten(), runner.budget()), varied, execution)
                : this;
        along.exponents();
        along.attractors();
    }

    private void equilibria() {
        report.addAndSummarize(List.of(new Part.Heading(2, Words.capitalize(subject.restNames()) + at)));
        runner.attempt(Section.EQUILIBRIA, 1, () -> new EquilibriaRequest(subject).runLogged(execution))
                .or(this::survey)
                .ifPresent(this::show);
    }

    private Optional<EquilibriaResult> survey() {
        Optional<EquilibriaResult> found =
                runner.attempt(Section.EQUILIBRIA, 1, new EquilibriaRequest(subject)::survey);
        runner.cut(Section.EQUILIBRIA, found.map(some -> "those of a shorter search"), subject, List.of());
        return found;
    }

    private void show(EquilibriaResult result) {
        report.keep(result);
        report.addAndSummarize(result.findings());
        if (!result.equilibria().points().isEmpty()) {
            report.add(List.of(
                    new Part.Heading(3, subject.isMap() ? "Jury conditions" : "Routh-Hurwitz conditions"),
                    new Part.Text(legend()),
                    new Part.Grid(result.conditions()),
                    new Part.Picture(
                            "eigenvalues",
                            result.figure(),
                            (subject.isMap() ? "The multipliers" : "The eigenvalues") + " of each " + subject.restName()
                                    + at + ", in the complex plane. It is stable if all of them lie "
                                    + (subject.isMap()
                                            ? "inside the unit circle."
                                            : "to the left of the dotted line.")),
                    new Part.Data("equilibria", result.data())));
        }
        report.merge(result.json());
    }

    /** What the letters in the conditions stand for, which the model may use for something else. */
    private String legend() {
        int order = subject.skeleton().dimension()
                - report.kept(EquilibriaResult.class)
                        .orElseThrow()
                        .equilibria()
                        .totals()
                        .size();
        return "Each " + subject.restName() + " is a sink if all its quantities are positive. In this table, "
                + (order == 1
                        ? (subject.isMap() ? "F' is the slope of the map." : "f' is the slope of the rate.")
                        : order == 2
                                ? "J is the Jacobian."
                                : subject.isMap()
                                        ? "J is the Jacobian and P its characteristic polynomial."
                                        : "a1, a2 and so on are the coefficients of the Jacobian's characteristic polynomial, after the leading 1, and not parameters of the model.");
    }

    private void orbit() {
        report.add(new Part.Heading(2, "The orbit from the start" + (at.isEmpty() ? "" : "," + at)));
        if (subject.isStroboscopic()) {
            withinPeriods();
        }
        runner.wholeOrCoarser(Section.ORBIT, List.of(), () -> orbit(Span.AUTOMATIC), share -> {
                    double length = shortened(Span.AUTOMATIC.length(subject.whole()), share);
                    return new Coarse<>("its first " + words(length), orbit(span(length)));
                })
                .ifPresent(orbit -> {
                    orbit.series().failure().ifPresent(failure -> report.say(Words.capitalize(failure) + "."));
                    report.add(List.of(
                            new Part.Picture(
                                    "series",
                                    orbit.series().figure(),
                                    Captions.series(subject, subject.skeleton().start(), at)),
                            new Part.Picture(
                                    "portrait", orbit.portrait().figure(), Captions.portrait(orbit.portrait(), at)),
                            new Part.Data("series", orbit.series().data()),
                            new Part.Data("portrait", orbit.portrait().data())));
                });
    }

    /** What the map leaves out: the flow between its states. */
    private void withinPeriods() {
        Subject flow = subject.asWritten();
        Span span = Span.ofTime(PERIODS_SHOWN * subject.forcingPeriod());
        new SectionRunner(report, flow, runner.budget())
                .whole(Section.ORBIT, List.of(), () -> new SimulateRequest(flow, span).runLogged(execution))
                .ifPresent(series -> report.add(List.of(
                        new Part.Picture(
                                "flow",
                                series.figure(),
                                "The orbit from " + flow.skeleton().start() + at
                                        + " in continuous time, over the first " + PERIODS_SHOWN
                                        + " periods of the forcing."),
                        new Part.Data("flow", series.data()))));
    }

    private record Views(SimulateResult series, PortraitResult portrait) {}

    private Views orbit(Span span) {
        return new Views(
                new SimulateRequest(subject, span).runLogged(execution),
                new PortraitRequest(subject, List.of(subject.skeleton().start()), span, Map.of(), List.of())
                        .runLogged(execution));
    }

    private void exponents() {
        LyapunovRequest usual = new LyapunovRequest(subject, Span.AUTOMATIC, OptionalDouble.empty());
        runner.wholeOrCoarser(Section.EXPONENTS, List.of(), () -> usual.runLogged(execution), share -> {
                    double length =
                            shortened(usual.averaging(subject.whole(), 1).length(), share);
                    return new Coarse<>(
                            "an average over " + words(length),
                            new LyapunovRequest(subject, span(length), OptionalDouble.empty()).runLogged(execution));
                })
                .ifPresent(result -> {
                    report.keep(result);
                    report.add(result.findings());
                    report.merge(LyapunovResult.json(result.exponents()));
                });
    }

    private void attractors() {
        report.addAndSummarize(List.of(new Part.Heading(2, "Attractors" + at)));
        int usual = AttractorsRequest.usualGrid(subject) * 3 / 5;
        runner.wholeOrCoarser(
                        Section.ATTRACTORS, List.of(), () -> attractors(usual).runLogged(execution), share -> {
                            int grid = SectionRunner.fewer(
                                    usual, subject.skeleton().dimension() == 1 ? share : Math.sqrt(share));
                            return new Coarse<>(
                                    "what a short search finds from " + grid + " starts along each axis, in place of "
                                            + usual,
                                    attractors(grid).run(1, execution));
                        })
                .ifPresent(result -> {
                    report.keep(result);
                    report.addAndSummarize(result.findings());
                    report.add(List.of(
                            new Part.Picture(
                                    "basins",
                                    result.figure(),
                                    "Basins of attraction" + at + ": each start is coloured by where its orbit ends."),
                            new Part.Data("basins", result.data())));
                    report.merge(result.json());
                });
    }

    private AttractorsRequest attractors(int grid) {
        return new AttractorsRequest(subject, Map.of(), List.of(), OptionalInt.of(grid));
    }

    /** A round share of a map's steps or of a flow's time. */
    private double shortened(double length, double share) {
        double rounded = Numbers.round(share * length, 2);
        return subject.isMap() ? Math.ceil(rounded) : rounded;
    }

    private Span span(double length) {
        return subject.isMap() ? new Span(OptionalInt.of((int) length), OptionalDouble.empty()) : Span.ofTime(length);
    }

    private String words(double length) {
        return subject.isMap() ? Words.count((long) length, subject.stepName()) : Words.time(length);
    }
}
