package dev.vole.analysis.bifurcation.curves;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationCurve;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.family.Rectangle;
import dev.vole.analysis.bifurcation.normalform.CodimensionTwoForms;
import dev.vole.analysis.bifurcation.normalform.CriticalEigenvalue;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.bifurcation.normalform.NormalForms;
import dev.vole.analysis.linear.Eigenvalues;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.analysis.taylor.Taylor;
import dev.vole.model.support.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A point of a bifurcation curve, with its modes.
 *
 * <p>The critical pair of a Hopf or Neimark-Sacker curve has a real product kappa: the squared frequency, or for a map with
 * step h, 2 (1 - cos theta) / h^2. Where h^2 kappa is below 0 or above 4 the pair is real, and the point is a neutral saddle.
 */
final class CurvePoint {
    /** A mode counts as critical and not unstable up to this share of the fastest rate, and the next constant beyond. */
    private static final double CRITICAL = 1e-6;

    /** The error of a growth where all modes are critical. */
    private static final double LEAST_GROWTH = 1e-9;

    /** What a critical mode is taken to gain in a step, as a share of the fastest rate. */
    private static final double STEP_GROWTH = 1e-2;

    /** A variable below this share of its typical size, or a parameter below this share of its range, is the rounding error of 0. */
    private static final double ZERO = 1e-13;

    /** An eigenvalue of the rates' Jacobian, with the variables of its block. */
    record BlockMode(Complex rate, List<Integer> block, double growth) {}

    final double across;
    final double up;
    final double[] state;
    final Family family;
    final Spectrum spectrum;
    final double step;

    /** The eigenvalues of the critical block: first the one or two that define the curve, then the rest. */
    final List<Complex> rates;

    private final Rectangle rectangle;
    private final CurveKind kind;
    private final double[] typical;
    private final double[] jacobian;

    CurvePoint(TwoParameters plane, CurveKind kind, double[] point, double[] typical) {
        this.rectangle = plane.rectangle;
        this.kind = kind;
        this.typical = typical;
        this.across = TwoParameters.across(point);
        this.up = TwoParameters.up(point);
        this.state = kind.face().expand(point);
        this.family = plane.through(point);
        this.spectrum = family.spectrum(state, across);
        this.step = spectrum.step();
        this.jacobian = family.jacobian(state, across);
        this.rates = criticalFirst(rates(kind.block()));
    }

    private List<Complex> rates(List<Integer> block) {
        return Doubles.isFinite(jacobian)
                ? Eigenvalues.ofBlock(
                        jacobian, state.length, block.stream().mapToInt(i -> i).toArray())
                : Collections.nCopies(block.size(), Complex.NaN);
    }

    private List<Complex> criticalFirst(List<Complex> all) {
        ToDoubleFunction<Integer> miss = k -> kind.oscillates()
                ? IntStream.range(0, all.size())
                        .filter(other -> other != k)
                        .mapToDouble(other -> all.get(k)
                                .add(all.get(other))
                                .add(all.get(k).multiply(all.get(other)).multiply(step))
                                .abs())
                        .min()
                        .orElse(Double.NaN)
                : all.get(k).subtract(root()).abs();
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(miss))
                .map(all::get)
                .toList();
    }

    /** The critical rate of a curve that does not oscillate. */
    private double root() {
        return kind.type() == BifurcationType.FLIP ? -2 / step : 0;
    }

    /** The size of the Jacobian, whatever the units of the variables. Unlike that of the eigenvalues, it stays when all are 0. */
    double size() {
        int n = state.length;
        return Doubles.largest(Doubles.of(n * n, k -> Math.sqrt(Math.abs(jacobian[k] * jacobian[k % n * n + k / n]))));
    }

    double kappa() {
        return rates.size() < 2
                ? Double.NaN
                : rates.get(0).multiply(rates.get(1)).getReal();
    }

    /** 2 (1 - cos theta). */
    double turning() {
        return step * step * kappa();
    }

    /** Whether it is a bifurcation, and not a neutral saddle. */
    boolean isGenuine() {
        return !kind.oscillates() || (kappa() > 0 && turning() < 4);
    }

    /** The slope of the block's characteristic polynomial at its critical root, which vanishes where that root is double. */
    double slopeAtRoot() {
        return IntStream.range(0, rates.size())
                .mapToDouble(left -> IntStream.range(0, rates.size())
                        .filter(k -> k != left)
                        .mapToObj(k -> rates.get(k).subtract(root()))
                        .reduce(Complex.ONE, Complex::multiply)
                        .getReal())
                .sum();
    }

    /** The modes other than those that define the curve, least stable first. */
    List<BlockMode> others() {
        return Stream.concat(
                        rates.stream().skip(kind.oscillates() ? 2 : 1).map(rate -> mode(rate, kind.block())),
                        kind.otherBlocks().stream()
                                .flatMap(block -> rates(block).stream().map(rate -> mode(rate, block))))
                .sorted(Comparator.comparingDouble(BlockMode::growth).reversed())
                .toList();
    }

    private BlockMode mode(Complex rate, List<Integer> block) {
        return new BlockMode(rate, block, rate.getReal() + step * Math.pow(rate.abs(), 2) / 2);
    }

    /** The mode that defines the curve. */
    CriticalEigenvalue critical() {
        return critical(kind.type(), rates.get(0), kind.block());
    }

    /** A mode that brings a bifurcation. A real one gets its exact value. */
    CriticalEigenvalue critical(BifurcationType type, Complex rate, List<Integer> block) {
        Complex exact =
                switch (type) {
                    case HOPF, NEIMARK_SACKER -> rate.getImaginary() < 0 ? rate.conjugate() : rate;
                    case FLIP -> new Complex(-2 / step);
                    default -> Complex.ZERO;
                };
        return new CriticalEigenvalue(
                type, exact, block, type == BifurcationType.TRANSCRITICAL && kind.isAbsent(block));
    }

    /** The same mode in the whole spectrum, with its vectors. */
    Optional<CriticalPoint> criticalPoint() {
        List<Mode> modes = spectrum.modes();
        return IntStream.range(0, modes.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.hypot(
                        modes.get(k).rate().re() - rates.get(0).getReal(),
                        modes.get(k).rate().im() - rates.get(0).getImaginary())))
                .map(k -> new CriticalPoint(family, state, across, k, STEP_GROWTH * spectrum.fastestRate()));
    }

    /** The bifurcation of that mode, met along a branch that does not turn back. */
    Optional<Bifurcation> classified() {
        return criticalPoint()
                .map(at -> new NormalForms(at, Optional.of(new double[state.length]), typical).classify(false));
    }

    /** One of that mode's coefficients, or NaN if it has none. */
    double coefficient(ToDoubleFunction<Coefficients> which) {
        return criticalPoint()
                .map(at -> which.applyAsDouble(new Coefficients(
                        at.vectors(), new Taylor(family.forms(), state, family.parameters(across)), step)))
                .orElse(Double.NaN);
    }

    BifurcationCurve.Point asPoint() {
        boolean attracting = spectrum.modes().stream()
                        .allMatch(mode -> mode.growth() < CRITICAL * spectrum.fastestRate() + LEAST_GROWTH)
                && !family.formsPattern(state, across);
        return new BifurcationCurve.Point(
                across,
                up,
                family.system()
                        .state(Doubles.of(state.length, i -> Math.abs(state[i]) < ZERO * typical[i] ? 0 : state[i])),
                attracting);
    }

    CodimensionTwoForms forms(List<CriticalEigenvalue> critical) {
        return new CodimensionTwoForms(family, state, across, critical, typical);
    }

    /** As a point of codimension two of a cycle with some period, given its critical modes. */
    CodimensionTwo as(CodimensionTwo.Type type, int period, List<CriticalEigenvalue> critical) {
        CodimensionTwoForms.Form form = forms(critical).of(type);
        return new CodimensionTwo(
                type,
                cleaned(across, rectangle.across()),
                cleaned(up, rectangle.up()),
                asPoint().state(),
                period,
                critical.stream()
                        .map(mode -> step == 0
                                ? new Complex(0, mode.rate().getImaginary())
                                : mode.rate().multiply(step).add(1))
                        .map(value -> new Eigenvalue(value.getReal(), value.getImaginary()))
                        .toList(),
                form.coefficient(),
                form.terms());
    }

    private static double cleaned(double value, ParameterRange range) {
        return Math.abs(value) < ZERO * range.interval().width() ? 0 : value;
    }
}
