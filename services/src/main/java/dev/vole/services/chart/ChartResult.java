package dev.vole.services.chart;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Regime;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A chart, or one shard of it. Only a whole chart has figures and a grid in its JSON.
 *
 * @param header what it is of
 * @param chart its cells
 */
public record ChartResult(ChartHeader header, Chart chart) implements Result {
    private static final int ROWS_SHOWN = 14;

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, header.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        Plane plane = chart.plane();
        Map<String, Long> outcomes = counts();
        outcomes.remove(Words.of(Regime.EXTINCTION));
        outcomes.putAll(losses(this::describe));
        List<List<Object>> rows = outcomes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(ROWS_SHOWN)
                .map(entry -> Table.row(
                        entry.getKey(), entry.getValue(), Words.percent((double) entry.getValue() / chart.size())))
                .toList();
        return List.of(
                new Part.Text((isWhole() ? "" : "Shard " + chart.shard() + " of ") + plane.columns() + " by "
                        + plane.rows() + " points, for " + plane.across() + " and " + plane.up()
                        + ", each followed for "
                        + (header.map() ? Words.amount(header.length(), "step") : Words.time(header.length()))
                        + ". The commonest outcomes, found numerically:"),
                new Part.Grid(Table.of(List.of("outcome", "points", "share"), rows)));
    }

    private Map<String, Long> counts() {
        long[] counts = new long[Regime.values().length + Chart.MAX_PERIOD + 1];
        int[] examples = new int[counts.length];
        for (int cell = 0; cell < chart.size(); cell++) {
            int kind = ChartFigure.kind(chart, cell);
            counts[kind]++;
            examples[kind] = cell;
        }
        Map<String, Long> named = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .forEach(kind -> named.put(kind(examples[kind]), counts[kind]));
        return named;
    }

    /** The number of cells of extinction with each name. */
    private Map<String, Long> losses(IntFunction<String> name) {
        return IntStream.range(0, chart.size())
                .filter(cell -> chart.regime(cell) == Regime.EXTINCTION)
                .mapToObj(name)
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
    }

    private List<String> lost(int cell) {
        return chart.lost(cell).stream().map(header.variables()::get).toList();
    }

    /** {@return the outcome in one cell, in words} */
    public String describe(int cell) {
        return kind(cell) + (chart.lost(cell).isEmpty() ? "" : " of " + Words.series(lost(cell), "and"));
    }

    private String kind(int cell) {
        return switch (chart.regime(cell)) {
            case EQUILIBRIUM -> header.map() ? "fixed point" : "equilibrium";
            case CYCLE ->
                header.map() ? "period " + chart.loops(cell) : "cycle of " + Words.count(chart.loops(cell), "peak");
            default -> Words.of(chart.regime(cell));
        };
    }

    private boolean isWhole() {
        return chart.shard().count() == 1;
    }

    @Override
    public Json json() {
        Plane plane = chart.plane();
        Json json = header.json()
                .put("x", axis(plane.across(), plane.columns()))
                .put("y", axis(plane.up(), plane.rows()))
                .put("counts", counts())
                .put("losses", losses(cell -> String.join(",", lost(cell))));
        return isWhole()
                ? json.putStream("regimes", () -> grid(chart::regime))
                        .putStream("lost", () -> grid(this::lost))
                        .putStream("periods", () -> grid(this::period))
                        .putStream("exponents", () -> grid(this::exponent))
                : json.put("shard", chart.shard().toString());
    }

    private static Json axis(ParameterRange range, int points) {
        return Json.object()
                .put("parameter", range.name())
                .put("from", range.from())
                .put("to", range.to())
                .put("points", points);
    }

    private Stream<List<Object>> grid(IntFunction<Object> value) {
        int columns = chart.plane().columns();
        return IntStream.range(0, chart.plane().rows())
                .mapToObj(row -> IntStream.range(row * columns, (row + 1) * columns)
                        .mapToObj(value)
                        .toList());
    }

    private OptionalInt period(int cell) {
        int period = header.map() && chart.regime(cell) == Regime.EQUILIBRIUM ? 1 : chart.loops(cell);
        return period > 0 ? OptionalInt.of(period) : OptionalInt.empty();
    }

    /** It is held to single precision, which is more than it is known to. */
    private Optional<Float> exponent(int cell) {
        OptionalDouble exponent = chart.exponent(cell);
        return exponent.isPresent() ? Optional.of((float) exponent.getAsDouble()) : Optional.empty();
    }

    @Override
    public Table data() {
        return new Table(
                List.of(
                        chart.plane().across().name(),
                        chart.plane().up().name(),
                        "regime",
                        "period",
                        "exponent",
                        "lost"),
                () -> IntStream.range(0, chart.size()).mapToObj(cell -> {
                    double[] values = chart.plane().values(chart.shard().cell(cell));
                    return List.of(
                            values[0],
                            values[1],
                            chart.regime(cell),
                            period(cell),
                            exponent(cell),
                            String.join(" ", lost(cell)));
                }));
    }

    /** {@return the picture of regimes and periods} */
    @Override
    public Figure figure() {
        return ChartFigure.periods(this);
    }

    /** {@return the picture of the largest exponent, as "exponent"} */
    @Override
    public Map<String, Supplier<Figure>> furtherFigures() {
        return Map.of("exponent", () -> ChartFigure.exponents(this));
    }
}
