package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.Progress;
import dev.vole.services.Desktop;
import dev.vole.services.Version;
import dev.vole.services.command.Command;
import dev.vole.services.command.Commands;
import dev.vole.services.command.Terminal;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.task.FigureOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Builds picocli's model of the commands from their declarations, and hands each what was parsed. */
final class CommandLines {
    private static final int HELP_WIDTH = 100;

    private static final Usage VOLE = Usage.of(
                    "vole",
                    "The dynamics of population models: type the equations, get the analysis.",
                    "vole analyze prey-refuge --scheme euler --vary dt=2.5:2.99 --out study",
                    "vole equilibria my-model.vole --set K=200",
                    "vole bifurcations fear-refuge --vary w2=0.05:1 --plot branches.pdf",
                    "vole portrait --help")
            .withNote("Exit status: 0 with an answer, 1 when the computation has none, 2 for bad input.");

    /** Declared for the help and for completion; {@link Logging} takes it out of the arguments. */
    private static final Option<Boolean> VERBOSE = Option.flag(
            Logging.VERBOSE.substring("--".length()),
            "Verbose",
            "Tell on standard error what each stage did and how long it took.");

    private static final Option<String> DOCUMENT =
            Option.of("FILE", "FILE", ValueType.TEXT, "File", "A model, a study, or the name of a bundled example.");

    /** The two commands that only this module can carry out. */
    private static final List<Command> OWN = List.of(
            new Command(
                    Usage.of(
                                    "workbench",
                                    "Open the window. So does a bare 'vole', where there is a display.",
                                    "vole workbench fear-refuge")
                            .withArguments(DOCUMENT),
                    call -> ServiceLoader.load(Desktop.class)
                            .findFirst()
                            .orElseThrow(() -> new NoAnswerException("the workbench is not installed"))
                            .open(call.options().find(DOCUMENT))),
            new Command(
                    Usage.of(
                            "completion",
                            "Print the script that completes commands in Bash and Zsh.",
                            "source <(vole completion)"),
                    call -> call.terminal().out().print(AutoComplete.bash(VOLE.name(), all()))));

    private CommandLines() {}

    static CommandLine all() {
        return of(commands().toList());
    }

    /** Only the commands that begin with a word, if there are any: building all would be much of a short run's time. */
    static CommandLine startingWith(String word) {
        List<Command> named = commands()
                .filter(command -> words(command.usage()).get(0).equals(word))
                .toList();
        return named.isEmpty() ? all() : of(named);
    }

    private static Stream<Command> commands() {
        return Stream.concat(Commands.ALL.stream(), OWN.stream());
    }

    private static List<String> words(Usage usage) {
        return List.of(usage.name().split(" ", -1));
    }

    private static CommandLine of(List<Command> commands) {
        CommandLine root = described(CommandSpec.create(), VOLE);
        for (Command command : commands) {
            List<String> words = words(command.usage());
            CommandLine parent = words.size() == 1 ? root : group(root, words.get(0));
            parent.addSubcommand(described(new Call(command).spec, command.usage()));
        }
        return root;
    }

    private static CommandLine group(CommandLine root, String name) {
        for (Usage group : Commands.GROUPS) {
            if (group.name().equals(name) && !root.getSubcommands().containsKey(name)) {
                root.addSubcommand(described(CommandSpec.create(), group));
            }
        }
        return requireNonNull(root.getSubcommands().get(name), "the group is not in Commands.GROUPS");
    }

    private static CommandLine described(CommandSpec spec, Usage usage) {
        List<String> words = words(usage);
        spec.name(words.get(words.size() - 1)).versionProvider(CommandLines::version);
        spec.usageMessage()
                .width(HELP_WIDTH)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .description(literal(usage.description()))
                .footerHeading("%nExamples:%n")
                .footer(Stream.concat(
                                usage.examples().stream().map(example -> "  " + literal(example)),
                                usage.notes().stream().map(note -> "%n" + literal(note)))
                        .toArray(String[]::new));
        for (int k = 0; k < usage.arguments().size(); k++) {
            spec.addPositional(argument(usage.arguments().get(k), k));
        }
        Map<Boolean, List<Option<?>>> ofFigures =
                usage.with(VERBOSE).options().stream().collect(Collectors.partitioningBy(FigureOptions.ALL::contains));
        requireNonNull(ofFigures.get(false)).forEach(option -> spec.addOption(option(option)));
        addSection(spec, "Figures:", requireNonNull(ofFigures.get(true)));
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build());
        return new CommandLine(spec);
    }

    /** Adds options that the help lists under a heading of their own. */
    private static void addSection(CommandSpec spec, String heading, List<Option<?>> options) {
        if (!options.isEmpty()) {
            ArgGroupSpec.Builder section =
                    ArgGroupSpec.builder().heading("%n" + heading + "%n").validate(false);
            options.forEach(option -> section.addArg(option(option)));
            spec.addArgGroup(section.build());
        }
    }

    private static OptionSpec option(Option<?> option) {
        OptionSpec.Builder built = OptionSpec.builder(option.flag()).description(literal(option.help()));
        if (option.type().arity() == ValueType.Arity.FLAG) {
            return built.type(boolean.class).build();
        }
        if (!option.type().choices().isEmpty()) {
            built.completionCandidates(option.type().choices());
        }
        return built.paramLabel(option.placeholder())
                .required(option.required())
                .arity("1")
                .type(repeats(option) ? List.class : item(option))
                .auxiliaryTypes(item(option))
                .build();
    }

    private static PositionalParamSpec argument(Option<?> option, int position) {
        return PositionalParamSpec.builder()
                .description(literal(option.help()))
                .paramLabel(option.placeholder())
                .index(position + (repeats(option) ? "..*" : ""))
                .required(option.required())
                .arity((option.required() ? "1" : "0") + (repeats(option) ? "..*" : "..1"))
                .type(repeats(option) ? List.class : item(option))
                .auxiliaryTypes(item(option))
                .build();
    }

    private static boolean repeats(Option<?> option) {
        return option.type().arity() == ValueType.Arity.MANY;
    }

    /** The declaration reads each value from its text. Picocli needs the type only to complete the names of files. */
    private static Class<?> item(Option<?> option) {
        return option.type().files() ? Path.class : String.class;
    }

    /** Picocli takes every text for a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    private static String[] version() {
        return new String[] {"vole " + Version.number()};
    }

    /** What picocli calls once it has parsed a command. */
    private static final class Call implements Callable<Integer>, Terminal {
        private final Command command;
        private final CommandSpec spec;

        Call(Command command) {
            this.command = command;
            this.spec = CommandSpec.wrapWithoutInspection(this);
        }

        @Override
        public Integer call() throws IOException, InterruptedException {
            Map<String, List<String>> given = new LinkedHashMap<>();
            ParseResult parsed = spec.commandLine().getParseResult();
            for (PositionalParamSpec argument : parsed.matchedPositionals()) {
                given.put(
                        command.usage().arguments().get(argument.index().min()).name(),
                        argument.originalStringValues());
            }
            for (OptionSpec option : parsed.matchedOptions()) {
                String name = option.longestName().substring("--".length());
                if (option.arity().max() > 0) {
                    given.put(name, option.originalStringValues());
                } else if (option.<Boolean>getValue()) {
                    given.put(name, List.of());
                }
            }
            command.run(new Options(given), this);
            return 0;
        }

        @Override
        public PrintWriter out() {
            return spec.commandLine().getOut();
        }

        @Override
        public PrintWriter err() {
            return spec.commandLine().getErr();
        }

        @Override
        public <T> T showingProgress(Function<Progress, T> work) {
            try (TerminalProgress progress = new TerminalProgress()) {
                return work.apply(progress);
            }
        }
    }
}
