package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.DelayFlow;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayTest {
    private static final String MATURING = """
            param a = 0.5, tau = 2
            let late(u) = x(t - u)
            x' = exp(-tau)*late(tau)*y(t - tau - a) - x
            y' = x(t - tau) - y
            history x = 3 + t/10
            init y = 2
            """;

    private static DelayFlow delayed(Model model) {
        return model.whole().delayed().orElseThrow();
    }

    @Test
    void theSkeletonHasPresentValuesAndKeepsADelayInACoefficient() {
        DelayFlow model = delayed(ModelReader.parse(MATURING));

        assertThat(model.delays()).containsExactly(2, 2.5);
        assertThat(model.lagged()).containsExactly(0, 1);
        assertThat(model.skeleton().rates().get(0)).hasToString("exp(-tau)*x*y - x");
        assertThat(model.skeleton().start().toArray()).containsExactly(3, 2);
    }

    @Test
    void whatIsWrittenReadsBack() {
        DelayFlow model = delayed(ModelReader.parse(MATURING));
        DelayFlow again = delayed(ModelReader.parse(ModelWriter.write("again", model, Optional.empty())));

        assertThat(again.rates()).isEqualTo(model.rates());
        assertThat(again.history("x")).isEqualTo(model.history("x")).isPresent();
    }

    @Test
    void aPapersLatexIsReadAndWritten() {
        DelayFlow model = delayed(ModelReader.parse("param tau = 1\n$\\dot{x} = -x^2(t - \\tau) + x(t - 2\\tau)$"));

        assertThat(model.rates().get(0)).hasToString("-x(t - tau)^2 + x(t - 2*tau)");
        assertThat(model.rates().get(0).toLatex()).contains("x(t - 2 \\, \\tau)");
    }

    @Test
    void theLagsOfAMapBecomeVariablesThatStartFromTheHistory() {
        DynamicalSystem map = ModelReader.parse(
                        "param x_lag1 = 1\nx[n+1] = x_lag1*x[n] + x[n-2]\nhistory x = 5 + t\ndomain x >= 0")
                .system();

        assertThat(map.variableNames()).containsExactly("x", "x_lag1_", "x_lag2");
        assertThat(map.rightSides()).map(Expr::toString).containsExactly("x_lag1*x + x_lag2", "x", "x_lag1_");
        assertThat(map.start().toArray()).containsExactly(5, 4, 3);
        assertThat(map.domain()).containsOnly(Interval.NON_NEGATIVE);
    }

    @Test
    void aModelMayStillCallSomethingHistory() {
        assertThat(ModelReader.parse("history' = -history\ninit history = 2")
                        .system()
                        .start()
                        .get("history"))
                .isEqualTo(2);
    }

    /** The starts and histories are those that XPPAUT 6.11 uses. */
    @ParameterizedTest
    @CsvSource({
        "init x=1, 1, 0",
        "x(0)=1, 1, 1",
        "x(0)=1+t, 1, 1 + t",
        "x(0)=exp(t), 0, exp(t)",
        "x(0)=2;init x=1, 1, 2"
    })
    void anXppautFileHasXppautsHistory(String lines, double start, String history, @TempDir Path folder)
            throws IOException {
        DelayFlow model = delayed(ModelReader.read(
                Files.writeString(folder.resolve("a.ode"), "x'=-delay(x,1)\n" + lines.replace(';', '\n'))));
        DelayFlow again = delayed(
                ModelReader.read(Files.writeString(folder.resolve("b.ode"), ModelWriter.writeOde("again", model))));

        assertThat(List.of(model, again)).allSatisfy(flow -> {
            assertThat(flow.rates().get(0)).hasToString("-x(t - 1)");
            assertThat(flow.skeleton().start().get("x")).isEqualTo(start);
            assertThat(flow.history("x").orElseThrow()).hasToString(history);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = x(t - x)                          | state-dependent
            x' = x(t - t/2)                        | vary in time
            x' = x'(t - 1)                         | neutral
            x' = integral(x, 0, t)                 | distributed
            x' = x(t + 2)                          | the present and the past
            param tau = -1; x' = x(t - tau)        | x(t - tau) is -1, and a negative delay
            x' = heav(x(t - 1))                    | rates that jump
            x' = x(t - 1); every 1: x = 2          | events are not supported
            x' = x(t - 1); space s in [0, 1]       | diffusion is not supported
            x' = x(t - 1); history x = x           | in t and the parameters
            x' = x(t - 1); history y = 1           | has no equation
            x' = x; history x = 1                  | belongs to a model with delays
            x' = x; init x = x(t - 1)              | cannot set
            x[n+1] = x[n-0.5]                      | whole number
            param k = 2; x[n+1] = x[n-k]           | no parameter
            """)
    void whatIsNotSupportedIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> ModelReader.parse(text.replace("; ", "\n")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }
}
