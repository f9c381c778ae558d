package dev.vole.services.figure;

import dev.vole.services.typeset.TextLine;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The small pictures of a figure, in even rows as wide as its plot, with a legend of their own. */
final class Insets {
    /** A picture is at least this wide, and at most half as wide again. */
    private static final double LEAST_WIDTH = 7 * Styles.EM;

    /** Its height, as a share of its width. */
    private static final double SHAPE = 0.8;

    /** Between the pictures, which leaves room for the marks on their frames. */
    private static final double GAP = 1.2 * Styles.EM;

    private final List<Layer.Inset> insets;
    private final Legend legend;
    private final int rows;
    private final int columns;
    private final double width;

    Insets(Figure figure, double room) {
        this.insets = figure.drawn().stream()
                .filter(Layer.Inset.class::isInstance)
                .map(Layer.Inset.class::cast)
                .toList();
        this.legend = Legend.of(insets.stream()
                        .filter(inset -> figure.legend() != LegendPlace.NONE)
                        .flatMap(inset -> inset.figure().drawn().stream())
                        .filter(layer -> !LayerNames.isEmpty(layer))
                        .toList())
                .noWiderThan(room);
        int most = Math.max(1, (int) ((room + GAP) / (LEAST_WIDTH + GAP)));
        this.rows = (insets.size() + most - 1) / most;
        this.columns = rows == 0 ? 1 : (insets.size() + rows - 1) / rows;
        this.width = Math.max(1, Math.min(1.5 * LEAST_WIDTH, (room + GAP) / columns - GAP));
    }

    /** With a gap above each row. */
    double height() {
        return rows * (SHAPE * width + GAP) + (legend.isEmpty() ? 0 : GAP + legend.height());
    }

    /** Draws them below a point, and evenly to both sides of it. */
    void draw(Canvas canvas, double middle, double top) {
        double left = middle - (columns * (width + GAP) - GAP) / 2;
        legend.draw(canvas, middle - legend.width() / 2, top + height() - legend.height());
        for (int k = 0; k < insets.size(); k++) {
            Rectangle2D area = new Rectangle2D.Double(
                    left + k % columns * (width + GAP),
                    top + GAP + Math.floorDiv(k, columns) * (SHAPE * width + GAP),
                    width,
                    SHAPE * width);
            Figure figure = insets.get(k).figure();
            Plot.of(figure.bare().ranged(), area).draw(canvas, Margins.NONE);
            if (k == 0) {
                nameAxes(canvas, figure, area);
            }
            canvas.tag(
                    insets.get(k).tag(),
                    new Rectangle2D.Double(area.getMaxX() - Styles.TAG + 4, area.getY() - 4, Styles.TAG, Styles.TAG));
        }
    }

    /** The first picture names the axes of all. */
    private static void nameAxes(Canvas canvas, Figure figure, Rectangle2D area) {
        TextLine across = Styles.text(figure.across().label());
        TextLine up = Styles.text(figure.panels().get(0).up().label());
        canvas.write(across, area.getCenterX() - across.width() / 2, area.getMaxY() + across.ascent() + 1);
        canvas.write(up, area.getX() - up.width() - 4, area.getCenterY() + Styles.MIDDLE);
    }
}
