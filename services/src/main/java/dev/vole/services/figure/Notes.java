package dev.vole.services.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places words beside points, clear of each other and where possible of the lines. */
final class Notes {
    private static final int CANDIDATES = 24;
    /** Only this many nearest places are worth taking just to avoid a line. */
    private static final int NEAR = 8;

    private final Graphics2D graphics;
    private final Viewport view;
    private final List<Points> lines = new ArrayList<>();
    private final List<Rectangle2D> occupied = new ArrayList<>();

    Notes(Graphics2D graphics, Viewport view) {
        this.graphics = graphics;
        this.view = view;
    }

    void avoid(Points line) {
        lines.add(line);
    }

    void write(String text, Point2D.Double point) {
        if (text.isEmpty() || !view.shows(point)) {
            return;
        }
        Shape letters = new TextLayout(text, Styles.SMALL, graphics.getFontRenderContext()).getOutline(null);
        Rectangle2D size = letters.getBounds2D();
        List<Rectangle2D> free = IntStream.range(0, CANDIDATES)
                .mapToObj(k -> corner(k, point, size))
                .filter(place ->
                        view.area().contains(place) && occupied.stream().noneMatch(place::intersects))
                .toList();
        Stream.concat(
                        free.stream()
                                .limit(NEAR)
                                .filter(place -> lines.stream().noneMatch(line -> crosses(line, place))),
                        free.stream())
                .findFirst()
                .ifPresent(place -> draw(
                        AffineTransform.getTranslateInstance(place.getX() - size.getX(), place.getY() - size.getY())
                                .createTransformedShape(letters)));
    }

    private static Rectangle2D corner(int k, Point2D.Double point, Rectangle2D size) {
        double gap = 6 + 14 * Math.floor(k / 4.0);
        return new Rectangle2D.Double(
                k % 2 == 0 ? point.x + 6 : point.x - 6 - size.getWidth(),
                k % 4 < 2 ? point.y - gap - size.getHeight() : point.y + gap,
                size.getWidth(),
                size.getHeight());
    }

    private boolean crosses(Points line, Rectangle2D place) {
        return IntStream.range(1, line.size()).anyMatch(i -> {
            Point2D.Double from = view.at(line, i - 1);
            Point2D.Double to = view.at(line, i);
            return Double.isFinite(from.x + from.y + to.x + to.y) && place.intersectsLine(from.x, from.y, to.x, to.y);
        });
    }

    /** On a halo of paper. */
    private void draw(Shape letters) {
        Rectangle2D place = letters.getBounds2D();
        occupied.add(new Rectangle2D.Double(
                place.getX() - 3, place.getY() - 1, place.getWidth() + 6, place.getHeight() + 2));
        graphics.setColor(view.theme().paper());
        graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(letters);
        graphics.setColor(view.theme().colour(Ink.PLAIN));
        graphics.fill(letters);
    }
}
