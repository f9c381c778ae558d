package dev.vole.analysis.taylor;

import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.linear.Resolvent;
import dev.vole.model.support.Doubles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The Poincaré normal form on the centre manifold of some critical modes, to any order, by the homological equation
 * (Kuznetsov 1999). The modes must have independent eigenvectors.
 *
 * <p>The manifold is x = H(w) = sum H_a w^a, on which the rates are g(w). For a map x + h f, and in the limit for a flow,
 * invariance reads sum H_a D_a(w) = f(H(w)) with D_a = ((w + h g)^a - w^a) / h. The terms in w^b give
 *
 * <pre>(nu_b - J) H_b + sum_i q_i g_ib = R_b,</pre>
 *
 * where nu_b is the coefficient of w^b in D_b, and R_b holds only terms of lower degree. If nu_b = mu_i the monomial is
 * resonant, and g_ib = {@code <p_i, R_b>} stays in the normal form. Otherwise H_b takes it up.
 */
public final class CentreManifold {
    /** A monomial is resonant if nu - mu is below this share of the fastest critical rate. */
    private static final double RESONANT = 1e-6;

    /** The critical eigenvalues are moved by this share of the Jacobian's largest entry, which is no round number. */
    private static final double DEFLATION = 0.618;

    private final List<CriticalMode> modes;
    private final Taylor taylor;
    private final double h;
    private final int n;
    private final double resonant;

    /** J with its critical eigenvalues moved away, so that the other modes can be solved for at a resonance too. */
    private final double[] deflated;

    private final Map<Monomial, ComplexVector> remainders = new HashMap<>();
    private final Map<Monomial, ComplexVector> shapes = new HashMap<>();

    /**
     * Prepares for one rest state.
     *
     * @param jacobian J, by rows
     * @param modes the critical modes, each a coordinate; both of a complex pair are listed
     * @param taylor the derivatives, up to the highest degree that will be asked for
     * @param h the step: 0 for a flow
     */
    public CentreManifold(double[] jacobian, List<CriticalMode> modes, Taylor taylor, double h) {
        this.modes = modes;
        this.taylor = taylor;
        this.h = h;
        this.n = (int) Math.sqrt(jacobian.length);
        this.resonant = RESONANT
                * modes.stream().mapToDouble(mode -> mode.mu().abs()).max().orElse(0);
        double shift = DEFLATION * (Doubles.largest(jacobian) > 0 ? Doubles.largest(jacobian) : 1);
        this.deflated = Doubles.of(
                n * n,
                k -> jacobian[k]
                        - shift
                                * modes.stream()
                                        .mapToDouble(mode ->
                                                mode.q().re()[k / n] * mode.p().re()[k % n]
                                                        + mode.q().im()[k / n]
                                                                * mode.p().im()[k % n])
                                        .sum());
    }

    /** {@return the coefficient of a monomial in the equation of one coordinate: of w' in a flow, or of the next w in a map} */
    public Complex coefficient(int coordinate, Monomial term) {
        return rate(coordinate, term).multiply(h == 0 ? 1 : h);
    }

    /** g_ib. */
    private Complex rate(int i, Monomial b) {
        if (b.degree() < 2) {
            return b.equals(coordinate(i)) ? modes.get(i).mu() : Complex.ZERO;
        }
        return isResonant(i, b) ? modes.get(i).p().dot(remainder(b)) : Complex.ZERO;
    }

    private boolean isResonant(int i, Monomial b) {
        return change(b, b).subtract(modes.get(i).mu()).abs() <= resonant;
    }

    /** H_b, which has no part along a mode with which it is resonant. */
    private ComplexVector shape(Monomial b) {
        return b.degree() == 1 ? modes.get(b.firstFactor()).q() : remembered(shapes, b, this::solve);
    }

    private ComplexVector solve(Monomial b) {
        Complex nu = change(b, b);
        ComplexVector across = remainder(b);
        ComplexVector along = ComplexVector.real(new double[n]);
        for (int i = 0; i < modes.size(); i++) {
            CriticalMode mode = modes.get(i);
            ComplexVector part = mode.q().times(mode.p().dot(remainder(b)));
            across = across.plus(-1, part);
            if (!isResonant(i, b)) {
                along = along.plus(1, part.times(nu.subtract(mode.mu()).reciprocal()));
            }
        }
        return along.plus(-1, Resolvent.solve(deflated, nu, across).orElse(across.times(Complex.NaN)));
    }

    /** R_b. */
    private ComplexVector remainder(Monomial term) {
        return remembered(remainders, term, b -> {
            ComplexVector sum = nonlinear(List.of(), b);
            // Where one coordinate drives another, a need not divide b.
            for (Monomial a : new Monomial(Collections.nCopies(modes.size(), b.degree())).properDivisors()) {
                if (a.degree() > 1 && a.degree() < b.degree()) {
                    sum = sum.plus(-1, shape(a).times(change(a, b)));
                }
            }
            return sum;
        });
    }

    /** The part of f(H(w)) in which some vectors are followed by others whose monomials make up a rest. */
    private ComplexVector nonlinear(List<ComplexVector> chosen, Monomial rest) {
        ComplexVector sum = chosen.isEmpty()
                ? ComplexVector.real(new double[n])
                : taylor.derivative(followed(chosen, rest))
                        .times(new Complex(1 / CombinatoricsUtils.factorialDouble(chosen.size() + 1)));
        for (Monomial next : rest.properDivisors()) {
            sum = sum.plus(1, nonlinear(followed(chosen, next), rest.over(next)));
        }
        return sum;
    }

    private List<ComplexVector> followed(List<ComplexVector> chosen, Monomial next) {
        return Stream.concat(chosen.stream(), Stream.of(shape(next))).toList();
    }

    /** D_ab, the coefficient of w^b in D_a, by D_(a w_i) = D_a w_i + w^a g_i + h D_a g_i. No digits cancel as h shrinks. */
    private Complex change(Monomial a, Monomial b) {
        if (b.degree() < a.degree() || !Monomial.of(modes.size()).divides(b)) {
            return Complex.ZERO;
        }
        int i = a.firstFactor();
        if (a.degree() == 1) {
            return rate(i, b);
        }
        Monomial rest = a.over(coordinate(i));
        Complex sum = change(rest, b.over(coordinate(i))).add(rest.divides(b) ? rate(i, b.over(rest)) : Complex.ZERO);
        for (Monomial c : h == 0 ? List.<Monomial>of() : b.properDivisors()) {
            if (c.degree() >= rest.degree()) {
                sum = sum.add(change(rest, c).multiply(rate(i, b.over(c))).multiply(h));
            }
        }
        return sum;
    }

    private Monomial coordinate(int i) {
        return Monomial.of(modes.size(), i);
    }

    /** Not computeIfAbsent, since the terms of lower degree are added on the way. */
    private static ComplexVector remembered(
            Map<Monomial, ComplexVector> known, Monomial b, Function<Monomial, ComplexVector> compute) {
        ComplexVector value = known.get(b);
        if (value == null) {
            value = compute.apply(b);
            known.put(b, value);
        }
        return value;
    }
}
