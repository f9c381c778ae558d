package dev.vole.cli;

import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.Figure;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs one request, and prints or saves its result. */
abstract class ResultCommand<R extends Result> extends ModelCommand {
    @Option(names = "--csv", paramLabel = "FILE", description = "Save the data.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Save the figure: .png, .svg or .pdf. May be repeated.")
    private List<Path> plots = new ArrayList<>();

    abstract Request<R> request();

    /** What else to save, with each path already checked. */
    List<Consumer<R>> furtherOutputs() {
        return List.of();
    }

    final List<Consumer<R>> figures(List<Path> paths, Function<R, Figure> figure) {
        return paths.stream()
                .<Consumer<R>>map(path -> {
                    OutputFile file = output(path);
                    FigureFormat format = FigureFormat.of(path);
                    return result -> file.write(out -> format.write(figure.apply(result), out));
                })
                .toList();
    }

    @Override
    public Integer call() throws IOException {
        Request<R> request = request();
        List<Consumer<R>> outputs = new ArrayList<>(figures(plots, Result::figure));
        Optional.ofNullable(csv)
                .map(this::output)
                .ifPresent(file -> outputs.add(result -> file.writeText(out -> Csv.write(result.data(), out))));
        outputs.addAll(furtherOutputs());
        R result = execute(request::run);
        outputs.forEach(output -> output.accept(result));
        print(result::summary, result::json);
        result.failure().ifPresent(failure -> err().println("vole: " + failure));
        return result.failure().isPresent() ? Main.NO_ANSWER : 0;
    }
}
