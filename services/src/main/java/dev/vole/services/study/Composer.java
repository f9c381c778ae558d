package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Overlay;
import dev.vole.services.figure.Page;
import dev.vole.services.figure.Sheet;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.task.FigureOptions;
import dev.vole.services.task.PageSize;
import dev.vole.services.task.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the composed figures of a study together from its results. */
public final class Composer {
    /** The width of a journal's page in millimetres, which panels fill unless they are given a size. */
    private static final double PAGE_WIDTH = 175;

    /** A panel should have about this many millimetres of it, so that three stand in a row, and one in a column of 85. */
    private static final double PANEL_WIDTH = 55;

    /** A part with its own options applied, what it was computed for, and any title that it was given. */
    private record Piece(Figure figure, Setting setting, Optional<String> title) {}

    private final Study study;
    private final Origin origin;
    private final Function<Study.Entry, Result> results;

    /** Some results take long to draw, so each part is made once. */
    private final Map<String, Piece> made = new HashMap<>();

    /** Prepares for a study, given its model and a way to the result of each entry, which may throw. */
    public Composer(Study study, Origin origin, Function<Study.Entry, Result> results) {
        this.study = study;
        this.origin = origin;
        this.results = results;
    }

    /**
     * Checks the options of a figure against a model.
     *
     * @throws InvalidInputException if one is unfit
     */
    public static void check(Composition figure, Origin origin) {
        figure.kind().usage().checkValues(figure.options());
        FigureOptions.checked(figure.options(), origin);
        int labels = figure.options().get(Composition.LABEL).size();
        if (labels > figure.parts().size()) {
            throw new InvalidInputException(
                    "it has " + Words.count(figure.parts().size(), "part") + " but " + labels + " labels");
        }
    }

    /**
     * {@return a figure, ready to be drawn}
     *
     * @throws InvalidInputException if its options are unfit, or its parts do not go together
     */
    public Sheet sheet(Composition figure) {
        check(figure, origin);
        List<Piece> pieces = figure.parts().stream().map(this::piece).toList();
        List<String> labels = labels(figure, pieces);
        List<Figure> figures = pieces.stream().map(Piece::figure).toList();
        Options options = FigureOptions.checked(figure.options(), origin);
        if (figure.kind() == Composition.Kind.OVERLAY) {
            // Layers are hidden before the overlay renames them, and again by their new names.
            Options hiding = options.only(FigureOptions.HIDE, FigureOptions.VARIABLES);
            List<Figure> shown = FigureOptions.apply(hiding, new Sheet("", figures, 1, Page.USUAL))
                    .figures();
            return FigureOptions.apply(
                    options, Sheet.of(Overlay.of(origin.model().title(), shown, labels)));
        }
        double width = options.find(FigureOptions.SIZE).map(PageSize::width).orElse(PAGE_WIDTH);
        Page usual = Page.USUAL;
        return FigureOptions.apply(
                options,
                new Sheet(
                        "",
                        IntStream.range(0, figures.size())
                                .mapToObj(k -> figures.get(k).titled(labels.get(k)))
                                .toList(),
                        figure.options().find(Composition.COLUMNS).orElse(columns(figures.size(), width)),
                        new Page(width, usual.height(), usual.dpi(), usual.fontSize(), usual.theme())));
    }

    /** A sentence for each of a figure's options that has nothing to act on, in its parts or in the whole. */
    List<String> warnings(Composition figure) {
        Sheet whole = sheet(figure.with(figure.options().without(FigureOptions.HIDE)));
        return FigureOptions.warnings(
                FigureOptions.checked(figure.options(), origin),
                Stream.concat(
                                whole.figures().stream(),
                                figure.parts().stream().map(this::piece).map(Piece::figure))
                        .toList());
    }

    /** As few rows as the width allows, filled evenly. */
    private static int columns(int count, double width) {
        int most = Math.max(1, (int) (width / PANEL_WIDTH));
        int rows = (count + most - 1) / most;
        return (count + rows - 1) / rows;
    }

    private List<String> labels(Composition figure, List<Piece> pieces) {
        List<String> given = figure.options().get(Composition.LABEL);
        List<String> contrast =
                Setting.contrast(pieces.stream().map(Piece::setting).toList());
        boolean named = figure.kind() == Composition.Kind.OVERLAY
                && (contrast.contains("") || Set.copyOf(contrast).size() < contrast.size());
        return IntStream.range(0, pieces.size())
                .mapToObj(k -> k < given.size()
                        ? given.get(k)
                        : pieces.get(k).title().orElse(named ? figure.parts().get(k) : contrast.get(k)))
                .toList();
    }

    private Piece piece(String part) {
        Piece known = made.get(part);
        if (known == null) {
            known = make(part);
            made.put(part, known);
        }
        return known;
    }

    private Piece make(String part) {
        String source = Composition.source(part);
        Optional<Study.Entry> entry = study.entries().stream()
                .filter(each -> each.name().equals(source))
                .findFirst();
        if (entry.isPresent()) {
            Task task = entry.get().task();
            Options options = task.figureOptions(origin);
            Sheet own = FigureOptions.apply(options, Sheet.of(figure(results.apply(entry.get()), part)));
            return new Piece(own.figures().get(0), Setting.of(task, origin), options.find(FigureOptions.TITLE));
        }
        Composition overlay = study.figures().stream()
                .filter(each -> each.name().equals(source))
                .findFirst()
                .orElseThrow();
        return new Piece(
                sheet(overlay).figures().get(0),
                Setting.common(overlay.parts().stream()
                        .map(this::piece)
                        .map(Piece::setting)
                        .toList()),
                overlay.options().find(FigureOptions.TITLE));
    }

    private static Figure figure(Result result, String part) {
        if (part.equals(Composition.source(part))) {
            return result.figure();
        }
        String name = part.substring(part.indexOf('_') + 1);
        Supplier<Figure> further = result.furtherFigures().get(name);
        if (further == null) {
            throw new InvalidInputException(Composition.source(part) + " has no further figure '" + name + "'"
                    + (result.furtherFigures().isEmpty()
                            ? ""
                            : "; it has "
                                    + Words.list(new TreeSet<>(
                                            result.furtherFigures().keySet()))));
        }
        return further.get();
    }
}
