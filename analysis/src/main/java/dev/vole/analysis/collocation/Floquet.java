package dev.vole.analysis.collocation;

import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.support.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Floquet multipliers of a cycle, without the 1 along it.
 *
 * <p>In the plane the one that is left is the exponential of the divergence, which stays accurate near a homoclinic
 * orbit. Otherwise each interval's transfer matrix is projected across the flow before they are multiplied.
 */
final class Floquet {
    /** The multipliers are trusted while the trivial one comes out this close to 1. */
    private static final double TRUST = 0.02;

    /** The divergence is capped here, so that its exponential is still a finite double. */
    private static final double LARGEST_EXPONENT = 600;

    private Floquet() {}

    static List<Eigenvalue> multipliers(
            CycleField field, PeriodicOrbit orbit, List<Condensation> pieces, double[] units) {
        int n = field.dimension;
        if (n == 2) {
            return List.of(new Eigenvalue(
                    Math.exp(Math.min(
                            LARGEST_EXPONENT,
                            pieces.stream()
                                    .mapToDouble(piece -> piece.divergence)
                                    .sum())),
                    0));
        }
        List<double[]> bases = IntStream.range(0, pieces.size())
                .mapToObj(k -> basis(field.at(orbit.node(k, 0), orbit.value()), units))
                .toList();
        double[] product = Doubles.of((n - 1) * (n - 1), k -> k % n == 0 ? 1 : 0);
        double trivial = 0;
        for (int k = 0; k < pieces.size(); k++) {
            double[][] columns = pieces.get(k).gaps;
            double[] transfer = Doubles.of(n * n, e -> columns[e % n][e / n] * units[e % n] / units[e / n]);
            double[] turned =
                    Doubles.product(bases.get((k + 1) % pieces.size()), Doubles.product(transfer, bases.get(k), n), n);
            product = Doubles.product(
                    Doubles.of(product.length, e -> turned[(e / (n - 1) + 1) * n + e % (n - 1) + 1]), product, n - 1);
            trivial += Math.log(Math.abs(turned[0]));
        }
        double[] across = product;
        if (!(Math.abs(trivial) < TRUST) || !Doubles.isFinite(across)) {
            return List.of();
        }
        return Eigenvalues.blocks(across, n - 1).stream()
                .flatMap(block -> Eigenvalues.ofBlock(across, n - 1, block).stream())
                .map(value -> new Eigenvalue(value.getReal(), value.getImaginary()))
                .sorted(Comparator.comparingDouble(Eigenvalue::modulus)
                        .thenComparingDouble(Eigenvalue::im)
                        .reversed())
                .toList();
    }

    /** The reflection, its own inverse, whose first column lies along the flow. */
    private static double[] basis(double[] rates, double[] units) {
        int n = units.length;
        double[] normal = Doubles.of(n, i -> rates[i] / units[i]);
        normal[0] += Math.copySign(Doubles.norm(normal), normal[0]);
        double scale = 2 / Doubles.dot(normal, normal);
        return Doubles.of(n * n, k -> (k % (n + 1) == 0 ? 1 : 0) - scale * normal[k / n] * normal[k % n]);
    }
}
