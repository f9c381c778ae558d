package dev.vole.services.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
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

/** Turns the description of a figure into a JFreeChart. */
final class Charts {
    private Charts() {}

    static JFreeChart of(Figure figure) {
        List<Layer> all = figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .toList();
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(Axes.of(figure.across(), all, false, 8));
        stack.setGap(14);
        figure.panels().forEach(panel -> stack.add(plot(panel, figure.panels().size() == 1 ? 7 : 5)));

        JFreeChart chart = new JFreeChart(figure.title().isEmpty() ? null : figure.title(), Styles.TITLE, stack, false);
        chart.setBackgroundPaint(Styles.PAPER);
        chart.setPadding(new RectangleInsets(6, 0, 2, 16));
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        LegendItemCollection items = Legends.of(figure);
        if (items.getItemCount() > 0) {
            LegendTitle legend = new LegendTitle(() -> items);
            legend.setPosition(RectangleEdge.BOTTOM);
            legend.setItemFont(Styles.SMALL);
            legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
            legend.setMargin(0, 40, 2, 10);
            chart.addLegend(legend);
        }
        return chart;
    }

    private static XYPlot plot(Figure.Panel panel, int ticks) {
        XYPlot plot = new XYPlot();
        plot.setRangeAxis(Axes.of(panel.up(), panel.layers(), true, ticks));
        plot.setBackgroundPaint(Styles.PAPER);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setOutlineVisible(false);
        plot.addAnnotation(new Contents(panel.layers()));
        return plot;
    }

    /** The frame and then the layers, in their order. */
    private static final class Contents extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;
        private final transient List<Layer> layers;

        Contents(List<Layer> layers) {
            this.layers = layers;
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
                    y -> up.valueToJava2D(y, area, RectangleEdge.LEFT));
            Shape clip = graphics.getClip();
            LayerPainter painter = new LayerPainter(graphics, view);
            layers.stream().takeWhile(LayerPainter::isBackdrop).forEach(painter::paint);
            painter.frame();
            layers.stream().dropWhile(LayerPainter::isBackdrop).forEach(painter::paint);
            graphics.setClip(clip);
        }
    }
}
