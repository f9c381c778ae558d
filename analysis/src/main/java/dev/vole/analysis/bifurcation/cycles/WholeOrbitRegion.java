package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.continuation.Region;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The part of a region that holds every state of a map's cycle, so that a branch ends alike from whichever it is followed.
 *
 * @param whole the region
 * @param turn the points of the region's space that the cycle through one of them visits after it
 */
record WholeOrbitRegion(Region whole, Function<double[], Stream<double[]>> turn) implements Region {
    @Override
    public boolean contains(double[] point) {
        return whole.contains(point) && turn.apply(point).allMatch(whole::contains);
    }

    @Override
    public double[] clamp(double[] point) {
        return whole.clamp(point);
    }

    @Override
    public double[] units(double[] point) {
        return whole.units(point);
    }
}
