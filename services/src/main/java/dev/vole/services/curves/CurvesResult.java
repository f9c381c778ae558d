package dev.vole.services.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bifurcation curves of a system.
 *
 * @param subject the system
 * @param curves what was found
 * @param chart the chart to draw them over, if one was asked for
 */
public record CurvesResult(Subject subject, Curves curves, Optional<ChartResult> chart) implements Result {
    private static final int STALLS_SHOWN = 5;

    @Override
    public List<Part> summary() {
        return Stream.concat(
                        Stream.of(new Part.Heading(1, subject.caption(curves.across(), curves.up()))),
                        findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Text("For " + curves.across() + " and " + curves.up() + ": "
                + (curves.curves().isEmpty()
                        ? "no bifurcation curve was found numerically."
                        : Words.count(curves.curves().size(), "curve") + " of bifurcations, with "
                                + Words.count(curves.points().size(), "point")
                                + " of codimension two, found numerically.")
                + (curves.curves().size() > 1
                                && curves.curves().stream()
                                        .anyMatch(curve -> curve.type() == BifurcationType.TRANSCRITICAL)
                        ? " Points on a transcritical curve are not sought."
                        : ""))));
        if (!curves.points().isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    Table.columns(
                            "point",
                            curves.across().name(),
                            curves.up().name(),
                            subject.system().variableNames()),
                    curves.points().stream()
                            .map(point -> Table.row(
                                    name(point.type()),
                                    Numbers.rounded(point.across(), 9),
                                    Numbers.rounded(point.up(), 9),
                                    point.state()))
                            .toList())));
        }
        if (!curves.curves().isEmpty()) {
            parts.add(new Part.Grid(Table.of(
                    List.of("curve", "from", "to", "an attractor changes"),
                    curves.curves().stream()
                            .map(curve -> Table.row(
                                    Narration.name(curve.type()),
                                    place(curve.points().get(0)),
                                    place(curve.points().get(curve.points().size() - 1)),
                                    curve.points().stream()
                                                            .filter(BifurcationCurve.Point::attracting)
                                                            .count()
                                                    > 1
                                            ? "yes"
                                            : "no"))
                            .toList())));
        }
        curves.obstacles().stream().limit(STALLS_SHOWN).forEach(stall -> parts.add(new Part.Text(describe(stall))));
        return parts;
    }

    private String place(BifurcationCurve.Point point) {
        return curves.across().name() + " = " + Numbers.rounded(point.across(), 5) + ", "
                + curves.up().name() + " = " + Numbers.rounded(point.up(), 5);
    }

    private String describe(BifurcationCurve.Point stall) {
        return "A curve could not be followed past " + place(stall) + ", " + stall.state()
                + ": its equations are singular or not smooth there, or it is too long.";
    }

    static String name(CodimensionTwo.Type type) {
        return Words.of(type).replaceFirst("1-(\\d)", "1:$1");
    }

    @Override
    public Json json() {
        return subject.json()
                .put(
                        "x",
                        Json.object()
                                .put("parameter", curves.across().name())
                                .put("from", curves.across().from())
                                .put("to", curves.across().to()))
                .put(
                        "y",
                        Json.object()
                                .put("parameter", curves.up().name())
                                .put("from", curves.up().from())
                                .put("to", curves.up().to()))
                .put(
                        "points",
                        curves.points().stream()
                                .map(point -> Json.object()
                                        .put("type", name(point.type()))
                                        .merge(json(point.across(), point.up(), point.state())))
                                .toList())
                .put(
                        "obstacles",
                        curves.obstacles().stream()
                                .map(stall -> json(stall.across(), stall.up(), stall.state())
                                        .put("description", describe(stall)))
                                .toList())
                .putStream(
                        "curves",
                        () -> curves.curves().stream()
                                .map(curve -> Json.object()
                                        .put("type", curve.type())
                                        .putStream(
                                                "points",
                                                () -> curve.points().stream()
                                                        .map(point -> json(point.across(), point.up(), point.state())
                                                                .put("attracting", point.attracting())))));
    }

    private Json json(double across, double up, State state) {
        return Json.object()
                .put(
                        "values",
                        Json.object()
                                .put(curves.across().name(), across)
                                .put(curves.up().name(), up))
                .put("state", state);
    }

    @Override
    public Table data() {
        return new Table(
                Table.columns(
                        "curve",
                        "type",
                        curves.across().name(),
                        curves.up().name(),
                        subject.system().variableNames()),
                () -> Stream.concat(
                        IntStream.range(0, curves.curves().size())
                                .boxed()
                                .flatMap(k -> curves.curves().get(k).points().stream()
                                        .map(point -> Table.row(
                                                k + 1,
                                                curves.curves().get(k).type(),
                                                point.across(),
                                                point.up(),
                                                point.state()))),
                        curves.points().stream()
                                .map(point ->
                                        Table.row("", name(point.type()), point.across(), point.up(), point.state()))));
    }

    /** {@return the curves over their chart, or else over the stable regions, which are searched for now} */
    @Override
    public Figure figure() {
        return chart.map(found -> over(found.figure())).orElseGet(() -> CurvesFigure.alone(this));
    }

    /** {@return a chart of the same plane with the curves drawn over it} */
    public Figure over(Figure plane) {
        return plane.withLayers((panel, layers) -> Stream.concat(layers.stream(), CurvesFigure.layers(curves).stream())
                .toList());
    }
}
