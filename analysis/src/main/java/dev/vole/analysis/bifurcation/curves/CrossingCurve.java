package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.linear.CharacteristicPolynomial;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.analysis.roots.Equations;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Follows the points at which two branches of one face cross, as where an Allee threshold passes the carrying capacity.
 *
 * <p>There the face's equations lose a rank even with a parameter free. So the one that depends on the others is left
 * out, and two determinants vanish instead: that of the Jacobian, and the same with one column replaced by the
 * derivatives in the parameter (Moore 1980). If the equation left out fails along the curve, the crossing does not last.
 */
final class CrossingCurve {
    /** The size assumed for a matrix that vanishes altogether. */
    private static final double LEAST_SIZE = 1e-6;

    /** An equation holds if its value is below this share of what one step makes of it. */
    private static final double SATISFIED = 1e-6;

    private CrossingCurve() {}

    /** The curve through a crossing that is met by varying a parameter. */
    static Optional<Curve> through(TwoParameters plane, Face face, Expr parameter, Region region, double[] point) {
        int m = face.free().size();
        Equations all = plane.equations(face.equations(), face);
        double[] linear = all.linearize(point);
        double[] slopes = Doubles.of(m * m, k -> linear[m + k / m * (m + 2) + k % m]);
        int row = leading(Resolvent.transpose(slopes, m), m);
        int column = leading(slopes, m);
        List<Expr> exchanged = new ArrayList<>(face.free());
        exchanged.set(column, parameter);
        List<Expr> equations = new ArrayList<>(face.equations());
        equations.set(row, determinant(face, face.free()));
        equations.add(determinant(face, exchanged));
        return PseudoArclength.trace(plane.equations(equations, face), region, point)
                .filter(curve -> curve.nodes().stream().allMatch(node -> holds(all, row, node.point(), region)));
    }

    /** The position of the largest entry of a singular matrix's null vector. */
    private static int leading(double[] matrix, int m) {
        double[] sizes = Resolvent.eigenvector(matrix, m, Complex.ZERO, Math.max(Doubles.largest(matrix), LEAST_SIZE))
                .moduli();
        return Collections.max(IntStream.range(0, m).boxed().toList(), Comparator.comparingDouble(i -> sizes[i]));
    }

    private static Expr determinant(Face face, List<Expr> unknowns) {
        return CharacteristicPolynomial.of(Derivatives.jacobian(face.equations(), unknowns))
                .get(unknowns.size());
    }

    /** Whether an equation's value is nothing beside what one step would make of it. */
    private static boolean holds(Equations equations, int row, double[] point, Region region) {
        double[] units = region.units(point);
        double nearby = Doubles.largest(Doubles.of(point.length, i -> {
            double[] moved = point.clone();
            moved[i] += units[i];
            return equations.linearize(moved)[row];
        }));
        return Math.abs(equations.linearize(point)[row]) <= SATISFIED * nearby;
    }
}
