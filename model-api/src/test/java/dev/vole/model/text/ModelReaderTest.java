package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Model;
import dev.vole.model.ModelBuilder;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelReaderTest {
    @Test
    void theJavaBuilderMakesTheSameModel() {
        ModelBuilder builder = Model.builder("Logistic growth");
        Expr r = builder.parameter("r", 1);
        Expr x = builder.variable(Variable.population("x", 0.1));
        DynamicalSystem built =
                builder.flow(r.times(x).times(Expr.ONE.minus(x))).system();
        DynamicalSystem read = ModelReader.parse("param r = 1\ndx/dt = r*x*(1 - x)\ninit x = 0.1\ndomain x >= 0")
                .system();

        assertThat(read.rates()).isEqualTo(built.rates());
        assertThat(read.variables()).isEqualTo(built.variables());
        assertThat(read.parameters()).isEqualTo(built.parameters());
    }

    @Test
    void declarationsMayComeInAnyOrderAndFollowParameters() {
        Model model = ModelReader.parse("""
                init x = K/2
                domain x in [0, K]
                x' = f(x)*g   # growth
                let f(K) = 2*K
                let g = K
                param K = 8/2 in [1, 10]   # capacity
                title Order  # not part of it
                """);
        DynamicalSystem system = model.system().withParameter("K", 6);

        assertThat(model.title()).isEqualTo("Order");
        assertThat(system.parameter("K").description()).isEqualTo("capacity");
        assertThat(system.start().get("x")).isEqualTo(3);
        assertThat(system.domain()).containsExactly(new Interval(0, 6));
        assertThat(system.rates().get(0)).hasToString("2*x*K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            param alpha = 1; x' = alpah*x    | 2:6  | did you mean 'alpha'
            x' = (1 - x                      | 1:6  | never closed
            x' = 1 - x)                      | 1:11 | closes nothing
            x' = x +                         | 1:9  | expected a number
            x' = x; x' = 2                   | 2:1  | already defined on line 1
            x' = x; y[n+1] = y               | 2:1  | flow or a map
            let a = b; let b = a; x' = a     | 1:5  | a -> b -> a
            param t = 1; x' = x              | 1:7  | is taken
            param m = 2 in [0, 1]; x' = m    | 1:7  | outside its declared range
            param a = 1, b = 2*a; x' = b     | 1:20 | use 'let'
            x' = x; init y = 1               | 2:6  | has no equation
            x' = dt*x                        | 1:6  | step of a scheme
            x' = min(x)                      | 1:6  | takes 2 arguments
            x' = exq(x)                      | 1:6  | did you mean 'exp'
            r = 2; x' = x                    | 1:1  | param r = ...
            parm r = 2; x' = x               | 1:1  | did you mean 'param'
            x' = x; domain x in [1, 0]       | 2:8  | is empty
            x' = x; scheme s; x[n+1] = x     | 2:1  | never closed
            x' = x; scheme s; x = 1; end     | 2:1  | do not determine x[n+1]
            param a = 1                      | 1:1  | no equation
            """)
    void anErrorNamesItsPlaceAndItsCause(String lines, String place, String cause) {
        assertThatThrownBy(() -> ModelReader.parse(lines.replace("; ", "\n"), "m.vole"))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("m.vole:" + place + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void allUnknownNamesAreReportedAtOnce() {
        assertThat(catchThrowableOfType(ModelException.class, () -> ModelReader.parse("x' = a*x + b\ny' = c"))
                        .diagnostics())
                .extracting(Diagnostic::line)
                .containsExactly(1, 1, 2);
    }
}
