package dev.vole.analysis.collocation;

import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a branch of doubled cycles meets its parent, which is run twice there. The branch leaves in a direction v with
 * v(t + T) = -v(t), the Floquet mode of the multiplier -1, and its two halves are the same cycles half a period apart.
 */
public final class PeriodDoubling {
    /** Inverse iteration is shifted this far from -1, so that its matrix is not exactly singular. */
    private static final double SHIFT = 1e-9;

    /** A straight step leads to the parent if it leaves less than this share of the difference between the two turns. */
    private static final double MISS = 0.5;

    private PeriodDoubling() {}

    /** {@return the direction of the doubled branch at a flip, on the mesh of the cycle run twice} No mode may grow much. */
    public static Optional<PeriodicOrbit> direction(CycleField field, PeriodicOrbit flip, double[] units) {
        int n = flip.dimension;
        Condensation condensed = new Condensation(field, flip, units);
        double[] shifted = new double[n * n];
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            double[] ends = carried(condensed.transfers, unit);
            for (int i = 0; i < n; i++) {
                shifted[i * n + j] = ends[flip.intervals() * n + i] + (1 + SHIFT) * unit[i];
            }
        }
        return Lu.of(shifted, 0, n).map(lu -> {
            double[] mode = lu.solve(lu.solve(Doubles.of(n, i -> units[i] * Math.cos(i + 1))));
            double[] ends = carried(condensed.transfers, mode);
            return twice(condensed.expand(Doubles.concat(ends, 0, 0), 0), -1, 0);
        });
    }

    /** A small change at each mesh point in turn, up to the end of the period. */
    private static double[] carried(List<double[]> transfers, double[] first) {
        int n = first.length;
        double[] ends = Doubles.concat(first, new double[transfers.size() * n]);
        for (int row = 0; row < transfers.size() * n; row++) {
            for (int j = 0; j < n; j++) {
                ends[n + row] += transfers.get(row / n)[row % n * (n + 3) + j] * ends[row / n * n + j];
            }
        }
        return ends;
    }

    /** {@return a cycle run twice, on twice the intervals} */
    public static PeriodicOrbit twice(PeriodicOrbit orbit) {
        return twice(orbit, 1, orbit.logPeriod() + Math.log(2));
    }

    private static PeriodicOrbit twice(PeriodicOrbit orbit, double sign, double logPeriod) {
        int count = orbit.intervals();
        int size = orbit.nodeEntries();
        double[] nodes = Doubles.of(2 * size, k -> k < size ? orbit.entries[k] : sign * orbit.entries[k - size]);
        return new PeriodicOrbit(
                orbit.dimension,
                Doubles.of(2 * count + 1, k -> k < count ? orbit.mesh[k] / 2 : (1 + orbit.mesh[k - count]) / 2),
                Doubles.concat(nodes, logPeriod, orbit.value()));
    }

    /**
     * {@return the multiple of a direction that takes a cycle to one whose two halves are alike, if any does}
     *
     * <p>That is its parent run twice, or else an equilibrium. The multiple is found by least squares.
     */
    public static OptionalDouble distanceToParent(PeriodicOrbit orbit, PeriodicOrbit direction, double[] units) {
        double[] gap = betweenTurns(orbit, units);
        double[] rate = betweenTurns(direction, units);
        double distance = -Doubles.dot(gap, rate) / Doubles.dot(rate, rate);
        return distance > 0 && Doubles.norm(Doubles.plus(gap, distance, rate)) < MISS * Doubles.norm(gap)
                ? OptionalDouble.of(distance)
                : OptionalDouble.empty();
    }

    /** u(t + T/2) - u(t) in units, at the mesh points of the first half of the intervals. */
    private static double[] betweenTurns(PeriodicOrbit orbit, double[] units) {
        int n = orbit.dimension;
        double[] gap = new double[orbit.intervals() / 2 * n];
        for (int k = 0; k < orbit.intervals() / 2; k++) {
            double[] later = orbit.at((orbit.mesh[k] + 0.5) % 1);
            for (int i = 0; i < n; i++) {
                gap[k * n + i] = (later[i] - orbit.entries[k * GaussLegendre.NODES * n + i]) / units[i];
            }
        }
        return gap;
    }
}
