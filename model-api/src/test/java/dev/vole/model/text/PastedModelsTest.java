package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.text.syntax.SizeLimits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedModelsTest {
    private static final String HEAD = "param a = 2, b = 3, m = 0.25, α = 5, k1 = 7\ny' = -y\n";

    private static double rate(String formula) {
        DynamicalSystem system = ModelReader.parse(HEAD + "x' = " + formula).system();
        Map<String, Double> values = new HashMap<>(system.valuesByName());
        values.putAll(Map.of("x", 4.0, "y", 9.0, "t", 10.0));
        return ((Flow) system).rates().get(1).evaluate(values);
    }

    private static List<Diagnostic> errors(String text) {
        return Assertions.catchThrowableOfType(ModelException.class, () -> ModelReader.parse(text))
                .diagnostics();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x                | 8
            a(1 − m)x         | 6
            a(1 - m)^2        | 1.125
            x y/b             | 12
            α·x×y             | 180
            x² − y⁻¹ * 9      | 15
            x²y               | 144
            x^2 y             | 144
            x**2**0           | 4
            -x²               | -16
            k₁x               | 28
            a[1 + {x - 1}]    | 8
            x[1 + y]          | 40
            (x)(y)            | 36
            2×10⁻³x           | 0.008
            2e−3 x            | 0.008
            x(t) y(t)         | 36
            𝑥 + 𝛼             | 9
            √(y) + Exp(0)     | 4
            a/sqrt(x)         | 1
            max(0,5)          | 5
            10−3x             | -2
            x*-y              | -36
            x + y.            | 13
            x + y;            | 13
            atan2(-1, -1)/π   | -0.75
            atan2(1, 0)/π     | 0.5
            """)
    void typographyReadsAsItsCleanForm(String formula, double value) {
        assertThat(rate(formula)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x +\n y", "x\n + y", "(x\n # a remark\n + y)", "x \\\n + y", "x ...\r\n\t+\u00A0y"})
    void anEquationMayRunOverLines(String formula) {
        assertThat(rate(formula)).isEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1/2x            | (1/2)*x or as 1/(2*x)
            a/b(1 + x)      | (a/b)*(1+x) or as a/(b*(1+x))
            2^-a t          | (2^-a)*t or as 2^(-a*t)
            0,5*x           | the number 0.5 or the two numbers 0 and 5
            exp(0,5*x)      | the number 0.5
            0·5 x           | decimal point or a product
            xy              | did you mean 'x*y'
            ax(1 - x)       | did you mean 'a*x*(...)'
            alpha x         | did you mean 'α'
            a(x)            | not a function
            x 2             | operator is missing
            1 000 x         | operator is missing
            2½              | U+00BD
            (x]             | never closed
            1e-999          | too small
            z               | missing equation
            x(1 - x)  (2.1) | number of an equation
            x + y   (3a)    | number of an equation
            0.5 [12]        | or a reference
            2.5×10−3 x      | exponent's sign
            2.5×10-3 x      | exponent's sign
            a(x* − y)       | starred value
            """)
    void whatCouldBeMisreadIsRefused(String formula, String cause) {
        assertThatThrownBy(() -> rate(formula))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_{n+1} = r x_{n}(1 - x_n)",
                "x(n+1) = r x(n)(1 - x(n))",
                "xₙ₊₁ = r xₙ(1 − xₙ)",
                "x(t+1) = r x(t)(1 - x_t)"
            })
    void aMapMayBeIndexedInAnyUsualWay(String law) {
        assertThat(ModelReader.parse(law + "\nPARAM r = 3 IN [0, ∞)\nInit x = 0.5")
                        .system()
                        .equations())
                .isEqualTo(ModelReader.parse("param r = 3\nx[n+1] = r*x*(1 - x)")
                        .system()
                        .equations());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x[n+1] = x(n-1)          | x[n-1] or x*(n-1)
            param r = 0.1–0.5        | a range
            param r = 10−3           | power of ten
            x(0) = 5                 | init x =
            x(k+1) = x               | write x[n+1]
            x_n+1 = x                | write x[n+1]
            x^{n+1} = x              | write x[n+1]
            dx/dτ = x                | write dx/dt
            domain y > 0 and y < 1   | y in [0, 1]
            """)
    void aLineFromAPaperIsRefusedWithItsRemedy(String line, String remedy) {
        assertThat(errors("param n = 2\ny[n+1] = y\n" + line))
                .anyMatch(error -> error.message().contains(remedy));
    }

    @Test
    void aParameterCalledEIsNotTakenForTheExponentialInSilence() {
        assertThat(ModelReader.parse("param e = 0.5\nx' = e^(-x)").warnings())
                .singleElement()
                .asString()
                .contains("exp(");
        assertThat(ModelReader.parse("param e = 0.5\nx' = e² - e^3*x").warnings())
                .isEmpty();
    }

    @Test
    void allErrorsComeAtOnceAndNoneFollowsFromAnother() {
        assertThat(
                        errors(
                                "param r = 2,5\nparam K = 1, K = 2\nlet p = q\nlet q = p\nx' = r*(x\ny' = r*x*w\nz[n+1] = z\ninit x = 1"))
                .extracting(error -> error.line() + " " + error.message())
                .zipSatisfy(
                        List.of(
                                "1 .*decimal point.*",
                                "2 .*already defined.*",
                                "3 circular.*",
                                "5 .*never closed.*",
                                "6 unknown name 'w'.*",
                                "7 .*not both.*"),
                        (error, pattern) -> assertThat(error).matches(pattern));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyUsualEncodingIsRead(String encoding, boolean mark, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.vole"),
                (mark ? "\uFEFF" : "") + "title Rößler\r\nx’ = 3·x² – 1\r\n",
                Charset.forName(encoding));
        Model model = ModelReader.read(file);
        assertThat(model.title()).isEqualTo("Rößler");
        assertThat(model.system().equations())
                .isEqualTo(ModelReader.parse("x' = 3*x^2 - 1").system().equations());
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static Stream<String> oversized() {
        return Stream.of(
                "#".repeat(SizeLimits.BYTES + 1),
                "x' = " + "(".repeat(5000) + "x" + ")".repeat(5000),
                "x' = " + "-".repeat(5000) + "x",
                "x' = " + "x^".repeat(5000) + "x",
                "x' = " + "y".repeat(5000),
                lines(5000, k -> "x" + k + "' = 1"),
                lines(5000, k -> "let a" + k + " = a" + (k + 1) + " + 1") + "let a5001 = x\nx' = a1",
                lines(40, k -> "let f" + k + "(u) = f" + (k - 1) + "(f" + (k - 1) + "(u))")
                        + "let f0(u) = sin(u)\nx' = f40(x)",
                lines(5000, k -> "nonsense " + k));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oversized")
    void aModelBeyondALimitIsRefused(String text) {
        assertThatThrownBy(() -> ModelReader.parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("limit");
    }
}
