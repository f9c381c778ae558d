package dev.vole.services.schemes;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.consistency.Thresholds;
import dev.vole.model.DiscreteMap;
import dev.vole.model.support.Numbers;
import dev.vole.services.bifurcation.Narration;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * How a scheme moves the bifurcations of its flow.
 *
 * @param subject a discretised flow
 * @param range the parameter that varies
 * @param bySteps the comparison at each step, shortest first; the subject's own step is among them
 */
public record Shifts(Subject subject, ParameterRange range, List<Thresholds> bySteps) {
    private static final int DIGITS = 11;

    /** {@return the comparison of the flow's bifurcations with those found for the map at each of some steps} */
    public static Shifts of(
            Subject subject, ParameterRange range, Map<Double, Bifurcations> discrete, Execution execution) {
        List<Bifurcation> own = range.name().equals(DiscreteMap.STEP.name())
                ? List.of()
                : Bifurcations.of(subject.flow(), range, execution).points();
        return new Shifts(
                subject,
                range,
                new TreeMap<>(discrete)
                        .entrySet().stream()
                                .map(entry -> Thresholds.of(own, entry.getValue(), entry.getKey()))
                                .toList());
    }

    /** {@return the comparison at the subject's own step} */
    public Thresholds current() {
        return bySteps.stream()
                .filter(found -> found.step() == subject.system().stepSize())
                .findFirst()
                .orElseThrow();
    }

    List<Part> findings() {
        List<Part> parts =
                new ArrayList<>(List.of(new Part.Heading(3, "Bifurcations for " + range + ", found numerically")));
        List<List<Object>> rows = rows(value -> Numbers.rounded(value, DIGITS), "none");
        if (rows.isEmpty()) {
            parts.add(new Part.Text("Neither the flow nor the map has one."));
        } else if (range.name().equals(DiscreteMap.STEP.name())) {
            parts.add(new Part.Text("The flow has no step, so only the map has any."));
            parts.add(new Part.Grid(Table.of(
                    List.of("type", range.name()),
                    rows.stream().map(row -> Table.row(row.get(1), row.get(3))).toList())));
        } else {
            parts.add(new Part.Grid(Table.of(columns(), rows)));
        }
        return parts;
    }

    Table data() {
        return Table.of(columns(), rows(value -> value, ""));
    }

    private List<String> columns() {
        return List.of("dt", "type", range.name() + " in the flow", range.name() + " in the map", "shift");
    }

    private List<List<Object>> rows(Function<Double, Object> number, String absent) {
        List<List<Object>> rows = new ArrayList<>();
        for (Thresholds found : bySteps) {
            Object step = range.name().equals(DiscreteMap.STEP.name()) ? "" : found.step();
            found.pairs()
                    .forEach(pair -> rows.add(Table.row(
                            step,
                            Narration.name(pair.continuous().type()),
                            number.apply(pair.continuous().value()),
                            pair.discrete().map(Bifurcation::value).map(number).orElse(absent),
                            pair.shift())));
            found.mapOnly()
                    .forEach(point -> rows.add(
                            Table.row(step, Narration.name(point.type()), absent, number.apply(point.value()), "")));
        }
        return rows;
    }

    Json json() {
        return json(current())
                .put("parameter", range.name())
                .put("range", range.interval())
                .put(
                        "shifts",
                        bySteps.stream()
                                .map(found ->
                                        Json.object().put("dt", found.step()).merge(json(found)))
                                .toList());
    }

    private static Json json(Thresholds found) {
        return Json.object()
                .put(
                        "thresholds",
                        found.pairs().stream()
                                .map(pair -> Json.object()
                                        .put("type", pair.continuous().type())
                                        .put("continuous", pair.continuous().value())
                                        .put("discrete", pair.discrete().map(Bifurcation::value))
                                        .put("shift", pair.shift()))
                                .toList())
                .put(
                        "mapOnly",
                        found.mapOnly().stream()
                                .map(point -> Json.object()
                                        .put("type", point.type())
                                        .put("value", point.value())
                                        .put("state", point.state())
                                        .put("spurious", point.spurious()))
                                .toList());
    }

    /** Each threshold against the step, from its place in the flow at a step of 0. */
    Figure figure() {
        List<Layer> layers = new ArrayList<>();
        double longest = bySteps.get(bySteps.size() - 1).step();
        for (int k = 0; k < current().pairs().size(); k++) {
            int index = k;
            Bifurcation own = current().pairs().get(k).continuous();
            Points points = Points.of(
                    bySteps,
                    Thresholds::step,
                    found -> found.pairs()
                            .get(index)
                            .discrete()
                            .map(Bifurcation::value)
                            .orElse(Double.NaN));
            layers.add(new Layer.Line(
                    "in the flow",
                    new Points(new double[] {0, longest}, new double[] {own.value(), own.value()}),
                    Ink.FAINT,
                    Layer.Pen.DASHED));
            layers.add(new Layer.Line("", points, Ink.series(k), Layer.Pen.SOLID));
            layers.add(new Layer.Marks(
                    Narration.name(own.type()) + " at " + Numbers.rounded(own.value(), 4),
                    points,
                    Ink.series(k),
                    Layer.Mark.DISC));
        }
        List<Map.Entry<Double, Bifurcation>> added = bySteps.stream()
                .flatMap(found -> found.mapOnly().stream().map(point -> Map.entry(found.step(), point)))
                .toList();
        if (!added.isEmpty()) {
            layers.add(new Layer.Marks(
                    "only in the map",
                    Points.of(
                            added, Map.Entry::getKey, entry -> entry.getValue().value()),
                    Ink.PLAIN,
                    Layer.Mark.CROSS));
        }
        return Figure.of(
                subject.model().title() + " (" + subject.scheme().orElseThrow().name() + " scheme)",
                Axis.of("dt"),
                Axis.of(range.name()),
                layers);
    }
}
