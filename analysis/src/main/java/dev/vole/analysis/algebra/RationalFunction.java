package dev.vole.analysis.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Work;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A member of a {@link FunctionField}, in lowest terms. A division by 0 throws {@link ArithmeticException}. */
public final class RationalFunction {
    /** Whole numbers of up to this many bits, about twelve digits, are written out. */
    private static final int WRITTEN_BITS = 40;

    /** The digits to which longer ones are rounded. */
    private static final int ROUNDED_DIGITS = 12;

    private final FunctionField field;
    private final Rational<MultivariatePolynomial<BigInteger>> value;

    RationalFunction(FunctionField field, Rational<MultivariatePolynomial<BigInteger>> value) {
        this.field = field;
        this.value = value;
    }

    public boolean isZero() {
        return value.isZero();
    }

    public RationalFunction plus(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        pay(other);
        return new RationalFunction(field, value.add(other.value));
    }

    public RationalFunction minus(RationalFunction other) {
        return plus(other.negate());
    }

    public RationalFunction times(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? this : other;
        }
        pay(other);
        return new RationalFunction(field, value.multiply(other.value));
    }

    public RationalFunction over(RationalFunction other) {
        if (other.isZero()) {
            throw new ArithmeticException("a division by 0");
        }
        return times(new RationalFunction(field, other.value.reciprocal()));
    }

    public RationalFunction negate() {
        return new RationalFunction(field, value.negate());
    }

    public RationalFunction pow(int exponent) {
        RationalFunction power = field.number(1);
        for (int k = 0; k < Math.abs(exponent); k++) {
            power = exponent > 0 ? power.times(this) : power.over(this);
        }
        return power;
    }

    private void pay(RationalFunction other) {
        Cancellation.check();
        AlgebraCost.terms(field.atoms().size());
        AlgebraCost.fractions(value, other.value);
    }

    public RationalFunction numerator() {
        return field.whole(value.numerator());
    }

    public RationalFunction denominator() {
        return field.whole(value.denominator());
    }

    /** {@return the degree of the numerator in an atom} */
    public int degree(int atom) {
        return value.numerator().degree(atom);
    }

    public boolean dependsOn(int atom) {
        return degree(atom) > 0 || value.denominator().degree(atom) > 0;
    }

    public RationalFunction derivative(int atom) {
        return field.whole(value.numerator().derivative(atom))
                .minus(times(field.whole(value.denominator().derivative(atom))))
                .over(denominator());
    }

    /** {@return this function with another in place of an atom} */
    public RationalFunction with(int atom, RationalFunction other) {
        return dependsOn(atom)
                ? horner(value.numerator(), atom, other).over(horner(value.denominator(), atom, other))
                : this;
    }

    private RationalFunction horner(MultivariatePolynomial<BigInteger> polynomial, int atom, RationalFunction at) {
        var inAtom = polynomial.asUnivariate(atom);
        RationalFunction sum = field.whole(inAtom.lc());
        for (int power = inAtom.degree() - 1; power >= 0; power--) {
            sum = sum.times(at).plus(field.whole(inAtom.get(power)));
        }
        return sum;
    }

    /** {@return the coefficients of the numerator as a polynomial in the first atoms, by their exponents} */
    public Map<List<Integer>, RationalFunction> coefficients(int count) {
        AlgebraCost.terms(value.numerator().size());
        int[] first = IntStream.range(0, count).toArray();
        Map<List<Integer>, MultivariatePolynomial<BigInteger>> sums = new LinkedHashMap<>();
        for (Monomial<BigInteger> term : value.numerator()) {
            sums.computeIfAbsent(Arrays.stream(term.exponents, 0, count).boxed().toList(), key -> field.ring.getZero())
                    .add(term.setZero(first));
        }
        Map<List<Integer>, RationalFunction> coefficients = new LinkedHashMap<>();
        sums.forEach((exponents, sum) -> coefficients.put(exponents, field.whole(sum)));
        return coefficients;
    }

    /** {@return the terms of the numerator} */
    public List<RationalFunction> terms() {
        return monomials(value.numerator())
                .map(term -> field.whole(field.ring.getZero().add(term)))
                .toList();
    }

    /** {@return the factors of a numerator other than 0 that are no numbers, each once} */
    public List<RationalFunction> factors() {
        var common = value.numerator().monomialContent();
        var rest = Objects.requireNonNull(value.numerator().clone().divideOrNull(common));
        return Stream.concat(
                        IntStream.range(0, field.atoms().size())
                                .filter(i -> common.exponents[i] > 0)
                                .mapToObj(field::atom),
                        Factoring.of(rest).stream()
                                .map(factor -> factor.clone().primitivePart())
                                .map(factor -> factor.signumOfLC() < 0 ? factor.negate() : factor)
                                .distinct()
                                .map(field::whole))
                .toList();
    }

    /** {@return an interval that holds every value, given one for each atom} */
    public Interval enclose(Interval[] atoms) {
        int shift = excessBits();
        Interval below = enclose(value.denominator(), atoms, shift);
        return below.contains(0)
                ? Interval.ALL
                : enclose(value.numerator(), atoms, shift).over(below);
    }

    /** Coefficients are divided by this power of 2, so that they fit a double. */
    private int excessBits() {
        return Math.max(0, value.denominator().maxAbsCoefficient().bitLength() - Long.SIZE);
    }

    private static Interval enclose(MultivariatePolynomial<BigInteger> polynomial, Interval[] atoms, int shift) {
        Work.spend((long) IntervalFunction.OPERATION_COST * polynomial.size() * (1 + polynomial.degree()));
        Interval sum = Interval.point(0);
        for (Monomial<BigInteger> term : polynomial) {
            double near = scaled(term.coefficient, shift);
            Interval product = Double.isFinite(near) ? Interval.point(near).widen(4 * Math.ulp(near)) : Interval.ALL;
            for (int i = 0; i < atoms.length; i++) {
                for (int k = 0; k < term.exponents[i]; k++) {
                    product = product.times(atoms[i]);
                }
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    /** Within an ulp of a whole number over 2^shift. */
    private static double scaled(BigInteger whole, int shift) {
        int dropped = Math.max(0, whole.bitLength() - Long.SIZE);
        return Math.scalb(whole.shiftRight(dropped).doubleValue(), dropped - shift);
    }

    /** {@return the value in floating point, given one for each atom} */
    public double at(double[] atoms) {
        int shift = excessBits();
        return at(value.numerator(), atoms, shift) / at(value.denominator(), atoms, shift);
    }

    private static double at(MultivariatePolynomial<BigInteger> polynomial, double[] atoms, int shift) {
        Work.spend(4L * polynomial.size() * atoms.length);
        double sum = 0;
        for (Monomial<BigInteger> term : polynomial) {
            double product = scaled(term.coefficient, shift);
            for (int i = 0; i < atoms.length; i++) {
                for (int k = 0; k < term.exponents[i]; k++) {
                    product *= atoms[i];
                }
            }
            sum += product;
        }
        return sum;
    }

    /** {@return whether {@link #written()} is exact} */
    public boolean isShort() {
        return Stream.concat(monomials(value.numerator()), monomials(value.denominator()))
                .allMatch(term -> term.coefficient.bitLength() <= WRITTEN_BITS);
    }

    /** {@return a polynomial over a product of twos and fives as an expression with decimals, if they are exact} */
    public Optional<Expr> inDecimals() {
        if (!isShort()
                || !value.denominator().isConstant()
                || value.denominator().lc().abs().isOne()) {
            return Optional.empty();
        }
        BigDecimal unit = new BigDecimal(value.denominator().lc().toString());
        Function<BigInteger, BigDecimal> share =
                whole -> new BigDecimal(whole.toString()).divide(unit, new MathContext(ROUNDED_DIGITS));
        return monomials(value.numerator())
                        .allMatch(term -> share.apply(term.coefficient)
                                        .multiply(unit)
                                        .compareTo(new BigDecimal(term.coefficient.toString()))
                                == 0)
                ? Optional.of(
                        written(value.numerator(), whole -> share.apply(whole).doubleValue()))
                : Optional.empty();
    }

    /** {@return this function as an expression, with rounded coefficients if they are long} */
    public Expr written() {
        BigDecimal unit = new BigDecimal(value.denominator().lc().toString());
        ToDoubleFunction<BigInteger> number = isShort()
                ? BigInteger::doubleValue
                : whole -> new BigDecimal(whole.toString())
                        .divide(unit, new MathContext(ROUNDED_DIGITS))
                        .doubleValue();
        return written(value.numerator(), number).over(written(value.denominator(), number));
    }

    private Expr written(MultivariatePolynomial<BigInteger> polynomial, ToDoubleFunction<BigInteger> number) {
        AlgebraCost.terms((double) polynomial.size() * field.atoms().size());
        return Expr.sum(monomials(polynomial)
                .map(term -> IntStream.range(0, field.atoms().size())
                        .mapToObj(i -> field.atoms().get(i).pow(term.exponents[i]))
                        .reduce(Expr.constant(number.applyAsDouble(term.coefficient)), Expr::times))
                .toList());
    }

    private static Stream<Monomial<BigInteger>> monomials(MultivariatePolynomial<BigInteger> polynomial) {
        return StreamSupport.stream(polynomial.spliterator(), false);
    }

    @Override
    public String toString() {
        return written().toString();
    }
}
