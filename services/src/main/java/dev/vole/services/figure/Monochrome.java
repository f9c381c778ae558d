package dev.vole.services.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives each entry of a legend a look of its own in black and grey. */
final class Monochrome {
    /** What an entry may take when its own look is taken. */
    private static final List<Layer.Pen> PENS =
            List.of(Layer.Pen.DASHED, Layer.Pen.DASH_DOT, Layer.Pen.LONG_DASH, Layer.Pen.DOTTED, Layer.Pen.THIN);

    private static final List<Layer.Mark> MARKS = List.of(
            Layer.Mark.TRIANGLE,
            Layer.Mark.SQUARE,
            Layer.Mark.RING,
            Layer.Mark.CROSS,
            Layer.Mark.DIAMOND,
            Layer.Mark.DISC);

    private record Look<T>(T form, Ink ink) {}

    private final Map<String, Look<Layer.Pen>> lines = new HashMap<>();
    private final Map<String, Look<Layer.Mark>> marks = new HashMap<>();

    private Monochrome() {}

    /** The sheet with no colour but in its cells, for which there are {@link Fills}. */
    static Sheet of(Sheet sheet) {
        Monochrome looks = new Monochrome();
        // Insets have a legend of their own, in which the heavy lines choose first.
        Monochrome small = new Monochrome();
        sheet.figures().stream()
                .flatMap(figure -> figure.drawn().stream())
                .flatMap(layer -> layer instanceof Layer.Inset inset ? inset.figure().drawn().stream() : Stream.empty())
                .filter(layer -> layer instanceof Layer.Line line && line.pen() == Layer.Pen.BOLD)
                .forEachOrdered(small::restyled);
        return sheet.with(figure -> looks.restyled(figure)
                .withLayers((panel, layers) -> layers.stream()
                        .map(layer -> layer instanceof Layer.Inset inset
                                ? new Layer.Inset(inset.tag(), small.restyled(inset.figure()))
                                : layer)
                        .toList()));
    }

    private Figure restyled(Figure figure) {
        return figure.withLayers((panel, layers) ->
                layers.stream().flatMap(Layer::parts).map(this::restyled).toList());
    }

    private Layer restyled(Layer layer) {
        if (layer instanceof Layer.Line line) {
            Look<Layer.Pen> look = look(lines, line.label(), new Look<>(line.pen(), line.ink()), PENS);
            return new Layer.Line(line.label(), line.points(), look.ink(), look.form());
        }
        if (layer instanceof Layer.Marks dots) {
            Look<Layer.Mark> look = look(
                    marks,
                    dots.label(),
                    new Look<>(dots.mark(), dots.ink()),
                    dots.mark() == Layer.Mark.SPECK ? List.of(Layer.Mark.DOT) : MARKS);
            return new Layer.Marks(dots.label(), dots.points(), look.ink(), look.form());
        }

        if (layer instanceof Layer.Bars bars) {
            return new Layer.Bars(bars.points(), Ink.GREY);
        }
        if (layer instanceof Layer.Density cloud) {
            Ink ink = look(marks, cloud.label(), new Look<>(Layer.Mark.SPECK, cloud.ink()), List.of())
                    .ink();
            return new Layer.Density(cloud.label(), cloud.points(), ink, cloud.columns());
        }
        return layer instanceof Layer.Band band
                ? new Layer.Band(band.label(), band.span(), band.ink() == Ink.FAINT ? Ink.FAINT : Ink.PLAIN)
                : layer;
    }

    /** The first look that no other entry has: its own form in black or grey, and then other forms. */
    private static <T> Look<T> look(Map<String, Look<T>> given, String label, Look<T> own, List<T> others) {
        boolean light = own.ink() == Ink.FAINT || own.ink() == Ink.SKY;
        List<Look<T>> choices = Stream.concat(Stream.of(own.form()), others.stream())
                .flatMap(form -> (light ? Stream.of(Ink.GREY, Ink.PLAIN) : Stream.of(Ink.PLAIN, Ink.GREY))
                        .map(ink -> new Look<>(form, ink)))
                .toList();
        if (label.isEmpty()) {
            return choices.get(0);
        }
        return given.computeIfAbsent(
                label,
                key -> choices.stream()
                        .filter(look -> given.values().stream().noneMatch(taken -> areAlike(look, taken)))
                        .findFirst()
                        .orElse(choices.get(0)));
    }

    /** Weights that lie side by side are too near to tell by. */
    private static boolean areAlike(Look<?> one, Look<?> other) {
        return one.ink() == other.ink() && family(one.form()).equals(family(other.form()));
    }

    private static Object family(Object form) {
        return form == Layer.Pen.BOLD ? Layer.Pen.SOLID : form == Layer.Pen.DIRECTED ? Layer.Pen.THIN : form;
    }
}
