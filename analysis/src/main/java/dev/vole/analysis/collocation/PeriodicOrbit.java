package dev.vole.analysis.collocation;

import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A closed curve over the phases from 0 to 1, as a polynomial on each interval of a mesh, with the logarithm of a
 * period and a parameter's value. It serves for a change of all those too. Immutable by convention.
 */
public final class PeriodicOrbit {
    /** This share of the mesh is spread evenly, so that slow passages are resolved too. */
    private static final double EVEN = 0.3;

    final int dimension;
    final double[] mesh;
    /** The coordinates at each node of each interval, then the logarithm of the period, then the parameter. */
    final double[] entries;

    PeriodicOrbit(int dimension, double[] mesh, double[] entries) {
        this.dimension = dimension;
        this.mesh = mesh;
        this.entries = entries;
    }

    /** {@return the orbit through a function of the phase, on an even mesh} */
    public static PeriodicOrbit sampling(
            DoubleFunction<double[]> curve, int intervals, double logPeriod, double value) {
        return sampling(curve, Doubles.of(intervals + 1, k -> (double) k / intervals), logPeriod, value);
    }

    /** {@return the orbit through a function of the phase, on the same mesh as this} */
    public PeriodicOrbit resampling(DoubleFunction<double[]> curve) {
        return sampling(curve, mesh, logPeriod(), value());
    }

    private static PeriodicOrbit sampling(
            DoubleFunction<double[]> curve, double[] mesh, double logPeriod, double value) {
        double[] nodes = IntStream.range(0, (mesh.length - 1) * GaussLegendre.NODES)
                .mapToObj(k ->
                        curve.apply(new Interval(mesh[k / GaussLegendre.NODES], mesh[k / GaussLegendre.NODES + 1])
                                .at(GaussLegendre.PLACES[k % GaussLegendre.NODES])))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new PeriodicOrbit(curve.apply(0).length, mesh, Doubles.concat(nodes, logPeriod, value));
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
        return entries[entries.length - 2];
    }

    /** {@return the parameter's value} */
    public double value() {
        return entries[entries.length - 1];
    }

    /** {@return the coordinates at a phase} */
    public double[] at(double phase) {
        int found = Arrays.binarySearch(mesh, phase);
        int interval = Math.max(0, Math.min(intervals() - 1, found < 0 ? ~found - 1 : found));
        double[] point = new double[dimension];
        for (int node = 0; node < GaussLegendre.NODES; node++) {
            double weight = GaussLegendre.lagrange(0, node, (phase - mesh[interval]) / width(interval));
            for (int i = 0; i < dimension; i++) {
                point[i] += weight * entries[(interval * GaussLegendre.NODES + node) * dimension + i];
            }
        }
        return point;
    }

    /** {@return the coordinates at some equally spaced phases in each interval} */
    public List<double[]> points(int perInterval) {
        return IntStream.range(0, intervals() * perInterval)
                .mapToObj(k -> at(mesh[k / perInterval] + width(k / perInterval) * (k % perInterval) / perInterval))
                .toList();
    }

    /** {@return half the range of each coordinate over the nodes} */
    public double[] amplitudes() {
        return Doubles.of(dimension, i -> {
            DoubleSummaryStatistics values = IntStream.range(0, intervals() * GaussLegendre.NODES)
                    .mapToDouble(k -> entries[k * dimension + i])
                    .summaryStatistics();
            return (values.getMax() - values.getMin()) / 2;
        });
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
        return sampling(this::at, other.mesh, logPeriod(), value());
    }

    /** {@return the same curve on a mesh that spreads its error evenly (de Boor 1973), given each coordinate's unit} */
    public PeriodicOrbit adapted(double[] units) {
        int count = intervals();
        double[][] fourth = new double[count][];
        Arrays.setAll(
                fourth,
                k -> IntStream.range(0, GaussLegendre.NODES)
                        .mapToObj(node -> Doubles.times(
                                GaussLegendre.leading(node) / Math.pow(width(k), GaussLegendre.STAGES), node(k, node)))
                        .reduce(new double[dimension], (sum, term) -> Doubles.plus(sum, 1, term)));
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
        return sampling(this::at, finer, logPeriod(), value());
    }
}
