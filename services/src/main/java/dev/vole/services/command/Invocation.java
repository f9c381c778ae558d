package dev.vole.services.command;

import dev.vole.analysis.Execution;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Models;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.ValueType;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One run of a command, with what most commands need to do.
 *
 * @param options its options and arguments
 * @param terminal where it prints
 */
public record Invocation(Options options, Terminal terminal) {
    static final Option<String> MODEL = Option.of(
                    "MODEL", "MODEL", ValueType.TEXT, "Model", "A model file, or the name of a bundled example.")
            .asRequired();

    static final Option<Boolean> JSON = Option.flag("json", "JSON", "Print JSON in place of the readable answer.");

    static final Option<Integer> THREADS = Option.of(
                    "threads",
                    "N",
                    ValueType.count(Limits.between(1, 4096)),
                    "Threads",
                    "The number of threads, on which the result does not depend.")
            .withDefault(Runtime.getRuntime().availableProcessors())
            .withDefaultText("all cores");

    /** The model, after telling of anything in its file that has no effect, and of a start outside its domain. */
    Origin origin() {
        Origin origin = Studies.model(options.get(MODEL));
        List<String> ofOptions = ModelOptions.warnings(options, origin);
        warn(origin.model().warnings());
        warn(ofOptions);
        return origin;
    }

    /** A file that can be written and is not the model. */
    OutputFile output(Path path) {
        return OutputFile.checked(path, Models.file(options.get(MODEL)).stream().toList());
    }

    <T> T execute(Function<Execution, T> work) {
        return terminal.showingProgress(progress -> work.apply(new Execution(options.get(THREADS), progress)));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> terminal.err().println("vole: warning: " + warning));
    }

    /** Prints the answer for a person, or as JSON. */
    void print(Supplier<List<Part>> summary, Supplier<Json> document) throws IOException {
        printText(() -> PlainText.of(summary.get()), document);
    }

    void printText(Supplier<String> text, Supplier<Json> document) throws IOException {
        PrintWriter out = terminal.out();
        if (options.get(JSON)) {
            document.get().write(out);
            out.println();
        } else {
            out.print(text.get());
        }
        out.flush();
    }
}
