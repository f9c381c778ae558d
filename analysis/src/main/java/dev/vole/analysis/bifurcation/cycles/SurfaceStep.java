package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.PeriodicOrbit;
import java.util.Optional;

/** The next stretch of a curve on a surface of cycles, from a cycle on a mesh adapted to it. */
sealed interface SurfaceStep permits MultiplierStep, ConnectionStep {
    /** The cycle from which it starts. */
    PeriodicOrbit from();

    /** The direction of the curve, one unit long. */
    PeriodicOrbit along();

    /** A direction across the curve. */
    PeriodicOrbit aside();

    /** The cycle of the curve at a distance, if it is found near where it was expected. The step has been cut to a share of what was meant. */
    Optional<Collocation.Patch> at(double distance, double share);
}
