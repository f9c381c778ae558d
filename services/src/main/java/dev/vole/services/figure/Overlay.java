package dev.vole.services.figure;

import dev.vole.model.InvalidInputException;
import dev.vole.services.typeset.Markup;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Several figures on one set of axes, each in a colour and a dash of its own. */
public final class Overlay {

    private static final List<Layer.Pen> PENS =
            List.of(Layer.Pen.SOLID, Layer.Pen.DASHED, Layer.Pen.DASH_DOT, Layer.Pen.DOTTED, Layer.Pen.LONG_DASH);

    private Overlay() {}

    /**
     * {@return the panels that some figures have in common, over all their ranges, with a name for each in the legend}
     * One figure may be shaded, as a chart is. It lies under the others as it is, and takes no name.
     *
     * @throws InvalidInputException if their axes differ, or several are shaded
     */
    public static Figure of(String title, List<Figure> figures, List<String> names) {
        Figure first = figures.get(0);
        List<Figure.Panel> common = first.shown().stream()
                .filter(panel ->
                        figures.stream().allMatch(figure -> like(panel, figure).isPresent()))
                .toList();
        if (common.isEmpty()
                || figures.stream().anyMatch(figure -> !others(figure).equals(others(first)))) {
            throw new InvalidInputException("an overlay needs figures with the same axes, but these show "
                    + figures.stream().map(Overlay::describe).distinct().collect(Collectors.joining("; "))
                    + "; set them side by side as panels");
        }
        if (figures.stream().flatMap(figure -> figure.drawn().stream()).anyMatch(Layer.Bars.class::isInstance)) {
            throw new InvalidInputException(
                    "bar charts would hide each other in an overlay; set them side by side as panels");
        }
        if (figures.stream().filter(Overlay::isShaded).count() > 1) {
            throw new InvalidInputException(
                    "only one figure of an overlay can be shaded, as a chart or basins are; hide the others' with --hide shading");
        }
        List<Figure> ranged = figures.stream().map(Figure::ranged).toList();
        List<Figure> styled = styled(ranged, names);
        Figure flat = new Figure(
                title,
                widest(ranged.stream().map(Figure::across)),
                common.stream().map(panel -> merged(panel, styled)).toList());
        return first.space()
                .map(space -> flat.in(space.along(widest(ranged.stream()
                        .flatMap(figure -> figure.space().stream())
                        .map(Space::axis)))))
                .orElse(flat);
    }

    /** {@return the pen for one of several like lines, counted from 0} */
    public static Layer.Pen pen(int index) {
        return PENS.get(index % PENS.size());
    }

    private static Optional<Figure.Panel> like(Figure.Panel wanted, Figure figure) {
        return figure.panels().stream()
                .filter(panel -> panel.name().equals(wanted.name()))
                .findFirst();
    }

    /** The labels of the axes that all its panels share. */
    private static List<String> others(Figure figure) {
        return Stream.concat(Stream.of(figure.across()), figure.space().map(Space::axis).stream())
                .map(axis -> Markup.plain(axis.label()))
                .toList();
    }

    private static String describe(Figure figure) {
        return figure.shown().stream().map(Figure.Panel::name).collect(Collectors.joining(", ")) + " against "
                + String.join(" and ", others(figure));
    }

    private static boolean isShaded(Figure figure) {
        return figure.drawn().stream().anyMatch(Layer.Cells.class::isInstance);
    }

    private static Axis widest(Stream<Axis> axes) {
        return axes.reduce((one, other) -> one.over(one.limits().hull(other.limits())))
                .orElseThrow();
    }

    private static Figure.Panel merged(Figure.Panel panel, List<Figure> figures) {
        List<Figure.Panel> alike =
                figures.stream().flatMap(figure -> like(panel, figure).stream()).toList();
        return new Figure.Panel(
                widest(alike.stream().map(Figure.Panel::up)),
                alike.stream()
                        .flatMap(each -> each.layers().stream())
                        .sorted(Comparator.comparing(layer -> layer.parts().anyMatch(Overlay::isLandmark)))
                        .toList(),
                panel.variable());
    }

    /** Whether it is a large mark, whose shape says what it is and which no line should cover. */
    private static boolean isLandmark(Layer layer) {
        return layer instanceof Layer.Marks marks && marks.mark().compareTo(Layer.Mark.DOT) > 0;
    }

    private static List<Figure> styled(List<Figure> figures, List<String> names) {
        List<Integer> series = IntStream.range(0, figures.size())
                .filter(k -> !isShaded(figures.get(k)))
                .boxed()
                .toList();
        return IntStream.range(0, figures.size())
                .mapToObj(k -> series.contains(k) && series.size() > 1
                        ? asSeries(figures.get(k), series.indexOf(k), names.get(k))
                        : figures.get(k))
                .toList();
    }

    private static Figure asSeries(Figure whole, int index, String name) {
        Figure figure = whole.withLayers((panel, layers) -> LayerNames.withoutScenery(layers));
        Map<String, Layer.Pen> kinds = new LinkedHashMap<>();
        figure.drawn().forEach(layer -> {
            if (layer instanceof Layer.Line line && line.ink() != Ink.FAINT) {
                kinds.putIfAbsent(line.label(), line.pen());
            }
        });
        Series series = new Series(index, name, kinds);
        return figure.withLayers(
                (panel, layers) -> layers.stream().map(series::restyled).toList());
    }

    /** One figure's part in an overlay, given the pen of each kind of line that it has. */
    private record Series(int index, String name, Map<String, Layer.Pen> kinds) {
        Layer restyled(Layer layer) {
            Ink ink = Ink.series(index);
            if (layer instanceof Layer.Group group) {
                return new Layer.Group(
                        group.name(),
                        group.layers().stream().map(this::restyled).toList());
            }
            if (layer instanceof Layer.Line line && line.ink() != Ink.FAINT) {
                boolean alone = kinds.size() == 1 || line.label().isEmpty();
                return new Layer.Line(alone ? name : name + ": " + line.label(), line.points(), ink, pen(line));
            }
            if (layer instanceof Layer.Marks marks) {
                return isLandmark(marks)
                        ? new Layer.Marks(marks.label(), marks.points(), Ink.PLAIN, marks.mark())
                        : new Layer.Marks(name, marks.points(), ink, marks.mark());
            }
            if (layer instanceof Layer.Band band) {
                return new Layer.Band(name + ": " + band.label(), band.span(), ink);
            }
            return layer instanceof Layer.Density cloud
                    ? new Layer.Density(name, cloud.points(), ink, cloud.columns())
                    : layer;
        }

        /** Pens that mean something, as dashes mean unstable, keep their meaning. */
        private Layer.Pen pen(Layer.Line line) {
            if (line.pen() == Layer.Pen.DIRECTED
                    || (kinds.size() > 1 && Set.copyOf(kinds.values()).size() == kinds.size())) {
                return line.pen();
            }
            return kinds.size() > 1
                    ? Overlay.pen(List.copyOf(kinds.keySet()).indexOf(line.label()))
                    : line.label().isEmpty() ? Overlay.pen(index) : line.pen();
        }
    }
}
