package dev.vole.analysis.collocation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Newton's method for a limit cycle and its direction along a branch, with an integral phase condition and a
 * pseudo-arclength condition (Doedel, Keller and Kernévez 1991). With two parameters free the cycles form a surface, and there
 * are two such conditions.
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

    /**
     * A cycle on its surface.
     *
     * @param orbit the cycle
     * @param tangents for each direction, the change along the surface whose inner product with it is 1, and with the others 0
     * @param multipliers as in a {@link Solution}
     * @param iterations the Newton steps that it took
     */
    public record Patch(
            PeriodicOrbit orbit, List<PeriodicOrbit> tangents, List<Eigenvalue> multipliers, int iterations) {}

    private final CycleField field;
    private final int n;
    private final double[] units;
    private final double[] parameterUnits;

    /** Prepares to measure lengths in a unit for each coordinate and for each parameter. */
    public Collocation(CycleField field, double[] units, double... parameterUnits) {
        this.field = field;
        this.n = field.dimension;
        this.units = units;
        this.parameterUnits = parameterUnits;
    }

    /** {@return the cycle on the hyperplane through a guess and across a direction, if Newton's method reaches it} */
    public Optional<Solution> correct(PeriodicOrbit guess, PeriodicOrbit direction) {
        return correct(guess, List.of(direction)).map(found -> {
            PeriodicOrbit tangent = found.tangents().get(0);
            return new Solution(
                    found.orbit(), tangent.times(1 / length(tangent)), found.multipliers(), found.iterations());
        });
    }

    /** {@return the same across a direction for each free parameter} */
    public Optional<Patch> correct(PeriodicOrbit guess, List<PeriodicOrbit> directions) {
        List<double[]> borders = Stream.concat(
                        Stream.of(phase(guess)), directions.stream().map(this::weighted))
                .toList();
        PeriodicOrbit orbit = guess;
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            Cancellation.check();
            Condensation condensed = new Condensation(field, orbit, units);
            Optional<CyclicSystem.Solutions> ends = CyclicSystem.solve(condensed.transfers, borders, units);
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
                return Optional.of(new Patch(
                        orbit,
                        ends.get().homogeneous().stream()
                                .map(free -> condensed.expand(free, 0))
                                .toList(),
                        Floquet.multipliers(field, orbit, condensed, units),
                        iteration));
            }
        }
        return Optional.empty();
    }

    /** {@return the multipliers of an orbit as it stands} Those of a solution are from before its last correction. */
    public List<Eigenvalue> multipliers(PeriodicOrbit orbit) {
        return Floquet.multipliers(field, orbit, new Condensation(field, orbit, units), units);
    }

    /** {@return the inner product of two changes, over the phases and with the period and the parameters} */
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
            for (int k = i; k < change.nodeEntries(); k += n) {
                own = Math.max(own, Math.abs(change.entries[k]));
            }
            largest = Math.max(largest, own / units[i]);
        }
        return largest;
    }

    /** The unknowns that are left after condensation: the left ends, the period's logarithm and the parameters. */
    private double[] ends(PeriodicOrbit orbit) {
        double[] ends = Doubles.concat(new double[orbit.intervals() * n], orbit.scalars());
        for (int k = 0; k < orbit.intervals(); k++) {
            System.arraycopy(orbit.entries, k * GaussLegendre.NODES * n, ends, k * n, n);
        }
        return ends;
    }

    /** Each interval counts alike, so that the fast part of a long cycle is not lost in the slow. */
    private double[] weighted(PeriodicOrbit change) {
        double[] ends = ends(change);
        int size = change.intervals() * n;
        for (int i = 0; i < n; i++) {
            double weight = 1 / (units[i] * units[i] * change.intervals());
            for (int k = i; k < size; k += n) {
                ends[k] *= weight;
            }
        }
        for (int k = 0; k < parameterUnits.length; k++) {
            ends[size + 1 + k] /= parameterUnits[k] * parameterUnits[k];
        }
        return ends;
    }

    /** No change may slide the orbit along itself. */
    private double[] phase(PeriodicOrbit orbit) {
        double[] ends = ends(orbit);
        int size = orbit.intervals() * n;
        double[] chords = new double[ends.length];
        for (int k = 0; k < size; k++) {
            chords[k] = (ends[(k + n) % size] - ends[(k + size - n) % size]) / (units[k % n] * units[k % n]);
        }
        return chords;
    }
}
