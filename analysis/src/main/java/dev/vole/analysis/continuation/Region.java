package dev.vole.analysis.continuation;

import java.util.function.Predicate;

/** Where a curve is wanted, and how finely. */
public interface Region {
    /** {@return whether a point is inside} */
    boolean contains(double[] point);

    /** {@return the point inside that is nearest to one on or just past the edge} */
    double[] clamp(double[] point);

    /** {@return for each coordinate, the most that it should change in one step from this point} */
    double[] units(double[] point);

    /** {@return the part of this region that meets a condition, with the same edges and steps} */
    default Region where(Predicate<double[]> condition) {
        Region whole = this;
        return new Region() {
            @Override
            public boolean contains(double[] point) {
                return whole.contains(point) && condition.test(point);
            }

            @Override
            public double[] clamp(double[] point) {
                return whole.clamp(point);
            }

            @Override
            public double[] units(double[] point) {
                return whole.units(point);
            }
        };
    }
}
