package dev.vole.services.command;

import dev.vole.services.option.Usage;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.ControlAnalyses;
import java.util.List;
import java.util.stream.Stream;

/** The list of commands. */
public final class Commands {
    /** Every command, in the order of the help. Each of {@link Analyses} is one. */
    public static final List<Command> ALL = Stream.of(
                    Stream.of(ReportCommands.ANALYZE),
                    Analyses.ALL.stream().map(ResultCommands::of),
                    Stream.of(
                            ResultCommands.MERGE,
                            ModelCommands.SCHEMES,
                            ModelCommands.DISCRETIZE,
                            ModelCommands.CONVERT,
                            ReportCommands.RUN,
                            ModelCommands.EXAMPLES))
            .flatMap(commands -> commands)
            .toList();

    /** The help for each first word that several commands share. */
    public static final List<Usage> GROUPS = List.of(ControlAnalyses.GROUP);

    private Commands() {}
}
