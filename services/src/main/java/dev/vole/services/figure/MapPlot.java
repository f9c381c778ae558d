package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Panels that are maps, each drawn to one scale, in as many columns as makes them largest. */
final class MapPlot implements Plot {
    /** A map is stretched if its height would be outside these shares of its width. */
    private static final Interval SHAPES = new Interval(0.2, 3);

    /** Where the height is free, another column is begun if that leaves each map about this width with its scales. */
    private static final double LIKED_WIDTH = 17 * Styles.EM;

    /** Between the scales of two columns. */
    private static final double APART = Styles.EM;

    /** Above the maps, so that a title that spans several clears the numbers between them. */
    private static final double HEAD = Styles.EM / 2;

    private final List<FlatPlot> columns = new ArrayList<>();
    private final Margins margins;

    MapPlot(Figure figure, Rectangle2D area) {
        List<Figure.Panel> panels = figure.shown();
        double gap = gap(figure, area.getWidth());
        IntToDoubleFunction widthIn = count -> Math.min(
                (area.getWidth() + gap) / count - gap,
                ((area.getHeight() - HEAD + FlatPlot.GAP) / rows(figure, count) - FlatPlot.GAP) / shape(figure));
        int count = Collections.max(
                IntStream.rangeClosed(1, panels.size()).boxed().toList(),
                Comparator.comparingDouble(widthIn::applyAsDouble));
        int rows = rows(figure, count);
        double width = Math.max(1, widthIn.applyAsDouble(count));
        double pitch = width * shape(figure) + FlatPlot.GAP;
        for (int first = 0; first < panels.size(); first += rows) {
            List<Figure.Panel> own = panels.subList(first, Math.min(panels.size(), first + rows));
            columns.add(new FlatPlot(
                    new Figure("", figure.across(), own, figure.legend(), Optional.empty()),
                    new Rectangle2D.Double(
                            area.getCenterX() + gap / 2 + (columns.size() - count / 2.0) * (width + gap),
                            area.getY() + HEAD,
                            width,
                            own.size() * pitch - FlatPlot.GAP)));
        }
        this.margins = columns.stream().map(FlatPlot::margins).reduce(Margins.NONE, Margins::max);
    }

    /** Whether all the panels of a figure are maps. */
    static boolean suits(Figure figure) {
        return figure.shown().stream()
                .allMatch(panel ->
                        ColourBar.shades(panel).filter(Layer.Shades::map).isPresent());
    }

    /** The height that such a figure likes to have at a width. */
    static double likedHeight(Figure figure, double width) {
        int count = (int) Math.max(1, Math.min(figure.shown().size(), width / LIKED_WIDTH));
        double gap = gap(figure, width);
        double each = Math.max(1, (width + gap) / count - gap);
        return HEAD + rows(figure, count) * (each * shape(figure) + FlatPlot.GAP) - FlatPlot.GAP;
    }

    private static int rows(Figure figure, int columns) {
        return (figure.shown().size() + columns - 1) / columns;
    }

    private static double shape(Figure figure) {
        return SHAPES.clamp(figure.shown().get(0).up().limits().width()
                / figure.across().limits().width());
    }

    /** From one map to the next, with the scales of both between them. */
    private static double gap(Figure figure, double width) {
        Margins scales = new FlatPlot(figure, new Rectangle2D.Double(0, 0, width, width)).margins();
        return scales.left() + scales.right() + (scales.left() > 0 ? APART : 0);
    }

    @Override
    public Margins margins() {
        return margins;
    }

    @Override
    public List<Frame> draw(Canvas canvas, Margins room) {
        return columns.stream()
                .flatMap(column -> column.draw(canvas, margins).stream())
                .toList();
    }
}
