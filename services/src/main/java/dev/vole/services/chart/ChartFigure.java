package dev.vole.services.chart;

import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Regime;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of a chart. */
final class ChartFigure {
    /** For periods from 2; neighbours and doubles differ in lightness as well as in hue. From Paul Tol's schemes. */
    private static final int[] PERIODS = {
        0x0077bb, 0xee7733, 0x009988, 0xcc3311, 0xddcc77, 0xaa3377, 0x332288, 0x33bbee, 0x999933, 0xffaabb, 0x117733,
        0x882255, 0xbbcc33, 0x8877dd, 0x663333
    };

    private static final List<Regime> REGIMES = List.of(Regime.values());
    /** Browns, darker as more species are lost. */
    private static final int[] LOSSES = {0xd3c0a8, 0xa9875f, 0x7a5a3a, 0x4d3824};

    private static final int LONGER = 0xee3377;
    private static final int OPAQUE = 0xff000000;

    /** From most stable to most chaotic. */
    private static final int[] LEVELS = {
        0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf3ecd2, 0xf4a582, 0xd6604d, 0xb2182b, 0x67001f
    };

    private static final int LOST = 0xffffff;
    private static final int UNKNOWN = 0x8c8c8c;

    private ChartFigure() {}

    /** A small number for each regime and period: equilibria, then cycles by period, then the rest. */
    static int kind(Chart chart, int cell) {
        Regime regime = chart.regime(cell);
        return regime == Regime.EQUILIBRIUM
                ? 0
                : regime == Regime.CYCLE ? chart.loops(cell) : Chart.MAX_PERIOD + REGIMES.indexOf(regime);
    }

    static Figure periods(ChartResult result) {
        Chart chart = result.chart();
        int first = result.header().map() ? 2 : 1;
        Map<List<Integer>, Integer> lossExamples =
                new TreeMap<>(Comparator.<List<Integer>>comparingInt(List::size).thenComparing(List::toString));
        IntStream.range(0, chart.size())
                .filter(cell -> chart.regime(cell) == Regime.EXTINCTION)
                .forEach(cell -> lossExamples.put(chart.lost(cell), cell));
        List<List<Integer>> losses = List.copyOf(lossExamples.keySet());
        IntUnaryOperator colour = cell -> switch (chart.regime(cell)) {
            case EQUILIBRIUM -> 0xbbd9ee;
            case CYCLE -> chart.loops(cell) - first < PERIODS.length ? PERIODS[chart.loops(cell) - first] : LONGER;
            case QUASIPERIODIC -> 0xf6efd2;
            case CHAOTIC -> 0x202020;
            case EXTINCTION -> LOSSES[Math.min(losses.indexOf(chart.lost(cell)), LOSSES.length - 1)];
            case DIVERGENCE -> LOST;
            case UNDECIDED -> UNKNOWN;
        };
        int[] examples = new int[Chart.MAX_PERIOD + Regime.values().length];
        Arrays.fill(examples, -1);
        IntStream.range(0, chart.size()).forEach(cell -> examples[kind(chart, cell)] = cell);
        return figure(
                result,
                colour,
                Arrays.stream(examples)
                        .filter(cell -> cell >= 0)
                        .flatMap(cell -> chart.regime(cell) == Regime.EXTINCTION
                                ? lossExamples.values().stream().mapToInt(example -> example)
                                : IntStream.of(cell))
                        .mapToObj(cell -> new Layer.Key(
                                colour.applyAsInt(cell) == LONGER
                                        ? "longer cycle"
                                        : colour.applyAsInt(cell) == LOSSES[LOSSES.length - 1]
                                                        && losses.size() > LOSSES.length
                                                ? "other extinction"
                                                : result.describe(cell),
                                OPAQUE | colour.applyAsInt(cell)))
                        .toList());
    }

    static Figure exponents(ChartResult result) {
        Chart chart = result.chart();
        double[] edges = edges(result);
        IntUnaryOperator level = cell -> {
            int found = Arrays.binarySearch(edges, chart.exponent(cell).orElseThrow());
            return found < 0 ? ~found : found;
        };
        IntUnaryOperator colour = cell -> chart.exponent(cell).isPresent()
                ? LEVELS[level.applyAsInt(cell)]
                : chart.regime(cell) == Regime.DIVERGENCE ? LOST : UNKNOWN;
        BitSet shown = new BitSet();
        IntStream.range(0, chart.size()).map(colour).forEach(shown::set);
        List<Layer.Key> keys = new ArrayList<>();
        for (int k = 0; k < LEVELS.length; k++) {
            String label = k == 0
                    ? "$λ$ < " + text(edges[0])
                    : k == edges.length ? "$λ$ > " + text(edges[k - 1]) : text(edges[k - 1]) + " to " + text(edges[k]);
            keys.add(new Layer.Key(label, OPAQUE | LEVELS[k]));
        }
        keys.addAll(List.of(new Layer.Key("divergence", OPAQUE | LOST), new Layer.Key("undecided", OPAQUE | UNKNOWN)));
        return figure(
                result,
                colour,
                keys.stream().filter(key -> shown.get(key.argb() & ~OPAQUE)).toList());
    }

    /** Round levels on each side of 0 up to the usual largest size, with a band for what cannot be told from 0. */
    private static double[] edges(ChartResult result) {
        Chart chart = result.chart();
        double[] sample = IntStream.iterate(0, cell -> cell < chart.size(), cell -> cell + 1 + chart.size() / 20_011)
                .mapToDouble(cell -> chart.exponent(cell).orElse(0))
                .sorted()
                .toArray();
        double zero = Numbers.round(20 / result.header().length(), 1);
        double below = Math.max(16 * zero, -sample[sample.length / 20]);
        double above = Math.max(16 * zero, sample[sample.length - 1 - sample.length / 500]);
        return DoubleStream.of(
                        -0.8 * below, -0.4 * below, -0.15 * below, -zero, zero, 0.2 * above, 0.45 * above, 0.8 * above)
                .map(edge -> Numbers.round(edge, 1))
                .toArray();
    }

    private static String text(double value) {
        return Numbers.brief(value).replace('-', '−');
    }

    private static Figure figure(ChartResult result, IntUnaryOperator colour, List<Layer.Key> keys) {
        Plane plane = result.chart().plane();
        if (result.chart().shard().count() > 1) {
            throw new InvalidInputException("a shard has no picture; join the shards with 'vole merge'");
        }
        Interval across = plane.across().interval();
        Interval up = plane.up().interval();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                across.widen(across.width() / (plane.columns() - 1) / 2),
                up.widen(up.width() / (plane.rows() - 1) / 2),
                (x, y) -> OPAQUE
                        | colour.applyAsInt(
                                ((int) (y * plane.rows())) * plane.columns() + (int) (x * plane.columns())))));
        layers.addAll(keys);
        return Figure.of(result.header().caption(), Axis.of(plane.across()), Axis.of(plane.up()), layers);
    }
}
