package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import java.util.List;
import java.util.Optional;

/** Follows orbits to their ends. Lengths are in steps of a map or time of a flow. */
interface Explorer {
    /** The label of an orbit that has reached no trap. */
    int OPEN = -1;

    /** The label of an orbit that diverges or becomes undefined. */
    int ESCAPED = -2;

    /** Studies one orbit closely after a transient: the attractor that it lies on, if it has settled on one. */
    Optional<Trap> scout(double[] start, double discard);

    /** For each start, the position of the trap that catches its orbit within a length, or another label. */
    int[] sort(List<double[]> starts, List<Trap> traps, double length, Execution execution);
}
