package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.Execution;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.family.Transect;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines that cross a Hopf or flip curve beside each of its points of codimension two. The cycles that are born there lead to the
 * curves that unfold from the point, so no such curve needs an asymptotic start of its own.
 */
final class Probes {
    /** A line crosses this far from the point, as a share of the rectangle, or else half way to the curve's end. */
    private static final double BESIDE = 0.03;

    /** Lines along one axis that are closer than this share would find the same. */
    private static final double SAME = 1e-4;

    private static final int MAX_LINES = 24;

    private record Line(int axis, double share) {}

    private Probes() {}

    static List<Transect> beside(
            List<CodimensionTwo> points, List<BifurcationCurve> curves, TwoParameters plane, Execution execution) {
        Rectangle rectangle = plane.rectangle;
        List<Line> lines = new ArrayList<>();
        for (BifurcationCurve curve : curves) {
            if (curve.type() == BifurcationType.HOPF || curve.type() == BifurcationType.FLIP) {
                List<double[]> places =
                        curve.points().stream().map(rectangle::place).toList();
                int[] special = IntStream.range(0, places.size())
                        .filter(k -> points.stream()
                                .anyMatch(point ->
                                        Rectangle.distance(rectangle.place(point.across(), point.up()), places.get(k))
                                                < SAME / 10))
                        .toArray();
                for (int k = 0; k < special.length; k++) {
                    Stream.of(k == 0 ? 0 : special[k - 1], k + 1 == special.length ? places.size() - 1 : special[k + 1])
                            .map(towards(places, special[k]))
                            .flatMap(Optional::stream)
                            .filter(line -> lines.stream()
                                    .noneMatch(known -> known.axis() == line.axis()
                                            && Math.abs(known.share() - line.share()) < SAME))
                            .forEachOrdered(lines::add);
                }
            }
        }
        return execution.map("Searching beside points of codimension two", Math.min(MAX_LINES, lines.size()), k -> {
            Line line = lines.get(k);
            return Transect.of(
                    plane.system,
                    rectangle,
                    line.axis(),
                    rectangle.range(1 - line.axis()).interval().at(line.share()));
        });
    }

    /** From one place of a curve towards another, the line that is most nearly perpendicular to it. */
    private static Function<Integer, Optional<Line>> towards(List<double[]> places, int from) {
        return to -> {
            int way = Integer.signum(to - from);
            double reach = Math.min(BESIDE, Rectangle.distance(places.get(from), places.get(to)) / 2);
            return IntStream.iterate(from + way, k -> k != to, k -> k + way)
                    .filter(k -> Rectangle.distance(places.get(from), places.get(k)) >= reach)
                    .mapToObj(k -> {
                        double[] chord = Doubles.plus(places.get(k), -1, places.get(k - way));
                        int axis = Math.abs(chord[0]) < Math.abs(chord[1]) ? 0 : 1;
                        return new Line(axis, places.get(k)[1 - axis]);
                    })
                    .findFirst();
        };
    }
}
