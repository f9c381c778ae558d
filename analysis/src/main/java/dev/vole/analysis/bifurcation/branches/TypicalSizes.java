package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;

/** The size of each variable along branches, against which distances are judged. */
public final class TypicalSizes {
    /** A smaller value is the rounding error of 0. */
    private static final double ZERO = 1e-12;

    private TypicalSizes() {}

    /** For each variable the median of its nonzero sizes on the branches, or failing that its start. */
    public static double[] of(Bifurcations found, DynamicalSystem system) {
        State start = system.start();
        return Doubles.of(system.dimension(), i -> {
            double[] sizes = found.branches().stream()
                    .filter(branch -> !branch.spurious())
                    .flatMap(branch -> branch.points().stream())
                    .mapToDouble(point -> Math.abs(point.state().get(i)))
                    .filter(size -> size > ZERO)
                    .sorted()
                    .toArray();
            return sizes.length > 0 ? sizes[sizes.length / 2] : start.get(i) != 0 ? Math.abs(start.get(i)) : 1;
        });
    }
}
