package dev.vole.model.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.bounds.Enclosure;
import dev.vole.model.bounds.IntervalFunction;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    private static Expr parse(String text) {
        return ModelReader.formula(text, List.of("x", "y", "alpha", "w2", "β"));
    }

    @Property(seed = "2", tries = 1000)
    void whatIsPrintedReadsBackWithTheSameValue(@ForAll long seed) {
        Random random = new Random(seed);
        Expr original = RandomExpressions.any(random, 4);
        Expr read = parse(original.toString());
        Interval[] point = {Interval.point(random.nextGaussian()), Interval.point(random.nextGaussian())};
        Enclosure both = IntervalFunction.of(List.of(original, read), RandomExpressions.INPUTS)
                .evaluate(point);

        assertThat(parse(read.toString())).hasToString(read.toString());
        if (both.continuous()) {
            assertThat(both.get(0).intersect(both.get(1)).isEmpty())
                    .as("%s", original)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-x^2", "(-x)^2", "x^(y^2)", "(x^y)^2", "x - (y - 1)", "x/(2*y)", "8/3", "x^(-y)", "1.5e-7*pi"})
    void bracketsStandOnlyWhereTheyMatter(String text) {
        assertThat(parse(text)).hasToString(text);
    }

    @Test
    void latexSetsGreekNamesAndSubscripts() {
        assertThat(Expr.constant(2 * Math.PI).pow(Expr.symbol("x")).toLatex())
                .isEqualTo("\\left(2 \\, \\pi\\right)^{x}");
        assertThat(parse("alpha*x/(w2 + β)").toLatex()).isEqualTo("\\frac{\\alpha \\, x}{w_{2} + \\beta}");
    }
}
