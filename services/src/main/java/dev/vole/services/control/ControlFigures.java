package dev.vole.services.control;

import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.control.Feedback;
import dev.vole.control.GainRegion;
import dev.vole.control.Hybrid;
import dev.vole.control.Trial;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Orbit;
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
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of a control design. */
final class ControlFigures {
    private static final int LEAST_STEPS = 80;

    /** Of a longer wait only the end is drawn, and of an orbit that is never caught only the beginning. */
    private static final int MOST_STEPS = 3000;

    private ControlFigures() {}

    static Figure series(ControlResult result, double share) {
        Trial trial = result.trial();
        DiscreteMap plain = result.subject().map();
        int last = trial.states().size() - 1;
        int caught = trial.settings().on() + trial.waitingTime().orElse(0);
        int to = trial.settings().steps().isPresent()
                ? last
                : Math.min(
                        last,
                        caught
                                + (trial.converged()
                                        ? Math.max(
                                                LEAST_STEPS,
                                                Math.min(
                                                        MOST_STEPS / 3,
                                                        trial.settledAt().orElseThrow() - caught))
                                        : MOST_STEPS / 3));
        int from = trial.settings().steps().isPresent() ? 0 : Math.max(0, to - MOST_STEPS);
        // The last steps of an orbit that diverges would dwarf the rest.
        int drawn = Math.min(
                from + (int) (share * (to - from)),
                trial.outcome() == Ending.Kind.DIVERGED ? Math.max(from + 1, last - 6) : last);
        Orbit free = Orbit.iterate(plain, to);
        Figure figure = Figure.perVariable(
                result.subject().caption(), Axis.of("n").over(new Interval(from, Math.max(to, from + 1))), plain, i -> {
                    List<Layer> layers = new ArrayList<>(List.of(new Layer.Marks(
                            "without control",
                            points(
                                    Math.min(from, free.size()),
                                    SimulateResult.shownCount(free),
                                    k -> free.state(k).get(i)),
                            Ink.FAINT,
                            to - from > 400 ? Layer.Mark.SPECK : Layer.Mark.DOT)));
                    if (trial.settings().on() > 0) {
                        layers.add(
                                new Layer.Guide("control on", trial.settings().on()));
                    }

                    layers.add(new Layer.Marks(
                            "with control",
                            points(
                                    from,
                                    Math.min(drawn, last) + 1,
                                    k -> trial.states().get(k).get(i)),
                            Ink.BLUE,
                            to - from > 400 ? Layer.Mark.SPECK : Layer.Mark.DOT));
                    return new Figure.Panel(Axis.of(plain.variableNames().get(i)), layers);
                });
        double[] signals = trial.signals();
        String label = result.controller() instanceof Feedback feedback
                ? "change of " + Markup.name(feedback.plant().input().name())
                : "correction";
        return figure.plus(new Figure.Panel(
                Axis.of(label),
                List.of(new Layer.Line(
                        "", points(from, Math.min(drawn, last), k -> signals[k]), Ink.RED, Layer.Pen.THIN))));
    }

    private static Points points(int from, int to, IntToDoubleFunction value) {
        int count = Math.max(0, to - from);
        return new Points(Doubles.of(count, k -> from + k), Doubles.of(count, k -> value.applyAsDouble(from + k)));
    }

    static Figure weights(Subject subject, Hybrid hybrid) {
        double[] weights = Doubles.of(401, k -> k / 400.0);
        return Figure.of(
                subject.caption(),
                Axis.of("W").over(new Interval(0, 1)),
                Axis.of("largest modulus of a multiplier"),
                List.of(
                        new Layer.Band(
                                "stable", Hybrid.stableWeights(hybrid.target()).orElseThrow(), Ink.SKY),
                        new Layer.Line(
                                "", new Points(new double[] {0, 1}, new double[] {1, 1}), Ink.FAINT, Layer.Pen.DASHED),
                        new Layer.Line(
                                "",
                                new Points(
                                        weights,
                                        Doubles.of(weights.length, k -> Hybrid.radius(hybrid.target(), weights[k]))),
                                Ink.BLUE,
                                Layer.Pen.BOLD),
                        new Layer.Marks(
                                "this design",
                                Points.of(hybrid.weight(), Hybrid.radius(hybrid.target(), hybrid.weight())),
                                Ink.PLAIN,
                                Layer.Mark.DIAMOND)));
    }

    /** The plane of the first two gains, with any others as designed; for one variable, its multiplier against its gain. */
    static Figure gains(Subject subject, Feedback feedback) {
        State gains = feedback.gains();
        List<State> corners = feedback.plant().region().map(GainRegion::corners).orElse(List.of());
        List<Interval> sides = Window.extent(Stream.concat(
                                corners.stream(),
                                Stream.of(
                                        gains,
                                        subject.system()
                                                .state(Doubles.times(corners.isEmpty() ? 2 : 1, gains.toArray())),
                                        subject.system()
                                                .state(new double[gains.names().size()])))
                        .toList())
                .stream()
                .map(side -> side.widen(side.width() > 0 ? 0.1 * side.width() : 1))
                .toList();
        Axis across = Axis.of("gain on " + Markup.name(gains.names().get(0))).over(sides.get(0));
        if (sides.size() == 1) {
            ToDoubleFunction<Double> multiplier = gain -> feedback.plant()
                    .closedLoop(subject.system().state(gain))
                    .eigenvalues()
                    .get(0)
                    .re();
            return Figure.of(
                    subject.caption(),
                    across,
                    Axis.of("multiplier"),
                    List.of(
                            new Layer.Band(
                                    "stable",
                                    corners.isEmpty()
                                            ? Interval.point(0)
                                            : Window.extent(corners).get(0),
                                    Ink.SKY),
                            new Layer.Line(
                                    "",
                                    Points.of(
                                            List.of(
                                                    sides.get(0).lower(),
                                                    sides.get(0).upper()),
                                            gain -> gain,
                                            multiplier),
                                    Ink.BLUE,
                                    Layer.Pen.BOLD),
                            new Layer.Marks(
                                    "this design",
                                    Points.of(gains.get(0), multiplier.applyAsDouble(gains.get(0))),
                                    Ink.PLAIN,
                                    Layer.Mark.DIAMOND)));
        }
        List<Layer> layers = new ArrayList<>(shading(feedback, sides));
        List<GainRegion.Edge> edges =
                feedback.plant().region().map(GainRegion::edges).orElse(List.of());
        IntStream.range(0, edges.size())
                .forEach(k -> layers.add(new Layer.Line(
                        edges.get(k).meaning().replaceFirst("^a ", ""),
                        line(edges.get(k), sides),
                        Ink.series(k + 1),
                        Layer.Pen.SOLID)));
        layers.add(new Layer.Marks("no control", Points.of(0, 0), Ink.PLAIN, Layer.Mark.RING));
        layers.add(
                new Layer.Marks("this design", Points.of(gains.get(0), gains.get(1)), Ink.PLAIN, Layer.Mark.DIAMOND));
        return Figure.of(
                subject.caption(),
                across,
                Axis.of("gain on " + Markup.name(gains.names().get(1))).over(sides.get(1)),
                layers);
    }

    /** A triangle is shaded exactly; with more variables stability is sampled on a grid. */
    private static List<Layer> shading(Feedback feedback, List<Interval> sides) {
        int tint = 0x50000000 | Ink.SKY.rgb();
        int cells = 150;
        List<String> names = feedback.gains().names();
        Layer.Colouring colours = feedback.plant()
                .region()
                .<Layer.Colouring>map(region -> (x, y) -> region.contains(new State(
                                names, sides.get(0).at(x), sides.get(1).at(y)))
                        ? tint
                        : 0)
                .orElseGet(() -> {
                    int[] grid = IntStream.range(0, cells * cells)
                            .map(k -> feedback.plant()
                                                    .closedLoop(feedback.gains()
                                                            .with(
                                                                    names.get(0),
                                                                    sides.get(0).at((k % cells + 0.5) / cells))
                                                            .with(
                                                                    names.get(1),
                                                                    sides.get(1)
                                                                            .at((Math.floorDiv(k, cells) + 0.5)
                                                                                    / cells)))
                                                    .stability()
                                            == Stability.SINK
                                    ? tint
                                    : 0)
                            .toArray();
                    return (x, y) -> grid[((int) (y * cells)) * cells + (int) (x * cells)];
                });
        return List.of(new Layer.Cells(sides.get(0), sides.get(1), colours), new Layer.Key("stable", tint));
    }

    private static Points line(GainRegion.Edge edge, List<Interval> sides) {
        double[] slopes = edge.slopes().toArray();
        int free = Math.abs(slopes[0]) * sides.get(0).width()
                        < Math.abs(slopes[1]) * sides.get(1).width()
                ? 0
                : 1;
        double[] along = {sides.get(free).lower(), sides.get(free).upper()};
        double[] solved = Doubles.of(2, k -> -(edge.constant() + slopes[free] * along[k]) / slopes[1 - free]);
        return free == 0 ? new Points(along, solved) : new Points(solved, along);
    }
}
