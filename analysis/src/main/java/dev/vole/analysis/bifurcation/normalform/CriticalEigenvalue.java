package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.bifurcation.BifurcationType;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * An eigenvalue on the boundary of stability, and the bifurcation that it brings.
 *
 * @param type the bifurcation
 * @param rate the eigenvalue of the rates' Jacobian; of a pair, the one with positive imaginary part
 * @param block the variables of the diagonal block that it belongs to
 * @param invades whether those are absent, so that they can only rise
 */
public record CriticalEigenvalue(BifurcationType type, Complex rate, List<Integer> block, boolean invades) {
    /** {@return whether it is one of a complex pair} */
    public boolean oscillates() {
        return type.oscillates();
    }

    /** {@return whether it is 0, which is a map's multiplier 1} */
    public boolean isZero() {
        return !oscillates() && type != BifurcationType.FLIP;
    }
}
