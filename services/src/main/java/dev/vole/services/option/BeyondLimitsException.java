package dev.vole.services.option;

import dev.vole.model.InvalidInputException;

/** A well-formed value that lies beyond its option's {@link Limits}. */
public final class BeyondLimitsException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    BeyondLimitsException(String message) {
        super(message);
    }
}
