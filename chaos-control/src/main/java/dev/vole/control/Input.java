package dev.vole.control;

import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.support.Numbers;

/** What a feedback law changes. */
public sealed interface Input {
    /** {@return the name of the parameter or variable} */
    String name();

    /**
     * A parameter, changed a little and only near the target (Ott, Grebogi and Yorke 1990).
     *
     * @param name the parameter
     * @param limit the largest change
     */
    record Perturbation(String name, double limit) implements Input {
        /** The usual limit, as a share of the parameter's value. */
        private static final double SMALL = 0.05;

        /**
         * Checks the limit.
         *
         * @param name the parameter
         * @param limit the largest change
         * @throws InvalidInputException if the limit is not positive and finite
         */
        public Perturbation {
            if (!(limit > 0) || Double.isInfinite(limit)) {
                throw new InvalidInputException("the limit must be positive, not " + Numbers.exact(limit));
            }
        }

        /**
         * {@return changes of up to 5% of a parameter's value, or of up to 0.05 if it is 0}
         *
         * @param parameter the parameter to change, at its nominal value
         */
        public static Perturbation of(Parameter parameter) {
            return new Perturbation(
                    parameter.name(),
                    Numbers.round(SMALL * (parameter.value() == 0 ? 1 : Math.abs(parameter.value())), 12));
        }
    }

    /**
     * An amount added to or taken from a variable's next value.
     *
     * @param name the variable
     */
    record Stocking(String name) implements Input {}
}
