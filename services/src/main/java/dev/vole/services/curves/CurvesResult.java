package dev.vole.services.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.model.State;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.chart.ChartResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bifurcation curves of a system.
 *
 * @param subject the system
 * @param curves what was found
 * @param chart the chart to draw them over, if one was asked for
 * @param regions the regions that they cut out, if cycles were followed
 */
public record CurvesResult(Subject subject, Curves curves, Optional<ChartResult> chart, Optional<Regions> regions)
        implements Result {
    private static final int STALLS_SHOWN = 5;
    private static final int POINTS_SHOWN = 16;

    /** Makes a result without regions. */
    public CurvesResult(Subject subject, Curves curves, Optional<ChartResult> chart) {
        this(subject, curves, chart, Optional.empty());
    }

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
                                + " of codimension two, found numerically."))));
        if (!listed().isEmpty()) {
            parts.add(new Part.Grid(pointTable()));
            parts.addAll(unfoldings());
        }
        if (listed().size() < curves.points().size()) {
            parts.add(new Part.Text("The JSON and the CSV list the "
                    + Words.count(curves.points().size() - listed().size(), "point")
                    + " on curves of cycles, which are dots in the figure."));
        }
        if (!curves.curves().isEmpty()) {
            parts.add(new Part.Grid(curveTable()));
        }
        curves.obstacles().stream().limit(STALLS_SHOWN).forEach(stall -> parts.add(new Part.Text(describe(stall))));
        regions.map(Regions::parts).ifPresent(parts::addAll);
        if (subject.whole().inSpace().isPresent()) {
            parts.add(new Part.Text("Stability is meant in unbounded space, where every wave fits."));
        }
        return parts;
    }

    /** The points of a map's cycles are left out if there are many. */
    private List<CodimensionTwo> listed() {
        return curves.points().size() <= POINTS_SHOWN
                ? curves.points()
                : curves.points().stream().filter(point -> point.period() == 1).toList();
    }

    private Table pointTable() {
        return Table.of(
                Table.columns(
                        "point",
                        curves.across().name(),
                        curves.up().name(),
                        subject.skeleton().variableNames(),
                        List.of("coefficient")),
                listed().stream()
                        .map(point -> Table.row(
                                name(point),
                                Numbers.rounded(point.across(), 9),
                                Numbers.rounded(point.up(), 9),
                                point.state(),
                                point.coefficient()))
                        .toList());
    }

    private static String name(CodimensionTwo point) {
        return Unfolding.name(point.type()) + (point.period() > 1 ? ", period " + point.period() : "");
    }

    /** Points that unfold alike share a sentence. Those of cycles can be many, and are left to the JSON. */
    private List<Part> unfoldings() {
        Map<List<String>, List<String>> alike = curves.points().stream()
                .filter(point -> point.period() == 1)
                .collect(Collectors.groupingBy(
                        point -> List.of(name(point), new Unfolding(subject, point).text()),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                point -> "(" + Numbers.rounded(point.across(), 5) + ", "
                                        + Numbers.rounded(point.up(), 5) + ")",
                                Collectors.toList())));
        List<Part> parts = new ArrayList<>();
        alike.forEach((words, places) -> parts.add(new Part.Text(
                Words.capitalize(words.get(0)) + " at " + Words.series(places, "and") + ". " + words.get(1))));
        if (!parts.isEmpty() && subject.skeleton().dimension() > 1) {
            parts.add(new Part.Text("Stable and unstable are meant along the critical modes; any other mode"
                    + (subject.whole().inSpace().isPresent() ? ", and any other wave," : "")
                    + " keeps its own stability."));
        }
        return parts;
    }

    private Table curveTable() {
        return Table.of(
                List.of("curve", "from", "to", "an attractor changes"),
                curves.curves().stream()
                        .map(curve -> Table.row(
                                CurveNames.name(curve, subject.isMap()),
                                end(curve, 0),
                                end(curve, 1),
                                curve.points().stream()
                                                        .filter(BifurcationCurve.Point::attracting)
                                                        .count()
                                                > 1
                                        ? "yes"
                                        : "no"))
                        .toList());
    }

    private static String end(BifurcationCurve curve, int end) {
        BifurcationCurve.Point point = curve.pointAtEnd(end);
        return "(" + Numbers.rounded(point.across(), 5) + ", " + Numbers.rounded(point.up(), 5) + ")"
                + curve.ends().stream()
                        .skip(end)
                        .findFirst()
                        .map(reason -> ": " + CurveNames.end(reason))
                        .orElse("");
    }

    private String place(BifurcationCurve.Point point) {
        return curves.across().name() + " = " + Numbers.rounded(point.across(), 5) + ", "
                + curves.up().name() + " = " + Numbers.rounded(point.up(), 5);
    }

    private String describe(BifurcationCurve.Point stall) {
        return "A curve could not be followed past " + place(stall) + ", " + stall.state()
                + ": its equations are singular or not smooth there, or it is too long.";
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
                .put("points", curves.points().stream().map(this::json).toList())
                .put(
                        "obstacles",
                        curves.obstacles().stream()
                                .map(stall -> json(stall.across(), stall.up(), stall.state())
                                        .put("description", describe(stall)))
                                .toList())
                .put("regions", regions.map(Regions::json).orElse(List.of()))
                .putStream("curves", () -> curves.curves().stream().map(this::json));
    }

    private Json json(CodimensionTwo point) {
        return Json.object()
                .put("type", Unfolding.key(point.type()))
                .merge(json(point.across(), point.up(), point.state()))
                .put("period", point.period())
                .put("eigenvalues", point.critical())
                .put("coefficient", point.coefficient())
                .put("terms", point.terms())
                .put("description", new Unfolding(subject, point).text());
    }

    private Json json(BifurcationCurve curve) {
        return Json.object()
                .put("type", curve.type())
                .put("cycle", curve.cycle())
                .put("period", curve.period())
                .put(
                        "ends",
                        curve.ends().stream()
                                .map(end -> Json.object()
                                        .put("reason", end.reason())
                                        .put("point", end.point().map(point -> Unfolding.key(point.type()))))
                                .toList())
                .putStream(
                        "points",
                        () -> curve.points().stream().map(point -> {
                            Json json = json(point.across(), point.up(), point.state())
                                    .put("attracting", point.attracting());
                            point.period().ifPresent(period -> json.put("period", period));
                            point.wavenumber().ifPresent(wavenumber -> json.put("wavenumber", wavenumber));
                            return json;
                        }));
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
                        subject.skeleton().variableNames()),
                () -> Stream.concat(
                        IntStream.range(0, curves.curves().size())
                                .boxed()
                                .flatMap(k -> curves.curves().get(k).points().stream()
                                        .map(point -> Table.row(
                                                k + 1,
                                                type(curves.curves().get(k)),
                                                point.across(),
                                                point.up(),
                                                point.state()))),
                        curves.points().stream()
                                .map(point -> Table.row(
                                        "", Unfolding.key(point.type()), point.across(), point.up(), point.state()))));
    }

    /** Such as "fold", "fold of cycles" or "fold of period 5". */
    private static String type(BifurcationCurve curve) {
        return Words.of(curve.type())
                + (curve.period().isPresent()
                        ? " of period " + curve.period().getAsInt()
                        : CurveNames.isOfCycles(curve) ? " of cycles" : "");
    }

    /** {@return the curves over their chart, or else over the stable regions, which are searched for now} */
    @Override
    public Figure figure() {
        return chart.map(found -> over(found.figure())).orElseGet(() -> CurvesFigure.alone(this));
    }

    /** {@return a chart of the same plane with the curves drawn over it} */
    public Figure over(Figure plane) {
        return plane.withLayers((panel, layers) -> Stream.concat(layers.stream(), CurvesFigure.layers(this).stream())
                .toList());
    }
}
