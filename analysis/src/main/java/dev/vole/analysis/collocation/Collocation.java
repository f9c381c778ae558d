package dev.vole.analysis.collocation;

import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Lu;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
    public record Solution(PeriodicOrbit orbit, PeriodicOrbit tangent, List<Eigenvalue> multipliers, int iterations) {}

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
            PeriodicOrbit current = orbit;
            List<Condensation> pieces = IntStream.range(0, orbit.intervals())
                    .mapToObj(k -> Condensation.of(field, current, k))
                    .flatMap(Optional::stream)
                    .toList();
            Optional<Lu> matrix = pieces.size() == orbit.intervals() ? matrix(pieces, phase, across) : Optional.empty();
            if (matrix.isEmpty()) {
                break;
            }
            double[] gaps = pieces.stream()
                    .flatMapToDouble(piece -> Arrays.stream(piece.gaps[n + 2]).map(gap -> -gap))
                    .toArray();
            PeriodicOrbit change = expand(orbit, pieces, matrix.get().solve(Doubles.concat(gaps, 0, 0)), 1);
            double size = Doubles.largest(Doubles.of(change.entries.length - 2, k -> change.entries[k] / units[k % n]))
                    + length(change);
            if (!(size < DIVERGING)) {
                break;
            }
            orbit = orbit.plus(1, change);
            if (size < TOLERANCE) {
                PeriodicOrbit tangent =
                        expand(orbit, pieces, matrix.get().solve(Doubles.concat(new double[gaps.length], 0, 1)), 0);
                return Optional.of(new Solution(
                        orbit,
                        tangent.times(1 / length(tangent)),
                        Floquet.multipliers(field, orbit, pieces, units),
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

    /** The unknowns that are left after condensation: the left ends, the period's logarithm and the parameter. */
    private double[] ends(PeriodicOrbit orbit) {
        return Doubles.concat(
                Doubles.of(orbit.intervals() * n, k -> orbit.entries[k / n * GaussLegendre.NODES * n + k % n]),
                orbit.logPeriod(),
                orbit.value());
    }

    /** Each interval counts alike, so that the fast part of a long cycle is not lost in the slow. */
    private double[] weighted(PeriodicOrbit change) {
        double[] ends = ends(change);
        return Doubles.of(
                ends.length,
                k -> k < ends.length - 2
                        ? ends[k] / (units[k % n] * units[k % n] * change.intervals())
                        : k == ends.length - 2 ? ends[k] : ends[k] / (parameterUnit * parameterUnit));
    }

    /** No change may slide the orbit along itself. */
    private double[] phase(PeriodicOrbit orbit) {
        return Doubles.concat(
                IntStream.range(0, orbit.intervals())
                        .boxed()
                        .flatMapToDouble(k -> {
                            double[] chord =
                                    Doubles.plus(orbit.node(k + 1, 0), -1, orbit.node(k + orbit.intervals() - 1, 0));
                            return IntStream.range(0, n).mapToDouble(i -> chord[i] / (units[i] * units[i]));
                        })
                        .toArray(),
                0,
                0);
    }

    private Optional<Lu> matrix(List<Condensation> pieces, double[] phase, double[] across) {
        int size = pieces.size() * n + 2;
        double[] matrix = new double[size * size];
        for (int row = 0; row < size - 2; row++) {
            double[][] gaps = pieces.get(row / n).gaps;
            for (int column = 0; column < n + 2; column++) {
                matrix[row * size + (column < n ? row / n * n + column : size - 2 + column - n)] =
                        gaps[column][row % n];
            }
            matrix[row * size + (row + n) % (size - 2)] -= 1;
        }
        System.arraycopy(phase, 0, matrix, (size - 2) * size, size);
        System.arraycopy(across, 0, matrix, (size - 1) * size, size);
        return Lu.of(matrix, 0, size);
    }

    private PeriodicOrbit expand(PeriodicOrbit like, List<Condensation> pieces, double[] ends, double constant) {
        double[] entries = new double[like.entries.length];
        System.arraycopy(ends, ends.length - 2, entries, entries.length - 2, 2);
        for (int k = 0; k < pieces.size(); k++) {
            double[] left = Arrays.copyOfRange(ends, k * n, (k + 1) * n);
            double[] all = Doubles.concat(
                    left,
                    pieces.get(k)
                            .stageChanges(
                                    Doubles.concat(left, ends[ends.length - 2], ends[ends.length - 1], constant)));
            System.arraycopy(all, 0, entries, k * all.length, all.length);
        }
        return new PeriodicOrbit(n, like.mesh, entries);
    }
}
