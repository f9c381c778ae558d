package dev.vole.services.control;

import dev.vole.analysis.equilibria.Cycle;
import dev.vole.control.Target;
import dev.vole.model.State;
import dev.vole.model.field.Field;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.services.Result;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.equilibria.EquilibriumText;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Points;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.SimulateResult;
import dev.vole.services.typeset.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The orbits that control could hold.
 *
 * @param subject the system
 * @param period the longest period looked for
 * @param entries the targets, shortest first
 */
public record TargetsResult(Subject subject, int period, List<Entry> entries) implements Result {
    private static final int BACKDROP_STEPS = 8000;

    /**
     * One target.
     *
     * @param target the orbit
     * @param weights the weights with which hybrid control holds it, if any do
     * @param parameters those through which OGY can
     * @param variables those through which feedback can
     */
    public record Entry(Target target, Optional<Interval> weights, List<String> parameters, List<String> variables) {}

    /** {@return a target in words} */
    public static String describe(Subject subject, Target target) {
        return (target.cycle().period() == 1
                        ? "the " + subject.restName() + " "
                        : "the cycle of period " + target.cycle().period() + " through ")
                + target.state();
    }

    @Override
    public List<Part> summary() {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(1, subject.caption()),
                new Part.Text((entries.isEmpty() ? "No unstable orbit" : Words.count(entries.size(), "unstable orbit"))
                        + (period == 1 ? " of period 1" : " of period up to " + period)
                        + (entries.size() > 1 ? " were" : " was") + " found numerically in the domain.")));
        if (!entries.isEmpty()) {
            parts.add(new Part.Grid(data()));
        }
        return parts;
    }

    @Override
    public Table data() {
        Function<List<String>, String> names = list -> list.isEmpty() ? "no" : String.join(" ", list);
        return Table.of(
                Table.columns(
                        "period",
                        subject.system().variableNames(),
                        "multipliers",
                        "hybrid",
                        "ogy through",
                        "feedback on"),
                entries.stream()
                        .map(entry -> Table.row(
                                entry.target().cycle().period(),
                                entry.target().state(),
                                EquilibriumText.eigenvalues(
                                        entry.target().cycle().spectrum()),
                                entry.weights()
                                        .map(range -> "W < " + Numbers.brief(range.upper()))
                                        .orElse("no"),
                                names.apply(entry.parameters()),
                                names.apply(entry.variables())))
                        .toList());
    }

    @Override
    public Json json() {
        return subject.json()
                .put(
                        "targets",
                        entries.stream()
                                .map(entry -> json(entry.target())
                                        .put("hybrid", entry.weights())
                                        .put("ogy", entry.parameters())
                                        .put("feedback", entry.variables()))
                                .toList());
    }

    static Json json(Target target) {
        return Json.object()
                .put("period", target.cycle().period())
                .put("state", target.state())
                .put("states", target.cycle().states())
                .put("multipliers", target.multipliers());
    }

    /** {@return the targets over the orbit from the start; for one variable, each state against the next} */
    @Override
    public Figure figure() {
        List<String> names = subject.system().variableNames();
        Field next = new Field(subject.map(), subject.map().next());
        Function<List<State>, Points> project = states -> Points.of(
                states, state -> state.get(0), state -> names.size() > 1 ? state.get(1) : next.at(state.toArray())[0]);
        Orbit orbit = Orbit.iterate(subject.map(), BACKDROP_STEPS);
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Marks(
                "orbit",
                project.apply(IntStream.range(0, SimulateResult.shownCount(orbit))
                        .mapToObj(orbit::state)
                        .toList()),
                Ink.FAINT,
                Layer.Mark.SPECK)));
        List<Layer.Mark> marks =
                List.of(Layer.Mark.CROSS, Layer.Mark.DISC, Layer.Mark.SQUARE, Layer.Mark.DIAMOND, Layer.Mark.RING);
        for (Entry entry : entries) {
            Cycle cycle = entry.target().cycle();
            layers.add(new Layer.Marks(
                    "period " + cycle.period(),
                    project.apply(cycle.states()),
                    Ink.series(cycle.period() - 1),
                    marks.get((cycle.period() - 1) % marks.size())));
        }
        return Figure.of(
                subject.caption(),
                Axis.of(names.get(0)),
                Axis.of(names.size() > 1 ? names.get(1) : Markup.name(names.get(0)) + "$_{n+1}$"),
                layers);
    }
}
