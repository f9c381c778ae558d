package dev.vole.schemes;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Equation;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Operator;
import dev.vole.model.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A scheme with (1 - exp(-q dt))/q in place of dt. That stays below 1/q however long the step is (Mickens 1994). */
record DenominatorScheme(Scheme base, double q) implements Scheme {
    DenominatorScheme {
        if (!(q > 0) || Double.isInfinite(q)) {
            throw new InvalidInputException("q in the denominator function must be positive, not " + Numbers.exact(q));
        }
    }

    @Override
    public SchemeInfo info() {
        SchemeInfo plain = base.info();
        return new SchemeInfo(
                plain.name() + ":q=" + Numbers.exact(q),
                plain.order().isPresent() ? OptionalInt.of(1) : plain.order(),
                plain.description() + ", with (1 - exp(-q dt))/q for dt",
                plain.guarantees(),
                plain.caveat());
    }

    @Override
    public List<Equation> equations(Flow flow) {
        Expr rate = Expr.constant(q);
        Map<Expr, Expr> step = Map.of(
                DiscreteMap.STEP,
                Expr.ONE
                        .minus(Expr.of(
                                Operator.EXP, rate.times(DiscreteMap.STEP).negate()))
                        .over(rate));
        return base.equations(flow).stream()
                .map(equation -> new Equation(
                        equation.left().substitute(step), equation.right().substitute(step)))
                .toList();
    }

    @Override
    public List<Expr> assumptions(Flow flow) {
        return base.assumptions(flow);
    }
}
