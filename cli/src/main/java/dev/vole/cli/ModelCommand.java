package dev.vole.cli;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.services.input.Models;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Setup;
import dev.vole.services.input.Subject;
import dev.vole.services.output.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command on a model shares: choosing the system, and the threads and progress of the work. */
abstract class ModelCommand extends Printing {

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model file, or the name of a bundled example.")
    String modelName = "";

    @Option(
            names = "--scheme",
            paramLabel = "NAME",
            description =
                    "Analyse this discretisation: a built-in scheme, or one written in the model. Add :q=Q or :q=auto for a denominator function.")
    @Nullable
    String scheme;

    @Option(names = "--dt", paramLabel = "H", description = "The scheme's step; short for --set dt=H.")
    @Nullable
    String step;

    @Option(names = "--set", paramLabel = "a=1,b=2", description = "Other parameter values.")
    List<String> values = new ArrayList<>();

    @Option(names = "--init", paramLabel = "x=1,y=2", description = "Another starting state.")
    List<String> start = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores. The result does not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** The system that the options describe, checked for the ranges to be varied. */
    final Subject subject(ParameterRange... varied) {
        return setup().apply(Origin.open(modelName), List.of(varied));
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
        return OutputFile.checked(path, Models.file(modelName).stream().toList());
    }
}
