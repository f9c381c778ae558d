package dev.vole.model.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An enclosure of everything would hold too, so these ask for the true range. */
class ElementaryTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sin(x); 1; 2; 0.8414709848078965; 1",
                "sin(x); 4; 5; -1; -0.7568024953079282",
                "cos(x); -1; 4; -1; 1",
                "cos(x); 1; 2; -0.4161468365471424; 0.5403023058681398",
                "x^2; -2; 1; 0; 4",
                "x^3; -2; 1; -8; 1",
                "x^4; -2; 1; 0; 16",
                "x^(-2); -4; -2; 0.0625; 0.25",
                "x^0.5; -1; 9; 0; 3",
                "2^x; -1; 3; 0.5; 8",
                "sqrt(x); -4; 4; 0; 2",
                "log10(x); 0.1; 100; -1; 2",
                "acos(x); 0; 5; 0; 1.5707963267948966",
                "cosh(x); -1; 0.5; 1; 1.5430806348152437",
                "abs(x); -3; 2; 0; 3",
                "floor(x); -0.5; 2.5; -1; 2",
                "min(x, 1); 0; 3; 0; 1"
            })
    void theRangeOfOneFunctionIsExactButForRounding(String formula, double from, double to, double least, double most) {
        Interval range = over(formula, from, to).get(0);

        assertThat(range.contains(new Interval(least, most))).isTrue();
        assertThat(new Interval(least, most).widen(1e-13).contains(range)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tan(x); 1; 2; false",
                "tan(x); -1; 1; true",
                "sqrt(x); 0; 1; true",
                "sqrt(x); -1; 1; false",
                "log(x); 0; 1; false",
                "floor(x); 0.1; 0.9; true",
                "floor(x); 0.5; 1; false",
                "asin(x); 0; 2; false",
                "if(x > 1, 2, 3); 0; 2; false"
            })
    void continuityIsClaimedOnlyWhereItHolds(String formula, double from, double to, boolean continuous) {
        assertThat(over(formula, from, to).continuous()).isEqualTo(continuous);
    }

    @Test
    void aRootOrAPoleIsRuledOutOnlyWhereThereIsNone() {
        assertThat(over("x^2 - 2", 1, 1.5).containsZero()).isTrue();
        assertThat(over("x^2 - 2", 1, 1.4).containsZero()).isFalse();
        assertThat(over("1/x", 1, 2).isBounded()).isTrue();
        assertThat(over("1/x", 0, 2).isBounded()).isFalse();
    }

    private static Enclosure over(String formula, double from, double to) {
        return IntervalFunction.of(List.of(ModelReader.formula(formula, List.of("x"))), List.of(Expr.symbol("x")))
                .evaluate(new Interval(from, to));
    }
}
