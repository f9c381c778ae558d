package dev.vole.services.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/** The axes of a figure with what they hold, laid out for a rectangle of the page. */
sealed interface Plot permits FlatPlot, MapPlot, SpacePlot {
    /** The room between a frame and a legend inside it. */
    double INSET = 5;

    /** The layout of a figure whose axes have their ranges. */
    static Plot of(Figure figure, Rectangle2D area) {
        return figure.space().isPresent()
                ? new SpacePlot(figure, area)
                : MapPlot.suits(figure) ? new MapPlot(figure, area) : new FlatPlot(figure, area);
    }

    /** The room that its scales need around the rectangle. */
    Margins margins();

    /** Draws it, given the room that it has got, and tells where each panel lies. */
    List<Frame> draw(Canvas canvas, Margins room);

    /** Writes the words of one panel over its layers, with a legend in one of some corners if there are any. */
    static void annotate(Canvas canvas, Viewport view, List<Layer> layers, Legend legend, List<LegendPlace> corners) {
        boolean boxed = !corners.isEmpty() && !legend.isEmpty();
        if (!boxed
                && layers.stream()
                        .noneMatch(layer -> layer instanceof Layer.Note
                                || layer instanceof Layer.Tag
                                || layer instanceof Layer.Guide
                                || layer instanceof Layer.Cursor)) {
            return;
        }
        Clutter clutter = new Clutter(view, layers);
        Notes notes = new Notes(canvas, view, clutter);
        if (boxed) {
            Legend fitted = legend.noTallerThan(view.area().getHeight() - 3 * INSET);
            Rectangle2D box = corners.stream()
                    .map(corner -> box(fitted, view.area(), corner))
                    .min(Comparator.comparingInt(clutter::under))
                    .orElseThrow();
            canvas.graphics().setColor(canvas.theme().paper());
            canvas.graphics().fill(box);
            fitted.draw(canvas, box.getX() + INSET / 2, box.getY());
            notes.avoid(box);
        }
        for (Layer layer : layers) {
            if (layer instanceof Layer.Tag tag) {
                notes.tag(tag.text(), new Point2D.Double(view.x(tag.x()), view.y(tag.y())), tag.room());
            }
        }
        notes.beside(layers.stream()
                .filter(Layer.Note.class::isInstance)
                .map(Layer.Note.class::cast)
                .toList());
        for (Layer layer : layers) {
            if (layer instanceof Layer.Guide guide) {
                notes.atTop(guide.text(), view.x(guide.x()));
            } else if (layer instanceof Layer.Cursor cursor) {
                notes.atTop(cursor.text(), view.x(cursor.x()));
            }
        }
    }

    private static Rectangle2D box(Legend legend, Rectangle2D area, LegendPlace corner) {
        double width = legend.width() + INSET;
        boolean left = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.BOTTOM_LEFT;
        boolean top = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.TOP_RIGHT;
        return new Rectangle2D.Double(
                left ? area.getX() + INSET : area.getMaxX() - INSET - width,
                top ? area.getY() + INSET : area.getMaxY() - INSET - legend.height(),
                width,
                legend.height());
    }
}
