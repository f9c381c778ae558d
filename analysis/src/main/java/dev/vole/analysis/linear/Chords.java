package dev.vole.analysis.linear;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;

/** Where points lie beside the straight line between two others. */
public final class Chords {
    private Chords() {}

    /** {@return the share of the way along a chord at which a point is nearest} */
    public static double foot(double[] from, double[] to, double[] point) {
        double[] chord = Doubles.plus(to, -1, from);
        return new Interval(0, 1)
                .clamp(Doubles.dot(Doubles.plus(point, -1, from), chord)
                        / (Doubles.dot(chord, chord) + Double.MIN_NORMAL));
    }

    /** {@return the distance of a point from a chord} */
    public static double distance(double[] from, double[] to, double[] point) {
        return Doubles.norm(
                Doubles.plus(Doubles.plus(from, -1, point), foot(from, to, point), Doubles.plus(to, -1, from)));
    }
}
