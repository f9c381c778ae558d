package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;

/** Counts the roots of a characteristic matrix to the right of a line, by the argument principle. */
final class RootCount {
    /** The most, in radians, that the determinant or any exp(-λτ) may change in a step along the line. */
    private static final double TURN = 0.5;

    private static final int MAX_STEPS = 100_000;

    private RootCount() {}

    /** No root with at least some real part is larger than this, by Perron's theorem. It does not depend on the units. */
    static double radius(CharacteristicMatrix matrix, double line) {
        double[] bound = matrix.absolute().sum(term -> Math.exp(-line * term.delay()));
        return Doubles.isFinite(bound)
                ? Eigenvalues.blocks(bound, matrix.size()).stream()
                        .flatMap(block -> Eigenvalues.ofBlock(bound, matrix.size(), block).stream())
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow()
                : Double.POSITIVE_INFINITY;
    }

    /**
     * The contour runs up the line and returns on an arc so large that the argument of det Δ stays within a quarter of a turn
     * of that of λⁿ. Its lower half is the mirror image. There is no count if the line is too long, or meets a root.
     */
    static OptionalInt rightOf(CharacteristicMatrix matrix, double line) {
        int n = matrix.size();
        double top = (n + 1) * radius(matrix, line);
        double longest = TURN
                / matrix.terms().stream()
                        .mapToDouble(CharacteristicMatrix.Term::delay)
                        .max()
                        .orElseThrow();
        Complex value = matrix.determinant(new Complex(line));
        double height = 0;
        double turned = 0;
        double step = Math.min(longest, top) / MAX_STEPS;
        for (int tried = 0; height < top; tried++) {
            if (tried > MAX_STEPS || top > MAX_STEPS * longest) {
                return OptionalInt.empty();
            }
            Complex next = matrix.determinant(new Complex(line, height + step));
            Complex change = next.divide(value).log();
            if (change.abs() <= TURN) {
                height += step;
                turned += change.getImaginary();
                value = next;
                step = Math.min(longest, 2 * step);
            } else {
                step /= 2;
            }
        }
        double angle = n * Math.atan2(height, line);
        double arc = angle + Math.IEEEremainder(value.getArgument() - angle, 2 * Math.PI);
        return OptionalInt.of((int) Math.round((arc - turned) / Math.PI));
    }
}
