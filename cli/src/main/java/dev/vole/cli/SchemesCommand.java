package dev.vole.cli;

import dev.vole.services.schemes.SchemeList;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "schemes",
        description = "List the built-in schemes, with their orders and guarantees.",
        footer = "  vole schemes")
final class SchemesCommand extends Printing {
    @Override
    public Integer call() throws IOException {
        print(SchemeList::summary, SchemeList::json);
        return 0;
    }
}
