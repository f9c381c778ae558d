package dev.vole.services;

import dev.vole.analysis.Execution;
import dev.vole.analysis.NoAnswerException;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A question about a model, complete enough to answer.
 *
 * @param <R> the kind of answer
 */
public interface Request<R extends Result> {
    /**
     * {@return the answer}
     *
     * @throws InvalidInputException if the question makes no sense for this model
     * @throws NoAnswerException if the computation has no answer at all
     */
    R run(Execution execution);

    /** {@return the same} A long computation that can be watched gives a listener what is done so far, on the calling thread. */
    default R run(Execution execution, Consumer<Result> soFar) {
        return run(execution);
    }

    /** {@return the answer of {@link #run}, which is logged as a stage} */
    default R runLogged(Execution execution) {
        return runLogged(execution, part -> {});
    }

    /** {@return the same, with a listener} */
    default R runLogged(Execution execution, Consumer<Result> soFar) {
        String words = getClass().getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", " ");
        return Stages.timed("Answering the " + words.toLowerCase(Locale.ROOT), () -> run(execution, soFar));
    }
}
