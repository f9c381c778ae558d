package dev.vole.model.bounds;

import static dev.vole.model.expr.RandomExpressions.INPUTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.RandomExpressions;
import dev.vole.model.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalFunctionTest {
    private static Interval around(double value, Random random) {
        double scale = Math.pow(10, 4 * random.nextDouble() - 3);
        return new Interval(value - scale * random.nextInt(3), value + scale * random.nextInt(3));
    }

    @Property(seed = "3", tries = 3000)
    void boundsHoldEveryValueAndNarrowingKeepsEveryRoot(@ForAll long seed) {
        Random random = new Random(seed);
        Expr f = RandomExpressions.any(random, 4);
        double x = 2 * random.nextGaussian();
        double y = 2 * random.nextGaussian();
        Enclosure exact = IntervalFunction.of(List.of(f), INPUTS).evaluate(Interval.point(x), Interval.point(y));
        if (!exact.continuous() || !exact.isBounded()) {
            return;
        }
        Interval[] box = {around(x, random), around(y, random)};
        assertThat(IntervalFunction.of(List.of(f), INPUTS).evaluate(box).get(0).contains(RandomExpressions.at(f, x, y)))
                .as("%s", f)
                .isTrue();

        Expr level = Expr.symbol("level");
        Interval[] narrowed = IntervalFunction.of(List.of(f.minus(level)), Graph.concat(INPUTS, List.of(level)))
                .narrowToZeros(box[0], box[1], exact.get(0))
                .orElseThrow();
        assertThat(narrowed[0].contains(x) && narrowed[1].contains(y))
                .as("%s", f)
                .isTrue();
    }

    @Property(seed = "4")
    void arithmeticRoundsOutward(@ForAll long seed) {
        Random random = new Random(seed);
        double a = Math.scalb(random.nextGaussian(), random.nextInt(80) - 40);
        double b = Math.scalb(random.nextGaussian(), random.nextInt(80) - 40);
        BigDecimal exactA = new BigDecimal(a);
        BigDecimal exactB = new BigDecimal(b);

        assertHolds(Interval.point(a).plus(Interval.point(b)), exactA.add(exactB));
        assertHolds(Interval.point(a).times(Interval.point(b)), exactA.multiply(exactB));
        assertHolds(Interval.point(a).over(Interval.point(b)), exactA.divide(exactB, new MathContext(200)));
    }

    private static void assertHolds(Interval bounds, BigDecimal exact) {
        assertThat(exact).isBetween(new BigDecimal(bounds.lower()), new BigDecimal(bounds.upper()));
    }

    @Test
    void exactResultsStayExactSoThatSignsCanBeProved() {
        assertThat(Interval.point(1).minus(new Interval(0, 1)).lower() >= 0).isTrue();
        assertThat(new Interval(1, 2).over(new Interval(0, 1))).isEqualTo(new Interval(1, Double.POSITIVE_INFINITY));
    }

    @Test
    void aPoleIsNotContinuous() {
        IntervalFunction reciprocal = IntervalFunction.of(List.of(Expr.ONE.over(INPUTS.get(0))), INPUTS.subList(0, 1));

        assertThat(reciprocal.evaluate(new Interval(-1, 1)).continuous()).isFalse();
        assertThat(reciprocal.narrowToZeros(new Interval(-1, 1))).isEmpty();
    }
}
