package dev.vole.model.text;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Model;
import dev.vole.model.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexModelsTest {
    private static DynamicalSystem system(String text) {
        return ModelReader.parse(text.replace("¶", "\n")).system();
    }

    /** Each model has a title line, its LaTeX, a line of dashes, and its plain form. */
    static Stream<Arguments> papers() throws IOException {
        try (InputStream in = requireNonNull(LatexModelsTest.class.getResourceAsStream("latex-models.txt"))) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^(?=title )"))
                    .map(pair -> pair.split("(?m)^-----$"))
                    .map(pair -> Arguments.of(pair[0].lines().findFirst().orElseThrow(), pair[0], pair[1]));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("papers")
    void aModelFromAPaperIsItsPlainForm(String title, String latex, String plain) {
        Model read = ModelReader.parse(latex);
        Model expected = ModelReader.parse(plain);
        assertThat("title " + read.title()).isEqualTo(title);
        assertThat(read.system().equations()).isEqualTo(expected.system().equations());
        assertThat(read.system().variables()).isEqualTo(expected.system().variables());
        assertThat(read.system().parameters()).isEqualTo(expected.system().parameters());
        assertThat(read.schemes()).isEqualTo(expected.schemes());
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\frac{dx_1}{dt}",
                "\\dfrac{d\\,x_1}{d\\,t}",
                "\\frac{\\mathrm{d}x_{1}}{\\mathrm{d}t}",
                "\\frac{{\\rm d} x_1}{{\\rm d} t}",
                "\\frac{\\rm d x_1}{\\rm d t}",
                "\\frac{\\text{d}x_1(t)}{\\text{d}t}",
                "\\frac{{d{x_1}}}{{dt}}",
                "\\frac{d}{dt}x_1",
                "\\frac{d}{dt} x_1(t)",
                "\\frac{d}{dt}\\left(x_1\\right)",
                "\\frac{dx_1}{dt}(t)",
                "{dx_1 \\over dt}",
                "\\mathrm{d}x_1/\\mathrm{d}t",
                "dx_1/dt",
                "\\dot{x}_1",
                "\\dot x_1(t)",
                "\\dot{x_1}",
                "x_1^{\\prime}",
                "x^\\prime_1(t)",
                "{x}'_{1}"
            })
    void aDerivativeMayBeWrittenInAnyUsualWay(String left) {
        assertThat(system("$" + left + " = -x_1$").equations())
                .isEqualTo(system("x_1' = -x_1").equations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            param \\alpha_1 = 2¶x' = alpha1*x                    @ param α_1 = 2¶x' = α_1*x
            param α₁ = 2¶x' = \\alpha_{1}x                       @ param α1 = 2¶x' = α1*x
            param α = 2, alpha = 3¶x' = \\alpha - alpha          @ param α = 2, alpha = 3¶x' = α - alpha
            param epsilon = 2¶x' = \\varepsilon x                @ param epsilon = 2¶x' = epsilon*x
            param \\phi = 2, \\varphi = 3¶x' = \\phi - \\varphi  @ param φ = 2, varphi = 3¶x' = φ - varphi
            param e = 2¶x' = e^2 - ex\\mathrm{e}^{-x}            @ param e = 2¶x' = e^2 - e*x*exp(-x)
            param r = 2, rx = 3¶x' = \\mathit{rx} - r x          @ param r = 2, rx = 3¶x' = rx - r*x
            x' = \\frac{x}{2} \\¶ - 1¶ - x                       @ x' = x/2 - 1 - x
            let N = 1 + x¶x' = \\frac{x(t)}{N(t)}                @ x' = x/(1 + x)
            x_{1,n+1} = \\frac{x_{1,n}}{2}                       @ x_1[n+1] = x_1/2
            """)
    void aNameIsFoundByItsPrint(String latex, String plain) {
        assertThat(system(latex).equations()).isEqualTo(system(plain).equations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            param r = 2, rx = 3¶\\dot x = rx              @ 2:10: 'rx' can be read as rx or as r*x
            param alpha1 = 2, α1 = 3¶x' = \\alpha_1       @ 2:6: 'α_1' can be read as alpha1 or as α1
            param \\phi = 2¶x' = \\varphi x               @ 2:6: unknown name 'varphi'
            param e = 2¶\\dot x = e^{-x}                  @ 2:10: e is a name of this model
            param e = 2¶\\dot x = 2e-1                    @ 2:10: this can be read as 2 \\times 10^{-1} or as 2 e -1
            \\dot x = e x                                 @ 1:10: unknown name 'e'
            param \\beta = 5%¶x' = 1                      @ 1:16: '%'
            x' = x % 2                                    @ 1:8: '%'
            \\ddot{x} = -x                                @ 1:1: only first derivatives
            \\frac{d^2x}{dt^2} = -x                       @ 1:1: only first derivatives
            \\frac{dx}{d\\tau} = -x                       @ 1:1: time is called t
            2\\frac{dx}{dt} = -x                          @ 1:2: a derivative
            \\begin{align}¶x' &= x¶init x = 1             @ 1:1: this environment is never closed
            """)
    void aModelThatCouldBeMisreadIsRefused(String text, String error) {
        assertThatThrownBy(() -> system(text)).hasMessageStartingWith("model:" + error);
    }

    @Test
    void errorsInSeveralRowsComeAtOnceAndNoneFollowsFromAnother() {
        String text = "\\begin{align}¶\\dot x &= \\foo y \\\\¶\\dot y &= x¶  - \\frac{x}{q}¶\\end{align}¶init x = 1";
        assertThat(catchThrowableOfType(ModelException.class, () -> system(text))
                        .diagnostics())
                .extracting(error -> error.line() + ":" + error.column() + "+" + error.length())
                .containsExactly("2:11+4", "4:14+1");
    }

    @Test
    void whatThePlainLanguageReadsKeepsItsMeaning() {
        Model model = ModelReader.parse("""
                title 5% of $x & \\alpha {
                param r = 2, rx = 3, e = 4   # \\begin{x} 50%
                x_{n+1} = rx x_{n}^23 + 2{x + 1} \\
                  + \\.
                  e^{x}
                """);
        assertThat(model.title()).isEqualTo("5% of $x & \\alpha {");
        assertThat(model.system().equations())
                .isEqualTo(system("param r = 2, rx = 3, e = 4¶x[n+1] = rx*x^23 + 2*(x + 1) + e^x")
                        .equations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            \\alpha_{1} @ α_1
            alpha1      @ α_1
            ϵ           @ ε
            varepsilon  @ ε
            \\phi       @ φ
            \\varphi    @ varphi
            k₁          @ k1
            k_{1}       @ k_1
            \\beta_1    @
            K1          @
            \\frac{     @
            """)
    void oneNameMayBeGivenInAnySpellingThatFitsNoOther(String typed, @Nullable String name) {
        List<String> names = List.of("α_1", "ε", "φ", "varphi", "k1", "k_1", "β1", "beta_1");
        assertThat(ModelReader.name(typed, names)).isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void aCommentInLatexDescribesItsParameter() {
        assertThat(system("param \\mu = 2 % mortality¶x' = 1").parameters())
                .extracting(Parameter::description)
                .containsExactly("mortality");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "\\frac", "\\left(", "\\sqrt[", "\\sin ", "\\begin{split}", "a \\over ", "aa"})
    void latexBeyondALimitIsRefused(String piece) {
        assertThatThrownBy(() -> system("param a = 1¶\\dot x = " + piece.repeat(5000) + " x"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("limit");
    }
}
