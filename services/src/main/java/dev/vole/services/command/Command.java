package dev.vole.services.command;

import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import java.io.IOException;

/**
 * The one declaration of a command.
 *
 * @param usage its name, help, arguments and options
 * @param action what it does
 */
public record Command(Usage usage, Action action) {
    /** What a command does. */
    public interface Action {
        /** Does it, and prints or saves the answer. */
        void run(Invocation call) throws IOException, InterruptedException;
    }

    /**
     * Checks the value of each option, and runs the command.
     *
     * @param given its options, and its arguments under their names
     * @throws InvalidInputException if the options, the input or a file to write are unfit
     * @throws NoAnswerException if the computation has no answer, or only the part of one that has been printed
     */
    public void run(Options given, Terminal terminal) throws IOException, InterruptedException {
        usage.checkValues(given);
        action.run(new Invocation(given, terminal));
    }
}
