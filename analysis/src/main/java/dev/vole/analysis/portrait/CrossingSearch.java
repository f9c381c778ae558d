package dev.vole.analysis.portrait;

import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds where the stable pieces of some manifolds cross the unstable ones. */
final class CrossingSearch {
    /** Segments are compared in runs of this many, by their boxes first. */
    private static final int RUN = 24;
    /** Chords at a smaller angle than this, or than their curves turn beside them, may belong to one and the same curve. */
    private static final double LEAST_ANGLE = 0.01;
    /** Crossings this close, as a share of the window, are one; and one as close as the next to a saddle is the saddle. */
    private static final double SAME = 2e-5;

    private static final double AT_SADDLE = 1e-3;

    /** Some segments of a piece, which has its vertices in sides of the window. */
    private record Run(Manifolds.Piece piece, List<double[]> curve, int from, int to, Interval across, Interval up) {}

    private final Window window;
    private final List<double[]> saddles;
    private final List<Manifolds.Crossing> found = new ArrayList<>();
    private final Set<List<Object>> places = new HashSet<>();

    private CrossingSearch(List<Manifolds.Piece> pieces, Window window) {
        this.window = window;
        this.saddles = pieces.stream()
                .map(Manifolds.Piece::saddle)
                .distinct()
                .map(this::scaled)
                .toList();
    }

    static List<Manifolds.Crossing> among(List<Manifolds.Piece> pieces, Window window) {
        CrossingSearch search = new CrossingSearch(pieces, window);
        List<Run> stable = search.runs(pieces, true);
        for (Run leaving : search.runs(pieces, false)) {
            Cancellation.check();
            Work.spend(4L * stable.size());
            for (Run arriving : stable) {
                if (overlap(leaving.across(), arriving.across()) && overlap(leaving.up(), arriving.up())) {
                    search.compare(leaving, arriving);
                }
            }
        }
        return List.copyOf(search.found);
    }

    private static boolean overlap(Interval first, Interval second) {
        return first.lower() <= second.upper() && second.lower() <= first.upper();
    }

    private double[] scaled(State state) {
        return Doubles.of(
                2, i -> (state.get(i) - window.side(i).lower()) / window.side(i).width());
    }

    private List<Run> runs(List<Manifolds.Piece> pieces, boolean stable) {
        List<Run> runs = new ArrayList<>();
        for (Manifolds.Piece piece : pieces) {
            List<double[]> curve = piece.stable() == stable
                    ? piece.points().stream().map(this::scaled).toList()
                    : List.of();
            for (int from = 0; from < curve.size() - 1; from += RUN) {
                int to = Math.min(from + RUN, curve.size() - 1);
                List<double[]> part = curve.subList(from, to + 1);
                IntFunction<Interval> extent = i ->
                        part.stream().map(point -> Interval.point(point[i])).reduce(Interval.EMPTY, Interval::hull);
                runs.add(new Run(piece, curve, from, to, extent.apply(0), extent.apply(1)));
            }
        }
        return runs;
    }

    private void compare(Run leaving, Run arriving) {
        Work.spend(15L * RUN * RUN);
        for (int i = leaving.from(); i < leaving.to(); i++) {
            double[] a = leaving.curve().get(i);
            double[] b = leaving.curve().get(i + 1);
            for (int j = arriving.from(); j < arriving.to(); j++) {
                double[] c = arriving.curve().get(j);
                double[] d = arriving.curve().get(j + 1);
                double first = area(c, d, a);
                double second = area(c, d, b);
                if (first * second <= 0
                        && first != second
                        && area(a, b, c) * area(a, b, d) <= 0
                        && angle(a, b, c, d) > LEAST_ANGLE + turn(leaving.curve(), i) + turn(arriving.curve(), j)) {
                    add(Polylines.between(a, b, first / (first - second)), leaving.piece(), arriving.piece());
                }
            }
        }
    }

    /** Twice the signed area of a triangle. */
    private static double area(double[] a, double[] b, double[] c) {
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    }

    /** The acute angle between two lines. */
    private static double angle(double[] a, double[] b, double[] c, double[] d) {
        return Math.atan2(
                Math.abs(area(a, b, d) - area(a, b, c)),
                Math.abs((b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1])));
    }

    /** How far the direction of a segment may be from that of its curve: the larger turn at its two ends. */
    private static double turn(List<double[]> curve, int segment) {
        return IntStream.of(segment - 1, segment + 1)
                .filter(k -> k >= 0 && k + 1 < curve.size())
                .mapToDouble(k -> angle(curve.get(k), curve.get(k + 1), curve.get(segment), curve.get(segment + 1)))
                .max()
                .orElse(0);
    }

    private void add(double[] place, Manifolds.Piece leaving, Manifolds.Piece arriving) {
        double[] point = Doubles.of(
                2, i -> window.side(i).lower() + place[i] * window.side(i).width());
        if (window.contains(point, 0)
                && saddles.stream().allMatch(saddle -> Doubles.norm(Doubles.plus(place, -1, saddle)) > AT_SADDLE)
                && places.add(List.of(
                        Math.round(place[0] / SAME),
                        Math.round(place[1] / SAME),
                        leaving.saddle(),
                        arriving.saddle()))) {
            found.add(new Manifolds.Crossing(
                    new State(leaving.saddle().names(), point), leaving.saddle(), arriving.saddle()));
        }
    }
}
