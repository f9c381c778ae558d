package dev.vole.services;

import dev.vole.analysis.Execution;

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
}
