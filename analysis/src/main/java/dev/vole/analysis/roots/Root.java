package dev.vole.analysis.roots;

import dev.vole.model.interval.Interval;

/**
 * An isolated root.
 *
 * @param point the best estimate
 * @param enclosure a box that holds it, if it is proved; else the spread of the estimates
 * @param proved whether it is proved to exist and to be simple
 */
@SuppressWarnings("ArrayRecordComponent")
public record Root(double[] point, Interval[] enclosure, boolean proved) {}
