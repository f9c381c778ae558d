package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.CurveEnd;
import dev.vole.analysis.bifurcation.CurveEnd.Reason;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names the ends of curves by the points of codimension two that they meet. */
final class CurveEnds {
    /** A curve of equilibria ends in a point that is this near, as a share of the rectangle. */
    private static final double AT_POINT = 1e-4;

    /** A cycle is not followed until it has shrunk to nothing, so its curve may stop this far short. */
    private static final double SHORT_OF_POINT = 2e-2;

    /** The chords of a curve are within this share of the rectangle of it. */
    private static final double ON_CURVE = 1e-3;

    /** The states must agree too, to this share of the typical sizes and their own. */
    private static final double SAME_STATE = 0.05;

    private CurveEnds() {}

    /** The curve with each end that lies at one of some points named for it, and taken all the way there. */
    static BifurcationCurve named(
            BifurcationCurve curve, List<CodimensionTwo> points, Rectangle rectangle, double[] typical) {
        BifurcationCurve named = curve;
        for (int end = 0; end < 2; end++) {
            Reason reason = curve.ends().get(end).reason();
            BifurcationCurve.Point last = curve.pointAtEnd(end);
            boolean shrinks = reason == Reason.EQUILIBRIUM || reason == Reason.SHORTER_CYCLE;
            double[] state = last.state().toArray();
            double[] sizes = Doubles.of(state.length, i -> typical[i] + Math.abs(state[i]));
            ToDoubleFunction<CodimensionTwo> gap =
                    point -> Rectangle.distance(rectangle.place(last), rectangle.place(point.across(), point.up()));
            Optional<CodimensionTwo> met = points.stream()
                    .filter(point -> reason != Reason.RANGE && reason != Reason.CLOSED)
                    .filter(point -> gap.applyAsDouble(point) < (shrinks ? SHORT_OF_POINT : AT_POINT))
                    // The states of a map's cycle come in any order.
                    .filter(point ->
                            point.period() > 1 || Doubles.distance(point.state().toArray(), state, sizes) < SAME_STATE)
                    .min(Comparator.comparingDouble(gap));
            if (met.isPresent()) {
                CodimensionTwo point = met.get();
                named = extended(
                        named,
                        end,
                        shrinks
                                ? List.of(new BifurcationCurve.Point(
                                        point.across(), point.up(), point.state(), last.attracting()))
                                : List.of(),
                        new CurveEnd(Reason.POINT, met));
            }
        }
        return named;
    }

    /** A connecting orbit that cannot be followed where a fold curve passes has lost its saddle to that fold. */
    static BifurcationCurve atFolds(BifurcationCurve curve, List<BifurcationCurve> all, Rectangle rectangle) {
        BifurcationCurve named = curve;
        for (int end = 0; end < 2; end++) {
            BifurcationCurve.Point last = curve.pointAtEnd(end);
            if (curve.type() == BifurcationType.HOMOCLINIC
                    && Set.of(Reason.STALLED, Reason.LIMIT, Reason.UNBOUNDED_PERIOD)
                            .contains(curve.ends().get(end).reason())
                    && all.stream()
                            .anyMatch(fold -> fold.type() == BifurcationType.FOLD
                                    && !fold.cycle()
                                    && rectangle.distance(fold, last) < ON_CURVE)) {
                named = extended(named, end, List.of(), CurveEnd.of(Reason.SADDLE_NODE));
            }
        }
        return named;
    }

    /** The curve with further points, given outward from one of its ends, and another reason for that end. */
    static BifurcationCurve extended(
            BifurcationCurve curve, int end, List<BifurcationCurve.Point> further, CurveEnd reason) {
        List<BifurcationCurve.Point> points = new ArrayList<>(curve.points());
        further.forEach(point -> points.add(end == 0 ? 0 : points.size(), point));
        List<CurveEnd> ends = new ArrayList<>(curve.ends());
        ends.set(end, reason);
        return new BifurcationCurve(
                curve.type(), List.copyOf(points), curve.cycle(), curve.period(), List.copyOf(ends));
    }

    /** The pieces of a closed curve, with the two that meet at its seam made one. */
    static List<BifurcationCurve> joined(List<BifurcationCurve> pieces) {
        if (pieces.size() < 2 || pieces.get(0).ends().get(0).reason() != Reason.CLOSED) {
            return pieces;
        }
        BifurcationCurve first = pieces.get(0);
        List<BifurcationCurve> joined = new ArrayList<>(pieces.subList(1, pieces.size() - 1));
        joined.add(extended(
                pieces.get(pieces.size() - 1),
                1,
                first.points().subList(1, first.points().size()),
                first.ends().get(1)));
        return joined;
    }

    /** The ends at which a curve could not be followed. */
    static Stream<BifurcationCurve.Point> stalls(BifurcationCurve curve) {
        return IntStream.of(0, 1)
                .filter(end -> Set.of(Reason.STALLED, Reason.LIMIT)
                        .contains(curve.ends().get(end).reason()))
                .mapToObj(curve::pointAtEnd);
    }
}
