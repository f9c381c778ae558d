package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.RandomExpressions;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexFormulaTest {
    private static final String HEAD = """
            param a = 2, b = 3, alpha = 5, k12 = 7, β_max = 11, xstar = 1, Kbar = 6
            let f(u) = u + 1
            y' = -y
            """;
    private static final String LEFT = "\\dot x = ";

    /** At x = 4, y = 9 and t = 10. */
    private static double rate(String formula) {
        DynamicalSystem system = ModelReader.parse(HEAD + LEFT + formula).system();
        Map<String, Double> values = new HashMap<>(system.valuesByName());
        values.putAll(Map.of("x", 4.0, "y", 9.0, "t", 10.0));
        return system.rates().get(1).evaluate(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            \\frac{a}{b}y                             @ 6
            \\frac12 x + \\tfrac xa + \\dfrac\\alpha2 @ 6.5
            \\frac{1}{1 + \\frac{x}{a + 2}}           @ 0.5
            {x + a \\over b}                          @ 2
            x\\frac{y}{b}                             @ 12
            axy                                       @ 72
            \\alpha xy^2                              @ 1620
            x^ay^b                                    @ 11664
            x^2y                                      @ 144
            ax^{2}(t)y(t)                             @ 288
            {x^2}^3                                   @ 4096
            {\\left( {x + 1} \\right)}^{2}            @ 25
            k_{12}x + k_{12}                          @ 35
            \\beta_{\\mathrm{max}}+\\beta_{\\rm max}+\\beta_\\text{max} @ 33
            ax^* + x^{\\ast} + \\bar{K}               @ 9
            af(x)                                     @ 10
            a\\bigl[1 + \\Big\\{x - 1\\Big\\}\\bigr]  @ 8
            a \\cdot b \\times x \\div 8              @ 3
            2.5 \\times 10^{-1} x                     @ 1
            a\\,b\\;x\\!~\\ \\quad y                  @ 216
            xe^{y - 9}                                @ 4
            \\mathrm{e}^{\\ln y} + {\\rm e}^0         @ 10
            \\exp\\left\\{a\\ln x\\right\\}           @ 16
            \\exp{(x - 4)} + \\exp{x - 4}             @ 2
            \\sin^2 x + \\cos^{2}(x)                  @ 1
            \\sin\\frac{\\pi}{2} \\cos \\pi           @ -1
            \\log_2 x + \\log_{10}(t)                 @ 3
            \\sqrt{y} \\sqrt x + \\sqrt[3]{2x}        @ 8
            |x - y| |a| + \\left|1 - |-b|\\right|     @ 12
            \\operatorname{sgn}(x - y) \\ln e^a         @ -2
            \\lfloor y/x \\rfloor                     @ 2
            \\max\\{x, y\\} - \\min\\left(0,5\\right) @ 9
            \\underbrace{ax}_{\\text{birth}} - \\underbrace{y}_{\\text{loss}} @ -1
            x, \\quad t \\geq 0. \\label{eq:x_1} \\tag{2a} @ 4
            x \\qquad \\text{(the prey)} % - y        @ 4
            x \\times \\\\ & \\times y                @ 36
            \\begin{cases} a & x < 4 \\\\ b & x \\geq 4 \\end{cases} @ 3
            \\begin{cases} a, & \\text{if } x \\le 4, \\\\ b, & \\text{if $4 < x$}. \\end{cases} @ 2
            \\begin{cases} 1 & 0 < x < a \\\\ 2 & a \\le x < y \\\\ 3 & x \\ge y \\end{cases} @ 2
            \\begin{cases} 1 & a < x < b \\\\ 2 & \\text{otherwise} \\end{cases} @ 2
            y \\left\\{\\begin{array}{ll} 1 & a < x < y \\\\ 2 & \\mbox{else} \\end{array}\\right. @ 9
            """)
    void aFormulaHasTheValueThatItsPrintShows(String formula, double value) {
        assertThat(rate(formula)).isCloseTo(value, within(1e-12));
    }

    /** The second column is the text at which the error must point. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x^23                     @ 23        @ ^{23} or as ^{2} \\cdot 3
            \\alpha + 1/2x           @ x         @ (1/2)*x or as 1/(2*x)
            1/2\\frac{x}{y}          @ \\frac    @ can be read as
            2\\frac{1}{3}            @ \\frac    @ 2 + 1/3 or as 2 \\cdot 1/3
            \\frac{x}{y}^2           @ ^         @ of the fraction or of its numerator
            a{x + y}                 @ {x        @ does not print these braces
            \\sin a t                @ t         @ \\sin(a) t or as \\sin(a t)
            \\ln x/y                 @ /         @ \\ln(x)/y or as \\ln(x/y)
            \\sin^{-1} x             @ \\sin     @ inverse function
            e^at                     @ e         @ e^{a} t or as e^{at}
            x^a^b                    @ ^b        @ (a^b)^c
            x^{(2)}                  @ {(        @ a power or a label
            x \\\\ \\hline           @ \\hline   @ command \\hline is not supported
            x^-1                     @ ^         @ in braces
            \\frac{a}{b} + axz       @ z         @ unknown name 'z' in the product 'axz'
            \\frac{a}{b + \\gamma}   @ \\gamma   @ unknown name 'γ'
            z\\frac{a}{b}            @ z         @ unknown name 'z'
            a + \\int x              @ \\int     @ command \\int is not supported
            \\frac{a}{b              @ {b        @ never closed
            \\frac{(a}{b)}           @ (         @ never closed
            \\frac{a}                @ \\frac    @ lacks an argument
            \\left( a + b            @ (         @ never closed
            a \\frac{dy}{dt}         @ \\frac    @ stands alone on the left
            a \\dot{y}               @ \\dot     @ stands alone on the left
            x \\\\ y                 @ y         @ as a factor
            x & y                    @ y         @ as a factor
            x - \\\\ -y              @ -y        @ on both sides
            (x + y)_+                @ _         @ belongs on a name
            \\begin{pmatrix} x \\end{pmatrix} @ \\begin @ environment 'pmatrix'
            \\begin{cases} a & x < 1 \\\\ b & x > 2 \\end{cases} @ > @ some states may have no value
            \\begin{cases} a & x < 1 \\\\ b & y = 2 \\end{cases} @ y @ is an inequality
            \\begin{cases} a & x < 1 \\\\ b & x > 1 @ \\begin @ add \\end{cases}
            """)
    void whatIsAmbiguousOrUnknownIsRefusedAtItsPlace(String formula, String place, String cause) {
        assertThat(catchThrowableOfType(ModelException.class, () -> rate(formula))
                        .diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.message()).contains(cause);
                    assertThat(error.line()).isEqualTo(4);
                    assertThat(error.column()).isEqualTo(LEFT.length() + formula.indexOf(place) + 1);
                });
    }

    @Test
    void whatVolePrintsItReads() {
        Random random = new Random(1);
        int compared = 0;
        for (int k = 0; k < 2000; k++) {
            Expr printed = RandomExpressions.any(random, 5);
            double expected = RandomExpressions.at(printed, 0.7, 1.3);
            // Far from 1, a difference in rounding can be amplified without bound, as by a sine.
            if (Math.abs(expected) < 1e6 && !printed.toString().matches(".*(inf|NaN|\\de).*")) {
                Expr read = ModelReader.parse("y' = 1\n" + LEFT + printed.toLatex())
                        .system()
                        .rates()
                        .get(1);
                assertThat(RandomExpressions.at(read, 0.7, 1.3))
                        .as(printed.toLatex())
                        .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }
}
