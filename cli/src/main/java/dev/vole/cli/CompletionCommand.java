package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the script that completes commands in Bash and Zsh.",
        footer = "  source <(vole completion)")
final class CompletionCommand implements Runnable {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public void run() {
        requireNonNull(spec).commandLine().getOut().print(AutoComplete.bash("vole", Main.withCommands(Main.COMMANDS)));
    }
}
