package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.CharacteristicMatrix;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * An eigenvalue mu of the Jacobian of a system's rates with its eigenvectors: J q = mu q, and {@code <p, q> = 1}.
 *
 * @param jacobian J, by rows
 * @param mu the eigenvalue
 * @param q its eigenvector, of length 1
 * @param p the adjoint eigenvector
 * @param delayed with delays, the characteristic matrix Δ: then Δ(mu) q = 0 and {@code <p, Δ'(mu) q> = 1}, J is the skeleton's,
 *     and q and the solutions here are followed by their lagged values
 */
@SuppressWarnings("ArrayRecordComponent")
public record CriticalMode(
        double[] jacobian, Complex mu, ComplexVector q, ComplexVector p, Optional<CharacteristicMatrix> delayed) {
    /** The offset from a root, relative to the spectrum, at which inverse iteration gains that factor in each step. */
    private static final double OFFSET = 1e-9;

    private static final int ITERATIONS = 3;
    /** {@return the mode of an eigenvalue, given the size of the spectrum} The largest entry of q is positive. */
    public static CriticalMode of(double[] jacobian, Complex mu, double radius) {
        int n = (int) Math.sqrt(jacobian.length);
        ComplexVector q = Resolvent.eigenvector(jacobian, n, mu, radius);
        ComplexVector left = Resolvent.eigenvector(Resolvent.transpose(jacobian, n), n, mu.conjugate(), radius);
        return new CriticalMode(jacobian, mu, q, left.times(q.dot(left).reciprocal()), Optional.empty());
    }

    /** {@return the mode of a root of a characteristic matrix, given the size of the spectrum} */
    public static CriticalMode of(CharacteristicMatrix matrix, Complex mu, double radius) {
        Complex near = mu.add(OFFSET * radius);
        ComplexVector q = ComplexVector.real(Doubles.of(matrix.size(), i -> Math.sqrt(2.0 + i)));
        ComplexVector left = q;
        double[] delays = matrix.terms().stream()
                .mapToDouble(CharacteristicMatrix.Term::delay)
                .toArray();
        for (int k = 0; k < ITERATIONS; k++) {
            q = matrix.solve(near, q.plus(1, matrix.lagging(q, mu, delays))).normalized();
            left = matrix.solveAdjoint(near, left).normalized();
        }
        ComplexVector p =
                left.times(q.plus(1, matrix.lagging(q, mu, delays)).dot(left).reciprocal());
        return new CriticalMode(matrix.sum(term -> 1), mu, matrix.lifted(q, mu), p, Optional.of(matrix));
    }

    /** {@return a perturbation v exp(rate t) as the derivatives of the rates take it: with its lagged values, if there are any} */
    public ComplexVector lifted(ComplexVector v, Complex rate) {
        return delayed.map(matrix -> matrix.lifted(v, rate)).orElse(v);
    }

    /** {@return the same mode with its vectors turned round} */
    public CriticalMode reversed() {
        return new CriticalMode(jacobian, mu, q.times(new Complex(-1)), p.times(new Complex(-1)), delayed);
    }

    /** {@return the mode of the conjugate eigenvalue} */
    public CriticalMode conjugate() {
        return new CriticalMode(jacobian, mu.conjugate(), q.conjugate(), p.conjugate(), delayed);
    }

    /** {@code (shift I - J)^-1 v}, with NaN entries if the shift is an eigenvalue. */
    ComplexVector resolve(Complex shift, ComplexVector v) {
        if (delayed.isPresent()) {
            return lifted(delayed.get().solve(shift, v), shift);
        }
        return Resolvent.solve(jacobian, shift, v)
                .orElseGet(() -> v.times(Complex.NaN))
                .times(new Complex(-1));
    }

    /** {@return for mu = 0, the w with J w = v - {@code <p, v>} q and {@code <p, w>} = 0} */
    public ComplexVector resolveOffCentre(ComplexVector v) {
        return lifted(
                Resolvent.bordered(jacobian, Arrays.copyOf(q.re(), v.re().length), p.re(), v.re())
                        .map(ComplexVector::real)
                        .orElseGet(() -> v.times(Complex.NaN)),
                Complex.ZERO);
    }
}
