package dev.vole.analysis.collocation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;

/**
 * Newton's method for a limit cycle and its direction along a branch, with an integral phase condition and a
 * pseudo-arclength condition (Doedel, Keller and Kernévez 1991).
 */
public final class Collocation {
    private static final int MAX_ITERATIONS = 8;

    /** The last correction is still applied, so the error left is about the square of this. */
    private static final double TOLERANCE = 1e-7;

    /** A correction of this many units has left the cycle behind, and Newton's method is given up. */
    private static final double DIVERGING = 2;

    /**
     * A cycle on its branch.
     *
     * @param orbit the cycle
     * @param tangent the direction of the branch, one unit long
     * @param multipliers its Floquet multipliers without the trivial one, largest first; none if they cannot be trusted
     * @param iterations the Newton steps that it took
     */
    public record Solution(PeriodicOrbit orbit, PeriodicOrbit tangent, List<Eigenvalue> multipliers, int iterations) {
        /** {@return the same cycle, facing the other way} */
        public Solution reversed() {
            return new Solution(orbit, tangent.times(-1), multipliers, iterations);
        }
    }

    private final CycleField field;
    private final int n;
    private final double[] units;
    private final double parameterUnit;

    /** Prepares to measure lengths in a unit for each coordinate and one for the parameter. */
    public Collocation(CycleField field, double[] units, double parameterUnit) {
        this.field = field;
        this.n = field.dimension;
        this.units = units;
        this.parameterUnit = parameterUnit;
    }

    /** {@return the cycle on the hyperplane through a guess and across a direction, if Newton's method reaches it} */
    public Optional<Solution> correct(PeriodicOrbit guess, PeriodicOrbit direction) {
        double[] across = weighted(direction);
        double[] phase = phase(guess);
        PeriodicOrbit orbit = guess;
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            Cancellation.check();
            Condensation condensed = new Condensation(field, orbit, units);
            Optional<CyclicSystem.Solutions> ends = CyclicSystem.solve(condensed.transfers, phase, across, units);
            if (ends.isEmpty()) {
                break;
            }
            PeriodicOrbit change = condensed.expand(ends.get().particular(), 1);
            double size = largest(change) + length(change);
            if (!(size < DIVERGING)) {
                break;
            }
            orbit = orbit.plus(1, change);
            if (size < TOLERANCE) {
                PeriodicOrbit tangent = condensed.expand(ends.get().homogeneous(), 0);
                return Optional.of(new Solution(
                        orbit,
                        tangent.times(1 / length(tangent)),
                        Floquet.multipliers(field, orbit, condensed, units),
                        iteration));
            }
        }
        return Optional.empty();
    }

    /** {@return the inner product of two changes, over the phases and with the period and the parameter} */
    public double dot(PeriodicOrbit first, PeriodicOrbit second) {
        return Doubles.dot(weighted(first), ends(second));
    }

    /** {@return the length of a change} */
    public double length(PeriodicOrbit change) {
        return Math.sqrt(dot(change, change));
    }

    /** The largest change of a coordinate at any node, in its unit. */
    private double largest(PeriodicOrbit change) {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            double own = 0;
            for (int k = i; k < change.entries.length - 2; k += n) {
                own = Math.max(own, Math.abs(change.entries[k]));
            }
            largest = Math.max(largest, own / units[i]);
        }
        return largest;
    }

    /** The unknowns that are left after condensation: the left ends, the period's logarithm and the parameter. */
    private double[] ends(PeriodicOrbit orbit) {
        double[] ends = new double[orbit.intervals() * n + 2];
        for (int k = 0; k < orbit.intervals(); k++) {
            System.arraycopy(orbit.entries, k * GaussLegendre.NODES * n, ends, k * n, n);
        }
        ends[ends.length - 2] = orbit.logPeriod();
        ends[ends.length - 1] = orbit.value();
        return ends;
    }

    /** Each interval counts alike, so that the fast part of a long cycle is not lost in the slow. */
    private double[] weighted(PeriodicOrbit change) {
        double[] ends = ends(change);
        for (int i = 0; i < n; i++) {
            double weight = 1 / (units[i] * units[i] * change.intervals());
            for (int k = i; k < ends.length - 2; k += n) {
                ends[k] *= weight;
            }
        }
        ends[ends.length - 1] /= parameterUnit * parameterUnit;
        return ends;
    }

    /** No change may slide the orbit along itself. */
    private double[] phase(PeriodicOrbit orbit) {
        double[] ends = ends(orbit);
        int size = ends.length - 2;
        double[] chords = new double[ends.length];
        for (int k = 0; k < size; k++) {
            chords[k] = (ends[(k + n) % size] - ends[(k + size - n) % size]) / (units[k % n] * units[k % n]);
        }
        return chords;
    }
}
