package dev.vole.cli;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.input.Examples;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "examples",
        description = "List the bundled models, or print one.",
        footer = {"  vole examples", "  vole examples prey-refuge > my-model.vole"})
final class ExamplesCommand extends Printing {

    @CommandLine.Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
    @Nullable
    String name;

    @Override
    public Integer call() throws IOException {
        String chosen = name;
        if (chosen == null) {
            print(
                    () -> List.of(new Part.Grid(Examples.table())),
                    () -> Json.object().put("examples", Examples.table().json()));
        } else if (json) {
            print(List::of, () -> Json.object().put("name", chosen).put("text", Examples.text(chosen)));
        } else {
            out().print(Examples.text(chosen));
        }
        return 0;
    }
}
