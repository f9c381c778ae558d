package dev.vole.services.space;

import dev.vole.analysis.space.Simulation;
import dev.vole.model.ReactionDiffusion;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.schemes.space.Grid;
import dev.vole.schemes.space.Snapshot;
import dev.vole.services.figure.Axis;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Ink;
import dev.vole.services.figure.Layer;
import dev.vole.services.figure.Page;
import dev.vole.services.figure.Points;
import dev.vole.services.figure.Sheet;
import dev.vole.services.typeset.Markup;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of a simulation in space. */
record FieldFigures(ReactionDiffusion model, Simulation simulation) {
    /** Unless others are asked for, snapshots are taken at these shares of the duration. */
    private static final List<Double> MOMENTS = List.of(0.1, 0.3, 1.0);

    /** The page of lettered panels is as wide as a journal's, in millimetres. */
    private static final double PAGE_WIDTH = 175;

    private static final int MAX_ANIMATED = 100;

    /** The scale of a constant reaches this share of it to either side. */
    private static final double AROUND_CONSTANT = 0.05;

    private Grid grid() {
        return simulation.last().grid();
    }

    private Axis axis(int direction) {
        return Axis.of(model.habitat().sides().get(direction).name())
                .over(grid().extent().get(direction));
    }

    private Axis scale(int variable, List<Snapshot> frames) {
        Interval range = frames.stream().map(frame -> frame.range(variable)).reduce(Interval.EMPTY, Interval::hull);
        return Axis.of(model.skeleton().variableNames().get(variable))
                .over(
                        range.width() > Axis.CONSTANT_WITHIN * range.magnitude()
                                ? range
                                : range.widen(range.magnitude() > 0 ? AROUND_CONSTANT * range.magnitude() : 1));
    }

    Figure main(String title) {
        List<Snapshot> frames = simulation.frames();
        if (!grid().isLine() || frames.size() < 2) {
            return state(title + ", ", simulation.last(), List.of(simulation.last()));
        }
        double[] times = frames.stream().mapToDouble(Snapshot::time).toArray();
        Interval span = new Interval(0, simulation.last().time());
        return Figure.perVariable(title, axis(0), model.skeleton(), i -> {
            DoubleBinaryOperator values = (across, up) -> {
                int found = Arrays.binarySearch(times, span.at(up));
                int after = Math.max(1, Math.min(times.length - 1, found < 0 ? ~found : found));
                double share = (span.at(up) - times[after - 1]) / (times[after] - times[after - 1]);
                return (1 - share) * value(frames.get(after - 1), i, across, 0)
                        + share * value(frames.get(after), i, across, 0);
            };
            return new Figure.Panel(
                    Axis.of("t").over(span),
                    List.of(new Layer.Shades(scale(i, frames), grid().extent().get(0), span, values, false)));
        });
    }

    /** One state, under its time. */
    Figure state(Snapshot frame) {
        return state("", frame, List.of(frame));
    }

    /** A line's profiles or a plane's maps, on scales that hold some frames. */
    private Figure state(String title, Snapshot frame, List<Snapshot> scaled) {
        return state(title, frame, i -> scale(i, scaled));
    }

    private Figure state(String title, Snapshot frame, IntFunction<Axis> scales) {
        return Figure.perVariable(title + "t = " + Numbers.rounded(frame.time(), 4), axis(0), model.skeleton(), i -> {
            Axis scale = scales.apply(i);
            if (!grid().isLine()) {
                return new Figure.Panel(
                        axis(1),
                        List.of(new Layer.Shades(
                                scale,
                                grid().extent().get(0),
                                grid().extent().get(1),
                                (x, y) -> value(frame, i, x, y),
                                true)));
            }
            Interval range = scale.range().orElseThrow();
            Points profile = new Points(
                    Doubles.of(grid().columns(), k -> grid().coordinate(0, k)),
                    Doubles.of(grid().columns(), k -> frame.value(i, k, 0)));
            return new Figure.Panel(
                    scale.over(range.widen(AROUND_CONSTANT * range.width())),
                    List.of(new Layer.Line("", profile, Ink.series(i), Layer.Pen.SOLID)));
        });
    }

    /** Between the centres of the four nearest cells, at shares of the way across and up. */
    private static double value(Snapshot frame, int variable, double across, double up) {
        double x = across * frame.grid().columns() - 0.5;
        double y = up * frame.grid().rows() - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double right = x - column;
        double below =
                (1 - right) * frame.value(variable, column, row) + right * frame.value(variable, column + 1, row);
        double above = (1 - right) * frame.value(variable, column, row + 1)
                + right * frame.value(variable, column + 1, row + 1);
        return below + (y - row) * (above - below);
    }

    /** Profiles share their scales. Each map has its own, since a young pattern is faint. */
    Sheet snapshots(String title, List<Double> moments) {
        List<Snapshot> frames = (moments.isEmpty()
                        ? MOMENTS.stream()
                                .map(share -> share * simulation.last().time())
                        : moments.stream())
                .map(simulation::at)
                .distinct()
                .toList();
        Page usual = Page.USUAL;
        return new Sheet(
                Markup.withValues(title),
                frames.stream()
                        .map(frame -> state("", frame, grid().isLine() ? frames : List.of(frame)))
                        .toList(),
                frames.size() == 4 ? 2 : Math.min(3, frames.size()),
                new Page(PAGE_WIDTH, usual.height(), usual.dpi(), usual.fontSize(), usual.theme()));
    }

    List<Figure> animation(String title) {
        List<Snapshot> frames = simulation.frames();
        List<Axis> scales = IntStream.range(0, model.skeleton().dimension())
                .mapToObj(i -> scale(i, frames))
                .toList();
        int gaps = Math.min(MAX_ANIMATED, frames.size() - 1);
        return IntStream.rangeClosed(0, gaps)
                .mapToObj(
                        k -> state(title + ", ", frames.get(k * (frames.size() - 1) / Math.max(1, gaps)), scales::get))
                .toList();
    }

    /** The mean and the extremes over the habitat, against time. */
    Figure series(String title) {
        List<Snapshot> frames = simulation.frames();
        return Figure.perVariable(title, Axis.of("t"), model.skeleton(), i -> {
            Function<ToDoubleFunction<Snapshot>, Points> over = what -> Points.of(frames, Snapshot::time, what);
            return new Figure.Panel(
                    Axis.of(model.skeleton().variableNames().get(i)),
                    List.of(
                            new Layer.Line("mean", over.apply(frame -> frame.mean(i)), Ink.BLUE, Layer.Pen.SOLID),
                            new Layer.Line(
                                    "least and greatest",
                                    over.apply(frame -> frame.range(i).lower()),
                                    Ink.RED,
                                    Layer.Pen.DASHED),
                            new Layer.Line(
                                    "least and greatest",
                                    over.apply(frame -> frame.range(i).upper()),
                                    Ink.RED,
                                    Layer.Pen.DASHED)));
        });
    }
}
