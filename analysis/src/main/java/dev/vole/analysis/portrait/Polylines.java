package dev.vole.analysis.portrait;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Curves in the plane, each a list of its vertices. */
final class Polylines {
    /** Thinning leaves out at most so many vertices in a row, which bounds its work, and keeps each chord below a length. */
    private static final int MAX_SKIPPED = 50;

    private static final double LONGEST = 0.04;

    private Polylines() {}

    static double[] between(double[] from, double[] to, double share) {
        return new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])};
    }

    static double length(List<double[]> curve, PlanarMap map) {
        double length = 0;
        for (int k = 1; k < curve.size(); k++) {
            length += map.distance(curve.get(k - 1), curve.get(k));
        }
        return length;
    }

    /** The runs of two or more vertices that pass a test. */
    static List<List<double[]>> within(List<double[]> curve, Predicate<double[]> test) {
        List<List<double[]>> runs = new ArrayList<>();
        int from = 0;
        for (int k = 0; k <= curve.size(); k++) {
            if (k == curve.size() || !test.test(curve.get(k))) {
                if (k - from > 1) {
                    runs.add(curve.subList(from, k));
                }
                from = k + 1;
            }
        }
        return runs;
    }

    /** The curve without the vertices that its chords pass within the map's tolerance. */
    static List<double[]> thinned(List<double[]> curve, PlanarMap map) {
        List<double[]> kept = new ArrayList<>(List.of(curve.get(0)));
        List<double[]> skipped = new ArrayList<>();
        for (double[] point : curve.subList(1, curve.size())) {
            if (!skipped.isEmpty() && !passes(kept.get(kept.size() - 1), point, skipped, map)) {
                kept.add(skipped.get(skipped.size() - 1));
                skipped.clear();
            }
            // Of vertices that are one to the eye only the last is looked at again.
            if (skipped.size() > 1 && map.distance(skipped.get(skipped.size() - 2), point) < map.tolerance()) {
                skipped.remove(skipped.size() - 1);
            }
            skipped.add(point);
        }
        kept.add(curve.get(curve.size() - 1));
        return kept;
    }

    private static boolean passes(double[] from, double[] to, List<double[]> points, PlanarMap map) {
        double length = map.distance(from, to);
        if (points.size() > MAX_SKIPPED || length > LONGEST) {
            return false;
        }
        for (double[] point : points) {
            if (map.distance(point, between(from, to, length > 0 ? Math.min(1, map.distance(from, point) / length) : 0))
                    > map.tolerance()) {
                return false;
            }
        }
        return true;
    }
}
