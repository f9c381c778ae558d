package dev.vole.services.task;

import static java.util.Objects.requireNonNull;

import dev.vole.model.InvalidInputException;
import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.figure.Sheet;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.output.OutputFile;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An option that saves some part of a result.
 *
 * @param option the option that names the file
 * @param planner says what to save
 */
public record Output(Option<?> option, Planner planner) {
    /** The numbers of any result. */
    public static final Output DATA = text("csv", "Save the data.", result -> out -> Csv.write(result.data(), out));

    /** The main figure of any result. */
    public static final Output FIGURE =
            figure("plot", "Save the figure: .png, .svg or .pdf. May be repeated.", Result::figure);

    /** Finds what to save before the work starts, so that a path that cannot be written is reported at once. */
    public interface Planner {
        /** {@return a writer of the result for each file that the options ask for, whose path has passed a check} */
        List<Consumer<Result>> plan(Options given, Function<Path, OutputFile> check, Consumer<List<String>> warn);
    }

    /** {@code --plot-NAME}, which saves the result's further figure of that name. */
    static Output furtherFigure(String name, String description) {
        return figure(
                "plot-" + name,
                description,
                result -> requireNonNull(result.furtherFigures().get(name)).get());
    }

    private static Output figure(String name, String description, Function<Result, Figure> figure) {
        return sheet(name, description, figure.andThen(Sheet::of));
    }

    /** Every figure that a command saves by name is written here. */
    static Output sheet(String name, String description, Function<Result, Sheet> drawing) {
        Option<List<Path>> option = Option.of(name, "FILE", ValueType.PATH.repeated(), "Figure", description);
        return new Output(
                option,
                (given, check, warn) -> given.get(option).stream()
                        .map(check)
                        .<Consumer<Result>>map(file -> {
                            FigureFormat format = FigureFormat.of(file.path());
                            return result -> {
                                Sheet sheet = drawing.apply(result);
                                warn.accept(FigureOptions.warnings(given, sheet.figures()));
                                file.write(out -> format.write(FigureOptions.apply(given, sheet), out));
                            };
                        })
                        .toList());
    }

    static Output text(String name, String description, Function<Result, OutputFile.Contents<Writer>> contents) {
        Option<Path> option = Option.of(name, "FILE", ValueType.PATH, "File", description);
        return new Output(
                option,
                (given, check, warn) -> given.find(option).stream()
                        .map(check)
                        .<Consumer<Result>>map(file -> result -> file.writeText(contents.apply(result)))
                        .toList());
    }

    /** {@return whether it saves a figure} */
    public boolean isFigure() {
        return option.name().startsWith("plot") || option.name().equals("gif");
    }

    /** The same output, which is given with another option or not at all. */
    Output togetherWith(Option<?> other) {
        return new Output(option, (given, check, warn) -> {
            if (given.has(other) != given.has(option)) {
                throw new InvalidInputException(other.flag() + " and " + option.flag() + " go together");
            }
            return planner.plan(given, check, warn);
        });
    }
}
