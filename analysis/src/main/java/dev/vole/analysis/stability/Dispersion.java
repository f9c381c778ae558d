package dev.vole.analysis.stability;

import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * How waves grow on a uniform state: one of wavenumber k has the eigenvalues of J - k²D. Immutable.
 *
 * <p>All is found numerically, from samples over every scale of the two matrices, each of whose peaks is then located. So a
 * band is seen however narrow it is.
 */
public final class Dispersion {
    /** The samples to each factor of ten in k. An eigenvalue turns over a factor of two or more. */
    private static final int PER_DECADE = 16;

    /** The samples reach this factor beyond the wavenumbers at which diffusion and reactions are of one size. */
    private static final double REACH = 100;

    /** The same where the limit at an end decides, which it then does to about the square of the reciprocal. */
    private static final double REACH_OF_LIMIT = 1e4;

    /** An eigenvalue below this share of its matrix is 0 for the choice of samples. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The top of a peak is flat, so its place is known only to about the square root of rounding error. */
    private static final double PEAK_ACCURACY = 1e-9;

    private static final double EDGE_ACCURACY = 1e-13;
    private static final int MAX_EVALUATIONS = 500;

    private final double[] jacobian;
    private final double[] diffusion;
    private final int n;
    private final double size;

    /** Whether a conserved total gives it a mode that is neutral at k = 0. */
    private final boolean conserved;

    private final double[] samples;

    /** The two ways in which waves begin to grow. */
    public enum Onset {
        /** A real eigenvalue passes 0, and the pattern stands still: Turing's instability. */
        STATIONARY,
        /** A complex pair crosses the imaginary axis, and the pattern oscillates: a wave instability. */
        OSCILLATORY
    }

    /**
     * A local maximum over the wavenumbers.
     *
     * @param wavenumber where it is: infinite if ever shorter waves come ever nearer to it
     * @param growth its height
     */
    public record Peak(double wavenumber, double growth) {}

    /**
     * Takes two finite square matrices, by rows.
     *
     * @param jacobian J, the Jacobian of the reactions
     * @param diffusion D
     * @param conserved whether the reactions conserve a total
     */
    public Dispersion(double[] jacobian, double[] diffusion, boolean conserved) {
        this.jacobian = jacobian.clone();
        this.diffusion = diffusion.clone();
        this.n = (int) Math.sqrt(jacobian.length);
        this.size = size(jacobian);
        Interval rates = scales(jacobian);
        Interval spreads = scales(diffusion);
        this.conserved = conserved && isSingular(jacobian);
        double longest = Math.sqrt(rates.lower() / spreads.upper()) / (this.conserved ? REACH_OF_LIMIT : REACH);
        double shortest = Math.sqrt(rates.upper() / spreads.lower()) * (isSingular(diffusion) ? REACH_OF_LIMIT : REACH);
        int count = (int) Math.ceil(PER_DECADE * Math.log10(shortest / longest));
        this.samples = Doubles.of(count + 1, k -> longest * Math.pow(shortest / longest, (double) k / count));
    }

    /** The size of a matrix, whatever the units of the variables. */
    private double size(double[] matrix) {
        return Doubles.largest(Doubles.of(n * n, k -> Math.sqrt(Math.abs(matrix[k] * matrix[k % n * n + k / n]))));
    }

    private static DoubleStream moduli(double[] matrix) {
        return Spectrum.of(matrix, 0).eigenvalues().stream().mapToDouble(Eigenvalue::modulus);
    }

    private boolean isSingular(double[] matrix) {
        return moduli(matrix).anyMatch(modulus -> modulus <= NEGLIGIBLE * size(matrix));
    }

    /** From a matrix's least eigenvalue that is not 0 to its size. */
    private Interval scales(double[] matrix) {
        double largest = size(matrix) > 0 ? size(matrix) : 1;
        return new Interval(
                moduli(matrix).filter(modulus -> modulus > NEGLIGIBLE * largest).reduce(largest, Math::min), largest);
    }

    /** {@return the matrix D, by rows} */
    public double[] diffusion() {
        return diffusion.clone();
    }

    /**
     * {@return the matrix J - qD, by rows}
     *
     * @param square q, the square of a wavenumber; a negative one belongs to a profile that decays exponentially in space
     */
    public double[] matrix(double square) {
        return Doubles.plus(jacobian, -square, diffusion);
    }

    /**
     * {@return the modes of a wave}
     *
     * @param wavenumber its wavenumber; an infinite one stands for waves so short that their slow modes have settled
     */
    public Spectrum at(double wavenumber) {
        return Spectrum.of(matrix(Math.pow(finite(wavenumber), 2)), 0);
    }

    private double finite(double wavenumber) {
        return Double.isInfinite(wavenumber) ? samples[samples.length - 1] : wavenumber;
    }

    /**
     * {@return the least stable mode of a wave}
     *
     * @param wavenumber its wavenumber
     */
    public Mode leading(double wavenumber) {
        return at(wavenumber).modes().get(0);
    }

    /** {@return the local maxima of the growth rate other than that of uniform perturbations, the highest first} */
    public List<Peak> peaks() {
        return peaks(k -> leading(k).growth(), false);
    }

    /** {@return whether some wave grows faster than all longer and shorter ones near it, and does grow} */
    public boolean formsPattern() {
        return peaks().stream().anyMatch(peak -> peak.growth() > NEGLIGIBLE * size);
    }

    /**
     * {@return whether ever shorter waves grow ever faster, whatever the reactions}
     *
     * @param diffusion the matrix D, by rows
     */
    public static boolean isIllPosed(double[] diffusion) {
        return Spectrum.of(Doubles.times(-1, diffusion), 0).unstableCount() > 0;
    }

    /** {@return the ranges of wavenumbers that grow, in order} One may begin at 0, and one may have no end. */
    public List<Interval> unstableBands() {
        double[] tried = DoubleStream.concat(
                        Arrays.stream(samples),
                        Stream.concat(peaks().stream(), onset(Onset.STATIONARY).stream())
                                .mapToDouble(Peak::wavenumber)
                                .filter(k -> k > 0 && Double.isFinite(k)))
                .sorted()
                .distinct()
                .toArray();
        List<Interval> bands = new ArrayList<>();
        boolean growing = leading(tried[0]).sign() > 0;
        double from = 0;
        for (int k = 1; k < tried.length; k++) {
            if (leading(tried[k]).sign() > 0 != growing) {
                double edge = new BrentSolver(EDGE_ACCURACY, 0, 0)
                        .solve(
                                MAX_EVALUATIONS,
                                at -> leading(at).growth() - leading(at).error(),
                                tried[k - 1],
                                tried[k]);
                if (growing) {
                    bands.add(new Interval(from, edge));
                }
                from = edge;
                growing = !growing;
            }
        }
        if (growing) {
            bands.add(new Interval(from, Double.POSITIVE_INFINITY));
        }
        return List.copyOf(bands);
    }

    /**
     * {@return the wave that is nearest to setting in, or furthest past it, in one way} Its growth is a test function for
     * continuation, which passes 0 at the onset, whatever other modes do. A species that is coupled to no other has none.
     *
     * @param kind the way
     */
    public Optional<Peak> onset(Onset kind) {
        return blocks().filter(block -> kind == Onset.OSCILLATORY || block.conserved || block.signed(0) < 0)
                .flatMap(block -> block.ownOnsets(kind))
                .max(Comparator.comparingDouble(Peak::growth));
    }

    /**
     * {@return the same test function at one wavenumber, if it has a value there}
     *
     * @param kind the way in which the wave may set in
     * @param wavenumber its wavenumber
     */
    public OptionalDouble test(Onset kind, double wavenumber) {
        return blocks().mapToDouble(block -> block.ownTest(kind, wavenumber)).max();
    }

    /**
     * {@return the mode of a wave that is nearest to setting in, in one way}
     *
     * @param kind the way
     * @param wavenumber its wavenumber
     */
    public Mode critical(Onset kind, double wavenumber) {
        return Collections.min(
                at(wavenumber).modes(),
                Comparator.comparingDouble(mode -> kind == Onset.STATIONARY
                        ? mode.rate().modulus()
                        : mode.rate().im() > 0 ? Math.abs(mode.growth()) : Double.POSITIVE_INFINITY));
    }

    /** {@return the positions of the variables in each group of which every one acts on every other} */
    public List<int[]> groups() {
        return Eigenvalues.blocks(Doubles.of(n * n, k -> Math.abs(jacobian[k]) + Math.abs(diffusion[k])), n);
    }

    /**
     * {@return the dispersion relation of some variables alone}
     *
     * @param group their positions
     */
    public Dispersion of(int[] group) {
        int m = group.length;
        IntUnaryOperator entry = k -> group[k / m] * n + group[k % m];
        return m == n
                ? this
                : new Dispersion(
                        Doubles.of(m * m, k -> jacobian[entry.applyAsInt(k)]),
                        Doubles.of(m * m, k -> diffusion[entry.applyAsInt(k)]),
                        conserved);
    }

    private Stream<Dispersion> blocks() {
        return groups().stream().filter(group -> group.length > 1).map(this::of);
    }

    /** Where a total is conserved, the longest waves may be the first to grow, at a rate that is divided by k² to show it. */
    private Stream<Peak> ownOnsets(Onset kind) {
        if (kind == Onset.STATIONARY && conserved) {
            double scale = samples[0] * REACH_OF_LIMIT;
            return peaks(k -> signed(k) * (1 + Math.pow(scale / k, 2)), true).stream();
        }
        return peaks(k -> ownTest(kind, k), false).stream();
    }

    private double ownTest(Onset kind, double wavenumber) {
        return kind == Onset.STATIONARY
                ? signed(wavenumber)
                : at(wavenumber).modes().stream()
                        .filter(mode -> !mode.rate().isReal())
                        .mapToDouble(Mode::growth)
                        .max()
                        .orElse(-size - wavenumber * wavenumber * size(diffusion));
    }

    /** The least modulus of an eigenvalue, which is made negative unless an odd number of real ones is positive. */
    private double signed(double wavenumber) {
        List<Eigenvalue> values = at(wavenumber).eigenvalues();
        double least = values.stream().mapToDouble(Eigenvalue::modulus).min().orElseThrow();
        return values.stream().filter(value -> value.re() > 0).count() % 2 == 1 ? least : -least;
    }

    private List<Peak> peaks(DoubleUnaryOperator function, boolean longest) {
        double[] values = Arrays.stream(samples).map(function).toArray();
        int last = values.length - 1;
        List<Peak> peaks = new ArrayList<>();
        for (int k = 1; k < last; k++) {
            if (values[k] > values[k - 1] && values[k] >= values[k + 1]) {
                UnivariatePointValuePair top = new BrentOptimizer(PEAK_ACCURACY, Double.MIN_NORMAL)
                        .optimize(
                                new MaxEval(MAX_EVALUATIONS),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(samples[k - 1], samples[k + 1], samples[k]));
                peaks.add(new Peak(top.getPoint(), top.getValue()));
            }
        }
        // Toward a limit the samples differ by rounding alone, so the ends are judged from a decade away.
        if (values[last] > values[last - PER_DECADE]) {
            peaks.removeIf(peak -> peak.wavenumber() > samples[last - PER_DECADE]);
            peaks.add(new Peak(Double.POSITIVE_INFINITY, values[last]));
        }
        if (longest && values[0] > values[PER_DECADE]) {
            peaks.removeIf(peak -> peak.wavenumber() < samples[PER_DECADE]);
            peaks.add(new Peak(0, values[0]));
        }
        peaks.sort(Comparator.comparingDouble(Peak::growth).reversed());
        return peaks;
    }
}
