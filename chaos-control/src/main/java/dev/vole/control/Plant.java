package dev.vole.control;

import dev.vole.analysis.NoAnswerException;
import dev.vole.analysis.equilibria.Total;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.model.DiscreteMap;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.State;
import dev.vole.model.expr.Derivatives;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * One turn of a target with one input, linearised: e+ = A e + B u, for an input u at the first state. The law u = -K e
 * gives the multipliers of A - B K.
 *
 * <p>The work is done on D = A - I, which keeps its accuracy at a small step, in units in which each variable is of
 * size 1. The characteristic polynomial of D - B K is affine in K, so placing poles is solving a linear system. That
 * works too where a stable mode cannot be moved, and is left where it is.
 */
public final class Plant {
    /** A response this much smaller than the state, for an input of its own size, is rounding error. */
    private static final double NOTHING = 1e-11;

    /** Poles are placed if the polynomial is met to this relative error. */
    private static final double PLACED = 1e-7;

    /** Where D is nearly nilpotent its eigenvalues give no scale, and this share of its largest entry does. */
    private static final double LEAST_SPEED = 1e-3;

    private final Target target;
    private final Input input;
    private final int n;

    /** The conserved totals that the input cannot change. Their multipliers stay 1, and do not count. */
    private final int kept;

    private final double[] scale;
    private final double[] change;
    private final double[] response;
    /** The size of D's eigenvalues, by which the polynomial's variable is divided. */
    private final double speed;

    /** The polynomial's coefficients after the leading 1: at K = 0, and their slopes in K. */
    private final double[] coefficients;

    private final double[][] slopes;

    /**
     * Linearises a target.
     *
     * @param target the orbit to hold
     * @param input the parameter or variable through which control acts
     * @throws InvalidInputException if the map has no parameter or variable of the input's name
     * @throws NoAnswerException if the map has no derivative on the target
     */
    public Plant(Target target, Input input) {
        DiscreteMap map = target.map();
        this.target = target;
        this.input = input;
        this.n = map.dimension();
        this.scale = target.scale();
        this.kept = input instanceof Input.Stocking
                ? 0
                : Total.of(map, List.of(input.name())).size();
        Field jacobian = new Field(
                map,
                Derivatives.jacobian(map.rates().stream().map(map.step()::times).toList(), map.stateSymbols()));
        double[] sum = new double[n * n];
        double[] push = firstResponse();
        for (int step = 0; step < target.cycle().period(); step++) {
            double[] raw = jacobian.at(target.cycle().states().get(step).toArray());
            double[] local = Doubles.of(n * n, k -> raw[k] * scale[k % n] / scale[k / n]);
            sum = Doubles.plus(Doubles.plus(sum, 1, local), 1, Doubles.product(local, sum, n));
            push = step == 0 ? push : Doubles.plus(push, 1, Doubles.product(local, push, n));
        }
        this.change = sum;
        this.response = push;
        this.speed = Math.max(
                target.multipliers().stream()
                        .mapToDouble(lambda -> Math.hypot(lambda.re() - 1, lambda.im()))
                        .max()
                        .orElseThrow(),
                LEAST_SPEED * Doubles.largest(sum) + Double.MIN_NORMAL);
        this.coefficients = new double[n];
        this.slopes = new double[n][];
        expand();
    }

    private double[] firstResponse() {
        DiscreteMap map = target.map();
        if (input instanceof Input.Stocking) {
            int stocked = map.variableIndex(input.name());
            return Doubles.of(n, i -> i == stocked ? 1 / scale[i] : 0);
        }
        Parameter parameter = map.parameter(input.name());
        double[] slope = new Field(map, Derivatives.jacobian(map.next(), List.of(parameter.symbol())))
                .at(target.state().toArray());
        double size = parameter.value() == 0 ? 1 : Math.abs(parameter.value());
        return Doubles.of(
                n,
                i -> Math.abs(slope[i]) * size > NOTHING * scale[i] * Math.min(1, map.stepSize())
                        ? slope[i] / scale[i]
                        : 0);
    }

    /** By Faddeev and LeVerrier: det(zI - D + B K) = det(zI - D) + K adj(zI - D) B, and the adjugate is a polynomial. */
    private void expand() {
        double[] matrix = Doubles.times(1 / speed, change);
        double[] identity = Doubles.of(n * n, k -> k % (n + 1) == 0 ? 1 : 0);
        double[] term = identity;
        for (int k = 0; k < n; k++) {
            slopes[k] = Doubles.times(1 / speed, Doubles.product(term, response, n));
            double[] product = Doubles.product(matrix, term, n);
            coefficients[k] = -Doubles.dot(product, identity) / (k + 1);
            term = Doubles.plus(product, coefficients[k], identity);
        }
    }

    /** {@return the target} */
    public Target target() {
        return target;
    }

    /** {@return the input} */
    public Input input() {
        return input;
    }

    /** {@return each multiplier that is not stable moved to 0, and the others as they are} */
    public List<Eigenvalue> defaultPoles() {
        Spectrum spectrum = target.cycle().spectrum();
        Eigenvalue zero = new Eigenvalue(0, 0);
        // A total that the input changes is a further mode to hold.
        return Stream.concat(
                        spectrum.modes().stream().map(mode -> mode.sign() < 0 ? spectrum.eigenvalue(mode) : zero),
                        Stream.generate(() -> zero))
                .limit(n - kept)
                .toList();
    }

    /** {@return whether the input can move every multiplier that is not stable} */
    public boolean canStabilize() {
        return gains(defaultPoles()).isPresent();
    }

    /**
     * {@return the least gains K, by variable, that give these multipliers; nothing if the input cannot}
     *
     * @param poles the multipliers of a whole turn: one for each variable, less the totals that the input cannot
     *     change
     * @throws InvalidInputException if there are more or fewer, or a complex one lacks its conjugate
     */
    public Optional<State> gains(List<Eigenvalue> poles) {
        if (poles.size() != n - kept
                || poles.stream()
                        .anyMatch(pole -> Collections.frequency(poles, pole)
                                != Collections.frequency(poles, new Eigenvalue(pole.re(), 0.0 - pole.im())))) {
            throw new InvalidInputException("give " + (n - kept) + " poles, one for each " + (kept > 0 ? "free " : "")
                    + "variable, with complex ones in conjugate pairs; not " + poles);
        }
        RealMatrix matrix = new Array2DRowRealMatrix(slopes);
        RealVector wanted = new ArrayRealVector(Doubles.plus(
                polynomial(Stream.concat(poles.stream(), Collections.nCopies(kept, new Eigenvalue(1, 0)).stream())
                        .toList()),
                -1,
                coefficients));
        SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
        RealVector gains = new ArrayRealVector(n);
        for (int k = 0; k < n && svd.getSingularValues()[k] > NOTHING * svd.getNorm(); k++) {
            gains = gains.combine(
                    1,
                    svd.getU().getColumnVector(k).dotProduct(wanted) / svd.getSingularValues()[k],
                    svd.getV().getColumnVector(k));
        }
        double[] scaled = gains.toArray();
        return matrix.operate(gains).getDistance(wanted) <= PLACED * wanted.getNorm() + NOTHING
                ? Optional.of(target.map().state(Doubles.of(n, i -> scaled[i] / scale[i])))
                : Optional.empty();
    }

    private double[] polynomial(List<Eigenvalue> poles) {
        Complex[] product = new Complex[n + 1];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Eigenvalue pole : poles) {
            Complex root = new Complex(pole.re() - 1, pole.im()).divide(speed);
            for (int k = n; k > 0; k--) {
                product[k] = product[k].subtract(product[k - 1].multiply(root));
            }
        }
        return Doubles.of(n, k -> product[k + 1].getReal());
    }

    /**
     * {@return the spectrum of a turn under some gains}
     *
     * @param gains the gains K, in the order of the variables
     */
    public Spectrum closedLoop(State gains) {
        Spectrum whole =
                Spectrum.of(Doubles.of(n * n, k -> change[k] - response[k / n] * gains.get(k % n) * scale[k % n]), 1);
        List<Mode> modes = new ArrayList<>(whole.modes());
        whole.modes().stream()
                .sorted(Comparator.comparingDouble(mode -> mode.rate().modulus()))
                .limit(kept)
                .forEach(modes::remove);
        return new Spectrum(List.copyOf(modes), 1);
    }

    /** {@return the gains that stabilise the target, for one or two variables and no total that stays fixed} */
    public Optional<GainRegion> region() {
        if (n > 2 || kept > 0) {
            return Optional.empty();
        }
        // With w = z - 1 the polynomial is w^2 + a w + b, or w + a; Jury's conditions are linear in a and b.
        List<GainRegion.Edge> edges = n == 1
                ? List.of(edge("a multiplier of 1", 0, 1, 0), edge("a multiplier of -1", 2, -1, 0))
                : List.of(
                        edge("a multiplier of 1", 0, 0, 1),
                        edge("a multiplier of -1", 4, -2, 1),
                        edge("a product of multipliers of 1", 0, 1, -1));
        Eigenvalue plus = new Eigenvalue(1, 0);
        Eigenvalue minus = new Eigenvalue(-1, 0);
        List<List<Eigenvalue>> extremes = n == 1
                ? List.of(List.of(plus), List.of(minus))
                : List.of(List.of(plus, plus), List.of(plus, minus), List.of(minus, minus));
        List<State> corners =
                extremes.stream().flatMap(poles -> gains(poles).stream()).toList();
        return Optional.of(new GainRegion(edges, corners.size() == extremes.size() ? corners : List.of()));
    }

    /** The condition constant + first a + second b > 0. */
    private GainRegion.Edge edge(String meaning, double constant, double first, double second) {
        double[] weights = Arrays.copyOf(new double[] {first * speed, second * speed * speed}, n);
        double[] slope = Doubles.product(
                weights, Arrays.stream(slopes).flatMapToDouble(Arrays::stream).toArray(), n);
        return new GainRegion.Edge(
                meaning,
                constant + Doubles.dot(weights, coefficients),
                target.map().state(Doubles.of(n, i -> slope[i] * scale[i])));
    }
}
