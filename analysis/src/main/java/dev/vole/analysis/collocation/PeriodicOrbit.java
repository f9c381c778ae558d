package dev.vole.analysis.collocation;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A closed curve over the phases from 0 to 1, as a polynomial on each interval of a mesh, with the logarithm of a
 * period and the values of one or two parameters. It serves for a change of all those too. Immutable by convention.
 */
public final class PeriodicOrbit {
    /** This share of the mesh is spread evenly, so that slow passages are resolved too. */
    private static final double EVEN = 0.3;

    final int dimension;
    final double[] mesh;
    /** The coordinates at each node of each interval, then the logarithm of the period, then the parameters. */
    final double[] entries;

    PeriodicOrbit(int dimension, double[] mesh, double[] entries) {
        this.dimension = dimension;
        this.mesh = mesh;
        this.entries = entries;
    }

    /** {@return the orbit through a function of the phase, on an even mesh} */
    public static PeriodicOrbit sampling(
            DoubleFunction<double[]> curve, int intervals, double logPeriod, double value) {
        return sampling(curve, Doubles.of(intervals + 1, k -> (double) k / intervals), new double[] {logPeriod, value});
    }

    /** {@return the orbit through a function of the phase, on the same mesh as this} */
    public PeriodicOrbit resampling(DoubleFunction<double[]> curve) {
        return sampling(curve, mesh, scalars());
    }

    private static PeriodicOrbit sampling(DoubleFunction<double[]> curve, double[] mesh, double[] scalars) {
        int n = curve.apply(0).length;
        double[] entries = Doubles.concat(new double[(mesh.length - 1) * GaussLegendre.NODES * n], scalars);
        for (int k = 0; k < mesh.length - 1; k++) {
            for (int node = 0; node < GaussLegendre.NODES; node++) {
                double[] point = curve.apply(mesh[k] + (mesh[k + 1] - mesh[k]) * GaussLegendre.PLACES[node]);
                System.arraycopy(point, 0, entries, (k * GaussLegendre.NODES + node) * n, n);
            }
        }
        return new PeriodicOrbit(n, mesh, entries);
    }

    /** {@return the number of intervals} */
    public int intervals() {
        return mesh.length - 1;
    }

    double width(int interval) {
        return mesh[interval + 1] - mesh[interval];
    }

    double[] node(int interval, int node) {
        int from = (interval % intervals() * GaussLegendre.NODES + node) * dimension;
        return Arrays.copyOfRange(entries, from, from + dimension);
    }

    /** {@return the logarithm of the period} */
    public double logPeriod() {
        return entries[nodeEntries()];
    }

    /** {@return the first parameter's value} */
    public double value() {
        return entries[nodeEntries() + 1];
    }

    /** {@return the values of the parameters} */
    public double[] values() {
        return Arrays.copyOfRange(entries, nodeEntries() + 1, entries.length);
    }

    /** {@return the same curve with another logarithm of the period, and other parameters} */
    public PeriodicOrbit with(double logPeriod, double... values) {
        return new PeriodicOrbit(
                dimension,
                mesh,
                Doubles.concat(Doubles.concat(Arrays.copyOf(entries, nodeEntries()), logPeriod), values));
    }

    /** The number of entries that are coordinates of nodes. */
    int nodeEntries() {
        return intervals() * GaussLegendre.NODES * dimension;
    }

    /** The logarithm of the period, and then the parameters. */
    double[] scalars() {
        return Arrays.copyOfRange(entries, nodeEntries(), entries.length);
    }

    /** {@return the coordinates at a phase} */
    public double[] at(double phase) {
        int found = Arrays.binarySearch(mesh, phase);
        int interval = Math.max(0, Math.min(intervals() - 1, found < 0 ? ~found - 1 : found));
        double[] weights = new double[GaussLegendre.NODES];
        GaussLegendre.basis((phase - mesh[interval]) / width(interval), weights);
        return combination(interval, weights);
    }

    /** The weighted sum of an interval's nodes. */
    private double[] combination(int interval, double[] weights) {
        double[] point = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            double sum = 0;
            for (int node = 0; node < GaussLegendre.NODES; node++) {
                sum += weights[node] * entries[(interval * GaussLegendre.NODES + node) * dimension + i];
            }
            point[i] = sum;
        }
        return point;
    }

    /** {@return the coordinates at some equally spaced phases in each interval} */
    public List<double[]> points(int perInterval) {
        double[][] points = new double[intervals() * perInterval][];
        double[] weights = new double[GaussLegendre.NODES];
        for (int place = 0; place < perInterval; place++) {
            GaussLegendre.basis((double) place / perInterval, weights);
            for (int k = 0; k < intervals(); k++) {
                points[k * perInterval + place] = combination(k, weights);
            }
        }
        return Arrays.asList(points);
    }

    /** {@return half the range of each coordinate over the nodes} */
    public double[] amplitudes() {
        double[] amplitudes = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            double least = entries[i];
            double greatest = entries[i];
            for (int k = i; k < nodeEntries(); k += dimension) {
                least = Math.min(least, entries[k]);
                greatest = Math.max(greatest, entries[k]);
            }
            amplitudes[i] = (greatest - least) / 2;
        }
        return amplitudes;
    }

    /** {@return the distance in units between the points some share of the period apart, averaged over the phases} */
    public double meanDistanceFromShift(double shift, double[] units) {
        double mean = 0;
        for (int k = 0; k < intervals(); k++) {
            mean += width(k) * Doubles.distance(node(k, 0), at((mesh[k] + shift) % 1), units);
        }
        return mean;
    }

    /** {@return this orbit plus a multiple of a change on the same mesh} */
    public PeriodicOrbit plus(double factor, PeriodicOrbit change) {
        return new PeriodicOrbit(dimension, mesh, Doubles.plus(entries, factor, change.entries));
    }

    /** {@return a multiple of this change} */
    public PeriodicOrbit times(double factor) {
        return new PeriodicOrbit(dimension, mesh, Doubles.times(factor, entries));
    }

    /** {@return the same curve on the mesh of another orbit} */
    public PeriodicOrbit on(PeriodicOrbit other) {
        return sampling(this::at, other.mesh, scalars());
    }

    /** {@return the same curve on a mesh that spreads its error evenly (de Boor 1973), given each coordinate's unit} */
    public PeriodicOrbit adapted(double[] units) {
        int count = intervals();
        double[][] fourth = new double[count][];
        Arrays.setAll(
                fourth,
                k -> Doubles.times(Math.pow(width(k), -GaussLegendre.STAGES), combination(k, GaussLegendre.LEADING)));
        double[] jumps = Doubles.of(
                count,
                k -> Math.pow(
                        Doubles.distance(fourth[k], fourth[(k + 1) % count], units)
                                / (width(k) + width((k + 1) % count)),
                        1.0 / GaussLegendre.NODES));
        double[] need = Doubles.of(count, k -> width(k) * (jumps[k] + jumps[(k + count - 1) % count]));
        double total = Arrays.stream(need).sum();
        double[] shares = Doubles.of(count, k -> total > 0 ? EVEN * width(k) + (1 - EVEN) * need[k] / total : width(k));
        double[] finer = new double[count + 1];
        double passed = 0;
        for (int next = 1, k = 0; next < count; next++) {
            while (k < count - 1 && passed + shares[k] < (double) next / count) {
                passed += shares[k++];
            }
            finer[next] = mesh[k] + width(k) * ((double) next / count - passed) / shares[k];
        }
        finer[count] = 1;
        return sampling(this::at, finer, scalars());
    }
}
