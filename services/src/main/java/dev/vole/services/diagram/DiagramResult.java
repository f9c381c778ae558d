package dev.vole.services.diagram;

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
 * @param diagram the samples
 * @param marked bifurcations to mark in the figure
 */
public record DiagramResult(
        Subject subject, OrbitDiagram.Sampling sampling, OrbitDiagram diagram, List<Bifurcation> marked)
        implements Result {
    private static final int ROWS_SHOWN = 11;

    /** {@return the same diagram with bifurcations marked} */
    public DiagramResult marking(List<Bifurcation> points) {
        return new DiagramResult(subject, sampling, diagram, points);
    }

    @Override
    public List<Part> summary() {
        List<Sample> samples = diagram.samples();
        List<String> names = subject.system().variableNames();
        int shown = Math.min(ROWS_SHOWN, samples.size());
        Table table = Table.of(
                Table.columns(
                        diagram.range().name(),
                        names.stream()
                                .flatMap(name -> Stream.of("least " + name, "greatest " + name))
                                .toList()),
                IntStream.range(0, shown)
                        .mapToObj(k -> samples.get(k * (samples.size() - 1) / (shown - 1)))
                        .map(sample -> Table.row(sample.value(), extremes(sample)))
                        .toList());
        return List.of(
                new Part.Heading(1, subject.caption(diagram.range())),
                new Part.Text(headline()),
                new Part.Grid(table),
                new Part.Text("Save the figure with --plot FILE, or all the states with --csv FILE."));
    }

    private List<?> extremes(Sample sample) {
        return sample.ending().isCompleted()
                ? Window.extent(sample.states()).stream()
                        .flatMap(side -> Stream.of(side.lower(), side.upper()))
                        .toList()
                : Collections.nCopies(
                        2 * subject.system().dimension(), sample.ending().kind());
    }

    /** {@return what was computed, and how many orbits were lost} */
    public String headline() {
        StringBuilder text = new StringBuilder(sampling.points() + " values of " + diagram.range() + ", each from "
                + subject.system().start() + ": ");
        text.append(
                subject.isMap()
                        ? Words.count(sampling.keep(), "state")
                                + (sampling.stride() > 1 ? ", " + sampling.stride() + " steps apart," : "")
                                + " after a transient of " + Numbers.exact(sampling.discard()) + " steps."
                        : "up to " + sampling.keep() + " extrema of each variable after a transient of time "
                                + Numbers.brief(sampling.discard()) + ".");
        for (Ending.Kind kind : EnumSet.complementOf(EnumSet.of(Ending.Kind.COMPLETED))) {
            long count = diagram.samples().stream()
                    .filter(sample -> sample.ending().kind() == kind)
                    .count();
            text.append(count == 0 ? "" : " " + Words.count(count, "orbit") + " " + Endings.verb(kind) + ".");
        }
        return text.toString();
    }

    @Override
    public Json json() {
        return subject.json()
                .put("parameter", diagram.range().name())
                .put("range", diagram.range().interval())
                .put("transient", sampling.discard())
                .put("keep", sampling.keep())
                .put("stride", sampling.stride())
                .putStream(
                        "samples",
                        () -> diagram.samples().stream()
                                .map(sample -> Json.object()
                                        .put("value", sample.value())
                                        .put("states", sample.states())
                                        .put("outcome", sample.ending().kind())));
    }

    @Override
    public Table data() {
        List<String> blank = Collections.nCopies(subject.system().dimension(), "");
        return new Table(
                Table.columns(diagram.range().name(), subject.system().variableNames(), "outcome"),
                () -> diagram.samples().stream()
                        .flatMap(sample -> sample.ending().isCompleted()
                                ? sample.states().stream()
                                        .distinct()
                                        .map(state -> Table.row(
                                                sample.value(),
                                                state,
                                                sample.ending().kind()))
                                : Stream.of(Table.row(
                                        sample.value(), blank, sample.ending().kind()))));
    }

    @Override
    public Figure figure() {
        return DiagramFigure.of(this);
    }
}
