package dev.vole.analysis.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Expressions;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifierTest {
    private static final List<Expr> LEAVES = Expressions.list("a; b; x; y; 2; 0.5");
    private static final Map<String, Double> VALUES = Map.of("a", 0.731, "b", 1.913, "x", 1.177, "y", 0.319);

    private static Expr formula(Random random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        Expr left = formula(random, depth - 1);
        Expr right = formula(random, depth - 1);
        return switch (random.nextInt(4)) {
            case 0 -> left.plus(right);
            case 1 -> left.minus(right);
            case 2 -> left.times(right);
            default -> Math.abs(right.evaluate(VALUES)) < 1e-9 ? left : left.over(right);
        };
    }

    @Property(seed = "13", tries = 150)
    void aShortFormHasTheSameValueEverywhere(@ForAll long seed) {
        Expr formula = formula(new Random(seed), 3);
        Map<String, Double> elsewhere = Map.of("a", -1.37, "b", 0.59, "x", 2.83, "y", -0.71);
        double value = formula.evaluate(elsewhere);

        assertThat(new Simplifier(VALUES).of(formula).evaluate(elsewhere))
                .as("%s", formula)
                .isCloseTo(value, within(1e-11 * (1 + Math.abs(value))));
    }

    @ParameterizedTest
    @CsvSource({"a*x + a*y + b*x + b*y, 4", "a*x + a*y + a*b + 1, 5", "(a^2 - b^2)/(a*x + b*x), 3"})
    void eachNameIsWrittenOnceWhereThatIsPossible(String text, int leaves) {
        assertThat(new Simplifier(VALUES).of(Expressions.of(text)).toString().replaceAll("\\W", ""))
                .hasSize(leaves);
    }

    @Test
    void eachFactorIsTurnedToBePositiveAtTheGivenValues() {
        Expr quotient = new Simplifier(VALUES).of(Expressions.of("(a - b)/(y - x)"));

        assertThat(quotient.operands()).hasSize(2).allMatch(factor -> factor.evaluate(VALUES) > 0);
    }
}
