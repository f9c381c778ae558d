package dev.vole.workbench.views;

import dev.vole.services.Redrawn;
import dev.vole.services.Result;
import dev.vole.services.document.Part;
import dev.vole.services.document.Table;
import dev.vole.services.document.Words;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * What a view shows.
 *
 * @param figures its pictures, side by side
 * @param parts its text and tables
 * @param data its numbers, to export
 * @param frames the last picture at each share of an animation, if it has one
 * @param sheet a finished page to show in place of the pictures, if it has one
 */
public record Display(
        List<Figure> figures,
        List<Part> parts,
        List<Table> data,
        Optional<DoubleFunction<Figure>> frames,
        Optional<Sheet> sheet) {
    /** Makes a display of pictures. */
    public Display(List<Figure> figures, List<Part> parts, List<Table> data, Optional<DoubleFunction<Figure>> frames) {
        this(figures, parts, data, frames, Optional.empty());
    }

    /** {@return the same with a finished page} */
    public Display printed(Sheet page) {
        return new Display(figures, parts, data, frames, Optional.of(page));
    }

    /** {@return the display of a result's findings and data, with some pictures} */
    public static Display of(Result result, Figure... figures) {
        return new Display(
                List.of(figures),
                findings(result),
                result instanceof Redrawn redrawn ? redrawn.allData() : List.of(result.data()),
                Optional.empty());
    }

    static List<Part> findings(Result result) {
        return Stream.concat(
                        result.failure().stream().map(failure -> new Part.Text(Words.capitalize(failure) + ".")),
                        result.summary().stream()
                                .filter(part -> !(part instanceof Part.Hint)
                                        && !(part instanceof Part.Heading heading && heading.level() == 1)))
                .toList();
    }

    /** {@return the same with further numbers to export} */
    public Display with(Table more) {
        return new Display(
                figures, parts, Stream.concat(data.stream(), Stream.of(more)).toList(), frames, sheet);
    }

    /** {@return the same with other text and tables} */
    public Display saying(List<Part> other) {
        return new Display(figures, other, data, frames, sheet);
    }
}
