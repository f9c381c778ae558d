package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.continuation.Region;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.function.ToDoubleFunction;

/**
 * A region whose steps shrink as a cycle nears a shorter one. A longer step would pass through that, and the curve would then retrace
 * itself through the other states of the same cycles.
 *
 * @param whole the region
 * @param gap how far the cycle at a point is from a shorter one, relative to the typical sizes
 */
record CautiousRegion(Region whole, ToDoubleFunction<double[]> gap) implements Region {
    /** A whole step may change the gap by about half of this. */
    private static final double NEAR = 0.25;

    /** The curve ends at this gap, where its equations are still far from singular. */
    private static final double MET = 2e-3;

    @Override
    public boolean contains(double[] point) {
        return whole.contains(point) && gap.applyAsDouble(point) > MET;
    }

    @Override
    public double[] clamp(double[] point) {
        return whole.clamp(point);
    }

    @Override
    public double[] units(double[] point) {
        return Doubles.times(new Interval(MET / NEAR, 1).clamp(gap.applyAsDouble(point) / NEAR), whole.units(point));
    }
}
