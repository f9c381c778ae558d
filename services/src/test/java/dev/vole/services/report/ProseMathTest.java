package dev.vole.services.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseMathTest {
    private final ProseMath math = new ProseMath(Set.of("alpha", "a", "I", "s", "prey", "x"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            alpha*x^2 <= 1e-6;                  $\\alpha \\,x {}^{2} \\leq 10^{-6}$
            at dt = -2.5e9, and;                at $\\Delta t = -2.5 \\times 10^{9}$, and
            1 - tr J > 0;                       $1 - \\operatorname{tr} J > 0$
            a sink at a = 1;                    a sink at $a = 1$
            for a from 1 to 2;                  for $a$ from 1 to 2
            a 2-dimensional set;                a 2-dimensional set
            the flow's E2 (found numerically);  the flow's $E_{2}$ (found numerically)
            I and prey survive;                 $I$ and $\\mathit{prey}$ survive
            (a) w₂ and x², as in (b);           (a) $w_{2}$ and $x {}^{2}$, as in (b)
            x' < 0;                             $dx /dt < 0$
            with --init x=1e-3, or;             with \\texttt{-{}-init x=1e-3}, or
            50% & $5 for_all;                   50\\% \\& \\$5 for\\_all
            """)
    void mathematicsIsSetAndWordsAreNot(String typed, String latex) {
        assertThat(math.latex(typed)).isEqualTo(latex);
    }

    @Test
    void thePageHasTheSameNotation() {
        assertThat(math.html("alpha2*x^(-1) >= -3e-5 in a <b>"))
                .isEqualTo(
                        "<var>α</var><sub>2</sub>&thinsp;<var>x</var><sup>−1</sup> ≥ −3&thinsp;×&thinsp;10<sup>−5</sup>"
                                + " in <var>a</var> &lt;<var>b</var>&gt;");
    }
}
