package dev.vole.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vole.analysis.Execution;
import dev.vole.model.text.ModelReader;
import dev.vole.services.document.Csv;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Origin;
import dev.vole.services.task.Task;
import dev.vole.services.typeset.Markup;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.assertj.core.data.Offset;

/** The result of a task, read as a user or a script reads it. */
public record Answer(Result result, JsonNode json) {
    /** For numbers that only rounding separates from their formula. */
    public static final Offset<Double> EXACT = within(1e-10);

    /** For numbers that come from an integrator or from the search for a root along a branch. */
    public static final Offset<Double> LOCATED = within(1e-6);

    /** Its fixed point 1 - 1/r has the multiplier 2 - r. */
    public static final String LOGISTIC_MAP = """
            param r = 2.5
            x[n+1] = r*x*(1 - x)
            init x = 0.3
            domain x in [0, 1]
            """;

    /** Its solution is 1/(1 + 9 exp(-r t)). */
    public static final String LOGISTIC_FLOW = """
            param r = 1
            x' = r*x*(1 - x)
            init x = 0.1
            domain x >= 0
            """;

    /** The predator invades at K = 1, and the state (1, 2 - 2/K) has a Hopf bifurcation at K = 3. */
    public static final String ROSENZWEIG = """
            param K = 2
            x' = x*(1 - x/K) - x*y/(1 + x)
            y' = x*y/(1 + x) - y/2
            init x = 0.5, y = 0.5
            domain x >= 0, y >= 0
            """;

    public static Origin origin(String model) {
        return new Origin("model.vole", ModelReader.parse(model));
    }

    public static Answer of(String model, String task) {
        return of(Task.parse(task).request(origin(model)).runLogged(Execution.serial()));
    }

    public static Answer of(Result result) {
        return new Answer(result, parse(result.json()));
    }

    public static JsonNode parse(Json json) {
        try {
            StringWriter text = new StringWriter();
            json.write(text);
            return new ObjectMapper().readTree(text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The words of some parts, with single spaces. */
    public static String text(List<Part> parts) {
        return PlainText.of(parts).replaceAll("\\s+", " ");
    }

    public String text() {
        return text(result.summary());
    }

    public String text(String pointer) {
        return json.requiredAt(pointer).asText();
    }

    public double number(String pointer) {
        assertThat(json.at(pointer).isNumber()).as("%s is a number", pointer).isTrue();
        return json.at(pointer).asDouble();
    }

    public List<JsonNode> list(String pointer) {
        return StreamSupport.stream(json.requiredAt(pointer).spliterator(), false)
                .toList();
    }

    /** One field of each item of a list. */
    public List<String> texts(String pointer, String field) {
        return list(pointer).stream()
                .map(item -> item.requiredAt(field).asText())
                .toList();
    }

    public double[] numbers(String pointer, String field) {
        return texts(pointer, field).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** A column of the data, as its file has it. */
    public List<String> column(String name) {
        List<List<String>> rows = Csv.tabbed(result.data())
                .lines()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        assertThat(rows.get(0)).contains(name);
        assertThat(rows).allMatch(row -> row.size() == rows.get(0).size());
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    public double[] numericColumn(String name) {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    public Figure figure(String name) {
        return result.furtherFigures().get(name).get();
    }

    public static <T extends Layer> List<T> layers(Figure figure, int panel, Class<T> type) {
        return figure.panels().get(panel).drawn().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public <T extends Layer> List<T> layers(Class<T> type) {
        return layers(result.figure(), 0, type);
    }

    /** The points of all the layers that have a label, of which there must be some. */
    public static List<Point2D> points(Figure figure, int panel, String label) {
        List<Point2D> points = figure.panels().get(panel).drawn().stream()
                .filter(layer -> Markup.plain(layer.label()).equals(label))
                .flatMap(layer -> points(layer).stream())
                .toList();
        assertThat(points).as("points labelled '%s'", label).isNotEmpty();
        return points;
    }

    public List<Point2D> points(String label) {
        return points(result.figure(), 0, label);
    }

    public static List<Point2D> points(Layer layer) {
        Points points = layer.points();
        return IntStream.range(0, points.size())
                .<Point2D>mapToObj(k -> new Point2D.Double(points.x(k), points.y(k)))
                .toList();
    }

    /** The legend's words for the colour of the first panel's cells at a place. */
    public static String keyAt(Figure figure, double x, double y) {
        Layer.Cells cells = layers(figure, 0, Layer.Cells.class).get(0);
        int colour = cells.colours()
                .at(
                        (x - cells.across().lower()) / cells.across().width(),
                        (y - cells.up().lower()) / cells.up().width());
        return layers(figure, 0, Layer.Key.class).stream()
                .filter(key -> key.argb() == colour)
                .map(key -> Markup.plain(key.label()))
                .findFirst()
                .orElse("");
    }

    /** Holds points against their coordinates, x and y in turn. */
    public static void assertPoints(List<Point2D> points, double... coordinates) {
        assertThat(points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                        .toArray())
                .containsExactly(coordinates, LOCATED);
    }

    /** Holds points against the graph of a function. */
    public static void assertPoints(List<Point2D> points, DoubleUnaryOperator graph, Offset<Double> tolerance) {
        assertThat(points)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.getY())
                        .as("at %s", point.getX())
                        .isCloseTo(graph.applyAsDouble(point.getX()), tolerance));
    }
}
