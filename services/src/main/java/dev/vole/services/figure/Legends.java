package dev.vole.services.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.Set;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** The legend of a figure: one entry for each label. */
final class Legends {
    private static final Shape SWATCH = new Rectangle2D.Double(-5, -5, 10, 10);
    private static final Shape STROKE = new Line2D.Double(-11, 0, 11, 0);

    private Legends() {}

    static LegendItemCollection of(Figure figure, Theme theme) {
        Set<String> labels = new HashSet<>(Set.of(""));
        LegendItemCollection items = new LegendItemCollection();
        for (Figure.Panel panel : figure.panels()) {
            for (Layer layer : panel.layers()) {
                if (labels.add(layer.label())) {
                    items.add(item(layer, theme));
                }
            }
        }
        return items;
    }

    private static LegendItem item(Layer layer, Theme theme) {
        if (layer instanceof Layer.Line line) {
            return new LegendItem(
                    line.label(), null, null, null, STROKE, Styles.stroke(line.pen()), theme.colour(line.ink()));
        }
        if (layer instanceof Layer.Marks marks) {
            Color colour = theme.colour(marks.ink());
            Shape shape = Styles.shape(marks.mark() == Layer.Mark.SPECK ? Layer.Mark.DOT : marks.mark());
            return Styles.isOpen(marks.mark())
                    ? new LegendItem(
                            marks.label(),
                            null,
                            null,
                            null,
                            shape,
                            theme.paper(),
                            Styles.stroke(Layer.Pen.SOLID),
                            colour)
                    : new LegendItem(marks.label(), null, null, null, shape, colour);
        }
        if (layer instanceof Layer.Key key) {
            return new LegendItem(
                    key.label(),
                    null,
                    null,
                    null,
                    SWATCH,
                    new Color(key.argb(), true),
                    new BasicStroke(0.5f),
                    theme.colour(Ink.FAINT));
        }
        Color colour =
                layer instanceof Layer.Band band ? theme.pale(band.ink()) : theme.colour(((Layer.Density) layer).ink());
        return new LegendItem(layer.label(), null, null, null, SWATCH, colour);
    }
}
