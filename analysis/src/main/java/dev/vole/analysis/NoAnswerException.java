package dev.vole.analysis;

/** The request makes sense but the computation has no answer, as when an orbit diverges. */
public class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception with a message that says why.
     *
     * @param message why there is no answer, and what might give one
     */
    public NoAnswerException(String message) {
        super(message);
    }
}
