package dev.vole.cli;

import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where to save a result. Each path is checked before the work starts. */
final class OutputOptions {
    @Option(names = "--csv", paramLabel = "FILE", description = "Save the data.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Save the figure: .png, .svg or .pdf. May be repeated.")
    private List<Path> plots = new ArrayList<>();

    boolean hasPlots() {
        return !plots.isEmpty();
    }

    <R extends Result> List<Consumer<R>> saves(Function<Path, OutputFile> check) {
        List<Consumer<R>> saves = new ArrayList<>(figures(plots, check, Result::figure));
        Optional.ofNullable(csv)
                .map(check)
                .ifPresent(file -> saves.add(result -> file.writeText(out -> Csv.write(result.data(), out))));
        return saves;
    }

    <R> List<Consumer<R>> figures(List<Path> paths, Function<Path, OutputFile> check, Function<R, Figure> figure) {
        return paths.stream()
                .<Consumer<R>>map(path -> {
                    OutputFile file = check.apply(path);
                    FigureFormat format = FigureFormat.of(path);
                    return result -> file.write(out -> format.write(figure.apply(result), out));
                })
                .toList();
    }
}
