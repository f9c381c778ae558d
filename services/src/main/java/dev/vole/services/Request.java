package dev.vole.services;

import dev.vole.analysis.Execution;
import dev.vole.model.support.Stages;
import java.util.Locale;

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

    /** {@return the answer of {@link #run}, which is logged as a stage} */
    default R runLogged(Execution execution) {
        String words = getClass().getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", " ");
        return Stages.timed("Answering the " + words.toLowerCase(Locale.ROOT), () -> run(execution));
    }
}
