package dev.vole.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RightSidesTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"', 6", "[n+1], 4"})
    void aSystemOfTheSameKindIsMadeFromItsRightSides(String mark, double rate) {
        DynamicalSystem system = ModelReader.parse("param a = 3\nx" + mark + " = a*x + y\ny" + mark + " = y")
                .system();
        List<Expr> alone = List.of(system.rightSides().get(0).substitute(Map.of(Expr.symbol("y"), Expr.ZERO)));

        DynamicalSystem part = system.withRightSides(system.variables().subList(0, 1), alone);

        assertThat(part).hasSameClassAs(system);
        assertThat(part.rates().get(0).evaluate(Map.of("a", 3.0, "x", 2.0))).isEqualTo(rate);
        assertThatThrownBy(() -> system.withRightSides(system.variables(), alone))
                .isInstanceOf(InvalidInputException.class);
    }
}
