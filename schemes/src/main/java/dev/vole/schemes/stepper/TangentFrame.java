package dev.vole.schemes.stepper;

import dev.vole.model.expr.Derivatives;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some tangent vectors, as expressions.
 *
 * @param vectors the entries of each vector
 */
record TangentFrame(List<List<Expr>> vectors) {
    /**
     * The outcome of Gram and Schmidt's process.
     *
     * @param frame the orthonormal vectors
     * @param lengths the length of each vector's part across those before it
     */
    record Orthonormal(TangentFrame frame, List<Expr> lengths) {}

    /** {@return vectors of fresh symbols} */
    static TangentFrame symbolic(int dimension, int count) {
        return new TangentFrame(IntStream.range(0, count)
                .mapToObj(k -> Graph.auxiliaries("tangent" + k, dimension))
                .toList());
    }

    /** {@return the entries of orthonormal vectors that lie in no special direction: columns of a reflection} */
    static double[] generic(int dimension, int count) {
        double[] normal = Doubles.of(dimension, i -> Math.sqrt(2.0 + 3 * i));
        double scale = 2 / Doubles.dot(normal, normal);
        return Doubles.of(
                dimension * count,
                k -> (k / dimension == k % dimension ? 1 : 0) - scale * normal[k / dimension] * normal[k % dimension]);
    }

    /** {@return all the entries, vector by vector} */
    List<Expr> entries() {
        return vectors.stream().flatMap(List::stream).toList();
    }

    /** {@return the same with a number taken from every entry} */
    TangentFrame less(Expr offset) {
        return new TangentFrame(vectors.stream()
                .map(vector -> vector.stream().map(entry -> entry.minus(offset)).toList())
                .toList());
    }

    /** {@return each vector times the Jacobian of some functions} */
    TangentFrame pushedForward(List<Expr> functions, List<Expr> state) {
        // Through the matrix, its entries are computed once for all the vectors.
        List<Expr> jacobian = vectors.size() > 1 ? Derivatives.jacobian(functions, state) : List.of();
        return new TangentFrame(vectors.stream()
                .map(vector -> jacobian.isEmpty()
                        ? Derivatives.along(functions, Graph.pairs(state, vector))
                        : Vectors.multiply(jacobian, vector))
                .toList());
    }

    /** {@return the modified Gram-Schmidt process, in which no length counts as less than a floor} */
    Orthonormal orthonormal(double floor) {
        List<List<Expr>> units = new ArrayList<>();
        List<Expr> lengths = new ArrayList<>();
        for (List<Expr> vector : vectors) {
            List<Expr> rest = vector;
            for (List<Expr> unit : units) {
                Expr share = Vectors.dot(unit, rest);
                rest = Vectors.combine(rest, unit, (entry, along) -> entry.minus(share.times(along)));
            }
            Expr length = Expr.of(Operator.SQRT, Vectors.dot(rest, rest).plus(Expr.constant(floor * floor)));
            units.add(rest.stream()
                    .map(entry -> entry.times(Expr.ONE.over(length)))
                    .toList());
            lengths.add(length);
        }
        return new Orthonormal(new TangentFrame(units), lengths);
    }
}
