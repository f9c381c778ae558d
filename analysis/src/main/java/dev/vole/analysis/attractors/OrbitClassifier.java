package dev.vole.analysis.attractors;

import dev.vole.analysis.Execution;
import dev.vole.model.State;
import dev.vole.schemes.stepper.Stepper;
import java.util.List;
import java.util.Optional;

/** Follows orbits to their ends. Lengths are in steps of a map or time of a flow. */
interface OrbitClassifier {
    /** The label of an orbit that has reached no neighborhood. */
    int OPEN = -1;

    /** The label of an orbit that diverges or becomes undefined. */
    int ESCAPED = -2;

    /** An orbit on which a ratio's populations are below this share of the window is followed on, to see whether they die out. */
    double VANISHING = 1e-4;

    /** It may take this many times as long as the others. */
    int VANISHING_PATIENCE = 64;

    /** The classifier of a system, given the size of each variable and the rest states to keep clear of. */
    static OrbitClassifier of(Stepper stepper, double[] scale, List<State> equilibria) {
        return stepper.match(
                continuous -> new ContinuousClassifier(continuous, scale, equilibria),
                discrete -> new DiscreteClassifier(discrete, scale, equilibria));
    }

    /** How the populations fare over a length of one orbit after a transient, unless it is lost. */
    Optional<Trend> trend(double[] start, double discard, double length);

    /** Studies one orbit closely after a transient: the attractor that it lies on, if it has settled on one. */
    Optional<Neighborhood> limitSet(double[] start, double discard);

    /** For each start, the position of the neighborhood that catches its orbit within a length, or another label. */
    int[] classify(List<double[]> starts, List<Neighborhood> neighborhoods, double length, Execution execution);
}
