package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.bifurcation.normalform.NormalForms;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.SignChanges;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.stepper.Stepper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the points of codimension two on one curve, and cuts from it the parts that are no bifurcation.
 *
 * <p>The critical pair of a Hopf or Neimark-Sacker curve has a real product kappa: the squared frequency, or for a map
 * with step h, 2 (1 - cos theta) / h^2. Where h^2 kappa is below 0 or above 4 the pair is real, and the point is a
 * neutral saddle.
 */
final class CurveScan {
    /** The accuracy of a position on the curve: a little above rounding. */
    private static final double LOCATED = 1e-13;

    /** At a turning point of the curve, a population below this share of its typical size has died out. */
    private static final double EXTINCT = 1e-5;

    /** A mode counts as critical and not unstable up to this share of the fastest rate, and the next constant beyond. */
    private static final double CRITICAL = 1e-6;

    /** The error of a growth where all modes are critical. */
    private static final double LEAST_GROWTH = 1e-9;

    /** What a critical mode is taken to gain in a step, as a share of the fastest rate. */
    private static final double STEP_GROWTH = 1e-2;

    /** At a cusp the parameters' share of the unit tangent is below this. */
    private static final double AT_REST = 1e-6;

    /** A variable below this share of its typical size is the rounding error of 0. */
    private static final double ZERO = 1e-13;

    final List<CodimensionTwo> points = new ArrayList<>();
    private final TwoParameters plane;
    private final CurveSearch.Kind kind;
    private final Curve curve;
    private final double[] typical;
    private final boolean discrete;
    private final TreeSet<Double> positions = new TreeSet<>();

    CurveScan(TwoParameters plane, CurveSearch.Kind kind, Curve curve, double[] typical) {
        this.plane = plane;
        this.kind = kind;
        this.curve = curve;
        this.typical = typical;
        this.discrete = Stepper.of(plane.system).isDiscrete();
        IntStream.range(0, curve.nodes().size()).forEach(k -> positions.add((double) k));
        switch (kind.type()) {
            case FOLD -> scanFold();
            case FLIP -> {
                scan(CodimensionTwo.Type.RESONANCE_1_2, position -> others(position, -2 / step(position)));
                scan(CodimensionTwo.Type.GENERALIZED_FLIP, this::coefficient);
            }
            case HOPF, NEIMARK_SACKER -> scanOscillation();
            default -> {}
        }
    }

    private void scanFold() {
        scan(
                discrete ? CodimensionTwo.Type.RESONANCE_1_1 : CodimensionTwo.Type.BOGDANOV_TAKENS,
                position -> others(position, 0));
        if (discrete) {
            scan(
                    CodimensionTwo.Type.FOLD_FLIP,
                    position -> rates(
                                    position, IntStream.range(0, typical.length).toArray())
                            .stream()
                            .map(mu -> mu.multiply(step(position)).add(2))
                            .reduce(Complex.ONE, Complex::multiply)
                            .getReal());
        }
        // At a cusp the curve's shadow in the plane stops and turns back.
        for (int k = 1; k < curve.nodes().size(); k++) {
            double[] before = shadow(k - 1);
            if (Doubles.dot(before, shadow(k)) < 0) {
                double position =
                        new BrentSolver(LOCATED).solve(200, place -> Doubles.dot(before, shadow(place)), k - 1, k);
                double[] state = state(position);
                boolean onCrossing = kind.face().nonzero().stream()
                        .map(kind.face().state()::indexOf)
                        .anyMatch(i -> Math.abs(state[i]) < EXTINCT * typical[i]);
                if (Doubles.norm(shadow(position)) < AT_REST * (Doubles.norm(before) + Doubles.norm(shadow(k)))
                        && !onCrossing) {
                    add(CodimensionTwo.Type.CUSP, position);
                }
            }
        }
    }

    private double[] shadow(double position) {
        double[] tangent = curve.tangentAt(position);
        return new double[] {
            TwoParameters.across(tangent) / plane.across.interval().width(),
            TwoParameters.up(tangent) / plane.up.interval().width()
        };
    }

    private void scanOscillation() {
        scan(discrete ? CodimensionTwo.Type.RESONANCE_1_1 : CodimensionTwo.Type.BOGDANOV_TAKENS, this::kappa);
        if (discrete) {
            scan(CodimensionTwo.Type.RESONANCE_1_4, position -> turning(position) - 2);
            scan(CodimensionTwo.Type.RESONANCE_1_3, position -> turning(position) - 3);
            scan(CodimensionTwo.Type.RESONANCE_1_2, position -> turning(position) - 4);
        }
        scan(
                discrete ? CodimensionTwo.Type.CHENCINER : CodimensionTwo.Type.GENERALIZED_HOPF,
                position -> isGenuine(position) ? coefficient(position) : Double.NaN);
    }

    private void scan(CodimensionTwo.Type type, DoubleUnaryOperator test) {
        for (SignChanges.Change change :
                SignChanges.along(curve, test, Doubles.of(curve.nodes().size(), test::applyAsDouble))) {
            if (change.continuous()) {
                add(type, change.position());
            }
        }
    }

    private void add(CodimensionTwo.Type type, double position) {
        BifurcationCurve.Point point = point(position);
        positions.add(position);
        points.add(new CodimensionTwo(type, point.across(), point.up(), point.state()));
    }

    /** The parts of the curve that are bifurcations. */
    List<BifurcationCurve> pieces() {
        List<Double> places = List.copyOf(positions);
        List<BifurcationCurve> pieces = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.size(); to++) {
            if (to == places.size() || !isGenuine((places.get(to - 1) + places.get(to)) / 2)) {
                if (to - from > 1) {
                    pieces.add(new BifurcationCurve(
                            kind.type(),
                            places.subList(from, to).stream().map(this::point).toList()));
                }
                from = to;
            }
        }
        return pieces;
    }

    List<BifurcationCurve.Point> stalls() {
        return IntStream.of(0, 1)
                .filter(end -> curve.ends().get(end) == Curve.End.STALLED
                        || curve.ends().get(end) == Curve.End.TOO_LONG)
                .map(end -> end * (curve.nodes().size() - 1))
                .filter(this::isGenuine)
                .mapToObj(this::point)
                .toList();
    }

    private boolean isGenuine(double position) {
        boolean oscillates = kind.type() == BifurcationType.HOPF || kind.type() == BifurcationType.NEIMARK_SACKER;
        return !oscillates || (kappa(position) > 0 && turning(position) < 4);
    }

    private BifurcationCurve.Point point(double position) {
        double[] point = curve.pointAt(position);
        Spectrum spectrum = spectrum(position);
        double[] state = kind.face().expand(point);
        boolean attracting = spectrum.modes().stream()
                .allMatch(mode -> mode.growth() < CRITICAL * spectrum.fastestRate() + LEAST_GROWTH);
        return new BifurcationCurve.Point(
                TwoParameters.across(point),
                TwoParameters.up(point),
                plane.system.state(
                        Doubles.of(state.length, i -> Math.abs(state[i]) < ZERO * typical[i] ? 0 : state[i])),
                attracting);
    }

    private double[] state(double position) {
        return kind.face().expand(curve.pointAt(position));
    }

    private Spectrum spectrum(double position) {
        double[] point = curve.pointAt(position);
        return plane.through(point).spectrum(kind.face().expand(point), TwoParameters.across(point));
    }

    private double step(double position) {
        return spectrum(position).step();
    }

    /** The eigenvalues of the critical block. */
    private List<Complex> rates(double position) {
        return rates(position, kind.block().stream().mapToInt(i -> i).toArray());
    }

    private List<Complex> rates(double position, int[] block) {
        double[] point = curve.pointAt(position);
        Family family = plane.through(point);
        double[] jacobian = family.linearization()
                .jacobian(kind.face().expand(point), family.parameters(TwoParameters.across(point)));
        return Doubles.isFinite(jacobian)
                ? Eigenvalues.ofBlock(jacobian, typical.length, block)
                : Collections.nCopies(block.length, Complex.NaN);
    }

    /** The slope of the characteristic polynomial at its critical root, which vanishes where that root is double. */
    private double others(double position, double root) {
        List<Complex> rates = rates(position);
        return IntStream.range(0, rates.size())
                .mapToDouble(left -> IntStream.range(0, rates.size())
                        .filter(k -> k != left)
                        .mapToObj(k -> rates.get(k).subtract(root))
                        .reduce(Complex.ONE, Complex::multiply)
                        .getReal())
                .sum();
    }

    private double kappa(double position) {
        List<Complex> rates = rates(position);
        double step = step(position);
        int n = rates.size();
        IntFunction<Complex> product = pair -> rates.get(pair / n).multiply(rates.get(pair % n));
        return IntStream.range(0, n * n)
                .filter(pair -> pair / n < pair % n)
                .boxed()
                .min(Comparator.comparingDouble(pair -> rates.get(pair / n)
                        .add(rates.get(pair % n))
                        .add(product.apply(pair).multiply(step))
                        .abs()))
                .map(pair -> product.apply(pair).getReal())
                .orElse(Double.NaN);
    }

    private double turning(double position) {
        return Math.pow(step(position), 2) * kappa(position);
    }

    /** That of the normal form, where the critical mode is of the curve's own kind. */
    private double coefficient(double position) {
        double[] point = curve.pointAt(position);
        Spectrum spectrum = spectrum(position);
        List<Mode> modes = spectrum.modes();
        return IntStream.range(0, modes.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(modes.get(k).growth())))
                .map(k -> new CriticalPoint(
                        plane.through(point),
                        state(position),
                        TwoParameters.across(point),
                        k,
                        STEP_GROWTH * spectrum.fastestRate()))
                .map(critical ->
                        new NormalForms(critical, Optional.of(new double[typical.length]), typical).classify(false))
                .filter(found -> found.type() == kind.type())
                .map(found -> found.normalForm().coefficient().orElse(Double.NaN))
                .orElse(Double.NaN);
    }
}
