package dev.vole.services.figure;

import dev.vole.model.interval.Interval;
import dev.vole.services.typeset.TextLine;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A legend: one entry for each label, in aligned columns. */
final class Legend {
    private static final double STROKE = 22;
    private static final double SWATCH = 10;

    /** Between a sample and its words, and between columns. */
    private static final double NEAR = 4;

    private static final double APART = 12;

    private final List<Layer> entries;
    private final List<TextLine> texts;
    private final int columns;

    private Legend(List<Layer> entries, List<TextLine> texts, int columns) {
        this.entries = entries;
        this.texts = texts;
        this.columns = Math.max(1, Math.min(columns, entries.size()));
    }

    /** The legend of some layers, in one column and with the lines first. */
    static Legend of(List<Layer> layers) {
        Set<String> labels = new HashSet<>(Set.of(""));
        List<Layer> entries = layers.stream()
                .filter(layer -> labels.add(layer.label()))
                .sorted(Comparator.comparing(layer -> !(layer instanceof Layer.Line)))
                .toList();
        return new Legend(
                entries,
                entries.stream().map(entry -> Styles.text(entry.label())).toList(),
                1);
    }

    /** Whether one legend can serve some figures: among them a label has one look, and a look one label. */
    static boolean canBeShared(List<Figure> figures) {
        List<List<Layer>> own =
                figures.stream().map(figure -> of(figure.drawn()).entries).toList();
        return own.stream().allMatch(one -> own.stream().allMatch(other -> agree(one, other)));
    }

    private static boolean agree(List<Layer> one, List<Layer> other) {
        return one.stream().allMatch(entry -> {
            Optional<Layer> namesake = other.stream()
                    .filter(layer -> layer.label().equals(entry.label()))
                    .findFirst();
            return namesake.map(layer -> look(layer).equals(look(entry)))
                    .orElseGet(
                            () -> other.stream().noneMatch(layer -> look(layer).equals(look(entry))));
        });
    }

    private static List<?> look(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return List.of(line.ink(), line.pen());
        }
        if (layer instanceof Layer.Marks marks) {
            return List.of(marks.ink(), marks.mark() == Layer.Mark.SPECK ? Layer.Mark.DOT : marks.mark());
        }
        if (layer instanceof Layer.Density cloud) {
            return List.of(cloud.ink(), Layer.Mark.DOT);
        }
        return List.of(layer instanceof Layer.Band band ? band.ink() : ((Layer.Key) layer).argb());
    }

    /** The same in as few rows as fit a width, filled evenly. */
    Legend noWiderThan(double width) {
        return IntStream.rangeClosed(1, entries.size())
                .mapToObj(this::inRows)
                .filter(legend -> legend.width() <= width)
                .findFirst()
                .orElse(this);
    }

    /** The same in as few columns as fit a height. */
    Legend noTallerThan(double height) {
        return inRows(Math.max(1, (int) (height / leading())));
    }

    private Legend inRows(int rows) {
        return new Legend(entries, texts, (entries.size() + rows - 1) / rows);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    double width() {
        return Math.max(0, left(columns) - APART);
    }

    double height() {
        return leading() * Math.floorDiv(entries.size() + columns - 1, columns);
    }

    /** From one row to the next: more than usual if an entry has a fraction in it. */
    private double leading() {
        return texts.stream()
                .mapToDouble(text ->
                        2 * Math.max(text.ascent() - Styles.MIDDLE, text.height() - text.ascent() + Styles.MIDDLE))
                .reduce(Styles.LEADING, Math::max);
    }

    private IntStream column(int column) {
        return IntStream.iterate(column, k -> k < entries.size(), k -> k + columns);
    }

    private double sampleWidth(int column) {
        return column(column).anyMatch(k -> entries.get(k) instanceof Layer.Line) ? STROKE : SWATCH;
    }

    private double left(int column) {
        return IntStream.range(0, column)
                .mapToDouble(before -> sampleWidth(before)
                        + NEAR
                        + column(before)
                                .mapToDouble(k -> texts.get(k).width())
                                .max()
                                .orElse(-SWATCH - NEAR)
                        + APART)
                .sum();
    }

    /** Draws it from its top left corner. */
    void draw(Canvas canvas, double x, double y) {
        for (int k = 0; k < entries.size(); k++) {
            double left = x + left(k % columns);
            double room = sampleWidth(k % columns);
            double middle = y + (Math.floorDiv(k, columns) + 0.5) * leading();
            sample(canvas, entries.get(k), left + room / 2, middle);
            canvas.write(texts.get(k), left + room + NEAR, middle + Styles.MIDDLE);
        }
    }

    private static void sample(Canvas canvas, Layer layer, double x, double y) {
        Graphics2D graphics = canvas.graphics();
        Rectangle2D swatch = new Rectangle2D.Double(x - SWATCH / 2, y - SWATCH / 2, SWATCH, SWATCH);
        if (layer instanceof Layer.Line line) {
            canvas.use(line.ink());
            graphics.setStroke(Styles.stroke(line.pen()));
            graphics.draw(new Line2D.Double(x - STROKE / 2, y, x + STROKE / 2, y));
        } else if (layer instanceof Layer.Band band) {
            graphics.setColor(canvas.theme().pale(band.ink()));
            graphics.fill(swatch);
        } else if (layer instanceof Layer.Key key) {
            Interval unit = new Interval(0, 1);
            Axis side = Axis.of("").over(unit);
            new LayerPainter(canvas, new Viewport(swatch, side, side))
                    .paint(new Layer.Cells(unit, unit, (across, up) -> key.argb()));
            canvas.use(Ink.FAINT);
            graphics.setStroke(new BasicStroke(0.6f));
            graphics.draw(swatch);
        } else {
            Styles.mark(
                    graphics,
                    canvas.theme(),
                    (Layer.Mark) look(layer).get(1),
                    (Ink) look(layer).get(0),
                    x,
                    y);
        }
    }
}
