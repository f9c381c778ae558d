package dev.vole.analysis.filippov;

import dev.vole.analysis.stability.Stability;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.kernel.Kernel;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A rest state in the plane at which the flows of both sides are tangent to the threshold, as when a predator is harvested
 * while its prey is scarce. If both curve back to the threshold, orbits wind round it, and it is a fused focus.
 */
final class TwoFold {
    /** A difference this small beside its terms may be the rounding of 0. */
    private static final double CANCELLED = 1e-9;

    /**
     * How the flow of one side touches the threshold g = 0, where u is the distance along it.
     *
     * @param speed u'
     * @param bend g''
     * @param shift the a in u -> -u + a u^2, which takes one end of a short arc to the other
     * @param size the size of the terms of that
     */
    private record Fold(double speed, double bend, double shift, double size) {}

    /** The gradients of g and of g', then g'' and g''', then the state's first and second derivatives in time. */
    private final Kernel derivatives;

    TwoFold(Piece piece, List<Expr> state, List<Expr> inputs) {
        Map<Expr, Expr> motion = Graph.pairs(state, piece.rates());
        List<Expr> first = Derivatives.along(piece.surfaces(), motion);
        List<Expr> second = Derivatives.along(first, motion);
        this.derivatives = Kernel.of(
                Stream.of(
                                Derivatives.jacobian(Graph.concat(piece.surfaces(), first), state),
                                second,
                                Derivatives.along(second, motion),
                                piece.rates(),
                                Derivatives.along(piece.rates(), motion))
                        .flatMap(List::stream)
                        .toList(),
                inputs);
    }

    /** The class of such a state. An orbit that curves away from the threshold leaves it as from a saddle. */
    Stability stability(double[] point, double[] parameters) {
        Fold below = fold(new double[] {point[0], point[1], 0}, parameters);
        Fold above = fold(new double[] {point[0], point[1], 1}, parameters);
        double gain = Math.signum(above.speed) * (above.shift - below.shift);
        if (!(above.speed * below.speed < 0) || !Double.isFinite(gain)) {
            return Stability.UNKNOWN;
        }
        if (above.bend > 0 || below.bend < 0) {
            return Stability.SADDLE;
        }
        return Math.abs(gain) <= CANCELLED * (above.size + below.size)
                ? Stability.NON_HYPERBOLIC
                : gain < 0 ? Stability.SINK : Stability.SOURCE;
    }

    /**
     * Expanding g and u in time about the top of an arc gives a = (u'' - k g'' - u' g''' / (3 g'')) / u'^2, where k is du/dg
     * along the curve g' = 0 on which the tops lie.
     */
    private Fold fold(double[] point, double[] parameters) {
        double[] values = derivatives.evaluate(Doubles.concat(point, parameters));
        double[] normal = Arrays.copyOfRange(values, 0, 2);
        double[] tangent = {-normal[1], normal[0]};
        double[] tops = {-values[3], values[2]};
        double bend = values[4];
        double speed = Doubles.dot(tangent, Arrays.copyOfRange(values, 6, 8));
        double[] terms = Doubles.times(1 / (speed * speed), new double[] {
            Doubles.dot(tangent, Arrays.copyOfRange(values, 8, 10)),
            -bend * Doubles.dot(tangent, tops) / Doubles.dot(normal, tops),
            -speed * values[5] / (3 * bend)
        });
        return new Fold(speed, bend, Arrays.stream(terms).sum(), Doubles.largest(terms));
    }
}
