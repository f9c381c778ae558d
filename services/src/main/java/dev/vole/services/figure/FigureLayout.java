package dev.vole.services.figure;

import dev.vole.services.typeset.TextLine;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One figure of a sheet in its place: its plot, with its letter and title above and its insets and any legend of its own outside. */
final class FigureLayout {
    /** Between a plot and its title or legend. */
    private static final double GAP = 5;

    private final Rectangle2D area;
    private final Plot plot;
    private final Insets insets;
    private final TextLine letter;
    private final List<TextLine> title;
    private final Legend legend;
    private final LegendPlace place;

    /** For a figure whose axes have their ranges, with its plot in an area. A title or legend may reach some way to its left. */
    FigureLayout(Figure figure, String letter, Rectangle2D area, double left) {
        this.area = area;
        this.plot = Plot.of(figure, area);
        this.insets = new Insets(figure, area.getWidth());
        this.letter = TextLine.bold(letter, Styles.EM);
        this.title = TextLine.wrapped(figure.title(), Styles.EM, area.getWidth() - indent());
        this.place = figure.legend();
        this.legend = switch (place) {
            case BELOW -> Legend.of(figure.drawn()).noWiderThan(area.getWidth() + left);
            case RIGHT -> Legend.of(figure.drawn()).noTallerThan(area.getHeight());
            default -> Legend.of(List.of());
        };
    }

    private double indent() {
        return letter.width() > 0 ? letter.width() + GAP : 0;
    }

    /** The height of the letter and the title. */
    private double head() {
        return Math.max(
                letter.width() > 0 ? Styles.LEADING : 0,
                title.stream().mapToDouble(FigureLayout::leading).sum());
    }

    /** A line with a fraction in it takes more room. */
    private static double leading(TextLine line) {
        return Math.max(Styles.LEADING, line.height());
    }

    /** How far below the top of its room a line stands. */
    private static double baseline(TextLine line) {
        return Math.min(Math.max(Styles.EM, line.ascent()), leading(line) - line.height() + line.ascent());
    }

    Margins margins() {
        Margins own = plot.margins();
        double head = head() == 0 ? 0 : head() + GAP / 2;
        return own.max(new Margins(0, head, 0, 0))
                .plus(new Margins(
                        0,
                        0,
                        place == LegendPlace.RIGHT && !legend.isEmpty() ? GAP + legend.width() : 0,
                        legendHeight() + insets.height()));
    }

    private double legendHeight() {
        return place == LegendPlace.BELOW && !legend.isEmpty() ? GAP + legend.height() : 0;
    }

    /** Draws it in the room that it has got, which is at least its margins. */
    List<Frame> draw(Canvas canvas, Margins room) {
        double top = area.getY() - GAP / 2 - head();
        canvas.write(letter, area.getX(), top + (title.isEmpty() ? Styles.EM : baseline(title.get(0))));
        for (TextLine line : title) {
            canvas.write(
                    line,
                    indent() > 0 ? area.getX() + indent() : area.getCenterX() - line.width() / 2,
                    top + baseline(line));
            top += leading(line);
        }
        double below = area.getMaxY() + plot.margins().bottom();
        if (place == LegendPlace.RIGHT) {
            legend.draw(canvas, area.getMaxX() + plot.margins().right() + GAP, area.getY());
        } else {
            legend.draw(
                    canvas,
                    Math.min(area.getCenterX() - legend.width() / 2, area.getMaxX() - legend.width()),
                    below + GAP);
        }
        insets.draw(canvas, area.getCenterX(), below + legendHeight());
        return plot.draw(canvas, room);
    }
}
