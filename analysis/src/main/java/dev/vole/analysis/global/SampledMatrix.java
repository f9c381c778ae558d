package dev.vole.analysis.global;

import dev.vole.analysis.global.Decomposition.Place;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** One block of the quadratic form at a sample of states, scaled so that its diagonal is about 1 for unknowns of unit size. */
final class SampledMatrix {
    private static final int SAMPLES = 200;

    /** An unbounded side is sampled from its typical size over this to its typical size times this. */
    private static final double REACH = 1e4;

    private final int size;

    /** For each state, the coefficients of the unknowns in each entry, by rows. */
    private final List<double[][]> samples = new ArrayList<>();

    SampledMatrix(List<Integer> block, Map<Place, LinearForm> entries, double[] units, StateRegion region) {
        Arithmetic arithmetic = region.arithmetic();
        this.size = block.size();
        Map<Place, LinearForm> own = new LinkedHashMap<>(entries);
        own.keySet().removeIf(place -> !block.contains(place.row()));
        boolean constant = own.values().stream()
                .flatMap(form -> form.coefficients.values().stream())
                .allMatch(arithmetic::isConstant);
        SplittableRandom random = new SplittableRandom(0);
        for (int s = 0; s < (constant ? 1 : SAMPLES); s++) {
            double[] atoms = s == 0
                    ? arithmetic.constants.atRest()
                    : arithmetic.constants.at(Doubles.of(
                            arithmetic.flow.size(),
                            i -> sample(region.sides().get(i), arithmetic.flow.scale(i), random)));
            double[][] matrix = new double[size * size][units.length];
            own.forEach((place, form) -> {
                int i = block.indexOf(place.row());
                int j = block.indexOf(place.column());
                matrix[i * size + j] = form.row(units.length, atoms);
                matrix[j * size + i] = matrix[i * size + j];
            });
            double[] scales = Doubles.of(
                    size,
                    i -> Math.sqrt(Doubles.dot(
                            Doubles.of(units.length, k -> Math.abs(matrix[i * size + i][k])), units)));
            double[][] scaled = IntStream.range(0, size * size)
                    .mapToObj(k -> Doubles.times(1 / (scales[k / size] * scales[k % size]), matrix[k]))
                    .toArray(double[][]::new);
            if (Arrays.stream(scaled).allMatch(Doubles::isFinite)) {
                samples.add(scaled);
            }
        }
    }

    /** A matrix most often fails at an edge, so half of the values lie at one. */
    private static double sample(Interval side, double scale, SplittableRandom random) {
        double share = Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)));
        if (side.isBounded()) {
            return side.at(Math.max(share, 1 / (REACH * REACH)));
        }
        double distance = scale * Math.pow(REACH, 2 * share - 1);
        return side.lower() >= 0 ? side.lower() + distance : random.nextBoolean() ? distance : -distance;
    }

    /**
     * The form v.Q v in the unknowns, for the state and the unit vector v that make it least at given values of them. Its
     * value there is the least eigenvalue.
     */
    double[] weakest(double[] unknowns) {
        Work.spend((long) samples.size() * size * size * (unknowns.length + 100L * size));
        double[] weakest = new double[unknowns.length];
        double least = Double.POSITIVE_INFINITY;
        for (double[][] sample : samples) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
            IntStream.range(0, size * size)
                    .forEach(k -> matrix.setEntry(k / size, k % size, Doubles.dot(sample[k], unknowns)));
            EigenDecomposition modes = new EigenDecomposition(matrix);
            // The eigenvalues of a symmetric matrix come in falling order.
            if (modes.getRealEigenvalue(size - 1) < least) {
                least = modes.getRealEigenvalue(size - 1);
                double[] v = modes.getEigenvector(size - 1).toArray();
                weakest = new double[unknowns.length];
                for (int k = 0; k < size * size; k++) {
                    weakest = Doubles.plus(weakest, v[k / size] * v[k % size], sample[k]);
                }
            }
        }
        return weakest;
    }
}
