package dev.vole.cli;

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
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The {@code vole} command. */
public final class Main {
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;
    private static final int INTERNAL_ERROR = 70;

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] given) {
        String[] arguments = Logging.withoutFlag(given);
        boolean window = arguments.length == 0 ? hasDisplay() : arguments[0].equals("workbench");
        Logging.start(arguments.length < given.length, window);
        if (!window) {
            System.setProperty("java.awt.headless", "true");
        }
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        System.exit(
                window
                        ? runOn(out, System.err, arguments.length == 0 ? new String[] {"workbench"} : arguments)
                        : Stages.timed("The whole command", () -> runOn(out, System.err, arguments)));
    }

    /** Runs a command on the standard streams, and makes a failed write its failure. */
    static int runOn(OutputStream standardOut, OutputStream standardErr, String... arguments) {
        WatchedStream output = new WatchedStream(standardOut);
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(standardErr, StandardCharsets.UTF_8), true);
        int status = run(out, err, arguments);
        try {
            output.finish();
            return status;
        } catch (IOException e) {
            err.println("vole: cannot write to standard output: " + OutputFile.reason(e));
            return status == 0 ? BAD_INPUT : status;
        }
    }

    private static boolean hasDisplay() {
        return System.getProperty("os.name", "").matches("(Windows|Mac).*")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = CommandLines.startingWith(arguments.length == 0 ? "" : arguments[0]);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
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
}
