package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import dev.vole.services.input.Examples;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "examples",
        description = "List the bundled models, or print one.",
        footer = {"  vole examples", "  vole examples prey-refuge > my-model.vole"})
final class ExamplesCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
    private @Nullable String name;

    @Option(names = "--json", description = "Print JSON in place of the readable answer.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            (name == null
                            ? Json.object().put("examples", Examples.table().json())
                            : Json.object().put("name", name).put("text", Examples.text(name)))
                    .write(out);
            out.println();
        } else {
            out.print(name == null ? PlainText.of(List.of(new Part.Grid(Examples.table()))) : Examples.text(name));
        }
        return 0;
    }
}
