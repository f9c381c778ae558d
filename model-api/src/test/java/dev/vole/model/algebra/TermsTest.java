package dev.vole.model.algebra;

import static dev.vole.model.expr.RandomExpressions.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.RandomExpressions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TermsTest {

    @Property(seed = "3", tries = 200)
    void noRewritingChangesTheValue(@ForAll long seed) {
        Expr expr = RandomExpressions.smooth(new Random(seed), 4);
        double value = RandomExpressions.at(expr, 0.3, -1.7);

        for (Expr rewritten :
                List.of(Expr.sum(Terms.of(expr)), Expr.sum(Terms.expand(expr, node -> false)), Terms.tidyAll(expr))) {
            assertThat(RandomExpressions.at(rewritten, 0.3, -1.7))
                    .isCloseTo(value, within(1e-12 * (1 + Math.abs(value))));
        }
    }

    @Test
    void signsGoThroughNestedBrackets() {
        assertThat(Terms.of(formula("x - (y - (2 - x*y))")))
                .containsExactly(formula("x"), formula("-y"), formula("2"), formula("-x*y"));
        assertThat(Terms.tidy(formula("-y + x*y + x - x*y"))).isEqualTo(formula("x - y"));
    }

    @Test
    void aProductIsMultipliedOutButForWhatIsToStayWhole() {
        Expr product = formula("(x + 2)*(1 - y)");

        assertThat(Terms.expand(product, node -> false))
                .containsExactly(formula("x"), formula("-x*y"), formula("2"), formula("-2*y"));
        assertThat(Terms.expand(product, formula("1 - y")::equals))
                .containsExactly(formula("x*(1 - y)"), formula("2*(1 - y)"));
    }

    @Test
    void aProductOfManySumsDoesNotExplode() {
        Expr product = Expr.product(
                IntStream.rangeClosed(1, 40).mapToObj(k -> formula("x + " + k)).toList());

        assertThat(Terms.expand(product, node -> false)).hasSizeLessThan(1000);
    }
}
