package dev.vole.analysis.continuation;

/** Where a curve is wanted, and how finely. */
public interface Region {
    /** {@return whether a point is inside} */
    boolean contains(double[] point);

    /** {@return the point inside that is nearest to one on or just past the edge} */
    double[] clamp(double[] point);

    /** {@return for each coordinate, the most that it should change in one step from this point} */
    double[] units(double[] point);
}
