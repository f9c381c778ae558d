package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A double real eigenvalue with one eigenvector, and the coefficients of its normal forms (Kuznetsov 1999; Kuznetsov and
 * Meijer 2005). With N = A - lambda I: N q0 = 0, N q1 = q0, p1 N = 0, p0 N = p1, {@code <q0, q0>} = 1, and {@code <p_i, q_j>}
 * is 1 or 0. A is the Jacobian of the flow or of the map itself, and B and C its higher derivatives.
 */
public final class JordanChain {
    private final double[] jacobian;
    private final Taylor taylor;
    private final Complex factor;
    private final ComplexVector q0;
    private final ComplexVector q1;
    private final ComplexVector p0;
    private final ComplexVector p1;

    /** For the Jacobian of the rates, whose double eigenvalue is mu, and a step h. The vectors are NaN if there is no chain. */
    public JordanChain(double[] jacobian, double mu, Taylor taylor, double h) {
        int n = (int) Math.sqrt(jacobian.length);
        this.jacobian = jacobian;
        this.taylor = taylor;
        this.factor = new Complex(h == 0 ? 1 : h);
        double[] shifted = Doubles.of(n * n, k -> factor.getReal() * (jacobian[k] - (k % (n + 1) == 0 ? mu : 0)));
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(shifted, i * n, i * n + n));
        // Rounding splits the eigenvalue by its square root, but leaves the singular vectors exact.
        SingularValueDecomposition singular = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
        double[] right = singular.getV().getColumn(n - 1);
        double[] left = singular.getU().getColumn(n - 1);
        double[] second = preimage(shifted, right, left, right);
        double[] unitLeft = Doubles.times(1 / Doubles.dot(left, second), left);
        double[] first = preimage(Resolvent.transpose(shifted, n), left, right, unitLeft);
        this.q0 = ComplexVector.real(right);
        this.q1 = ComplexVector.real(second);
        this.p1 = ComplexVector.real(unitLeft);
        this.p0 = ComplexVector.real(Doubles.plus(first, -Doubles.dot(first, second), unitLeft));
    }

    /** The solution of N x = image that is perpendicular to N's null vector. */
    private static double[] preimage(double[] matrix, double[] nullVector, double[] leftNullVector, double[] image) {
        return Resolvent.bordered(matrix, leftNullVector, nullVector, image)
                .orElseGet(() -> Doubles.times(Double.NaN, image));
    }

    /** {@return q1} */
    public double[] generalized() {
        return q1.re();
    }

    /** {@return the coefficient of w0 w_j in the equation of w_i, before any change of coordinates} */
    public double quadratic(int i, int j) {
        return (i == 0 ? p0 : p1).dot(b(q0, j == 0 ? q0 : q1)).getReal() / (j == 0 ? 2 : 1);
    }

    /** {@return a in the normal form of a double 0, or a map's double 1, whose second equation gains a w0^2 + b w0 w1} */
    public double a() {
        return quadratic(1, 0);
    }

    /** {@return b in that form} */
    public double b() {
        return 2 * quadratic(0, 0) + quadratic(1, 1);
    }

    private ComplexVector b(ComplexVector u, ComplexVector v) {
        return taylor.b(u, v).times(factor);
    }

    /** {@return c in the normal form of a map's double -1, whose second equation gains c w0^3 + d w0^2 w1} */
    public double c() {
        return p1.dot(cubic()).getReal() / 6;
    }

    /** {@return d in that form} */
    public double d() {
        ComplexVector h20 = settled(b(q0, q0));
        ComplexVector h11 = settled(b(q0, q1).plus(1, h20));
        ComplexVector mixed =
                taylor.c(q0, q0, q1).times(factor).plus(2, b(q0, h11)).plus(1, b(q1, h20));
        return p1.dot(mixed).add(p0.dot(cubic())).getReal() / 2;
    }

    private ComplexVector cubic() {
        return taylor.c(q0, q0, q0).times(factor).plus(3, b(q0, settled(b(q0, q0))));
    }

    /** (I - A)^-1 v, where I - A = -h J. */
    private ComplexVector settled(ComplexVector v) {
        return Resolvent.solve(jacobian, Complex.ZERO, v)
                .orElse(v.times(Complex.NaN))
                .times(factor.reciprocal().negate());
    }
}
