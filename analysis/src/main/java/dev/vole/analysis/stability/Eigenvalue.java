package dev.vole.analysis.stability;

import dev.vole.model.support.Numbers;

/**
 * An eigenvalue of a flow, or a multiplier of a map.
 *
 * @param re its real part
 * @param im its imaginary part
 */
public record Eigenvalue(double re, double im) {
    /** {@return its absolute value} */
    public double modulus() {
        return Math.hypot(re, im);
    }

    /** {@return whether it has no imaginary part} */
    public boolean isReal() {
        return im == 0;
    }

    /** {@return the value to six digits} */
    @Override
    public String toString() {
        return Numbers.brief(re) + (isReal() ? "" : (im > 0 ? " + " : " - ") + Numbers.brief(Math.abs(im)) + "i");
    }
}
