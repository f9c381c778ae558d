package dev.vole.services.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.Set;

/** Paints the layers of one panel. */
final class LayerPainter {
    private static final double ARROW_LENGTH = 13;
    /** A directed line has its arrowhead this far along. */
    private static final double ARROWHEAD_DISTANCE = 45;

    private final Graphics2D graphics;
    private final Viewport view;
    private final Notes notes;
    private final Theme theme;

    LayerPainter(Graphics2D graphics, Viewport view) {
        this.graphics = graphics;
        this.view = view;
        this.theme = view.theme();
        this.notes = new Notes(graphics, view);
    }

    /** Whether a layer fills areas, and so must not cover the frame. */
    static boolean isBackdrop(Layer layer) {
        return layer instanceof Layer.Band || layer instanceof Layer.Cells;
    }

    void frame() {
        clip(1);
        graphics.setColor(theme.colour(Ink.PLAIN));
        graphics.setStroke(new BasicStroke(0.9f));
        graphics.draw(view.area());
    }

    private void clip(double overhang) {
        Rectangle2D area = view.area();
        graphics.setClip(new Rectangle2D.Double(
                area.getX() - overhang,
                area.getY() - overhang,
                area.getWidth() + 2 * overhang,
                area.getHeight() + 2 * overhang));
    }

    void paint(Layer layer) {
        Rectangle2D area = view.area();
        // A mark on the frame, such as an equilibrium on an axis, is shown whole.
        clip(layer instanceof Layer.Marks ? 7 : layer instanceof Layer.Line ? 1 : 0);
        if (layer instanceof Layer.Line line) {
            line(line);
        } else if (layer instanceof Layer.Marks marks) {
            marks(marks);
        } else if (layer instanceof Layer.Density density) {
            image(Rasters.density(density, view), area);
        } else if (layer instanceof Layer.Cells cells) {
            image(Rasters.cells(cells, view), area);
        } else if (layer instanceof Layer.Arrows arrows) {
            arrows(arrows);
        } else if (layer instanceof Layer.Note note) {
            notes.write(note.text(), view.at(note.x(), note.y()));
        } else if (layer instanceof Layer.Guide guide) {
            guide(guide);
        } else if (layer instanceof Layer.Band band) {
            double left = view.x().applyAsDouble(band.span().lower());
            graphics.setColor(theme.pale(band.ink()));
            graphics.fill(new Rectangle2D.Double(
                    left, area.getY(), view.x().applyAsDouble(band.span().upper()) - left, area.getHeight()));
        }
    }

    private void line(Layer.Line line) {
        graphics.setColor(theme.colour(line.ink()));
        graphics.setStroke(Styles.stroke(line.pen()));
        notes.avoid(line.points());
        Path2D path = view.path(line.points());
        if (path.getCurrentPoint() != null) {
            graphics.draw(path);
        }
        double travelled = 0;
        for (int i = 1;
                line.pen() == Layer.Pen.DIRECTED && i < line.points().size() && travelled < ARROWHEAD_DISTANCE;
                i++) {
            Point2D.Double from = view.at(line.points(), i - 1);
            Point2D.Double to = view.at(line.points(), i);
            travelled += from.distance(to);
            if (travelled >= ARROWHEAD_DISTANCE && view.shows(to)) {
                arrowhead(to, Math.atan2(to.y - from.y, to.x - from.x), 8);
            }
        }
    }

    private void marks(Layer.Marks marks) {
        Shape shape = Styles.shape(marks.mark());
        graphics.setStroke(Styles.stroke(Layer.Pen.SOLID));
        Set<Long> drawn = new HashSet<>();
        for (int i = 0; i < marks.points().size(); i++) {
            Point2D.Double point = view.at(marks.points(), i);
            if (view.shows(point) && drawn.add(Math.round(2 * point.x) * 100_000 + Math.round(2 * point.y))) {
                Shape placed =
                        AffineTransform.getTranslateInstance(point.x, point.y).createTransformedShape(shape);
                graphics.setColor(Styles.isOpen(marks.mark()) ? theme.paper() : theme.colour(marks.ink()));
                graphics.fill(placed);
                if (Styles.isOpen(marks.mark())) {
                    graphics.setColor(theme.colour(marks.ink()));
                    graphics.draw(placed);
                }
            }
        }
    }

    private void image(BufferedImage image, Rectangle2D place) {
        AffineTransform saved = graphics.getTransform();
        graphics.translate(place.getX(), place.getY());
        graphics.scale(place.getWidth() / image.getWidth(), place.getHeight() / image.getHeight());
        graphics.drawImage(image, 0, 0, null);
        graphics.setTransform(saved);
    }

    private void arrows(Layer.Arrows arrows) {
        graphics.setColor(theme.colour(Ink.FAINT));
        graphics.setStroke(new BasicStroke(0.6f));
        Point2D.Double origin = view.at(0, 0);
        Point2D.Double unit = view.at(1, 1);
        for (int i = 0; i < arrows.positions().size(); i++) {
            Point2D.Double centre = view.at(arrows.positions(), i);
            double dx = arrows.directions().x(i) * (unit.x - origin.x);
            double dy = arrows.directions().y(i) * (unit.y - origin.y);
            double half = ARROW_LENGTH / 2 / Math.hypot(dx, dy);
            if (Double.isFinite(half)) {
                Point2D.Double tip = new Point2D.Double(centre.x + half * dx, centre.y + half * dy);
                graphics.draw(new Line2D.Double(centre.x - half * dx, centre.y - half * dy, tip.x, tip.y));
                arrowhead(tip, Math.atan2(dy, dx), 4);
            }
        }
    }

    private void arrowhead(Point2D.Double tip, double angle, double size) {
        AffineTransform place = AffineTransform.getTranslateInstance(tip.x, tip.y);
        place.rotate(angle);
        graphics.fill(place.createTransformedShape(Styles.polygon(size / 4, 0, -size, 0.4 * size, -size, -0.4 * size)));
    }

    private void guide(Layer.Guide guide) {
        double x = view.x().applyAsDouble(guide.x());
        graphics.setColor(theme.colour(Ink.FAINT));
        graphics.setStroke(Styles.stroke(Layer.Pen.DOTTED));
        graphics.draw(new Line2D.Double(x, view.area().getMinY(), x, view.area().getMaxY()));
        notes.write(guide.text(), new Point2D.Double(x, view.area().getMinY()));
    }
}
