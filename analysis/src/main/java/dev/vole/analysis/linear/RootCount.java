package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Counts the roots of a characteristic matrix to the right of a line, by the argument principle. */
final class RootCount {
    /** The most, in radians, that the determinant or any exp(-λτ) may change in a step along the line. */
    private static final double TURN = 0.5;

    private static final int MAX_STEPS = 100_000;

    private RootCount() {}

    /** The Perron root of a matrix with no negative entry. It does not depend on the units of the variables. */
    static double perron(double[] matrix) {
        int n = (int) Math.sqrt(matrix.length);
        return Doubles.isFinite(matrix)
                ? Eigenvalues.blocks(matrix, n).stream()
                        .flatMap(block -> Eigenvalues.ofBlock(matrix, n, block).stream())
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow()
                : Double.POSITIVE_INFINITY;
    }

    /**
     * A height above which, to the right of the line, the diagonal of λI - A outweighs the rest of Δ so far that the arguments
     * of their determinants differ by less than a quarter of a turn. A variable that decays fast does not raise it.
     */
    private static double top(CharacteristicMatrix matrix, double line, double longest) {
        int n = matrix.size();
        double[] present = matrix.sum(term -> 0);
        double[] bound = matrix.absolute().sum(term -> Math.exp(-line * term.delay()));
        return DoubleStream.iterate(longest, height -> height <= MAX_STEPS * longest, height -> 2 * height)
                .filter(height -> (n + 1)
                                * perron(Doubles.of(
                                        n * n,
                                        k -> (bound[k] - (k % (n + 1) == 0 ? Math.abs(present[k]) : 0))
                                                / Math.max(height, line - present[k / n * (n + 1)])))
                        <= 1)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The contour runs up the line, and returns far to the right by way of that height. Its lower half is the mirror image.
     * There is no count if the line is too long, or meets a root.
     */
    static OptionalInt rightOf(CharacteristicMatrix matrix, double line) {
        int n = matrix.size();
        double longest = TURN
                / matrix.terms().stream()
                        .mapToDouble(CharacteristicMatrix.Term::delay)
                        .max()
                        .orElseThrow();
        double top = top(matrix, line, longest);
        Complex value = matrix.determinant(new Complex(line));
        double height = 0;
        double turned = 0;
        double step = longest / MAX_STEPS;
        for (int tried = 0; height < top; tried++) {
            if (tried > MAX_STEPS || Double.isInfinite(top)) {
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
        double[] present = matrix.sum(term -> 0);
        double reached = height;
        double angle = IntStream.range(0, n)
                .mapToDouble(i -> Math.atan2(reached, line - present[i * (n + 1)]))
                .sum();
        double arc = angle + Math.IEEEremainder(value.getArgument() - angle, 2 * Math.PI);
        return OptionalInt.of((int) Math.round((arc - turned) / Math.PI));
    }
}
