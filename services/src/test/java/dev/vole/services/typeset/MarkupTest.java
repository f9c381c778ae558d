package dev.vole.services.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alpha_12                       | α₁₂
            w2                             | w₂
            x_max                          | x_max
            prey                           | prey
            prey x_1 (10^3)                | prey x₁ (10³)
            \\Delta t                      | Δ t
            $\\lambda_1-\\mu^{-2}\\le-1$   | λ₁ − μ⁻² ≤ −1
            $\\log x'$, $\\mathrm{d}t$     | log x′, dt
            $N_{\\text{young}}$            | N_young
            costs 5$                       | costs 5$
            from \\$5 to \\$6              | from $5 to $6
            """)
    void aLabelReadsAsItsLatexDoes(String typed, String read) {
        assertThat(Markup.plain(Markup.typed("--title", typed))).isEqualTo(read);
    }

    @Test
    void namesSlantAndWordsAndNumbersDoNot() {
        assertThat(Markup.withValues("Type I (dt = 0.1, w0 = -2), $a = 1$"))
                .isEqualTo("Type I ($Δt$ = 0.1, $w_{0}$ = −2), $a = 1$");
        assertThat(InlineMath.read("2x\\Gamma\\gamma"))
                .isEqualTo(new Box.Row(List.of(
                        new Box.Glyphs("2", FontFace.UPRIGHT),
                        new Box.Glyphs("x", FontFace.ITALIC),
                        new Box.Glyphs("Γ", FontFace.UPRIGHT),
                        new Box.Glyphs("γ", FontFace.ITALIC))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$\\nosuch$", "$\\frac{α}{2}$", "$\\includegraphics{a.png}$", "$\\frac{1}$ or $\\left($"})
    void aFormulaThatCannotBeSetIsRefusedWhenTypedAndShownAsItIsOtherwise(String text) {
        assertThatThrownBy(() -> Markup.typed("--xlabel", text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("--xlabel has a formula that cannot be set");
        assertThat(TextLine.of(text, 10).width()).isGreaterThan(3.0 * text.length() / 2);
    }

    @Test
    void textHasArialsWidthsAndScriptsAreSmallerAndStacked() {
        // Arial's digits are 1139 units wide in an em of 2048.
        assertThat(TextLine.of("0123456789", 10).width()).isCloseTo(100 * 1139 / 2048.0, within(0.01));
        assertThat(TextLine.of("₀₁", 10).width()).isCloseTo(0.75 * 20 * 1139 / 2048.0, within(0.01));
        assertThat(TextLine.of("$x_{11}^2$", 10).width())
                .isEqualTo(TextLine.of("$x_{11}$", 10).width());
        assertThat(TextLine.of("$\\dfrac{x}{y}$", 10).height())
                .isGreaterThan(2 * TextLine.of("$x$", 10).height());
    }

    @Test
    void linesBreakBetweenWordsButNotInAFormulaOrAnEquation() {
        assertThat(Markup.words("at $a + b$, for K = 2 only"))
                .containsExactly("at", "$a + b$,", "for", "K = 2", "only");
        assertThat(TextLine.wrapped("00 00 00", 10, 26)).hasSize(2).allMatch(line -> line.width() <= 26);
    }
}
