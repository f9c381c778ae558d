package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.services.document.Json;
import dev.vole.services.document.Part;
import dev.vole.services.document.PlainText;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command shares: printing its answer for a person, or as JSON. */
abstract class Printing implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Option(names = "--json", order = 900, description = "Print JSON in place of the readable answer.")
    boolean json;

    final void print(Supplier<List<Part>> summary, Supplier<Json> document) throws IOException {
        if (json) {
            document.get().write(out());
            out().println();
        } else {
            out().print(PlainText.of(summary.get()));
        }
        out().flush();
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("vole: warning: " + warning));
    }

    final CommandLine.Model.CommandSpec spec() {
        return requireNonNull(spec);
    }

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }
}
