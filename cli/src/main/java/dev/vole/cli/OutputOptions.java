package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where to save a result. Each path is checked before the work starts. */
final class OutputOptions {
    private static final String PLOT = "--plot";

    @Option(names = "--csv", paramLabel = "FILE", description = "Save the data.")
    @Nullable
    Path csv;

    @Option(names = PLOT, paramLabel = "FILE", description = "Save the figure: .png, .svg or .pdf. May be repeated.")
    List<Path> plots = new ArrayList<>();

    /** An option {@code --plot-NAME} of the command saves the result's further figure of that name. */
    List<Consumer<Result>> saves(CommandLine.Model.CommandSpec command, Function<Path, OutputFile> check) {
        List<Consumer<Result>> saves = new ArrayList<>();
        Optional.ofNullable(csv)
                .map(check)
                .ifPresent(file -> saves.add(result -> file.writeText(out -> Csv.write(result.data(), out))));
        for (CommandLine.Model.OptionSpec option : command.options()) {
            if (option.longestName().startsWith(PLOT)) {
                String name = option.longestName().replaceFirst(PLOT + "-?", "");
                option.<List<Path>>getValue().forEach(path -> saves.add(figure(name, check.apply(path))));
            }
        }
        return saves;
    }

    private static Consumer<Result> figure(String name, OutputFile file) {
        FigureFormat format = FigureFormat.of(file.path());
        return result -> file.write(out -> format.write(
                name.isEmpty()
                        ? result.figure()
                        : requireNonNull(result.furtherFigures().get(name)).get(),
                out));
    }
}
