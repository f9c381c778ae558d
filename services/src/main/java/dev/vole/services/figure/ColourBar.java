package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.IntStream;

/** The colours of a {@link Layer.Shades}, and their key to the right of its panel. */
final class ColourBar {
    /** Viridis (Smith and van der Walt 2015), which grows evenly lighter, and so survives colour blindness. */
    private static final int[] COLOURS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private static final int[] GREYS = {0x101010, 0xf8f8f8};
    private static final int SHADES = 200;

    private static final double APART = 6;
    private static final double WIDTH = 7;
    private static final double TICK = 2.5;
    private static final double NEAR = 2.5;

    private final Axis scale;
    private final Rectangle2D bar;
    private final Ticks ticks;

    /** Its name stands above it, within the height of the panel. */
    ColourBar(Layer.Shades layer, Rectangle2D panel) {
        double head = Math.min(Styles.LEADING + Styles.MIDDLE, panel.getHeight() / 2);
        this.scale = layer.scale();
        this.bar =
                new Rectangle2D.Double(panel.getMaxX() + APART, panel.getY() + head, WIDTH, panel.getHeight() - head);
        this.ticks = Ticks.of(scale, bar.getHeight(), true);
    }

    /** The bar of a panel, if it has shades and its figure has scales. */
    static Optional<ColourBar> of(Figure.Panel panel, Rectangle2D area) {
        return shades(panel).filter(layer -> !panel.up().label().isEmpty()).map(layer -> new ColourBar(layer, area));
    }

    static Optional<Layer.Shades> shades(Figure.Panel panel) {
        return panel.drawn().stream()
                .filter(Layer.Shades.class::isInstance)
                .map(Layer.Shades.class::cast)
                .findFirst();
    }

    static Layer.Cells cells(Layer.Shades layer, Theme theme) {
        int[] anchors = theme == Theme.GREY ? GREYS : COLOURS;
        int[] palette = IntStream.range(0, SHADES)
                .map(k -> between(anchors, (k + 0.5) / SHADES * (anchors.length - 1)))
                .toArray();
        return new Layer.Cells(layer.across(), layer.up(), (x, y) -> {
            int shade = (int) (SHADES * layer.scale().share(layer.values().applyAsDouble(x, y)));
            return palette[Math.max(0, Math.min(SHADES - 1, shade))];
        });
    }

    private static int between(int[] anchors, double place) {
        int below = (int) place;
        int argb = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = anchors[below] >> shift & 0xff;
            int to = anchors[below + 1] >> shift & 0xff;
            argb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return argb;
    }

    /** The room that it takes beside the panel. */
    double width() {
        return APART
                + Math.max(WIDTH + TICK + NEAR + ticks.width(), ticks.label().width());
    }

    void draw(Canvas canvas) {
        Interval unit = new Interval(0, 1);
        Axis side = Axis.of("").over(unit);
        new LayerPainter(canvas, new Viewport(bar, side, side))
                .paint(new Layer.Shades(scale, unit, unit, (x, y) -> scale.valueAt(y), false));
        canvas.rule(bar);
        canvas.write(ticks.label(), bar.getX(), bar.getY() - 2 * Styles.MIDDLE);
        for (Ticks.Tick tick : ticks.major()) {
            double y = bar.getMaxY() - tick.share() * bar.getHeight();
            canvas.rule(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + TICK, y));
            canvas.write(tick.text(), bar.getMaxX() + TICK + NEAR, y + Styles.MIDDLE);
        }
    }
}
