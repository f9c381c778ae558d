package dev.vole.cli;

import static java.util.Objects.requireNonNull;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Spelling;
import dev.vole.model.support.Stages;
import dev.vole.model.text.ModelException;
import dev.vole.services.output.OutputFile;
import dev.vole.services.output.WatchedStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code vole} command. */
@Command(
        name = "vole",
        description = "The dynamics of population models: type the equations, get the analysis.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  vole analyze prey-refuge --scheme euler --vary dt=2.5:2.99 --out study",
            "  vole equilibria my-model.vole --set K=200",
            "  vole bifurcations fear-refuge --vary w2=0.05:1 --plot branches.pdf",
            "  vole portrait --help",
            "%nExit status: 0 with an answer, 1 when the computation has none, 2 for bad input."
        })
public final class Main {
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;
    private static final int INTERNAL_ERROR = 70;

    static final List<Class<?>> COMMANDS = List.of(
            AnalyzeCommand.class,
            SimulateCommand.class,
            PortraitCommand.class,
            EquilibriaCommand.class,
            BifurcationsCommand.class,
            DiagramCommand.class,
            LyapunovCommand.class,
            AttractorsCommand.class,
            ChartCommand.class,
            MergeCommand.class,
            CurvesCommand.class,
            SchemesCommand.class,
            DiscretizeCommand.class,
            ConsistencyCommand.class,
            CompareCommand.class,
            FormulasCommand.class,
            PersistenceCommand.class,
            ControlCommand.class,
            ConvertCommand.class,
            RunCommand.class,
            WorkbenchCommand.class,
            ExamplesCommand.class,
            CompletionCommand.class);

    /** Declared for the help and for completion; {@link Logging} takes it out of the arguments. */
    @CommandLine.Option(
            names = Logging.VERBOSE,
            arity = "0",
            order = 902,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Tell on standard error what each stage did and how long it took.")
    boolean verbose;

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] given) {
        String[] arguments = Logging.withoutFlag(given);
        boolean window = arguments.length == 0 ? hasDisplay() : arguments[0].equals("workbench");
        Logging.start(arguments.length < given.length, window);
        if (!window) {
            System.setProperty("java.awt.headless", "true");
        }
        WatchedStream output = new WatchedStream(new FileOutputStream(FileDescriptor.out));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        int status = window
                ? run(out, err, arguments.length == 0 ? new String[] {"workbench"} : arguments)
                : Stages.timed("The whole command", () -> run(out, err, arguments));
        try {
            output.finish();
        } catch (IOException e) {
            err.println("vole: cannot write to standard output: " + OutputFile.reason(e));
            status = status == 0 ? BAD_INPUT : status;
        }
        System.exit(status);
    }

    private static boolean hasDisplay() {
        return System.getProperty("os.name", "").matches("(Windows|Mac).*")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    static CommandLine withCommands(List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        return line;
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        // Reading the options of every command would be most of a short run's time.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && requireNonNull(command.getAnnotation(Command.class))
                                .name()
                                .equals(arguments[0]))
                .toList();
        CommandLine line = withCommands(named.isEmpty() ? COMMANDS : named);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, all) -> misuse(problem, err))
                .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err));
        try {
            return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            Stages.recovered("The command was given up", e);
            err.println("vole: out of memory; ask for fewer points or steps, or raise the limit with VOLE_OPTS=-Xmx8g");
            return NO_ANSWER;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misuse(CommandLine.ParameterException problem, PrintWriter err) {
        CommandLine command = problem.getCommandLine();
        String message = problem.getMessage();
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message += Spelling.closest(
                                word.replaceFirst("=.*", ""),
                                command.getCommandSpec().optionsMap().keySet())
                        .map(close -> "; did you mean " + close + "?")
                        .orElse("");
            } else if (!command.getSubcommands().isEmpty()) {
                message = "there is no command '" + word + "'; "
                        + Spelling.hint(word, command.getSubcommands().keySet());
            }
        }
        err.println("vole: " + message);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception problem, PrintWriter err) {
        if (problem instanceof InvalidInputException || problem instanceof NoAnswerException) {
            err.println((problem instanceof ModelException ? "" : "vole: ") + problem.getMessage());
            return problem instanceof NoAnswerException ? NO_ANSWER : BAD_INPUT;
        }
        err.println("vole: internal error; please report it with the model and the command");
        problem.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"vole " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
