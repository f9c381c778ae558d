package dev.vole.services.diagram;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Ending;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An orbit diagram.
 *
 * @param subject the system
 * @param sampling how it was sampled
 * @param series the samples, for each start and each direction of sweep
 * @param marked bifurcations to mark in the figure
 * @param maxima whether a flow's minima are left out
 */
public record DiagramResult(
        Subject subject, OrbitDiagram.Sampling sampling, List<Series> series, List<Bifurcation> marked, boolean maxima)
        implements Result {
    private static final int ROWS_SHOWN = 11;

    /** Makes a diagram of all that was kept. */
    public DiagramResult(
            Subject subject, OrbitDiagram.Sampling sampling, List<Series> series, List<Bifurcation> marked) {
        this(subject, sampling, series, marked, false);
    }

    /**
     * One pass over the range.
     *
     * @param label what sets it apart, or an empty string if it is the only one
     * @param diagram its samples
     */
    public record Series(String label, OrbitDiagram diagram) {}

    /** {@return the parameter that varies} */
    public ParameterRange range() {
        return series.get(0).diagram().range();
    }

    /** {@return the same diagram with bifurcations marked} */
    public DiagramResult marking(List<Bifurcation> points) {
        return new DiagramResult(subject, sampling, series, points, maxima);
    }

    /** {@return the same diagram of a flow with its maxima alone} */
    public DiagramResult withoutMinima() {
        List<Series> peaks = series.stream()
                .map(pass -> new Series(
                        pass.label(),
                        new OrbitDiagram(
                                range(),
                                pass.diagram().samples().stream()
                                        .map(Sample::withoutMinima)
                                        .toList())))
                .toList();
        return new DiagramResult(subject, sampling, peaks, marked, true);
    }

    @Override
    public List<Part> summary() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Heading(1, subject.caption(range())), new Part.Text(headline())));
        for (Series pass : series) {
            if (series.size() > 1) {
                parts.add(new Part.Heading(3, Words.capitalize(pass.label()) + ":"));
            }
            parts.add(new Part.Grid(excerpt(pass.diagram().samples())));
        }
        parts.add(new Part.Hint("Save the figure with --plot FILE, or all the states with --csv FILE."));
        return parts;
    }

    private Table excerpt(List<Sample> samples) {
        List<String> names = subject.skeleton().variableNames();
        int shown = Math.min(ROWS_SHOWN, samples.size());
        return Table.of(
                Table.columns(
                        range().name(),
                        names.stream()
                                .flatMap(name -> Stream.of("least " + name, "greatest " + name))
                                .toList()),
                IntStream.range(0, shown)
                        .mapToObj(k -> samples.get(k * (samples.size() - 1) / (shown - 1)))
                        .map(sample -> Table.row(sample.value(), extremes(sample)))
                        .toList());
    }

    private List<?> extremes(Sample sample) {
        return sample.ending().isCompleted()
                ? Window.extent(sample.states()).stream()
                        .flatMap(side -> Stream.of(side.lower(), side.upper()))
                        .toList()
                : Collections.nCopies(
                        2 * subject.skeleton().dimension(), sample.ending().kind());
    }

    /** {@return what was computed, and how many orbits were lost} */
    public String headline() {
        StringBuilder text = new StringBuilder(sampling.points() + " values of " + range()
                + (series.size() > 1
                        ? ", in " + series.size() + " passes"
                        : ", each from " + subject.skeleton().start())
                + ": ");
        text.append(
                subject.isMap()
                        ? Words.count(sampling.keep(), "state")
                                + (sampling.stride() > 1 ? ", " + sampling.stride() + " steps apart," : "")
                                + " after a transient of " + Numbers.exact(sampling.discard()) + " "
                                + subject.stepName() + "s."
                        : (maxima ? "the maxima among " : "") + "up to " + sampling.keep()
                                + " extrema of each variable after a transient of time "
                                + Numbers.brief(sampling.discard()) + ".");
        for (Ending.Kind kind : EnumSet.complementOf(EnumSet.of(Ending.Kind.COMPLETED))) {
            long count = series.stream()
                    .flatMap(pass -> pass.diagram().samples().stream())
                    .filter(sample -> sample.ending().kind() == kind)
                    .count();
            text.append(count == 0 ? "" : " " + Words.count(count, "orbit") + " " + Endings.verb(kind) + ".");
        }
        return text.toString();
    }

    @Override
    public Json json() {
        return subject.json()
                .put("parameter", range().name())
                .put("range", range().interval())
                .put("transient", sampling.discard())
                .put("keep", sampling.keep())
                .put("stride", sampling.stride())
                .put("maxima", maxima)
                .putStream(
                        "samples",
                        () -> series.stream()
                                .flatMap(pass -> pass.diagram().samples().stream()
                                        .map(sample -> Json.object()
                                                .put("value", sample.value())
                                                .put("states", sample.states())
                                                .put("outcome", sample.ending().kind())
                                                .put("series", pass.label()))));
    }

    @Override
    public Table data() {
        return new Table(
                Table.columns(
                        range().name(),
                        subject.skeleton().variableNames(),
                        "outcome",
                        series.size() > 1 ? List.of("series") : List.of()),
                () -> series.stream()
                        .flatMap(pass -> pass.diagram().samples().stream()
                                .flatMap(sample ->
                                        rows(sample, series.size() > 1 ? List.of(pass.label()) : List.of()))));
    }

    private Stream<List<Object>> rows(Sample sample, List<String> label) {
        Stream<?> states = sample.ending().isCompleted()
                ? sample.states().stream().distinct()
                : Stream.of(Collections.nCopies(subject.skeleton().dimension(), ""));
        return states.map(
                state -> Table.row(sample.value(), state, sample.ending().kind(), label));
    }

    @Override
    public Figure figure() {
        return DiagramFigure.of(this);
    }
}
