package dev.vole.analysis.faces;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import dev.vole.schemes.stepper.Stepper;
import java.util.Arrays;

/** Who is left in the long run, which in a large web is the best guess at the equilibrium that matters. */
final class Community {
    /** Units of time for a flow, and steps for a map. */
    private static final int LENGTH = 4000;

    /** A species whose mean is below this share of the largest is on its way out. */
    private static final double RARE = 1e-7;

    private Community() {}

    /** The mean over the later half of the orbit from the start, with exactly 0 for the species that are lost. */
    static State of(DynamicalSystem system) {
        Orbit orbit = Stepper.of(system).trace(LENGTH);
        double[] mean = Doubles.of(
                system.dimension(),
                i -> Arrays.stream(orbit.values(i), orbit.size() / 2, orbit.size())
                        .average()
                        .orElseThrow());
        double[] last = orbit.last().toArray();
        double[] middle = orbit.state(orbit.size() / 2).toArray();
        double least = RARE * Doubles.largest(mean);
        return system.state(Doubles.of(
                mean.length,
                i -> Math.abs(mean[i]) < least || (Math.abs(last[i]) < least && Math.abs(last[i]) < Math.abs(middle[i]))
                        ? 0
                        : mean[i]));
    }
}
