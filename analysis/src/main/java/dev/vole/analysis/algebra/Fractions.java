package dev.vole.analysis.algebra;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Cancellation;
import dev.vole.model.support.Stages;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Exact arithmetic on expressions taken as rational functions of their atoms. An atom is a symbol, or a call such as
 * {@code exp(-y)} that is taken as a further unknown. Numbers are the decimals that were typed.
 *
 * <p>A polynomial comes back multiplied out in one standard form, so equal ones are the same expression. A division by
 * 0, or a coefficient too long for a double, throws {@link ArithmeticException}.
 */
public final class Fractions {
    /** Exact arithmetic cannot be interrupted, so proofs are not attempted on larger expressions. */
    private static final int MAX_NODES = 500;

    private static final int MAX_POWER = 32;

    /**
     * A rational function as a number times powers of irreducible polynomials.
     *
     * @param number the number, which may be a quotient
     * @param powers each polynomial's exponent; negative in the denominator
     */
    public record Product(Expr number, Map<Expr, Integer> powers) {
        /** {@return the factors of the numerator, each once} */
        public List<Expr> zeros() {
            return powers.entrySet().stream()
                    .filter(power -> power.getValue() > 0)
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    private final List<Expr> atoms;
    private final MultivariateRing<MultivariatePolynomial<BigInteger>> ring;

    private Fractions(Expr... expressions) {
        this.atoms = atoms(List.of(expressions));
        this.ring = Rings.MultivariateRingZ(Math.max(1, atoms.size()));
    }

    /** {@return the atoms of some expressions: the symbols in order of their names, and then the calls} */
    public static List<Expr> atoms(List<Expr> expressions) {
        return Graph.nodes(expressions, Fractions::isAtom).stream()
                .filter(Fractions::isAtom)
                .sorted(Comparator.comparing((Expr atom) -> !atom.is(Operator.SYMBOL))
                        .thenComparing(atom -> atom.is(Operator.SYMBOL) ? atom.name() : "")
                        .thenComparingInt(Expr::hashCode))
                .toList();
    }

    /**
     * {@return the most factors in a term of some expressions, above and below the line together} Nesting multiplies that, so a small
     * graph can be far too large to multiply out.
     */
    public static double degree(List<Expr> expressions) {
        return Collections.max(Graph.<Double>fold(
                expressions,
                (node, operands) -> isAtom(node)
                        ? 1
                        : switch (node.operator()) {
                            case MULTIPLY, DIVIDE -> operands.get(0) + operands.get(1);
                            case POW ->
                                operands.get(0) * Math.abs(node.operand(1).value());
                            default -> operands.stream().reduce(0.0, Math::max);
                        }));
    }

    /** {@return whether two expressions are proved equal wherever both are defined} */
    public static boolean areEqual(Expr first, Expr second) {
        return first.equals(second) || reducedIfSmall(first.minus(second)).isZero();
    }

    /** {@return an expression in lowest terms; as it is if it is large, or if that fails} */
    public static Expr reducedIfSmall(Expr expr) {
        try {
            return Graph.nodes(List.of(expr)).size() > MAX_NODES ? expr : reduced(expr);
        } catch (ArithmeticException e) {
            Stages.recovered("An expression was left unreduced", e);
            return expr;
        }
    }

    /** {@return an expression in lowest terms, with the arguments of its calls in theirs} */
    public static Expr reduced(Expr expr) {
        Expr inner = Graph.rewrite(
                        List.of(expr),
                        node -> isAtom(node) && Graph.isExplicit(List.of(node))
                                ? node.withOperands(node.operands().stream()
                                        .map(Fractions::reduced)
                                        .toList())
                                : node)
                .get(0);
        Fractions field = new Fractions(inner);
        var value = field.of(inner);
        return field.expanded(value.numerator()).over(field.expanded(value.denominator()));
    }

    /** {@return the numerator in lowest terms} */
    public static Expr numerator(Expr expr) {
        Fractions field = new Fractions(expr);
        return field.expanded(field.of(expr).numerator());
    }

    /** {@return the coefficients of the powers of an atom in a polynomial, from the power 0} */
    public static List<Expr> coefficients(Expr polynomial, Expr atom) {
        Fractions field = new Fractions(polynomial, atom);
        var inAtom = field.of(polynomial).numerator().asUnivariate(field.atoms.indexOf(atom));
        return IntStream.rangeClosed(0, inAtom.degree())
                .mapToObj(power -> field.expanded(inAtom.get(power)))
                .toList();
    }

    /** {@return the coefficient of each product of powers of some atoms in the numerator of an expression} */
    public static List<Expr> coefficients(Expr expr, Predicate<Expr> among) {
        Fractions field = new Fractions(expr);
        int[] chosen = IntStream.range(0, field.atoms.size())
                .filter(i -> among.test(field.atoms.get(i)))
                .toArray();
        Map<List<Integer>, MultivariatePolynomial<BigInteger>> sums = new LinkedHashMap<>();
        for (Monomial<BigInteger> term : field.of(expr).numerator()) {
            sums.computeIfAbsent(
                            Arrays.stream(chosen)
                                    .mapToObj(i -> term.exponents[i])
                                    .toList(),
                            powers -> field.ring.getZero())
                    .add(term.setZero(chosen));
        }
        return sums.values().stream().map(field::expanded).toList();
    }

    /** {@return a polynomial that vanishes where two others have a common root in an atom} */
    public static Expr resultant(Expr first, Expr second, Expr atom) {
        Fractions field = new Fractions(first, second, atom);
        return field.expanded(
                Resultant.of(field.of(first).numerator(), field.of(second).numerator(), field.atoms.indexOf(atom)));
    }

    /** {@return an expression in irreducible factors, shortest first} */
    public static Product factored(Expr expr) {
        Fractions field = new Fractions(expr);
        var value = field.of(expr);
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        return new Product(
                value.isZero()
                        ? Expr.ZERO
                        : field.addFactors(value.numerator(), 1, powers)
                                .over(field.addFactors(value.denominator(), -1, powers)),
                powers);
    }

    private static boolean isAtom(Expr node) {
        return switch (node.operator()) {
            case CONSTANT -> node.value() == Math.PI;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> false;
            case POW ->
                !node.operand(1).is(Operator.CONSTANT)
                        || node.operand(1).value() != Math.rint(node.operand(1).value())
                        || Math.abs(node.operand(1).value()) > MAX_POWER;
            default -> true;
        };
    }

    private Rational<MultivariatePolynomial<BigInteger>> of(Expr expr) {
        Map<Expr, MultivariatePolynomial<BigInteger>> polynomials = new HashMap<>();
        Map<Expr, Rational<MultivariatePolynomial<BigInteger>>> fractions = new HashMap<>();
        Function<Expr, Rational<MultivariatePolynomial<BigInteger>>> fraction = node ->
                fractions.computeIfAbsent(node, whole -> new Rational<>(ring, requireNonNull(polynomials.get(whole))));
        for (Expr node : Graph.nodes(List.of(expr), Fractions::isAtom)) {
            Cancellation.check();
            if (isAtom(node)) {
                polynomials.put(node, ring.variable(atoms.indexOf(node)));
            } else if (isWhole(node) && polynomials.keySet().containsAll(node.operands())) {
                polynomials.put(node, multiplyOut(node, i -> requireNonNull(polynomials.get(node.operand(i)))));
            } else {
                fractions.put(node, apply(node, i -> fraction.apply(node.operand(i))));
            }
        }
        return fraction.apply(expr);
    }

    private static boolean isWhole(Expr node) {
        return switch (node.operator()) {
            case CONSTANT -> node.value() == (int) node.value();
            case POW -> node.operand(1).value() >= 0;
            default -> !node.is(Operator.DIVIDE);
        };
    }

    /** Fractions look for common factors at every step, which polynomials are spared. */
    private MultivariatePolynomial<BigInteger> multiplyOut(
            Expr node, IntFunction<MultivariatePolynomial<BigInteger>> operand) {
        switch (node.operator()) {
            case ADD, SUBTRACT ->
                AlgebraCost.terms(operand.apply(0).size() + operand.apply(1).size());
            case MULTIPLY -> AlgebraCost.product(operand.apply(0), operand.apply(1));
            case POW ->
                AlgebraCost.power(operand.apply(0), (int) node.operand(1).value());
            default -> AlgebraCost.terms(1);
        }
        return switch (node.operator()) {
            case ADD -> ring.add(operand.apply(0), operand.apply(1));
            case SUBTRACT -> ring.subtract(operand.apply(0), operand.apply(1));
            case MULTIPLY -> ring.multiply(operand.apply(0), operand.apply(1));
            case NEGATE -> ring.negate(operand.apply(0));
            case POW -> ring.pow(operand.apply(0), (int) node.operand(1).value());
            default -> ring.valueOf((long) node.value());
        };
    }

    private Rational<MultivariatePolynomial<BigInteger>> apply(
            Expr node, IntFunction<Rational<MultivariatePolynomial<BigInteger>>> operand) {
        if (node.operands().size() == 2 && !node.is(Operator.POW)) {
            AlgebraCost.fractions(operand.apply(0), operand.apply(1));
        }
        return switch (node.operator()) {
            case ADD -> operand.apply(0).add(operand.apply(1));
            case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
            case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
            case DIVIDE -> operand.apply(0).multiply(reciprocal(operand.apply(1)));
            case NEGATE -> operand.apply(0).negate();
            case POW -> {
                int exponent = (int) node.operand(1).value();
                AlgebraCost.power(operand.apply(0).numerator(), Math.abs(exponent));
                AlgebraCost.power(operand.apply(0).denominator(), Math.abs(exponent));
                yield (exponent < 0 ? reciprocal(operand.apply(0)) : operand.apply(0)).pow(Math.abs(exponent));
            }
            default -> decimal(BigDecimal.valueOf(node.value()));
        };
    }

    private static <T> Rational<T> reciprocal(Rational<T> value) {
        if (value.isZero()) {
            throw new ArithmeticException("a division by 0");
        }
        return value.reciprocal();
    }

    private Rational<MultivariatePolynomial<BigInteger>> decimal(BigDecimal value) {
        BigDecimal digits = value.setScale(Math.max(0, value.scale()));
        return new Rational<>(
                ring,
                ring.valueOfBigInteger(new BigInteger(digits.unscaledValue())),
                ring.valueOfBigInteger(BigInteger.TEN.pow(digits.scale())));
    }

    /** Adds the factors with exponents of one sign, and returns the number that is left. */
    private Expr addFactors(MultivariatePolynomial<BigInteger> polynomial, int sign, Map<Expr, Integer> powers) {
        var common = polynomial.monomialContent();
        var rest = requireNonNull(polynomial.clone().divideOrNull(common));
        IntStream.range(0, atoms.size())
                .filter(i -> common.exponents[i] > 0)
                .forEach(i -> powers.put(atoms.get(i), sign * common.exponents[i]));
        BigInteger number = rest.lc();
        for (var factor : Factoring.of(rest)) {
            var primitive = factor.clone().primitivePart();
            var standard = primitive.signumOfLC() < 0 ? primitive.negate() : primitive;
            number = number.divide(standard.lc());
            powers.merge(expanded(standard), sign, Integer::sum);
        }
        return constant(number);
    }

    private Expr expanded(MultivariatePolynomial<BigInteger> polynomial) {
        AlgebraCost.terms((double) polynomial.size() * (atoms.size() + 1));
        Expr sum = Expr.ZERO;
        for (Monomial<BigInteger> term : polynomial) {
            Expr product = constant(term.coefficient);
            for (int i = 0; i < atoms.size(); i++) {
                product = term.exponents[i] == 0
                        ? product
                        : product.times(atoms.get(i).pow(term.exponents[i]));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private static Expr constant(BigInteger whole) {
        double value = whole.doubleValue();
        if (!Double.isFinite(value) || BigDecimal.valueOf(value).compareTo(new BigDecimal(whole.toString())) != 0) {
            throw new ArithmeticException("a coefficient is too long");
        }
        return Expr.constant(value);
    }
}
