package dev.vole.services.schemes;

import dev.vole.analysis.Verdict;
import dev.vole.analysis.consistency.Accuracy;
import dev.vole.analysis.consistency.Aspect;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Check;
import dev.vole.analysis.consistency.Reference;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Several schemes on one flow.
 *
 * @param subject the flow
 * @param reference what is known about it
 * @param step the step of the audits
 * @param entries the schemes that apply to it
 * @param refused why each of the others does not
 */
public record CompareResult(
        Subject subject, Reference reference, double step, List<Entry> entries, Map<String, String> refused)
        implements Result {
    /** Where the logarithmic axis shows the error of an exact scheme, which may be 0. */
    private static final double ROUNDING_ERROR = 1e-16;

    /**
     * One scheme.
     *
     * @param result its audit
     * @param errors its error at ever shorter steps
     */
    public record Entry(ConsistencyResult result, List<Accuracy.Point> errors) {
        /** {@return the scheme's name} */
        public String name() {
            return result.subject().scheme().orElseThrow().name();
        }

        /** {@return the longest round step, up to half the critical one, at which the orbit is positive and close} */
        public OptionalDouble safeStep() {
            return result.audit().failures().contains(Aspect.EQUATIONS)
                    ? OptionalDouble.empty()
                    : Accuracy.safeStep(
                            errors,
                            result.audit()
                                    .criticalStep()
                                    .map(critical -> critical.step() / 2)
                                    .orElse(Double.POSITIVE_INFINITY));
        }

        private long provedCount() {
            return result.audit().checks().values().stream()
                    .filter(Check::everyStep)
                    .count();
        }
    }

    /**
     * {@return the best scheme that has a safe step} It has the fewest failures, then the most proofs for every step,
     * then the longest safe step.
     */
    public Optional<Entry> recommendation() {
        return entries.stream()
                .filter(entry -> entry.safeStep().isPresent())
                .min(Comparator.<Entry>comparingInt(
                                entry -> entry.result().audit().failures().size())
                        .thenComparingLong(entry -> -entry.provedCount())
                        .thenComparingDouble(entry -> -entry.safeStep().orElseThrow()));
    }

    @Override
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(1, title()),
                new Part.Grid(verdicts(
                        check -> check.verdict() == Verdict.HOLDS && check.proved()
                                ? "proved"
                                : Words.of(check.verdict()),
                        3)),
                new Part.Text(
                        "A check that holds and is not marked proved was found numerically. Up to the safe step, the orbit from the start stays positive and within "
                                + Math.round(100 * Accuracy.SAFE_ERROR) + "% of the flow's until t = "
                                + Numbers.brief(reference.duration()) + ", at half the critical step or less."),
                new Part.Text(advice())));
        refused.values().stream().distinct().forEach(reason -> parts.add(new Part.Text("Not tried: " + reason + ".")));
        return parts;
    }

    /** {@return the recommendation in words} */
    public String advice() {
        return recommendation()
                .map(entry -> {
                    List<Aspect> failures = entry.result().audit().failures();
                    return "Recommended: " + entry.name() + " with dt = "
                            + Numbers.exact(entry.safeStep().orElseThrow()) + " or less. At dt = " + Numbers.brief(step)
                            + (failures.isEmpty()
                                    ? " it fails no check."
                                    : " it fails the fewest checks: "
                                            + Words.list(failures.stream()
                                                    .map(Words::of)
                                                    .toList()) + ".");
                })
                .orElse("None of these schemes follows the flow at the steps tried; simulate the flow itself.");
    }

    /** {@return the aspects that were checked, which are the table's columns after the first} */
    public List<Aspect> aspects() {
        return List.copyOf(entries.get(0).result().audit().checks().keySet());
    }

    private Table verdicts(Function<Check, String> verdict, int digits) {
        return Table.of(
                Table.columns("scheme", aspects().stream().map(Words::of).toList(), "order", "critical", "safe"),
                entries.stream()
                        .map(entry -> {
                            Audit audit = entry.result().audit();
                            return Table.row(
                                    entry.name(),
                                    audit.checks().values().stream()
                                            .map(verdict)
                                            .toList(),
                                    audit.order().stream()
                                            .map(order -> Math.rint(100 * order) / 100 + 0.0)
                                            .findFirst(),
                                    audit.criticalStep().map(critical -> Numbers.round(critical.step(), digits)),
                                    entry.safeStep());
                        })
                        .toList());
    }

    @Override
    public Json json() {
        return subject.json()
                .put("dt", step)
                .put(
                        "schemes",
                        entries.stream()
                                .map(entry -> Json.object()
                                        .put("name", entry.name())
                                        .merge(entry.result().auditJson())
                                        .put("safeStep", entry.safeStep())
                                        .put(
                                                "errors",
                                                entry.errors().stream()
                                                        .map(point -> Json.object()
                                                                .put("dt", point.step())
                                                                .put("error", point.error()))
                                                        .toList()))
                                .toList())
                .put("refused", refused)
                .put(
                        "recommendation",
                        recommendation()
                                .map(entry -> Json.object()
                                        .put("scheme", entry.name())
                                        .put("dt", entry.safeStep())));
    }

    @Override
    public Table data() {
        return verdicts(check -> Words.of(check.verdict()), 17);
    }

    /** {@return the time series of the schemes over the flow's} */
    @Override
    public Figure figure() {
        return SeriesFigure.of(
                title(),
                subject.flow(),
                entries.stream().map(entry -> entry.result().subject()).toList(),
                reference.duration());
    }

    /** {@return the error of each scheme against the step, as "errors"} */
    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return Map.of("errors", this::errorFigure);
    }

    private Figure errorFigure() {
        List<Layer> layers = IntStream.range(0, entries.size())
                .<Layer>mapToObj(k -> new Layer.Line(
                        entries.get(k).name(),
                        Points.of(
                                entries.get(k).errors(),
                                Accuracy.Point::step,
                                point -> point.error() < 10 ? Math.max(point.error(), ROUNDING_ERROR) : Double.NaN),
                        Ink.series(k),
                        SeriesFigure.pen(k)))
                .toList();
        return Figure.of(
                subject.model().title() + ", until t = " + Numbers.brief(reference.duration()),
                Axis.of("dt").inLogarithms(),
                Axis.of("largest relative error").inLogarithms(),
                layers);
    }

    private String title() {
        return subject.model().title() + ", at dt = " + Numbers.brief(step);
    }
}
