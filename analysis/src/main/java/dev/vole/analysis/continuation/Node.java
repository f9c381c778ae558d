package dev.vole.analysis.continuation;

import dev.vole.analysis.roots.Equations;
import dev.vole.model.support.Doubles;
import java.util.Optional;

/**
 * A computed point of a curve.
 *
 * @param point its coordinates
 * @param tangent the direction of the curve, one unit long
 * @param orientation the sign of the Jacobian bordered by the tangent, which changes where another curve crosses
 */
@SuppressWarnings("ArrayRecordComponent")
public record Node(double[] point, double[] tangent, boolean orientation) {
    /** The node at a point of the curve, with its tangent on the side of a direction. */
    static Optional<Node> at(Equations equations, double[] point, double[] direction, double[] units) {
        return Corrector.bordered(equations.linearize(point), direction, units).map(matrix -> {
            double[] scaled = matrix.solve(Doubles.concat(new double[point.length - 1], 1));
            double length = Doubles.norm(scaled);
            return new Node(
                    point,
                    Doubles.of(point.length, i -> scaled[i] * units[i] / length),
                    matrix.hasNegativeDeterminant());
        });
    }

    Node reversed() {
        return new Node(point, Doubles.times(-1, tangent), !orientation);
    }
}
