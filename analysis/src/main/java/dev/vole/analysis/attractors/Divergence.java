package dev.vole.analysis.attractors;

import dev.vole.analysis.dynamics.Dynamics;
import dev.vole.analysis.dynamics.Need;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.ModelSystem;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Vectors;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.stream.Stream;

/** What the divergence of a flow rules out. */
final class Divergence {
    /** An orbit spans its attractor's range but for this share. */
    private static final double MARGIN = 0.05;

    private Divergence() {}

    /**
     * Whether a flow of three variables is proved to have no invariant torus within some ranges. Such a torus would enclose a
     * volume that neither grows nor shrinks, so the divergence could not keep one sign there.
     */
    static boolean excludesTorus(ModelSystem whole, List<Interval> ranges) {
        DynamicalSystem flow = whole.skeleton();
        if (flow.dimension() != 3 || flow.isForced() || !Dynamics.of(whole).has(Need.CONTINUITY)) {
            return false;
        }
        Expr divergence = Expr.sum(Vectors.combine(flow.rates(), flow.stateSymbols(), Expr::derivative));
        Interval[] box = Stream.concat(
                        ranges.stream().map(range -> range.widen(MARGIN * range.width())),
                        flow.parameterPoints().values().stream())
                .toArray(Interval[]::new);
        Interval bounds = IntervalFunction.of(
                        List.of(divergence), Graph.concat(flow.stateSymbols(), flow.parameterSymbols()))
                .evaluate(box)
                .get(0);
        return !bounds.isEmpty() && !bounds.contains(0);
    }
}
