package dev.vole.analysis.roots;

import java.util.List;
import java.util.Optional;

/**
 * What a search of a box found.
 *
 * @param isolated the isolated roots
 * @param family a set of roots that are not isolated, if one was met
 * @param complete whether it is proved that there is no other root in the box
 */
public record Roots(List<Root> isolated, Optional<Family> family, boolean complete) {
    /**
     * A curve or surface of roots.
     *
     * @param member one of them
     * @param dimension 1 for a curve, 2 for a surface
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Family(double[] member, int dimension) {}
}
