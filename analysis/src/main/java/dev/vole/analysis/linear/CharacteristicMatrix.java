package dev.vole.analysis.linear;

import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The linearisation of delay equations at a rest state: a perturbation v exp(λt) solves it if Δ(λ) v = 0, with
 * Δ(λ) = λI - A - Σ exp(-λτ) b eᵀ. Each term of the sum is one lagged value: its delay τ, the derivative b of the rates by it,
 * and the unit vector e of its variable. Immutable.
 */
public final class CharacteristicMatrix {
    private final int n;
    private final double[] present;
    private final List<Term> terms;

    /** One lagged value: the position of its variable, its delay, and the derivative of the rates by it. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Term(int variable, double delay, double[] slopes) {}

    /** Takes the derivative of the rates by the present state, by rows, and a term for each lag. */
    public CharacteristicMatrix(double[] present, List<Term> terms) {
        this.n = (int) Math.sqrt(present.length);
        this.present = present;
        this.terms = terms;
    }

    /** {@return the number of variables} */
    public int size() {
        return n;
    }

    /** {@return the terms} */
    public List<Term> terms() {
        return terms;
    }

    /** {@return A + Σ w b eᵀ by rows, for a weight w of each term} With all weights 1 it is the skeleton's Jacobian. */
    public double[] sum(ToDoubleFunction<Term> weight) {
        double[] sum = present.clone();
        for (Term term : terms) {
            double factor = weight.applyAsDouble(term);
            for (int i = 0; i < n; i++) {
                sum[i * n + term.variable] += factor * term.slopes[i];
            }
        }
        return sum;
    }

    /** {@return the same with the absolute value of every derivative} */
    public CharacteristicMatrix absolute() {
        UnaryOperator<double[]> moduli =
                values -> Arrays.stream(values).map(Math::abs).toArray();
        return new CharacteristicMatrix(
                moduli.apply(present),
                terms.stream()
                        .map(term -> new Term(term.variable, term.delay, moduli.apply(term.slopes)))
                        .toList());
    }

    /** {@return the same among some variables, with only the terms that act there, and those of a brief delay made present} */
    public CharacteristicMatrix among(int[] group, double brief) {
        int m = group.length;
        double[] folded = sum(term -> term.delay > brief ? 0 : 1);
        List<Integer> members = Arrays.stream(group).boxed().toList();
        return new CharacteristicMatrix(
                Doubles.of(m * m, k -> folded[group[k / m] * n + group[k % m]]),
                terms.stream()
                        .map(term -> new Term(
                                members.indexOf(term.variable), term.delay, Doubles.of(m, i -> term.slopes[group[i]])))
                        .filter(term -> term.delay > brief && term.variable >= 0 && Doubles.largest(term.slopes) > 0)
                        .toList());
    }

    /** {@return det Δ(λ)} */
    public Complex determinant(Complex rate) {
        return eliminate(rows(rate, ComplexVector.real(new double[n])));
    }

    /** {@return the x with Δ(λ) x = b} It is not finite at a root. */
    public ComplexVector solve(Complex rate, ComplexVector right) {
        return solution(rows(rate, right));
    }

    /** {@return the x with Δ(λ)* x = b, for the conjugate transpose} */
    public ComplexVector solveAdjoint(Complex rate, ComplexVector right) {
        Complex[][] own = rows(rate, right);
        Complex[][] adjoint = new Complex[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                adjoint[i][j] = j < n ? own[j][i].conjugate() : own[i][n];
            }
        }
        return solution(adjoint);
    }

    /** {@return the present value of v exp(λt), followed by each lagged one} */
    public ComplexVector lifted(ComplexVector v, Complex rate) {
        return ComplexVector.of(Stream.concat(
                        IntStream.range(0, n).mapToObj(v::get),
                        terms.stream().map(term -> v.get(term.variable).multiply(memory(term, rate))))
                .toList());
    }

    /** {@return Σ w exp(-λτ) b eᵀv, for a weight w of each term} With the delays as weights it is Δ'(λ) v - v. */
    public ComplexVector lagging(ComplexVector v, Complex rate, double[] weights) {
        ComplexVector sum = ComplexVector.real(new double[n]);
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            sum = sum.plus(
                    weights[k],
                    ComplexVector.real(term.slopes).times(v.get(term.variable).multiply(memory(term, rate))));
        }
        return sum;
    }

    private static Complex memory(Term term, Complex rate) {
        return rate.multiply(-term.delay).exp();
    }

    private Complex[][] rows(Complex rate, ComplexVector right) {
        Complex[][] rows = new Complex[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = (i == j ? rate : Complex.ZERO).subtract(present[i * n + j]);
            }
            rows[i][n] = right.get(i);
        }
        for (Term term : terms) {
            Complex factor = memory(term, rate);
            for (int i = 0; i < n; i++) {
                rows[i][term.variable] = rows[i][term.variable].subtract(factor.multiply(term.slopes[i]));
            }
        }
        return rows;
    }

    private ComplexVector solution(Complex[][] rows) {
        eliminate(rows);
        return ComplexVector.of(IntStream.range(0, n)
                .mapToObj(i -> rows[i][n].divide(rows[i][i]))
                .toList());
    }

    /** Makes some rows diagonal by Gauss-Jordan elimination with pivoting, and gives their determinant. */
    private Complex eliminate(Complex[][] rows) {
        Complex determinant = Complex.ONE;
        for (int k = 0; k < n && determinant.abs() > 0; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                best = rows[i][k].abs() > rows[best][k].abs() ? i : best;
            }
            Complex[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            determinant = determinant.multiply(best == k ? pivot[k] : pivot[k].negate());
            for (int i = 0; i < n; i++) {
                Complex factor = rows[i][k].divide(pivot[k]);
                for (int j = k; j <= n && i != k; j++) {
                    rows[i][j] = rows[i][j].subtract(factor.multiply(pivot[j]));
                }
            }
        }
        return determinant;
    }
}
