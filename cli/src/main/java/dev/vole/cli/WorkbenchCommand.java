package dev.vole.cli;

import dev.vole.analysis.NoAnswerException;
import dev.vole.services.Desktop;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "workbench",
        description = "Open the window. So does a bare 'vole', where there is a display.",
        footer = "  vole workbench fear-refuge")
final class WorkbenchCommand implements Callable<Integer> {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model, a study, or the name of a bundled example.")
    @Nullable
    String file;

    @Override
    public Integer call() throws InterruptedException {
        ServiceLoader.load(Desktop.class)
                .findFirst()
                .orElseThrow(() -> new NoAnswerException("the workbench is not installed"))
                .open(Optional.ofNullable(file));
        return 0;
    }
}
