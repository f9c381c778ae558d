package dev.vole.analysis.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.analysis.Systems;
import dev.vole.schemes.Schemes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = sin(t) - x        | REST_STATES | depend on time
            x' = heav(x - 1) - x   | CONTINUITY    | jump at a step function
            x[n+1] = x/2           | FLOW        | already a map
            x' = -x                | MAP         | discretise the flow
            """)
    void whatAModelCannotGiveIsRefusedWithTheWorkAndTheCause(String model, Need need, String cause) {
        Dynamics dynamics = Dynamics.of(Systems.of(model));

        assertThat(dynamics.has(need)).isFalse();
        assertThatThrownBy(() -> dynamics.require(need, "widgets")).hasMessageContainingAll("widgets", cause);
    }

    @Test
    void aDiscretisationIsAMapAndNoFlow() {
        Dynamics dynamics = Dynamics.of(Schemes.named("euler").discretize(Systems.flow("x' = heav(x - 1) - x"), 0.1));

        assertThat(Arrays.stream(Need.values()).filter(dynamics::has))
                .containsExactly(
                        Need.REST_STATES,
                        Need.TANGENTS,
                        Need.MAP,
                        Need.CONTINUITY,
                        Need.EQUATIONS,
                        Need.MIXING,
                        Need.PRESENT);
        assertThat(dynamics.stepper().timeUnit()).isEqualTo(0.1);
    }
}
