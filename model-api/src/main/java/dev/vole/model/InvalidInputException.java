package dev.vole.model;

/** A model or a request cannot be used as it stands. The message names the cause, for the person who typed it. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception with a message that names the cause.
     *
     * @param message what is wrong, and if possible how to mend it
     */
    public InvalidInputException(String message) {
        super(message);
    }
}
