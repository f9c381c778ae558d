package dev.vole.analysis.linear;

import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The rightmost roots of a characteristic matrix. The eigenvalues of the equations with their history collocated at Chebyshev
 * points (Breda, Maset and Vermiglio 2005) are first guesses, which Newton's method polishes on det Δ. A {@link RootCount}
 * then checks that none to their right was missed, and otherwise the points are doubled.
 */
public final class CharacteristicRoots {
    /** Of more unstable roots than this, only the rightmost are sought. */
    public static final int MANY = 24;

    /** The numbers of stable roots that are sought beside all the others, in turn. */
    private static final List<Integer> STABLE = List.of(5, 3, 1);

    private static final int FIRST_POINTS = 18;

    /** The largest order of a collocated matrix. */
    private static final int MAX_ORDER = 460;

    /** A guess that Newton's method moves by a larger share was not resolved. */
    private static final double MOVED = 1e-3;

    /** The determinant is differenced over this share of a root, and nearer roots are not told apart. */
    private static final double ASIDE = 1e-6;

    private static final int NEWTON_STEPS = 30;

    private final CharacteristicMatrix matrix;
    private final double longest;

    /** The size of a root that is not large beside the rates. */
    private final double unit;

    /** All the roots to the right of a line, the rightmost first. Without a delay that acts, the line is at minus infinity. */
    public record Found(List<Complex> roots, double line) {}

    private CharacteristicRoots(CharacteristicMatrix matrix) {
        this.matrix = matrix;
        this.longest = matrix.terms().stream()
                .mapToDouble(CharacteristicMatrix.Term::delay)
                .max()
                .orElseThrow();
        this.unit = Math.min(1 / longest, RootCount.perron(matrix.absolute().sum(term -> 1)));
    }

    /** {@return the roots that are not stable, up to {@link #MANY}, and the next few, unless they cannot be resolved} The matrix has a term. */
    public static Optional<Found> of(CharacteristicMatrix matrix) {
        CharacteristicRoots search = new CharacteristicRoots(matrix);
        long lagged = search.lagged().count();
        for (int points = FIRST_POINTS; matrix.size() + lagged * points <= MAX_ORDER; points *= 2) {
            Cancellation.check();
            List<Complex> roots = search.roots(points);
            Optional<Found> found = STABLE.stream()
                    .flatMap(stable -> search.checked(roots, stable).stream())
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private IntStream lagged() {
        return matrix.terms().stream()
                .mapToInt(CharacteristicMatrix.Term::variable)
                .distinct();
    }

    /** Those that are not clearly stable and some more, if the count agrees at a line halfway to the next. */
    private Optional<Found> checked(List<Complex> roots, int stable) {
        int kept = (int) Math.min(
                roots.size(),
                roots.stream()
                                .filter(root -> root.getReal() > -ASIDE * unit)
                                .limit(MANY)
                                .count()
                        + stable);
        while (kept < roots.size()
                && roots.get(kept - 1).getReal() - roots.get(kept).getReal() < ASIDE * unit) {
            kept++;
        }
        if (kept == 0) {
            return Optional.empty();
        }
        double last = roots.get(kept - 1).getReal();
        double gap = Math.min(
                1 / longest, kept < roots.size() ? last - roots.get(kept).getReal() : Math.abs(last) + unit);
        Found found = new Found(roots.subList(0, kept), last - gap / 2);
        return Optional.of(found)
                .filter(all -> (all.line < 0 || all.roots.size() > MANY)
                        && RootCount.rightOf(matrix, all.line).equals(OptionalInt.of(all.roots.size())));
    }

    private List<Complex> roots(int points) {
        double[] collocated = collocated(points);
        int order = (int) Math.sqrt(collocated.length);
        return Eigenvalues.ofBlock(collocated, order, IntStream.range(0, order).toArray()).stream()
                .filter(guess -> guess.getImaginary() >= 0)
                .flatMap(guess -> polished(guess).stream()
                        .flatMap(root -> guess.getImaginary() == 0
                                ? Stream.of(new Complex(root.getReal()))
                                : Stream.of(root, root.conjugate())))
                .sorted(Comparator.comparingDouble(Complex::getReal).reversed())
                .toList();
    }

    /** Newton's method goes on while it gains. It has found a root, even a double one, if the determinant is much larger beside it. */
    private Optional<Complex> polished(Complex guess) {
        Complex root = guess;
        double aside = ASIDE * (guess.abs() + unit);
        for (int k = 0; root.subtract(guess).abs() <= MOVED * (guess.abs() + 1 / longest); k++) {
            Complex value = matrix.determinant(root);
            Complex right = matrix.determinant(root.add(aside));
            Complex left = matrix.determinant(root.subtract(aside));
            Complex next = root.subtract(value.multiply(2 * aside).divide(right.subtract(left)));
            if (k == NEWTON_STEPS || !(matrix.determinant(next).abs() < value.abs())) {
                return Optional.of(root).filter(found -> 2 * value.abs() < Math.max(left.abs(), right.abs()));
            }
            root = next;
        }
        return Optional.empty();
    }

    /** The unknowns are the present state, and then each lagged variable at the points before the present. */
    private double[] collocated(int points) {
        int n = matrix.size();
        List<Integer> lagged = lagged().boxed().toList();
        int order = n + lagged.size() * points;
        IntBinaryOperator place =
                (variable, point) -> point == 0 ? variable : n + lagged.indexOf(variable) * points + point - 1;
        ChebyshevPoints past = new ChebyshevPoints(longest, points);
        double[] present = matrix.sum(term -> 0);
        double[] whole =
                Doubles.of(order * order, k -> k / order < n && k % order < n ? present[k / order * n + k % order] : 0);
        for (CharacteristicMatrix.Term term : matrix.terms()) {
            double[] weights = past.interpolation(term.delay());
            for (int k = 0; k < n * weights.length; k++) {
                whole[k % n * order + place.applyAsInt(term.variable(), k / n)] +=
                        term.slopes()[k % n] * weights[k / n];
            }
        }
        for (int point = 1; point <= points; point++) {
            double[] weights = past.differentiation(point);
            for (int variable : lagged) {
                for (int k = 0; k < weights.length; k++) {
                    whole[place.applyAsInt(variable, point) * order + place.applyAsInt(variable, k)] = -weights[k];
                }
            }
        }
        return whole;
    }
}
