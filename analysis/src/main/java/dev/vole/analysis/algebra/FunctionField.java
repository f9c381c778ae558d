package dev.vole.analysis.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The rational functions of some fixed {@linkplain Fractions#atoms atoms}. Unlike {@link Fractions} it keeps its results
 * out of the expression graph, so their coefficients may have any length.
 */
public final class FunctionField {
    final MultivariateRing<MultivariatePolynomial<BigInteger>> ring;
    private final List<Expr> atoms;

    /** Creates the field of some atoms, which are known from then on by their positions. */
    public FunctionField(List<Expr> atoms) {
        this.atoms = List.copyOf(atoms);
        this.ring = Rings.MultivariateRingZ(atoms.size());
    }

    /** {@return the atoms, in order} */
    public List<Expr> atoms() {
        return atoms;
    }

    /** {@return the shortest decimal that rounds to a double, which is the number that was typed} */
    public static BigFraction decimal(double value) {
        BigDecimal typed = BigDecimal.valueOf(value);
        BigDecimal digits = typed.setScale(Math.max(0, typed.scale()));
        return new BigFraction(digits.unscaledValue(), java.math.BigInteger.TEN.pow(digits.scale()));
    }

    /** {@return a constant function} */
    public RationalFunction number(BigFraction value) {
        return quotient(
                ring.valueOfBigInteger(new BigInteger(value.getNumerator())),
                ring.valueOfBigInteger(new BigInteger(value.getDenominator())));
    }

    /** {@return a constant function, with a decimal as its value} */
    public RationalFunction number(double value) {
        return number(decimal(value));
    }

    /** {@return the atom at a position} */
    public RationalFunction atom(int position) {
        return whole(ring.variable(position));
    }

    /**
     * {@return an expression as a rational function}
     *
     * @param expr an expression in the atoms
     * @param known what stands in for some atoms; the subexpressions met are added to it
     * @throws ArithmeticException if it divides by 0
     */
    public RationalFunction of(Expr expr, Map<Expr, RationalFunction> known) {
        RationalFunction value = known.get(expr);
        if (value == null) {
            int position = atoms.indexOf(expr);
            value = position >= 0 ? atom(position) : combine(expr, i -> of(expr.operand(i), known));
            known.put(expr, value);
        }
        return value;
    }

    private RationalFunction combine(Expr node, IntFunction<RationalFunction> operand) {
        return switch (node.operator()) {
            case CONSTANT -> number(node.value());
            case ADD -> operand.apply(0).plus(operand.apply(1));
            case SUBTRACT -> operand.apply(0).minus(operand.apply(1));
            case MULTIPLY -> operand.apply(0).times(operand.apply(1));
            case DIVIDE -> operand.apply(0).over(operand.apply(1));
            case NEGATE -> operand.apply(0).negate();
            default -> {
                if (!node.is(Operator.POW) || Fractions.atoms(List.of(node)).contains(node)) {
                    throw new ArithmeticException(node + " is not a rational function of " + atoms);
                }
                yield operand.apply(0).pow((int) node.operand(1).value());
            }
        };
    }

    RationalFunction whole(MultivariatePolynomial<BigInteger> polynomial) {
        return new RationalFunction(this, new Rational<>(ring, polynomial));
    }

    RationalFunction quotient(MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        if (below.isZero()) {
            throw new ArithmeticException("a division by 0");
        }
        return new RationalFunction(this, new Rational<>(ring, above, below));
    }
}
