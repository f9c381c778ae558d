package dev.vole.analysis.collocation;

import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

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

    static List<Eigenvalue> multipliers(CycleField field, PeriodicOrbit orbit, Condensation condensed, double[] units) {
        int n = field.dimension;
        if (n == 2) {
            return List.of(new Eigenvalue(Math.exp(Math.min(LARGEST_EXPONENT, condensed.divergence())), 0));
        }
        // The columns of the product so far, in units and in the basis at the current node. Column 0 lies along the
        // flow.
        double[][] columns = new double[n][n];
        for (int j = 0; j < n; j++) {
            columns[j][j] = 1;
        }
        double trivial = 0;
        double[] from = normal(field.at(orbit.node(0, 0), orbit.values()), units);
        for (int k = 0; k < orbit.intervals(); k++) {
            double[] to = normal(field.at(orbit.node(k + 1, 0), orbit.values()), units);
            for (int j = 0; j < n; j++) {
                columns[j] = carried(columns[j], from, condensed.transfers.get(k), to, units);
            }
            trivial += Math.log(Math.abs(columns[0][0]));
            Arrays.fill(columns[0], 0);
            for (int j = 0; j < n; j++) {
                columns[j][0] = j == 0 ? 1 : 0;
            }
            from = to;
        }
        double[] across = Doubles.of((n - 1) * (n - 1), e -> columns[e % (n - 1) + 1][e / (n - 1) + 1]);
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

    /** A vector in the basis at an interval's left end, carried to that at its right end. */
    private static double[] carried(double[] vector, double[] from, double[] transfer, double[] to, double[] units) {
        int n = units.length;
        double[] start = reflected(vector, from);
        double[] end = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                end[i] += transfer[i * (transfer.length / n) + j] * units[j] * start[j];
            }
            end[i] /= units[i];
        }
        return reflected(end, to);
    }

    private static double[] reflected(double[] vector, double[] normal) {
        return Doubles.plus(vector, -2 * Doubles.dot(normal, vector) / Doubles.dot(normal, normal), normal);
    }

    /** The normal of the reflection whose first column lies along the flow, and whose columns are the basis there. */
    private static double[] normal(double[] rates, double[] units) {
        double[] normal = Doubles.of(units.length, i -> rates[i] / units[i]);
        normal[0] += Math.copySign(Doubles.norm(normal), normal[0]);
        return normal;
    }
}
