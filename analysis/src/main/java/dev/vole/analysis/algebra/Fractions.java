package dev.vole.analysis.algebra;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Terms;
import dev.vole.model.support.Cancellation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The field of rational functions in the atoms of some expressions. An atom is a symbol, or a call such as {@code
 * exp(-y)} that is taken as a further unknown. Numbers are the decimals that were typed.
 */
public final class Fractions {
    /** Exact arithmetic cannot be interrupted, so larger expressions are not attempted. */
    private static final int MAX_NODES = 500;

    private static final int MAX_POWER = 32;
    private static final int MAX_FACTORED_TERMS = 400;
    private static final int ATTEMPTS = 3;

    private final List<Expr> atoms;
    private final MultivariateRing<MultivariatePolynomial<BigInteger>> ring;

    /** Makes the field that holds the expressions. */
    public Fractions(List<Expr> expressions) {
        this.atoms = Graph.nodes(expressions, Fractions::isAtom).stream()
                .filter(Fractions::isAtom)
                .sorted(Comparator.comparing(atom -> !atom.is(Operator.SYMBOL)))
                .toList();
        this.ring = Rings.MultivariateRingZ(Math.max(1, atoms.size()));
    }

    /** {@return whether two expressions are proved equal wherever both are defined} */
    public static boolean areEqual(Expr first, Expr second) {
        return first.equals(second) || reduced(first.minus(second)).isZero();
    }

    /** {@return an expression in lowest terms, multiplied out; as it is if it is too large or divides by 0} */
    public static Expr reduced(Expr expr) {
        return rewritten(
                expr, field -> value -> field.expanded(value.numerator()).over(field.expanded(value.denominator())));
    }

    /** {@return an expression in lowest terms and factored; as it is if it is too large or divides by 0} */
    public static Expr simplified(Expr expr) {
        return rewritten(expr, field -> field::factored);
    }

    private static Expr rewritten(
            Expr expr, Function<Fractions, Function<Rational<MultivariatePolynomial<BigInteger>>, Expr>> form) {
        if (Graph.nodes(List.of(expr)).size() > MAX_NODES) {
            return expr;
        }
        Fractions field = new Fractions(List.of(expr));
        try {
            return form.apply(field).apply(field.of(expr));
        } catch (ArithmeticException e) {
            return expr;
        }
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

    /** {@return an expression as a member of the field} */
    public Rational<MultivariatePolynomial<BigInteger>> of(Expr expr) {
        Map<Expr, Rational<MultivariatePolynomial<BigInteger>>> values = new HashMap<>();
        for (Expr node : Graph.nodes(List.of(expr), Fractions::isAtom)) {
            Cancellation.check();
            values.put(
                    node,
                    isAtom(node)
                            ? new Rational<>(ring, ring.variable(atoms.indexOf(node)))
                            : apply(node, i -> requireNonNull(values.get(node.operand(i)))));
        }
        return requireNonNull(values.get(expr));
    }

    private Rational<MultivariatePolynomial<BigInteger>> apply(
            Expr node, IntFunction<Rational<MultivariatePolynomial<BigInteger>>> operand) {
        return switch (node.operator()) {
            case ADD -> operand.apply(0).add(operand.apply(1));
            case SUBTRACT -> operand.apply(0).subtract(operand.apply(1));
            case MULTIPLY -> operand.apply(0).multiply(operand.apply(1));
            case DIVIDE -> operand.apply(0).divide(operand.apply(1));
            case NEGATE -> operand.apply(0).negate();
            case POW -> {
                int exponent = (int) node.operand(1).value();
                yield (exponent < 0 ? operand.apply(0).reciprocal() : operand.apply(0)).pow(Math.abs(exponent));
            }
            default -> decimal(BigDecimal.valueOf(node.value()));
        };
    }

    private Rational<MultivariatePolynomial<BigInteger>> decimal(BigDecimal value) {
        BigDecimal digits = value.setScale(Math.max(0, value.scale()));
        return new Rational<>(
                ring,
                ring.valueOfBigInteger(new BigInteger(digits.unscaledValue())),
                ring.valueOfBigInteger(BigInteger.TEN.pow(digits.scale())));
    }

    /** {@return a member of the field as a quotient of products of irreducible factors} */
    public Expr factored(Rational<MultivariatePolynomial<BigInteger>> value) {
        return value.isZero() ? Expr.ZERO : factored(value.numerator()).over(factored(value.denominator()));
    }

    private Expr factored(MultivariatePolynomial<BigInteger> polynomial) {
        List<MultivariatePolynomial<BigInteger>> parts = factors(polynomial);
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        Expr sign = Expr.ONE;
        for (MultivariatePolynomial<BigInteger> part : parts) {
            // A person writes 1 + x - e x, and not e x - 1 - x.
            boolean turned = 2
                            * part.stream()
                                    .filter(coefficient -> coefficient.signum() < 0)
                                    .count()
                    > part.size();
            sign = turned ? sign.negate() : sign;
            powers.merge(expanded(turned ? part.clone().negate() : part), 1, Integer::sum);
        }
        return sign.times(Expr.product(powers.entrySet().stream()
                .map(power -> power.getKey().pow(power.getValue()))
                .toList()));
    }

    /** The factors with their repeats, shortest first. */
    private static List<MultivariatePolynomial<BigInteger>> factors(MultivariatePolynomial<BigInteger> polynomial) {
        for (int attempt = 0;
                polynomial.size() > 1 && polynomial.size() <= MAX_FACTORED_TERMS && attempt < ATTEMPTS;
                attempt++) {
            try {
                var found = PolynomialMethods.Factor(polynomial);
                List<MultivariatePolynomial<BigInteger>> parts = new ArrayList<>(List.of(found.unit));
                IntStream.range(0, found.size())
                        .forEach(k -> parts.addAll(Collections.nCopies(found.getExponent(k), found.get(k))));
                parts.sort(Comparator.comparingInt(MultivariatePolynomial::size));
                return parts;
            } catch (RuntimeException e) {
                // The library's randomised method fails at some unlucky evaluation points, and takes others next time.
                Cancellation.check();
            }
        }
        return List.of(polynomial);
    }

    private Expr expanded(MultivariatePolynomial<BigInteger> polynomial) {
        List<Expr> terms = new ArrayList<>();
        for (Monomial<BigInteger> term : polynomial) {
            Expr product = Expr.constant(term.coefficient.doubleValue());
            for (int i = 0; i < atoms.size(); i++) {
                product = product.times(atoms.get(i).pow(term.exponents[i]));
            }
            terms.add(product);
        }
        return Terms.tidy(Expr.sum(terms));
    }
}
