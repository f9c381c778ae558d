package dev.vole.schemes;

import java.util.OptionalInt;
import java.util.Set;

/**
 * What is known about a scheme before it meets a flow.
 *
 * @param name the name by which users ask for it
 * @param order its order of accuracy, if that is known beforehand
 * @param description what it does, in a line
 * @param guarantees what it keeps at every step
 * @param caveat how it is known to fail, as a clause, or an empty string
 */
public record SchemeInfo(String name, OptionalInt order, String description, Set<Guarantee> guarantees, String caveat) {
    /**
     * Copies the guarantees.
     *
     * @param name the name by which users ask for it
     * @param order its order of accuracy, if that is known beforehand
     * @param description what it does, in a line
     * @param guarantees what it keeps at every step
     * @param caveat how it is known to fail, as a clause, or an empty string
     */
    public SchemeInfo {
        guarantees = Set.copyOf(guarantees);
    }

    /**
     * {@return the information on a scheme of known order, with no caveat}
     *
     * @param name the name by which users ask for it
     * @param order its order of accuracy
     * @param description what it does, in a line
     * @param guarantees what it keeps at every step
     * @throws IllegalArgumentException if a guarantee is given twice
     */
    public static SchemeInfo of(String name, int order, String description, Guarantee... guarantees) {
        return new SchemeInfo(name, OptionalInt.of(order), description, Set.of(guarantees), "");
    }

    /**
     * {@return the same with a caveat}
     *
     * @param clause how the scheme is known to fail, worded to follow "but"
     */
    public SchemeInfo but(String clause) {
        return new SchemeInfo(name, order, description, guarantees, clause);
    }
}
