package dev.vole.services.sections;

import dev.vole.analysis.sections.Crossings;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.SectionText;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The crossings of a section, and their return map.
 *
 * @param request what was asked
 * @param plotted the position of the return map's variable, and of a second if the section has a picture of its own
 * @param discard the time of the transient
 * @param crossings the crossings
 */
public record SectionResult(SectionRequest request, List<Integer> plotted, double discard, Crossings crossings)
        implements Result {
    /** Up to this many crossings are drawn as dots, and more as specks. */
    private static final int FEW = 300;

    private static final int ROWS_SHOWN = 8;

    private Subject subject() {
        return request.subject();
    }

    private String name(int position) {
        return subject().skeleton().variableNames().get(plotted.get(position));
    }

    @Override
    public List<Part> summary() {
        int size = crossings.states().size();
        String where = "at " + SectionText.describe(request.section()) + ", after a transient of time "
                + Numbers.brief(discard);
        List<Part> parts = new ArrayList<>(List.of(new Part.Heading(1, subject().caption())));
        if (size == 0) {
            parts.add(new Part.Text("The orbit has no crossing " + where + "."
                    + (crossings.ending().isCompleted()
                            ? " It has come to rest, or keeps away from the section."
                            : "")));
            return parts;
        }
        parts.add(new Part.Text(
                (size == 1 ? "One crossing" : size + " crossings") + " found numerically " + where + ". " + pattern()));
        int shown = Math.min(size, period().orElse(ROWS_SHOWN));
        parts.add(new Part.Grid(Table.of(
                columns(),
                IntStream.range(size - shown, size).mapToObj(this::row).toList())));
        if (shown < size) {
            parts.add(new Part.Text(shown == 1 ? "The last is shown." : "The last " + shown + " are shown."));
            parts.add(new Part.Hint("--csv FILE or --json gives them all."));
        }
        return parts;
    }

    private String pattern() {
        List<Double> times = crossings.times();
        if (times.size() < request.count()) {
            return crossings.ending().isCompleted()
                    ? "No more came: the orbit has come to rest, or left the section."
                    : "";
        }
        if (crossings.period().isPresent()) {
            int period = crossings.period().getAsInt();
            return (period == 1 ? "They end on one point" : "They end up repeating after " + period + " crossings")
                    + ": a cycle of period " + Numbers.brief(cycleTime(period)) + ".";
        }
        return crossings.meanReturnTime().stream()
                .mapToObj(mean ->
                        "They are " + Numbers.brief(mean) + " apart on average, and have not been seen to repeat.")
                .findFirst()
                .orElse("");
    }

    private double cycleTime(int period) {
        List<Double> times = crossings.times();
        return times.get(times.size() - 1) - times.get(times.size() - 1 - period);
    }

    /** Crossings that die away are no cycle, however alike the last of them are. */
    private OptionalInt period() {
        return crossings.times().size() < request.count() ? OptionalInt.empty() : crossings.period();
    }

    @Override
    public Optional<String> failure() {
        return Endings.describe(subject(), crossings.ending());
    }

    @Override
    public Json json() {
        return subject()
                .json()
                .put("section", SectionText.describe(request.section()))
                .put("transient", discard)
                .put("outcome", crossings.ending().kind())
                .put("period", period().stream().boxed().findFirst())
                .put(
                        "meanReturnTime",
                        crossings.meanReturnTime().stream().boxed().findFirst())
                .putStream(
                        "crossings",
                        () -> IntStream.range(0, crossings.states().size())
                                .mapToObj(k -> Json.object()
                                        .put("t", crossings.times().get(k))
                                        .put("state", crossings.states().get(k))));
    }

    @Override
    public Table data() {
        return new Table(
                columns(), () -> IntStream.range(0, crossings.states().size()).mapToObj(this::row));
    }

    private List<String> columns() {
        return Table.columns("t", subject().skeleton().variableNames());
    }

    private List<Object> row(int index) {
        return Table.row(crossings.times().get(index), crossings.states().get(index));
    }

    /** {@return whether the section has a picture besides that of the return map} */
    public boolean isPlane() {
        return plotted.size() > 1;
    }

    @Override
    public Figure figure() {
        if (!isPlane()) {
            return returnMap();
        }
        Points points =
                Points.of(crossings.states(), state -> state.get(plotted.get(0)), state -> state.get(plotted.get(1)));
        return Figure.of(title(), Axis.of(name(0)), Axis.of(name(1)), List.of(marks(points)));
    }

    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return Map.of("return", this::returnMap);
    }

    /** {@return each value of one variable against the one before, with the diagonal on which a cycle of one crossing lies} */
    public Figure returnMap() {
        double[] values = crossings.states().stream()
                .mapToDouble(state -> state.get(plotted.get(0)))
                .toArray();
        int pairs = Math.max(0, values.length - 1);
        List<Layer> layers = new ArrayList<>();
        if (pairs > 0) {
            double[] ends = {
                Arrays.stream(values).min().orElseThrow(),
                Arrays.stream(values).max().orElseThrow()
            };
            layers.add(new Layer.Line("", new Points(ends, ends), Ink.FAINT, Layer.Pen.DASHED));
            layers.add(marks(new Points(Arrays.copyOf(values, pairs), Arrays.copyOfRange(values, 1, values.length))));
        }
        String variable = Markup.name(name(0));
        return Figure.of(title(), Axis.of(variable + "$_n$"), Axis.of(variable + "$_{n+1}$"), layers);
    }

    private Layer marks(Points points) {
        return new Layer.Marks(
                "", points, Ink.BLUE, points.size() <= FEW || period().isPresent() ? Layer.Mark.DOT : Layer.Mark.SPECK);
    }

    private String title() {
        return subject().caption() + ", at " + SectionText.describe(request.section());
    }
}
