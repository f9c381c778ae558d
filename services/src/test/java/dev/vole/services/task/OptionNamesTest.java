package dev.vole.services.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.text.ModelReader;
import dev.vole.services.formulas.FormulasRequest;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionNamesTest {
    private static final Origin GREEK =
            origin("m.vole", "param ϕ = 1, k₁ = 2, K = 3, a_1_2 = 4\nθ' = ϕ - k₁*θ\nx_1' = K - a_1_2*x_1");

    private static Origin origin(String name, String text) {
        return new Origin(name, ModelReader.parse(text, name));
    }

    private static Options options(String line) {
        return Options.parse(List.of(line.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set ϕ=2,k₁=3,a_{1,2}=8/3           | --set φ=2,k1=3,a_1_2=8/3
            --vary \\phi=0:1 --vary k_{1}=0:2:5  | --vary φ=0:1 --vary k1=0:2:5
            --for phi --param k_1                | --for φ --param k1
            --init ϑ=1 --from x₁=2 --from theta=3 | --init θ=1 --from x_1=2 --from θ=3
            --window \\theta=0:1 --axes x1,𝜃     | --window θ=0:1 --axes x_1,θ
            --input x₁ --target x1=1 --gains ϑ=2 | --input x_1 --target x_1=1 --gains θ=2
            --scheme phi --set k=1,theta=$1,,    | --scheme phi --set k=1,theta=$1,,
            """)
    void eachOptionIsSpeltAsTheModelIs(String typed, String spelt) {
        assertThat(Analyses.respelt(options(typed), GREEK)).isEqualTo(options(spelt));
    }

    @Test
    void aTaskReadsItsNamesSo() {
        FormulasRequest request = (FormulasRequest)
                Task.parse("formulas --scheme euler --set Δt=0.5,k₁=7 --for ϕ").request(GREEK);
        assertThat(request.subject().system().valuesByName())
                .isEqualTo(Map.of("φ", 1.0, "k1", 7.0, "K", 3.0, "a_1_2", 4.0, "dt", 0.5));
    }

    @Test
    void onlyAnOdeFileIgnoresCase() {
        Origin ode = origin("m.ode", "par K=1\nN'=K-N\n");
        assertThat(ModelOptions.subject(options("--set K=2 --init N=5"), ode).system())
                .returns(Map.of("k", 2.0), system -> system.valuesByName())
                .returns(5.0, system -> system.start().get("n"));
        assertThatThrownBy(() -> ModelOptions.subject(options("--set k=2"), GREEK))
                .hasMessageContaining("no parameter 'k'");
    }

    @Test
    void twoSpellingsOfOneNameAreNotTwoNames() {
        assertThatThrownBy(() -> ModelOptions.subject(options("--set k₁=2,k1=3"), GREEK))
                .hasMessageContaining("gives k1 twice");
    }
}
