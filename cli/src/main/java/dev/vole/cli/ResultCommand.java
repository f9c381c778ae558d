package dev.vole.cli;

import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.document.Csv;
import dev.vole.services.figure.FigureFormat;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that runs one request, and prints or saves its result. */
abstract class ResultCommand extends ModelCommand {
    @Option(names = "--csv", paramLabel = "FILE", description = "Save the data.")
    private @Nullable Path csv;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Save the figure: .png, .svg or .pdf. May be repeated.")
    private List<Path> plots = new ArrayList<>();

    abstract Request<?> request();

    @Override
    public Integer call() throws IOException {
        Request<?> request = request();
        Optional<OutputFile> data = Optional.ofNullable(csv).map(this::output);
        Map<OutputFile, FigureFormat> figures = new LinkedHashMap<>();
        plots.forEach(path -> figures.put(output(path), FigureFormat.of(path)));

        Result result = execute(request::run);

        data.ifPresent(file -> file.writeText(out -> Csv.write(result.data(), out)));
        figures.forEach((file, format) -> file.write(out -> format.write(result.figure(), out)));
        print(result::summary, result::json);
        result.failure().ifPresent(failure -> err().println("vole: " + failure));
        return result.failure().isPresent() ? Main.NO_ANSWER : 0;
    }
}
