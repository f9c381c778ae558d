package dev.vole.analysis.bifurcation.branches;

import dev.vole.analysis.stability.Stability;
import dev.vole.model.support.Doubles;
import java.util.EnumSet;
import java.util.Set;

/** The step of a branch from one computed point to the next. */
public final class BranchStep {
    private BranchStep() {}

    public static boolean crosses(double from, double to, double value) {
        return (from <= value) != (to <= value);
    }

    /** One end may be the bifurcation itself. */
    public static boolean isStable(Stability from, Stability to) {
        Set<Stability> ends = EnumSet.of(from, to);
        return ends.contains(Stability.SINK) && !ends.contains(Stability.SADDLE) && !ends.contains(Stability.SOURCE);
    }

    public static double[] between(double from, double[] first, double to, double[] second, double value) {
        return Doubles.plus(first, (value - from) / (to - from), Doubles.plus(second, -1, first));
    }
}
