package dev.vole.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelBuilderTest {
    private final ModelBuilder builder = Model.builder("Growth");
    private final Expr rate = builder.parameter(new Parameter("rate", 2, new Interval(0, 4), ""));
    private final Expr x = builder.variable(Variable.population("x", 3));

    private static void assertRefused(Runnable work, String cause) {
        assertThatThrownBy(work::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }

    @Test
    void theRateOfAMapIsItsChangeInAStep() {
        Map<String, Double> point = Map.of("rate", 2.0, "x", 3.0);

        assertThat(builder.flow(rate.times(x)).system().rates().get(0).evaluate(point))
                .isEqualTo(6);
        assertThat(builder.map(rate.times(x)).system().rates().get(0).evaluate(point))
                .isEqualTo(3);
    }

    @Test
    void equationsThatDoNotFitTheDeclarationsAreRefused() {
        assertRefused(() -> builder.flow(x, x), "one equation for each variable");
        assertRefused(() -> builder.map(x, x), "one next value for each variable");
        assertRefused(() -> builder.flow(Expr.symbol("rtae")), "did you mean 'rate'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "rate", "t", "dt"})
    void aNameThatIsTakenIsRefused(String name) {
        builder.parameter(name, 1);

        assertRefused(() -> builder.flow(x), "'" + name + "'");
    }

    @Test
    void aParameterKeepsToItsRange() {
        Flow flow = (Flow) builder.flow(rate).system();

        assertRefused(() -> flow.withParameter("rate", 5), "outside its declared range");
        assertRefused(() -> flow.withParameter("rate", Double.NaN), "finite");
        assertRefused(() -> flow.withRange("rate", new Interval(3, 9)), "outside its declared range");
        assertThat(flow.withRange("rate", Interval.ALL).withParameter("rate", 5).parameterValues())
                .containsExactly(5);
    }

    @Test
    void aStartIsMatchedByName() {
        builder.variable(Variable.of("y"));
        DynamicalSystem system = builder.flow(rate, x).system();

        assertThat(system.withStart(new State(List.of("y", "x"), 7, -0.0)).start())
                .isEqualTo(system.state(0, 1).with("y", 7));
        assertRefused(() -> system.withStart(new State(List.of("x"), 1)), "no variable 'y'");
        assertThatThrownBy(() -> system.state(1)).isInstanceOf(IllegalArgumentException.class);
    }
}
