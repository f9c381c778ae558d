package dev.vole.analysis.attractors;

import dev.vole.schemes.orbit.Segment;
import dev.vole.schemes.orbit.batch.OrbitObserver;
import java.util.function.Predicate;

/**
 * Watches an orbit that is to be summarised over its later half, and stops it early if it is seen to have settled. Looking
 * costs more than stepping, so before that half it is only glanced at, each time after twice as long.
 */
final class Glances implements OrbitObserver {
    /** The first glance ends after this share of the time, and each lasts half as long as that. */
    private static final double FIRST = 1.0 / 16;

    private final int dimension;
    private final double time;
    private final Predicate<Trend> settled;

    /** The time at which the present summary ends. */
    private double end;

    private OrbitSummary summary;

    /** For an orbit of some length, given what shows that it has settled. */
    Glances(int dimension, double time, Predicate<Trend> settled) {
        this.dimension = dimension;
        this.time = time;
        this.settled = settled;
        this.end = FIRST * time;
        this.summary = next();
    }

    private OrbitSummary next() {
        double length = end < time ? FIRST * time / 2 : time / 2;
        return new OrbitSummary(dimension, end - length, length);
    }

    @Override
    public double from() {
        return summary.from();
    }

    @Override
    public boolean see(Segment segment) {
        summary.see(segment);
        if (segment.to() < end || end == time) {
            return true;
        }
        if (settled.test(summary.trend)) {
            return false;
        }
        end *= 2;
        summary = next();
        return true;
    }

    /** The glance at which the orbit had settled, or else its later half. */
    OrbitSummary summary() {
        return summary;
    }

    boolean stoppedEarly() {
        return end < time;
    }
}
