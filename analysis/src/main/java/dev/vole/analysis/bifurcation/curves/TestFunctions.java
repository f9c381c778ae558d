package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.linear.CharacteristicPolynomial;
import dev.vole.model.expr.Expr;
import java.util.List;

/**
 * Expressions in a Jacobian J of the rates that vanish at each kind of bifurcation, for a step h.
 *
 * <p>All come from the characteristic polynomial P, so their size grows only as a power of the dimension. A flip is
 * P(-2/h) = 0. With s = mu / (1 + h mu / 2) the unit circle becomes the imaginary axis, and by Orlando's formula the last
 * Hurwitz minor but one vanishes when two roots s add up to 0: at a Hopf or Neimark-Sacker point, or a neutral saddle.
 */
final class TestFunctions {
    private TestFunctions() {}

    static Expr of(BifurcationType type, List<Expr> jacobian, Expr step) {
        int n = (int) Math.sqrt(jacobian.size());
        List<Expr> coefficients = CharacteristicPolynomial.of(jacobian);
        return switch (type) {
            case FOLD, TRANSCRITICAL, PITCHFORK, HOMOCLINIC, HETEROCLINIC, TURING -> coefficients.get(n);
            case FLIP ->
                CharacteristicPolynomial.toHalfPlane(coefficients, step).get(0);
            case HOPF, NEIMARK_SACKER, WAVE ->
                CharacteristicPolynomial.hurwitzMinor(CharacteristicPolynomial.toHalfPlane(coefficients, step), n - 1);
        };
    }
}
