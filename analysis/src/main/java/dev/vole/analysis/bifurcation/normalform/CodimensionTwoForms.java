package dev.vole.analysis.bifurcation.normalform;

import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.CodimensionTwo;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.taylor.CentreManifold;
import dev.vole.analysis.taylor.Coefficients;
import dev.vole.analysis.taylor.CriticalMode;
import dev.vole.analysis.taylor.JordanChain;
import dev.vole.analysis.taylor.Monomial;
import dev.vole.analysis.taylor.Taylor;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The normal forms of the points of codimension two, in the conventions that {@link CodimensionTwo.Type} states. */
public final class CodimensionTwoForms {
    /** Fifth derivatives are a few hundred times as large as the rates, and are formed if those have at most this many nodes. */
    private static final int MAX_NODES = 400;

    /** Those of an integration have 32 equations for each variable, and are formed for this many variables. */
    private static final int MAX_INTEGRATED = 2;

    /** A term this much smaller than the linear ones, at the scale of the state, is rounding error. So is a sum beside its terms. */
    private static final double ROUNDING = 1e-10;

    /**
     * A normal form.
     *
     * @param coefficient the number whose sign decides what unfolds
     * @param terms those that it is made of
     */
    public record Form(OptionalDouble coefficient, Map<String, Double> terms) {
        private static final Form UNKNOWN = new Form(OptionalDouble.empty(), Map.of());

        /** The terms have the given names, in their order. */
        private static Form of(double coefficient, List<String> names, double... values) {
            Map<String, Double> terms = new LinkedHashMap<>();
            IntStream.range(0, values.length).forEach(k -> terms.put(names.get(k), values[k] + 0.0));
            return Double.isFinite(coefficient) && Doubles.isFinite(values)
                    ? new Form(OptionalDouble.of(coefficient + 0.0), Collections.unmodifiableMap(terms))
                    : UNKNOWN;
        }

        private static Form of(double coefficient) {
            return of(coefficient, List.of());
        }
    }

    private final Family family;
    private final double[] state;
    private final double[] parameters;
    private final double[] jacobian;
    private final double h;
    private final double scale;
    private final List<CriticalEigenvalue> critical;

    /** For a rest state at a value of a family's parameter, with the one or two critical modes that it has, given the typical size of each variable. */
    public CodimensionTwoForms(
            Family family, double[] state, double value, List<CriticalEigenvalue> critical, double[] typical) {
        this.scale = Math.max(Doubles.largest(state), Doubles.largest(typical));
        this.family = family;
        this.state = state;
        this.parameters = family.parameters(value);
        this.jacobian = family.jacobian(state, value);
        this.h = family.spectrum(state, value).step();
        this.critical = critical;
    }

    /** {@return the form of a type of point} */
    public Form of(CodimensionTwo.Type type) {
        if (!Doubles.isFinite(jacobian)) {
            return Form.UNKNOWN;
        }
        return switch (type) {
            case CUSP -> power(3);
            case GENERALIZED_FLIP -> power(5);
            case GENERALIZED_HOPF, CHENCINER -> secondLyapunov();
            case BOGDANOV_TAKENS, RESONANCE_1_1 -> doubleZero();
            case RESONANCE_1_2 -> doubleFlip();
            case RESONANCE_1_3 -> thirdRoots();
            case RESONANCE_1_4 -> fourthRoots();
            default -> critical.size() > 1 ? interaction() : power(type == CodimensionTwo.Type.FOLD_PITCHFORK ? 5 : 3);
        };
    }

    /** {@return whether the first mode has no quadratic term, and the domain holds both of its sides} */
    public boolean isSymmetric() {
        CriticalEigenvalue first = critical.get(0);
        List<Interval> domain = family.system().domain();
        return first.block().stream()
                        .allMatch(i -> domain.get(i).lower() < state[i]
                                && state[i] < domain.get(i).upper())
                && Math.abs(new Coefficients(mode(first), new Taylor(family.forms(), state, parameters), 0).quadratic())
                        <= ROUNDING * Doubles.largest(jacobian) / scale;
    }

    /** A coefficient of some degree, which is exactly 0 if it is lost in rounding. */
    private double resolved(double coefficient, int degree) {
        return Math.abs(coefficient) * Math.pow(scale, degree - 1)
                        < ROUNDING * (h == 0 ? 1 : h) * Doubles.largest(jacobian)
                ? 0
                : coefficient;
    }

    private static double difference(double first, double second) {
        return Math.abs(first - second) < ROUNDING * (Math.abs(first) + Math.abs(second)) ? 0 : first - second;
    }

    /** The coefficient of a power of the one real coordinate. */
    private Form power(int degree) {
        return manifold(degree)
                .map(centre -> Form.of(resolved(
                        centre.coefficient(0, new Monomial(List.of(degree))).getReal(), degree)))
                .orElse(Form.UNKNOWN);
    }

    private Form secondLyapunov() {
        return manifold(5)
                .map(centre -> {
                    Complex first = relative(centre, 0, 0, 0, 1);
                    Complex second = relative(centre, 0, 0, 0, 0, 1, 1);
                    return Form.of(
                            h == 0
                                    ? second.getReal() / critical.get(0).rate().getImaginary()
                                    : second.getReal() + Math.pow(first.getImaginary(), 2) / 2);
                })
                .orElse(Form.UNKNOWN);
    }

    /** The coordinates are turned so that a is positive. A symmetry that allows a pitchfork leaves no quadratic terms. */
    private Form doubleZero() {
        JordanChain chain = chain(0);
        double a = resolved(chain.a(), 2);
        double b = resolved(chain.b(), 2);
        return critical.get(0).type() == BifurcationType.PITCHFORK
                ? Form.UNKNOWN
                : Form.of(a * (h == 0 ? b : difference(b, 2 * a)), List.of("a", "b"), Math.abs(a), a < 0 ? -b : b);
    }

    private Form doubleFlip() {
        JordanChain chain = chain(-2 / h);
        return Form.of(resolved(chain.c(), 3), List.of("c", "d"), chain.c(), chain.d());
    }

    /** The map is lambda w + b conj(w)^2 + c w |w|^2. */
    private Form thirdRoots() {
        CentreManifold centre = manifold(3).orElseThrow();
        double b = relative(centre, 0, 1, 1).abs();
        double c = relative(centre, 0, 0, 0, 1).getReal();
        return Form.of(difference(c, b * b), List.of("|b|", "Re c"), b, c);
    }

    /** The map is lambda w + c w |w|^2 + d conj(w)^3. */
    private Form fourthRoots() {
        CentreManifold centre = manifold(3).orElseThrow();
        Complex a =
                relative(centre, 0, 0, 0, 1).divide(relative(centre, 0, 1, 1, 1).abs());
        return Form.of(a.getReal(), List.of("Re A", "Im A"), a.getReal(), a.getImaginary());
    }

    /** A fold is the first of the two. A crossing that no absent species brings about has no such simple form. */
    private Form interaction() {
        if (critical.stream().anyMatch(mode -> mode.type() == BifurcationType.TRANSCRITICAL && !mode.invades())
                || critical.get(1).type() == BifurcationType.FOLD) {
            return Form.UNKNOWN;
        }
        if (critical.get(0).type() != BifurcationType.FOLD) {
            return competition();
        }
        return critical.get(1).invades() && critical.get(1).isZero() ? invadedFold() : drivenFold();
    }

    private Form competition() {
        CentreManifold centre = manifold(3).orElseThrow();
        double[] a = Doubles.of(4, k -> gain(centre, k / 2, k % 2));
        return Form.of(difference(a[0] * a[3], a[1] * a[2]), List.of("a11", "a12", "a21", "a22"), a);
    }

    private Form drivenFold() {
        CentreManifold centre = manifold(3).orElseThrow();
        return fold(gain(centre, 0, 0), relative(centre, 0, amplitude(1)).getReal(), gain(centre, 1, 0));
    }

    /** The invader drives the resident's mode linearly, so the two form a chain, in which c = 1. */
    private Form invadedFold() {
        JordanChain chain = chain(0);
        double inward = Math.signum(sum(chain.generalized(), critical.get(1).block()));
        return fold(inward * chain.quadratic(0, 0), 1, inward * resolved(chain.quadratic(1, 1), 2));
    }

    /** The fold's coordinate is turned so that c is positive. */
    private static Form fold(double b, double c, double d) {
        double turn = c < 0 ? -1 : 1;
        return Form.of(c * d, List.of("b", "c", "d"), turn * b, turn * c, turn * d);
    }

    /** What the amplitude of one mode adds to the growth of another. */
    private double gain(CentreManifold centre, int of, int by) {
        int own = coordinate(of);
        return relative(
                        centre,
                        own,
                        IntStream.concat(IntStream.of(own), Arrays.stream(amplitude(by)))
                                .toArray())
                .getReal();
    }

    /** The factors of a mode's amplitude: its coordinate, or the squared modulus where the two signs are alike. */
    private int[] amplitude(int mode) {
        int own = coordinate(mode);
        return switch (critical.get(mode).type()) {
            case HOPF, NEIMARK_SACKER -> new int[] {own, own + 1};
            case FLIP, PITCHFORK -> new int[] {own, own};
            default -> new int[] {own};
        };
    }

    /** The position of a mode's first coordinate. A complex pair has two. */
    private int coordinate(int mode) {
        return critical.stream()
                .limit(mode)
                .mapToInt(earlier -> earlier.oscillates() ? 2 : 1)
                .sum();
    }

    /** The coefficient of a product of coordinates in the equation of one, over that one's multiplier. */
    private Complex relative(CentreManifold centre, int coordinate, int... factors) {
        Complex rate = critical.get(coordinate < coordinate(1) ? 0 : 1).rate();
        Complex value = centre.coefficient(coordinate, Monomial.of(coordinate(critical.size()), factors))
                .divide(rate.multiply(h).add(1));
        return new Complex(resolved(value.getReal(), factors.length), resolved(value.getImaginary(), factors.length));
    }

    private JordanChain chain(double rate) {
        return new JordanChain(jacobian, rate, new Taylor(family.forms(), state, parameters), h);
    }

    /** Unless its derivatives are too costly. */
    private Optional<CentreManifold> manifold(int degree) {
        List<Expr> rates = family.linearization().rates();
        if (degree > 3
                && (Graph.nodes(rates).size() > MAX_NODES
                        || (Graph.isComputed(rates) && state.length > MAX_INTEGRATED))) {
            return Optional.empty();
        }
        List<CriticalMode> modes = new ArrayList<>();
        for (CriticalEigenvalue eigenvalue : critical) {
            CriticalMode mode = mode(eigenvalue);
            modes.addAll(eigenvalue.oscillates() ? List.of(mode, mode.conjugate()) : List.of(mode));
        }
        return Optional.of(new CentreManifold(jacobian, modes, new Taylor(family.forms(degree), state, parameters), h));
    }

    /** Another block with the same eigenvalue is moved away, lest the two eigenvectors mix. An invader's points inward. */
    private CriticalMode mode(CriticalEigenvalue own) {
        int n = state.length;
        double size = Doubles.largest(jacobian) > 0 ? Doubles.largest(jacobian) : 1;
        double[] apart = jacobian.clone();
        critical.stream()
                .filter(other -> !other.block().equals(own.block())
                        && !other.oscillates()
                        && other.rate().equals(own.rate()))
                .forEach(other -> other.block().forEach(i -> apart[i * (n + 1)] -= size));
        CriticalMode mode =
                CriticalMode.of(apart, own.rate(), own.oscillates() ? own.rate().abs() : size);
        return own.invades() && sum(mode.q().re(), own.block()) < 0 ? mode.reversed() : mode;
    }

    private static double sum(double[] vector, List<Integer> entries) {
        return entries.stream().mapToDouble(i -> vector[i]).sum();
    }
}
