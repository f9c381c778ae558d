package dev.vole.services.epidemics;

import dev.vole.analysis.epidemics.NextGeneration;
import dev.vole.analysis.epidemics.Reproduction;
import dev.vole.analysis.epidemics.Sensitivity;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.model.support.Stages;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Matrix;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Twins;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The reproduction number of a system.
 *
 * @param subject the system
 * @param reproduction what was derived
 */
public record ReproductionResult(Subject subject, Reproduction reproduction) implements Result {
    /** More bars than this would leave no room for their names on a page of the usual size. */
    private static final int MAX_BARS = 16;

    /** {@return the number for some infected variables, brought to 1 by a parameter if one is named and can do that} */
    public static ReproductionResult of(Subject subject, List<String> infected, Optional<String> parameter) {
        return new ReproductionResult(
                subject,
                Stages.timed(
                        "Deriving the reproduction number",
                        () -> Reproduction.of(subject.system(), infected, parameter)));
    }

    @Override
    public List<Part> summary() {
        return new ReproductionText(subject, reproduction).parts();
    }

    /** {@return the number and what follows from it, in a sentence or two} */
    public String finding() {
        return new ReproductionText(subject, reproduction).finding();
    }

    /** {@return the bar chart with its caption, if the number has sensitivity indices} */
    public Optional<Part.Picture> picture() {
        int count = reproduction.sensitivities().size();
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        new Part.Picture(
                                "sensitivity",
                                figure(),
                                (count > MAX_BARS
                                                ? "The " + MAX_BARS + " largest sensitivity indices"
                                                : "Sensitivity indices")
                                        + " of the reproduction number: its relative change for a relative change of each parameter."));
    }

    /** {@return the one field {@code reproduction}} */
    @Override
    public Json json() {
        return Json.object()
                .put(
                        "reproduction",
                        json(reproduction.generation())
                                .put("infected", reproduction.infected())
                                .put(
                                        "gains",
                                        reproduction.gains().stream()
                                                .map(gain -> Json.object()
                                                        .put("variable", gain.variable())
                                                        .merge(Twins.of("term", gain.term()))
                                                        .put("kind", gain.kind())
                                                        .put("source", gain.source())
                                                        .put("infection", gain.infection()))
                                                .toList())
                                .put(
                                        "others",
                                        reproduction.others().stream()
                                                .map(this::json)
                                                .toList())
                                .put(
                                        "sensitivities",
                                        reproduction.sensitivities().stream()
                                                .map(sensitivity -> Json.object()
                                                        .put("parameter", sensitivity.parameter())
                                                        .put("index", sensitivity.index())
                                                        .merge(Twins.of("formula", sensitivity.formula())))
                                                .toList())
                                .put(
                                        "bifurcation",
                                        reproduction
                                                .onset()
                                                .map(onset -> Json.object()
                                                        .put("direction", onset.direction())
                                                        .put("parameter", onset.parameter())
                                                        .merge(Twins.of("threshold", onset.threshold()))
                                                        .put("current", onset.current())
                                                        .put("a", onset.a())
                                                        .put("b", onset.b())
                                                        .merge(Twins.of("backward", onset.backward()))
                                                        .put("assumptions", onset.assumptions())))
                                .put("notes", reproduction.notes()));
    }

    private Json json(NextGeneration generation) {
        return Twins.of("value", generation.value())
                .put("current", generation.current())
                .merge(Twins.of(
                        "state", generation.state(), texts -> EquilibriumText.byVariable(subject.system(), texts)))
                .put("currentState", generation.now())
                .put("stable", generation.stable())
                .merge(Twins.ofMatrix("F", generation.infections()))
                .merge(Twins.ofMatrix("V", generation.transfers()))
                .merge(Twins.ofMatrix("K", generation.matrix()))
                .put(
                        "strains",
                        generation.strains().stream()
                                .map(strain -> Twins.of("value", strain.value())
                                        .put("current", strain.current())
                                        .put("variables", strain.variables()))
                                .toList());
    }

    @Override
    public Table data() {
        List<List<Object>> rows = new ArrayList<>();
        BiConsumer<String, Expr> add = (name, formula) -> rows.add(Table.row(name, formula, formula.toLatex()));
        NextGeneration generation = reproduction.generation();
        add.accept("R0", generation.value().orElse(Expr.constant(generation.current())));
        Stream.of(new Matrix("F", generation.infections()), new Matrix("V", generation.transfers()))
                .flatMap(matrix -> matrix.equations().stream())
                .forEach(entry -> add.accept("R0: " + entry.left(), entry.right()));
        reproduction
                .sensitivities()
                .forEach(sensitivity ->
                        add.accept("R0: index of " + sensitivity.parameter(), Expr.constant(sensitivity.index())));
        reproduction.onset().ifPresent(onset -> {
            add.accept("R0 = 1 at " + onset.parameter(), onset.threshold().orElse(Expr.constant(onset.current())));
            onset.backward().ifPresent(sign -> add.accept("R0: backward where positive", sign));
        });
        return Table.of(List.of("quantity", "formula", "latex"), rows);
    }

    /** {@return the sensitivity indices as bars, the largest in size at the top} */
    @Override
    public Figure figure() {
        List<Sensitivity> shown = new ArrayList<>(
                reproduction.sensitivities().stream().limit(MAX_BARS).toList());
        Collections.reverse(shown);
        double reach = 1.1
                * shown.stream().mapToDouble(bar -> Math.abs(bar.index())).max().orElse(1);
        BiFunction<Predicate<Sensitivity>, Ink, Layer> bars = (chosen, ink) -> new Layer.Bars(
                Points.of(shown.stream().filter(chosen).toList(), Sensitivity::index, bar -> shown.indexOf(bar) + 1),
                ink);
        return Figure.of(
                subject.model().title() + ": R0 = "
                        + Numbers.rounded(reproduction.generation().current(), 4),
                Axis.of("sensitivity index of $R_0$").over(new Interval(-reach, reach)),
                Axis.ofNames(
                        "parameter", shown.stream().map(Sensitivity::parameter).toList()),
                List.of(
                        new Layer.Guide("", 0),
                        bars.apply(bar -> bar.index() > 0, Ink.RED),
                        bars.apply(bar -> bar.index() < 0, Ink.BLUE)));
    }
}
