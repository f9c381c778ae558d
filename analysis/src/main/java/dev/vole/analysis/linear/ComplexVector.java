package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A vector of complex numbers. Immutable by convention: its arrays are never written after it is made. */
public final class ComplexVector {
    private final double[] re;
    private final double[] im;

    /** Creates the vector {@code re + i im}. */
    public ComplexVector(double[] re, double[] im) {
        this.re = re;
        this.im = im;
    }

    /** {@return a vector with no imaginary part} */
    public static ComplexVector real(double[] re) {
        return new ComplexVector(re, new double[re.length]);
    }

    /** {@return the vector of some entries} */
    public static ComplexVector of(List<Complex> entries) {
        return new ComplexVector(
                entries.stream().mapToDouble(Complex::getReal).toArray(),
                entries.stream().mapToDouble(Complex::getImaginary).toArray());
    }

    /** {@return one entry} */
    public Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    /** {@return the real part} */
    public double[] re() {
        return re;
    }

    /** {@return the imaginary part} */
    public double[] im() {
        return im;
    }

    /** {@return the absolute value of each entry} */
    public double[] moduli() {
        return Doubles.of(re.length, i -> Math.hypot(re[i], im[i]));
    }

    /** {@return the complex conjugate} */
    public ComplexVector conjugate() {
        return new ComplexVector(re, Doubles.times(-1, im));
    }

    /** {@return {@code this + factor * other}} */
    public ComplexVector plus(double factor, ComplexVector other) {
        return new ComplexVector(Doubles.plus(re, factor, other.re), Doubles.plus(im, factor, other.im));
    }

    /** {@return this vector times a number} */
    public ComplexVector times(Complex factor) {
        return new ComplexVector(
                Doubles.plus(Doubles.times(factor.getReal(), re), -factor.getImaginary(), im),
                Doubles.plus(Doubles.times(factor.getReal(), im), factor.getImaginary(), re));
    }

    /** {@return a real square matrix, given by rows, times this vector} */
    public ComplexVector transformed(double[] matrix) {
        int n = re.length;
        UnaryOperator<double[]> times =
                part -> Doubles.of(n, i -> Doubles.dot(Arrays.copyOfRange(matrix, i * n, (i + 1) * n), part));
        return new ComplexVector(times.apply(re), times.apply(im));
    }

    /** {@return the inner product, conjugate in this vector} */
    public Complex dot(ComplexVector other) {
        return new Complex(
                Doubles.dot(re, other.re) + Doubles.dot(im, other.im),
                Doubles.dot(re, other.im) - Doubles.dot(im, other.re));
    }

    /** {@return the multiple of length 1 whose largest entry is real and positive} */
    public ComplexVector normalized() {
        double[] moduli = moduli();
        int top = IntStream.range(0, re.length).reduce(0, (best, i) -> moduli[i] > moduli[best] ? i : best);
        ComplexVector turned = times(new Complex(re[top], im[top]).reciprocal());
        return turned.times(new Complex(1 / Doubles.norm(turned.moduli())));
    }
}
