package dev.vole.analysis.continuation;

import dev.vole.analysis.Expressions;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;

/** The points with no coordinate beyond a reach, in steps of one size. */
record Square(double reach, double unit) implements Region {
    @Override
    public boolean contains(double[] point) {
        return Doubles.largest(point) <= reach;
    }

    @Override
    public double[] clamp(double[] point) {
        return Doubles.of(point.length, i -> new Interval(-reach, reach).clamp(point[i]));
    }

    @Override
    public double[] units(double[] point) {
        return Doubles.of(point.length, i -> unit);
    }

    /** The curve on which a function of x and p vanishes. */
    Curve trace(String function, double x, double p) {
        return PseudoArclength.trace(Expressions.equations(function, "x; p"), this, new double[] {x, p})
                .orElseThrow();
    }
}
