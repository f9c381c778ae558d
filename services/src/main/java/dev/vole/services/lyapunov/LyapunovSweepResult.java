package dev.vole.services.lyapunov;

import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lyapunov exponents along a parameter.
 *
 * @param diagram the orbit diagram over the same range
 * @param averaging the part of each orbit that was used
 * @param samples the exponents at equally spaced values
 */
public record LyapunovSweepResult(DiagramResult diagram, Averaging averaging, List<Exponents> samples)
        implements Result {
    private static final int ROWS_SHOWN = 11;
    private static final int DRAWN = 3;
    private static final int STRETCHES_SHOWN = 6;

    @Override
    public List<Part> summary() {
        List<List<Object>> rows = data().rows().get().toList();
        int shown = Math.min(ROWS_SHOWN, rows.size());
        return List.of(
                new Part.Heading(1, diagram.subject().caption(diagram.range())),
                new Part.Text(headline()),
                new Part.Grid(Table.of(
                        data().columns(),
                        IntStream.range(0, shown)
                                .mapToObj(k -> rows.get(k * (rows.size() - 1) / (shown - 1)))
                                .toList())));
    }

    /** {@return what was computed, and where there is chaos} */
    public String headline() {
        List<Interval> chaotic = chaotic();
        String name = diagram.range().name();
        return "Lyapunov exponents at " + samples.size() + " values of " + diagram.range() + ", "
                + LyapunovResult.describe(diagram.subject(), averaging)
                + (chaotic.isEmpty()
                        ? " The orbit is chaotic at none of them."
                        : " The orbit is chaotic at "
                                + samples.stream().filter(Exponents::chaotic).count() + " of them: " + name + " "
                                + Words.list(chaotic.stream()
                                        .limit(STRETCHES_SHOWN)
                                        .map(stretch -> stretch.width() == 0
                                                ? "equal to " + Numbers.brief(stretch.lower())
                                                : "from " + Numbers.brief(stretch.lower()) + " to "
                                                        + Numbers.brief(stretch.upper()))
                                        .toList())
                                + (chaotic.size() > STRETCHES_SHOWN
                                        ? ", and in " + Words.count(chaotic.size() - STRETCHES_SHOWN, "further stretch")
                                                + " up to "
                                                + Numbers.brief(chaotic.get(chaotic.size() - 1)
                                                        .upper())
                                        : "")
                                + ".");
    }

    /** {@return the first and the last value of each run of chaotic samples, in order} */
    public List<Interval> chaotic() {
        double[] values = values();
        List<Interval> stretches = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            if (samples.get(k).chaotic()) {
                double from = k > 0 && samples.get(k - 1).chaotic()
                        ? stretches.remove(stretches.size() - 1).lower()
                        : values[k];
                stretches.add(new Interval(from, values[k]));
            }
        }
        return stretches;
    }

    /** The number of exponents: one for each variable that no conserved total determines. */
    private int count() {
        DynamicalSystem system = EventsAsRates.of(diagram.subject().whole());
        return system.dimension()
                - Total.of(system, List.of(diagram.range().name())).size();
    }

    private double[] values() {
        return diagram.range().grid(samples.size());
    }

    @Override
    public Json json() {
        double[] values = values();
        return LyapunovResult.json(diagram.subject(), averaging)
                .put("parameter", diagram.range().name())
                .put("range", diagram.range().interval())
                .put("chaotic", chaotic())
                .putStream(
                        "samples",
                        () -> IntStream.range(0, values.length)
                                .mapToObj(k -> Json.object()
                                        .put("value", values[k])
                                        .merge(LyapunovResult.json(samples.get(k)))));
    }

    @Override
    public Table data() {
        int n = count();
        double[] values = values();
        return new Table(
                Table.columns(
                        diagram.range().name(),
                        IntStream.rangeClosed(1, n)
                                .mapToObj(k -> "exponent" + k)
                                .toList(),
                        "error1",
                        "outcome",
                        "chaotic"),
                () -> IntStream.range(0, values.length).mapToObj(k -> {
                    List<Exponent> spectrum = samples.get(k).spectrum();
                    return Table.row(
                            values[k],
                            spectrum.isEmpty()
                                    ? Collections.nCopies(n, "")
                                    : spectrum.stream().map(Exponent::value).toList(),
                            spectrum.stream().findFirst().map(Exponent::error),
                            samples.get(k).ending().kind(),
                            samples.get(k).chaotic());
                }));
    }

    @Override
    public Figure figure() {
        return diagram.figure().plus(panel());
    }

    /** {@return the panel of exponents} Its range suits the largest, which a plunge of the others would flatten. */
    public Figure.Panel panel() {
        double[] values = values();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Line("", new Points(diagram.range().grid(2), new double[2]), Ink.FAINT, Layer.Pen.THIN)));
        for (int rank = 0; rank < Math.min(DRAWN, count()); rank++) {
            layers.add(new Layer.Line(
                    Markup.name("lambda" + (rank + 1)),
                    new Points(values, exponent(rank)),
                    Ink.series(rank + 1),
                    rank == 0 ? Layer.Pen.SOLID : Layer.Pen.THIN));
        }
        double[] largest =
                Arrays.stream(exponent(0)).filter(Double::isFinite).sorted().toArray();
        Axis up = Axis.of("exponent");
        Interval shown = largest.length == 0
                ? Interval.point(0)
                : new Interval(Math.min(0, largest[largest.length / 50]), Math.max(0, largest[largest.length - 1]));
        return new Figure.Panel(shown.width() > 0 ? up.over(new Interval(shown.at(-0.25), shown.at(1.1))) : up, layers);
    }

    private double[] exponent(int rank) {
        return Doubles.of(
                samples.size(),
                k -> rank >= samples.get(k).finite().size()
                        ? Double.NaN
                        : samples.get(k).spectrum().get(rank).value());
    }
}
