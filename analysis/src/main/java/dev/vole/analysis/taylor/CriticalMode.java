package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import org.apache.commons.math3.complex.Complex;

/**
 * An eigenvalue mu of the Jacobian of a system's rates with its eigenvectors: J q = mu q, and {@code <p, q> = 1}.
 *
 * @param jacobian J, by rows
 * @param mu the eigenvalue
 * @param q its eigenvector, of length 1
 * @param p the adjoint eigenvector
 */
@SuppressWarnings("ArrayRecordComponent")
public record CriticalMode(double[] jacobian, Complex mu, ComplexVector q, ComplexVector p) {
    /** {@return the mode of an eigenvalue, given the size of the spectrum} The largest entry of q is positive. */
    public static CriticalMode of(double[] jacobian, Complex mu, double radius) {
        int n = (int) Math.sqrt(jacobian.length);
        ComplexVector q = Resolvent.eigenvector(jacobian, n, mu, radius);
        ComplexVector left = Resolvent.eigenvector(Resolvent.transpose(jacobian, n), n, mu.conjugate(), radius);
        return new CriticalMode(jacobian, mu, q, left.times(q.dot(left).reciprocal()));
    }

    /** {@return the same mode with its vectors turned round} */
    public CriticalMode reversed() {
        return new CriticalMode(jacobian, mu, q.times(new Complex(-1)), p.times(new Complex(-1)));
    }

    /** {@return the mode of the conjugate eigenvalue} */
    public CriticalMode conjugate() {
        return new CriticalMode(jacobian, mu.conjugate(), q.conjugate(), p.conjugate());
    }

    /** {@code (shift I - J)^-1 v}, with NaN entries if the shift is an eigenvalue. */
    ComplexVector resolve(Complex shift, ComplexVector v) {
        return Resolvent.solve(jacobian, shift, v)
                .orElseGet(() -> v.times(Complex.NaN))
                .times(new Complex(-1));
    }

    /** {@return for mu = 0, the w with J w = v - {@code <p, v>} q and {@code <p, w>} = 0} */
    public ComplexVector resolveOffCentre(ComplexVector v) {
        return Resolvent.bordered(jacobian, q.re(), p.re(), v.re())
                .map(ComplexVector::real)
                .orElseGet(() -> v.times(Complex.NaN));
    }
}
