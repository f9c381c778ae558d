package dev.vole.services.lyapunov;

import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponent;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.reduction.EventsAsRates;
import dev.vole.model.support.Numbers;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Endings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Lyapunov exponents of one orbit.
 *
 * @param subject the system
 * @param averaging the part of the orbit that was used
 * @param exponents what was found
 */
public record LyapunovResult(Subject subject, Averaging averaging, Exponents exponents) implements Result {
    /** A map's exponent below this has met the limit of double precision in one step. */
    private static final double COLLAPSED = -20;

    @Override
    public List<Part> summary() {
        return Stream.concat(Stream.of(new Part.Heading(1, subject.caption())), findings().stream())
                .toList();
    }

    /** {@return the summary without its heading} */
    public List<Part> findings() {
        List<Exponent> spectrum = exponents.spectrum();
        if (spectrum.isEmpty()) {
            return List.of(new Part.Text("There are no Lyapunov exponents."));
        }
        String largest = Words.agree(spectrum, "It", "The largest");
        String meaning =
                switch (spectrum.get(0).sign()) {
                    case 1 ->
                        exponents.chaotic()
                                ? largest + " is positive: the orbit is chaotic."
                                : largest
                                        + " is positive, but this is not chaos: the orbit sits on an unstable state or cycle, lacks a species that could invade, or has not settled.";
                    case 0 ->
                        largest + " cannot be told from 0, as on "
                                + (subject.isStroboscopic()
                                        ? "a torus"
                                        : subject.isMap() ? "an invariant curve" : "a cycle or a torus")
                                + ", or where the approach to rest is slow.";
                    default ->
                        Words.agree(spectrum, "It is", spectrum.size() == 2 ? "Both are" : "All are")
                                + " negative: nearby orbits converge.";
                };
        List<Total> totals = Total.of(EventsAsRates.of(subject.whole()));
        boolean collapsed = subject.isMap() && spectrum.get(spectrum.size() - 1).value() < COLLAPSED;
        return List.of(
                new Part.Text(Words.agree(spectrum, "The Lyapunov exponent", "Lyapunov exponents")
                        + " of the orbit from " + subject.skeleton().start() + ", " + describe(subject, averaging)
                        + (totals.isEmpty()
                                ? ""
                                : " Only changes that keep " + Words.series(totals, "and") + " are counted.")),
                new Part.Grid(Table.of(
                        List.of("", "exponent", "error"),
                        IntStream.range(0, spectrum.size())
                                .mapToObj(k -> Table.row(
                                        "λ" + (k + 1),
                                        spectrum.get(k).value(),
                                        Numbers.round(spectrum.get(k).error(), 2)))
                                .toList())),
                new Part.Text(meaning + " The Kaplan-Yorke dimension is "
                        + Numbers.rounded(exponents.kaplanYorkeDimension(), 4) + "."
                        + (collapsed
                                ? " An exponent below -20 is beyond double precision, and may be minus infinity."
                                : "")
                        + (exponents.finite().size() < spectrum.size()
                                ? " An exponent is minus infinity where neighbouring orbits merge, as they do when they slide along a threshold or an event sets them to one value."
                                : "")));
    }

    static String describe(Subject subject, Averaging averaging) {
        DoubleFunction<String> length =
                value -> subject.isMap() ? Words.amount(value, subject.stepName()) : Words.time(value);
        return (subject.isMap() ? "per " + subject.stepName() : "per unit time") + ", over "
                + length.apply(averaging.length())
                + (averaging.discard() == 0
                        ? " with no transient"
                        : " after a transient of " + Numbers.exact(averaging.discard()))
                + ", found numerically.";
    }

    @Override
    public Optional<String> failure() {
        return Endings.describe(subject, exponents.ending())
                .or(() -> exponents.spectrum().isEmpty()
                        ? Optional.of("the orbit meets a state at which the equations have no derivative")
                        : Optional.empty());
    }

    @Override
    public Json json() {
        return json(subject, averaging).merge(json(exponents));
    }

    static Json json(Subject subject, Averaging averaging) {
        return subject.json()
                .put(subject.isMap() ? "steps" : "time", averaging.length())
                .put("transient", averaging.discard())
                .put("per", subject.isMap() ? subject.stepName() : "time");
    }

    /** {@return the exponents of one orbit as JSON} */
    public static Json json(Exponents found) {
        return Json.object()
                .put("exponents", found.finite().stream().map(Exponent::value).toList())
                .put("errors", found.finite().stream().map(Exponent::error).toList())
                .put("minusInfinity", found.spectrum().size() - found.finite().size())
                .put("kaplanYorke", found.spectrum().isEmpty() ? Optional.empty() : found.kaplanYorkeDimension())
                .put("chaos", found.chaotic())
                .put("outcome", found.ending().kind())
                .put("t", found.ending().time());
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("exponent", "error"),
                exponents.spectrum().stream()
                        .map(exponent -> Table.row(exponent.value(), exponent.error()))
                        .toList());
    }

    @Override
    public Figure figure() {
        List<Exponent> spectrum = exponents.finite();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line(
                "", new Points(new double[] {0, spectrum.size() + 1}, new double[2]), Ink.FAINT, Layer.Pen.THIN)));
        for (int k = 0; k < spectrum.size(); k++) {
            Exponent exponent = spectrum.get(k);
            layers.add(new Layer.Line(
                    "",
                    new Points(
                            new double[] {k + 1, k + 1},
                            new double[] {exponent.value() - exponent.error(), exponent.value() + exponent.error()}),
                    Ink.BLUE,
                    Layer.Pen.SOLID));
            layers.add(new Layer.Marks("", Points.of(k + 1, exponent.value()), Ink.BLUE, Layer.Mark.DISC));
            layers.add(new Layer.Note(Numbers.rounded(exponent.value(), 4), k + 1, exponent.value()));
        }
        return Figure.of(subject.caption(), Axis.of("rank"), Axis.of("Lyapunov exponent"), layers);
    }
}
