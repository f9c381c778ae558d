package dev.vole.analysis.global;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import java.util.Map;

/** A function that is never negative and is 0 at the equilibrium. A positive multiple of it may be a term of -V'. */
sealed interface Loss {
    /** Its value, but for a logarithm. */
    Expr value();

    /** What is 0 wherever it is. */
    Expr root();

    /** Whether it is defined and not negative throughout a region. */
    boolean holdsIn(StateRegion region);

    /**
     * The function u - 1 - ln u. Where the logarithms of several cancel, their sum is that of the inequality of the
     * arithmetic and geometric means.
     *
     * @param ratio u, which is a product of powers over its value at the equilibrium
     * @param powers the exponent of each factor
     */
    record Mean(Expr ratio, Map<Expr, Integer> powers) implements Loss {
        @Override
        public Expr value() {
            return ratio.minus(Expr.ONE);
        }

        @Override
        public Expr root() {
            return value();
        }

        @Override
        public boolean holdsIn(StateRegion region) {
            Arithmetic arithmetic = region.arithmetic();
            return powers.keySet().stream()
                    .allMatch(factor -> region.isPositive(arithmetic.of(factor.over(arithmetic.flow.atRest(factor)))));
        }
    }

    /**
     * A square over a positive function.
     *
     * @param root what is squared, a polynomial
     * @param divisor the positive function
     */
    record Square(Expr root, Expr divisor) implements Loss {
        @Override
        public Expr value() {
            return divisor.is(Operator.DIVIDE)
                    ? divisor.operand(1).times(root.pow(2)).over(divisor.operand(0))
                    : root.pow(2).over(divisor);
        }

        @Override
        public boolean holdsIn(StateRegion region) {
            return region.isPositive(region.arithmetic().of(divisor))
                    && region.isDefined(region.arithmetic().of(root));
        }
    }

    /**
     * A product of populations, one of which is absent at the equilibrium, perhaps over positive functions.
     *
     * @param value the product
     */
    record Product(Expr value) implements Loss {
        @Override
        public Expr root() {
            return value;
        }

        @Override
        public boolean holdsIn(StateRegion region) {
            return region.isNonNegative(region.arithmetic().of(value));
        }
    }
}
