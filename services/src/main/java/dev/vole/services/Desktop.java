package dev.vole.services;

import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import java.util.Optional;

/** The desktop application, which the command line finds as a service. */
public interface Desktop {
    /**
     * Opens the window, with a model or study if one is named, and returns once it is closed.
     *
     * @throws InvalidInputException if the file cannot be opened
     * @throws NoAnswerException if there is no display
     */
    void open(Optional<String> file) throws InterruptedException;
}
