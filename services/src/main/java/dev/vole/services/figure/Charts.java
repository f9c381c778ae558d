package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Draws the description of a figure with JFreeChart. */
final class Charts {
    /** The room that one tick needs, in points: across and up. */
    private static final int TICK_WIDTH = 90;

    private static final int TICK_HEIGHT = 48;

    private Charts() {}

    static void draw(Figure figure, Graphics2D graphics, Rectangle2D page, Theme theme, Consumer<Frame> frames) {
        boolean isometric = figure.panels().get(0).layers().contains(new Layer.Isometric());
        drawAsIs(isometric ? isometric(figure, page) : figure, graphics, page, theme, frames);
    }

    /** The room that labels leave is known only from a trial. */
    private static Figure isometric(Figure figure, Rectangle2D page) {
        Frame frame = Rendering.of(
                        figure.withLayers((panel, layers) -> layers.stream()
                                .filter(layer -> !(layer instanceof Layer.Isometric))
                                .toList()),
                        page.getWidth(),
                        page.getHeight(),
                        0.1,
                        Theme.LIGHT)
                .frames()
                .stream()
                .findFirst()
                .orElse(null);
        if (frame == null) {
            return figure;
        }
        Interval across = frame.across().range().orElseThrow();
        Interval up = frame.up().range().orElseThrow();
        double unit = Math.max(
                across.width() / frame.pixels().width(),
                up.width() / frame.rows().width());
        return figure.over(Interval.point(across.midpoint())
                        .widen(unit * frame.pixels().width() / 2))
                .showing(
                        0,
                        Interval.point(up.midpoint()).widen(unit * frame.rows().width() / 2));
    }

    private static void drawAsIs(
            Figure figure, Graphics2D graphics, Rectangle2D page, Theme theme, Consumer<Frame> frames) {
        List<Layer> all = figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .toList();
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(
                Axes.of(figure.across(), all, false, Math.max(3, (int) page.getWidth() / TICK_WIDTH), theme));
        int ticks =
                Math.max(3, Math.min(7, (int) page.getHeight() / figure.panels().size() / TICK_HEIGHT));
        stack.setGap(14);
        for (Figure.Panel panel : figure.panels()) {
            XYPlot plot = new XYPlot();
            plot.setRangeAxis(Axes.of(panel.up(), panel.layers(), true, ticks, theme));
            plot.setBackgroundPaint(theme.paper());
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinesVisible(false);
            plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
            plot.setOutlineVisible(false);
            plot.addAnnotation(new Contents(figure.across(), panel, theme, frames));
            stack.add(plot);
        }
        JFreeChart chart = new JFreeChart(figure.title().isEmpty() ? null : figure.title(), Styles.TITLE, stack, false);
        if (!figure.title().isEmpty()) {
            chart.getTitle().setPaint(theme.colour(Ink.PLAIN));
        }
        chart.setBackgroundPaint(theme.paper());
        chart.setPadding(
                figure.across().label().isEmpty() ? RectangleInsets.ZERO_INSETS : new RectangleInsets(6, 0, 2, 16));
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        LegendItemCollection items = Legends.of(figure, theme);
        if (items.getItemCount() > 0 && !figure.across().label().isEmpty()) {
            chart.addLegend(legend(items, theme));
        }
        chart.draw(graphics, page);
    }

    private static LegendTitle legend(LegendItemCollection items, Theme theme) {
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemFont(Styles.SMALL);
        legend.setItemPaint(theme.colour(Ink.PLAIN));
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        legend.setMargin(0, 40, 2, 10);
        return legend;
    }

    /** The frame and then the layers, in their order. */
    private static final class Contents extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        private final transient Axis horizontal;
        private final transient Figure.Panel panel;
        private final Theme theme;
        private final transient Consumer<Frame> frames;

        Contents(Axis horizontal, Figure.Panel panel, Theme theme, Consumer<Frame> frames) {
            this.horizontal = horizontal;
            this.panel = panel;
            this.theme = theme;
            this.frames = frames;
        }

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis across,
                ValueAxis up,
                int renderer,
                @Nullable PlotRenderingInfo info) {
            Viewport view = new Viewport(
                    area,
                    x -> across.valueToJava2D(x, area, RectangleEdge.BOTTOM),
                    y -> up.valueToJava2D(y, area, RectangleEdge.LEFT),
                    theme);
            Shape clip = graphics.getClip();
            LayerPainter painter = new LayerPainter(graphics, view);
            panel.layers().stream().takeWhile(LayerPainter::isBackdrop).forEach(painter::paint);
            painter.frame();
            panel.layers().stream().dropWhile(LayerPainter::isBackdrop).forEach(painter::paint);
            graphics.setClip(clip);
            frames.accept(new Frame(
                    new Interval(area.getMinX(), area.getMaxX()),
                    new Interval(area.getMinY(), area.getMaxY()),
                    horizontal.over(new Interval(across.getLowerBound(), across.getUpperBound())),
                    panel.up().over(new Interval(up.getLowerBound(), up.getUpperBound()))));
        }
    }
}
