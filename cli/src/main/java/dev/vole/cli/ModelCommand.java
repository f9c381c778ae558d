package dev.vole.cli;

import dev.vole.services.input.Models;
import dev.vole.services.input.Origin;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import dev.vole.services.task.Options;
import dev.vole.services.task.Requests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command on a model shares: choosing the system, and the threads and progress of the work. */
abstract class ModelCommand extends Working {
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
            names = "--domain",
            paramLabel = "x=0:1,y=0:inf",
            description = "Another domain for these variables; inf and -inf leave a side open.")
    List<String> domain = new ArrayList<>();

    /** The options given that shape the request, and not its output. The fields of a command only declare them. */
    final Options options() {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (CommandLine.Model.OptionSpec option :
                spec().commandLine().getParseResult().matchedOptions()) {
            given.put(
                    option.longestName().substring(2),
                    option.arity().max() == 0 ? List.of() : option.originalStringValues());
        }
        return new Options(given)
                .without("json", "threads", "csv", "out", "format", "latex")
                .filter(name -> !name.startsWith("plot"));
    }

    /** A file that can be written and is not the model. */
    final OutputFile output(Path path) {
        return OutputFile.checked(path, Models.file(modelName).stream().toList());
    }

    /** The model, after telling of anything in its file that has no effect, and of a start outside its domain. */
    final Origin origin() {
        Origin origin = Studies.model(modelName);
        Stream.concat(origin.model().warnings().stream(), Requests.warnings(options(), origin).stream())
                .forEach(warning -> err().println("vole: warning: " + warning));
        return origin;
    }
}
