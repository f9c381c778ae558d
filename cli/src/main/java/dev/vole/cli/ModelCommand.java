package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.input.Models;
import dev.vole.services.input.Setup;
import dev.vole.services.input.Subject;
import dev.vole.services.output.OutputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command on a model shares: choosing the system, and the threads and progress of the work. */
abstract class ModelCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model file, or the name of a bundled example.")
    String modelName = "";

    @Option(
            names = "--scheme",
            paramLabel = "NAME",
            description = "Analyse this discretisation: a built-in scheme, or one written in the model.")
    @Nullable
    String scheme;

    @Option(names = "--dt", paramLabel = "H", description = "The scheme's step; short for --set dt=H.")
    @Nullable
    String step;

    @Option(names = "--set", paramLabel = "a=1,b=2", description = "Other parameter values.")
    List<String> values = new ArrayList<>();

    @Option(names = "--init", paramLabel = "x=1,y=2", description = "Another starting state.")
    List<String> start = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON in place of the readable answer.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores. The result does not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** The system that the options describe, checked for the ranges to be varied. */
    final Subject subject(ParameterRange... varied) {
        return setup().apply(Models.open(modelName), List.of(varied));
    }

    Setup setup() {
        Map<String, Double> given = Arguments.values("--set", values);
        if (step != null && given.put(DiscreteMap.STEP.name(), Arguments.number("--dt", step)) != null) {
            throw new InvalidInputException("--dt and --set both give dt");
        }
        return new Setup(Optional.ofNullable(scheme), given, Arguments.values("--init", start));
    }

    /** Does the work with a progress bar, if there is a terminal to show one on. */
    final <T> T execute(Function<Execution, T> work) {
        try (TerminalProgress progress = new TerminalProgress()) {
            return work.apply(new Execution(threads, progress));
        }
    }

    /** A file that can be written and is not the model. */
    final OutputFile output(Path path) {
        try {
            Optional<Path> model = Models.file(modelName);
            if (model.isPresent() && Files.exists(path) && Files.isSameFile(path, model.get())) {
                throw new InvalidInputException(path + " is the model itself; choose another name for the output");
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + path + ": " + OutputFile.reason(e));
        }
        return OutputFile.checked(path);
    }

    final void print(Supplier<List<Part>> summary, Supplier<Json> document) throws IOException {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            document.get().write(out);
            out.println();
        } else {
            out.print(PlainText.of(summary.get()));
        }
        out.flush();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }
}
