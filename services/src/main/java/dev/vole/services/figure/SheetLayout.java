package dev.vole.services.figure;

import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Numbers;
import dev.vole.services.typeset.TextLine;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A sheet laid out at a size, in the units of {@link Styles}. The plots of a column have one width, and those of a row one
 * height. Their margins depend on their scales, and those on the room left, so the layout is repeated until it settles.
 */
final class SheetLayout {
    /** Around a printed sheet, and between its figures. */
    private static final double EDGE = 2;

    private static final double GAP = 13;

    /** Margins only grow from one round to the next, and as a rule are settled after three. */
    private static final int MAX_ROUNDS = 8;

    /** Where no height is given, that of a plot is this share of its width: for one panel, and for each of a stack. */
    private static final double SINGLE = 0.7;

    private static final double STACKED = 0.27;
    private static final double IN_SPACE = 0.85;

    /** A panel lower or narrower than this shows nothing, and one whose height is chosen has at least twice as much. */
    private static final double LEAST_PANEL = 2 * Styles.EM;

    private final Theme theme;
    private final List<Figure> figures;
    private final int columns;
    private final double width;
    private final double edge;
    private final List<TextLine> title;
    private final Legend legend;
    private final Margins[] margins;
    private List<FigureLayout> layouts = List.of();
    private double height;

    /** Whether the words leave some panel no room. */
    private boolean cramped;

    /** Lays a sheet out at a width and perhaps a height, with some paper left around it. */
    SheetLayout(Sheet given, double width, OptionalDouble fixedHeight, double edge) {
        Sheet ranged = given.with(Figure::ranged).with(SheetLayout::filled);
        Sheet sheet = given.page().theme() == Theme.GREY ? Monochrome.of(ranged) : ranged;
        boolean shared = sheet.figures().size() > 1
                && sheet.figures().stream().allMatch(figure -> figure.legend() == LegendPlace.BELOW)
                && Legend.canBeShared(sheet.figures());
        this.theme = sheet.page().theme();
        this.figures =
                shared ? sheet.with(figure -> figure.with(LegendPlace.NONE)).figures() : sheet.figures();
        this.columns = Math.min(sheet.columns(), figures.size());
        this.width = width;
        this.edge = edge;
        this.title = TextLine.wrapped(sheet.title(), Styles.EM, width - 2 * edge);
        this.legend = Legend.of(shared ? layers() : List.of()).noWiderThan(width - 2 * edge);
        this.margins = new Margins[figures.size()];
        Arrays.fill(margins, Margins.NONE);
        // The first round has no margins, and only gives an estimate.
        place(fixedHeight);
        Arrays.setAll(margins, k -> layouts.get(k).margins());
        for (int round = 0; round < MAX_ROUNDS; round++) {
            place(fixedHeight);
            List<Margins> before = List.of(margins);
            Arrays.setAll(margins, k -> margins[k].max(layouts.get(k).margins()));
            if (before.equals(List.of(margins))) {
                break;
            }
        }
    }

    /** The layout on a sheet's own page, without what only a screen shows. It is refused if it leaves a panel no room. */
    static SheetLayout inPrint(Sheet sheet) {
        Page page = sheet.page();
        SheetLayout layout = new SheetLayout(
                sheet.with(figure -> figure.withLayers((panel, layers) -> layers.stream()
                        .filter(layer -> !(layer instanceof Layer.Cursor))
                        .toList())),
                page.width() / page.unit(),
                page.height().stream().map(height -> height / page.unit()).findFirst(),
                EDGE);
        if (layout.cramped) {
            throw new InvalidInputException("text of " + Numbers.brief(page.fontSize())
                    + " points leaves no room for the plots on "
                    + Numbers.rounded(page.width(), 4) + " by " + Numbers.rounded(layout.height * page.unit(), 4)
                    + " mm; give a larger --size, a smaller --font-size or fewer panels");
        }
        return layout;
    }

    /** The figure without the layers that have nothing in them. */
    private static Figure filled(Figure figure) {
        return figure.withLayers((panel, layers) -> layers.stream()
                .flatMap(Layer::parts)
                .filter(layer -> !LayerNames.isEmpty(layer))
                .toList());
    }

    private List<Layer> layers() {
        return figures.stream().flatMap(figure -> figure.drawn().stream()).toList();
    }

    private int rows() {
        return (figures.size() + columns - 1) / columns;
    }

    private IntStream row(int row) {
        return IntStream.range(row * columns, Math.min(figures.size(), (row + 1) * columns));
    }

    private Margins ofRow(int row) {
        return row(row).mapToObj(k -> margins[k]).reduce(Margins.NONE, Margins::max);
    }

    private Margins ofColumn(int column) {
        return IntStream.iterate(column, k -> k < margins.length, k -> k + columns)
                .mapToObj(k -> margins[k])
                .reduce(Margins.NONE, Margins::max);
    }

    private void place(OptionalDouble fixedHeight) {
        double sides = IntStream.range(0, columns)
                .mapToDouble(k -> ofColumn(k).left() + ofColumn(k).right())
                .sum();
        double free = (width - 2 * edge - (columns - 1) * GAP - sides) / columns;
        double plotWidth = Math.max(1, free);
        double[] liked = Doubles.of(
                rows(),
                row -> row(row).mapToDouble(k -> likedHeight(figures.get(k), plotWidth))
                        .max()
                        .orElseThrow());
        double top = edge + title.size() * Styles.LEADING + (title.isEmpty() ? 0 : GAP / 2);
        double taken = top
                + IntStream.range(0, rows())
                        .mapToDouble(k -> ofRow(k).top() + ofRow(k).bottom())
                        .sum()
                + (rows() - 1) * GAP
                + (legend.isEmpty() ? 0 : GAP / 2 + legend.height())
                + edge;
        height = fixedHeight.orElse(taken + Arrays.stream(liked).sum());
        double stretch = (height - taken) / Arrays.stream(liked).sum();
        cramped = free < LEAST_PANEL || legend.width() > width;
        List<FigureLayout> placed = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            double x = edge;
            top += ofRow(row).top();
            for (int k : row(row).toArray()) {
                Margins room = ofColumn(k % columns);
                cramped |= stretch * liked[row]
                        < LEAST_PANEL * figures.get(k).shown().size();
                placed.add(new FigureLayout(
                        figures.get(k),
                        figures.size() > 1 ? Sheet.letter(k) : "",
                        new Rectangle2D.Double(x + room.left(), top, plotWidth, Math.max(1, stretch * liked[row])),
                        room.left()));
                x += room.left() + plotWidth + room.right() + GAP;
            }
            top += stretch * liked[row] + ofRow(row).bottom() + GAP;
        }
        layouts = placed;
    }

    private static double likedHeight(Figure figure, double width) {
        if (MapPlot.suits(figure)) {
            return MapPlot.likedHeight(figure, width);
        }
        int panels = figure.shown().size();
        return figure.space().isPresent()
                ? IN_SPACE * width
                : Math.max(SINGLE * width, panels * Math.max(STACKED * width, 2 * LEAST_PANEL + Styles.EM));
    }

    boolean isCramped() {
        return cramped;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** Draws it on a device in these units, and tells where each panel lies. */
    List<Frame> draw(Graphics2D graphics, double resolution, boolean vector) {
        Canvas canvas = new Canvas(
                graphics, theme, theme == Theme.GREY ? Fills.grey(layers()) : Fills.COLOURED, resolution, vector);
        graphics.setColor(theme.paper());
        graphics.fill(new Rectangle2D.Double(0, 0, width, height));
        for (int k = 0; k < title.size(); k++) {
            canvas.write(title.get(k), (width - title.get(k).width()) / 2, edge + Styles.EM + k * Styles.LEADING);
        }
        List<Frame> frames = new ArrayList<>();
        for (int k = 0; k < layouts.size(); k++) {
            frames.addAll(layouts.get(k).draw(canvas, ofColumn(k % columns)));
        }
        legend.draw(canvas, (width - legend.width()) / 2, height - edge - legend.height());
        return frames;
    }
}
