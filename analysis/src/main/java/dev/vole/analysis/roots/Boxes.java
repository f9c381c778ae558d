package dev.vole.analysis.roots;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Boxes, held as one interval for each unknown. */
public final class Boxes {
    /** A side narrowed to less than this share of its width makes another round of narrowing worth its cost. */
    private static final double CONTRACTION = 0.7;

    /** A coordinate near 0 has no size of its own, and is measured in this share of the largest. */
    private static final double LEAST_UNIT = 1e-3;

    private Boxes() {}

    /** {@return the box with the given sides} */
    public static Interval[] of(int length, IntFunction<Interval> side) {
        Interval[] box = new Interval[length];
        Arrays.setAll(box, side);
        return box;
    }

    /** {@return the box within a relative distance of a point} */
    public static Interval[] around(double[] point, double radius) {
        return of(point.length, i -> Interval.point(point[i]).widen(radius * Math.abs(point[i])));
    }

    /** {@return a box followed by some exact values} */
    public static Interval[] concat(Interval[] box, double[] values) {
        return of(box.length + values.length, i -> i < box.length ? box[i] : Interval.point(values[i - box.length]));
    }

    /** {@return whether a point lies in a box} */
    public static boolean contains(Interval[] box, double[] point) {
        return all(box.length, i -> box[i].contains(point[i]));
    }

    static double[] midpoint(Interval[] box) {
        return Doubles.of(box.length, i -> box[i].midpoint());
    }

    static boolean contains(Interval[] outer, Interval[] inner) {
        return all(outer.length, i -> outer[i].contains(inner[i]));
    }

    static boolean meet(Interval[] first, Interval[] second) {
        return all(first.length, i -> !first[i].intersect(second[i]).isEmpty());
    }

    static boolean all(int length, IntPredicate test) {
        for (int i = 0; i < length; i++) {
            if (!test.test(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether every side is within a relative width, or within an absolute one. */
    static boolean isNarrow(Interval[] box, double relative, double absolute) {
        return all(box.length, i -> box[i].width() <= Math.max(relative * box[i].magnitude(), absolute));
    }

    /** Whether some side has lost a good part of its width. */
    static boolean hasShrunk(Interval[] before, Interval[] after) {
        return !all(before.length, i -> after[i].width() >= CONTRACTION * before[i].width());
    }

    /** {@return a natural unit for each coordinate of a point: its own size, or for one near 0 a share of the largest} */
    public static double[] units(double[] point) {
        double largest = Doubles.largest(point);
        return Doubles.of(point.length, i -> Math.abs(point[i]) + (largest > 0 ? LEAST_UNIT * largest : 1));
    }
}
