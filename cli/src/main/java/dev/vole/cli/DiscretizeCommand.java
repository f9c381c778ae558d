package dev.vole.cli;

import dev.vole.services.schemes.Discretization;
import dev.vole.services.task.Requests;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "discretize",
        description = "Print a scheme's equations as text and LaTeX, or save them as a model.",
        footer = {
            "  vole discretize prey-refuge --scheme nsfd",
            "  vole discretize holling-leslie --scheme nsfd:q=auto --dt 0.5 --out map.vole"
        })
final class DiscretizeCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the map as a model file. Its step is 0.1 unless --dt gives another.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws IOException {
        Discretization result = new Discretization(Requests.symbolicSubject(options(), origin()));
        if (file != null) {
            output(file).writeText(out -> out.write(result.modelText()));
        }
        print(result::summary, result::json);
        return 0;
    }
}
