package dev.vole.analysis.roots;

import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import dev.vole.model.support.Work;
import java.util.Arrays;
import java.util.Optional;

/** The interval Newton operator of Hansen and Sengupta (1981), and proofs by it that a root exists and is unique. */
final class IntervalNewton {
    /** Each attempt at a proof first widens the box by this share, so that the image can fall strictly inside. */
    private static final double INFLATION = 0.2;

    /** It is also widened by some fifty roundings, so that a box of no width has an inside. */
    private static final double RELATIVE_MARGIN = 1e-14;

    /** The same for a side at 0, far enough above underflow that products with it keep their digits. */
    private static final double ABSOLUTE_MARGIN = 1e-290;

    private static final int ATTEMPTS = 5;

    /** A box with exactly one root, and a tight box round that root. */
    @SuppressWarnings("ArrayRecordComponent")
    record Proof(Interval[] region, Interval[] enclosure) {}

    private IntervalNewton() {}

    /**
     * A box that holds every root in the given one, if the operator applies. It may have an empty side. If it lies
     * strictly inside, there is exactly one root.
     */
    static Optional<Interval[]> image(Equations equations, Interval[] box, Enclosure jacobian) {
        int n = box.length;
        if (!equations.isSquare()
                || !jacobian.isBounded()
                || !equations.values(box).continuous()) {
            return Optional.empty();
        }
        return Lu.of(Doubles.of(n * n, i -> jacobian.get(i).midpoint()), 0, n)
                .map(Lu::inverse)
                .filter(Doubles::isFinite)
                .map(inverse -> gaussSeidel(equations, box, jacobian, inverse));
    }

    private static Interval[] gaussSeidel(Equations equations, Interval[] box, Enclosure jacobian, double[] inverse) {
        int n = box.length;
        Work.spend(2L * IntervalFunction.OPERATION_COST * n * n * (n + 1));
        Interval[] centre = Boxes.around(Boxes.midpoint(box), 0);
        Enclosure residual = equations.values(centre);
        Interval[] offsets = Boxes.of(n, j -> box[j].minus(centre[j]));
        Interval[] image = box.clone();
        for (int i = 0; i < n; i++) {
            Interval rest = precondition(inverse, i, n, residual, 0, 1);
            for (int j = 0; j < n; j++) {
                if (j != i) {
                    rest = rest.plus(precondition(inverse, i, n, jacobian, j, n).times(offsets[j]));
                }
            }
            Interval pivot = precondition(inverse, i, n, jacobian, i, n);
            Interval offset =
                    pivot.contains(0) && rest.contains(0) ? Interval.ALL : solveRow(rest.negate(), pivot, offsets[i]);
            offsets[i] = offsets[i].intersect(offset);
            image[i] = centre[i].plus(offset);
            if (offsets[i].isEmpty()) {
                break;
            }
        }
        return image;
    }

    /** With 0 in the pivot the solutions form two rays; what is left of them is joined to an end, so proves nothing. */
    private static Interval solveRow(Interval right, Interval pivot, Interval current) {
        if (!pivot.contains(0)) {
            return right.over(pivot);
        }
        return right.over(pivot.intersect(Interval.NON_NEGATIVE))
                .intersect(current)
                .hull(right.over(pivot.intersect(Interval.NON_NEGATIVE.negate()))
                        .intersect(current));
    }

    /** A row of the inverse times a column that starts at an offset. */
    private static Interval precondition(double[] inverse, int row, int n, Enclosure matrix, int offset, int stride) {
        Interval sum = Interval.point(0);
        for (int k = 0; k < n; k++) {
            sum = sum.plus(Interval.point(inverse[row * n + k]).times(matrix.get(offset + k * stride)));
        }
        return sum;
    }

    /** Tries to prove that a slightly larger box than this one has exactly one root. */
    static Optional<Proof> prove(Equations equations, Interval[] box) {
        Interval[] guess = box;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Interval[] last = guess;
            Interval[] region = Boxes.of(box.length, i -> inflate(last[i].hull(box[i])));
            Optional<Interval[]> next = image(equations, region, equations.jacobian(region));
            if (next.isEmpty() || !Arrays.stream(next.get()).allMatch(Interval::isBounded)) {
                break;
            }
            Interval[] image = next.get();
            if (Boxes.all(
                    box.length, i -> region[i].lower() < image[i].lower() && image[i].upper() < region[i].upper())) {
                return Optional.of(new Proof(region, tighten(equations, image)));
            }
            guess = image;
        }
        return Optional.empty();
    }

    private static Interval inflate(Interval side) {
        return side.widen(INFLATION * side.width() + RELATIVE_MARGIN * side.magnitude() + ABSOLUTE_MARGIN);
    }

    private static Interval[] tighten(Equations equations, Interval[] box) {
        Interval[] image = image(equations, box, equations.jacobian(box)).orElse(box);
        Interval[] tighter = Boxes.of(box.length, i -> box[i].intersect(image[i]));
        boolean settled = Boxes.isNarrow(tighter, RELATIVE_MARGIN, ABSOLUTE_MARGIN) || !Boxes.hasShrunk(box, tighter);
        return settled ? tighter : tighten(equations, tighter);
    }
}
