package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.Event;
import dev.vole.model.Model;
import dev.vole.model.expr.Expr;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What XPPAUT 6.11 does with {@code global}. */
class OdeEventsTest {
    private static final String FLOW = "x'=1\ny'=0\nfixed=x\nf(u)=x+u\ng(u)=f(u)\nh(x)=2*x\n";
    private static final Map<String, Double> AT = Map.of("x", 3.0, "y", 7.0, "t", 1.0, "before", 0.0);

    private static Model read(String line) {
        return ModelReader.parse(FLOW + line, "a.ode");
    }

    private static double newValue(Event event, String variable) {
        return event.assignments()
                .getOrDefault(Expr.symbol(variable), Expr.symbol(variable))
                .evaluate(AT);
    }

    @ParameterizedTest
    @CsvSource({"1 x-1, 2", "+1 {x - 1}, 2", "-1 x-1, -2", "-1 -x, 3", "1 (x-1)*y, 14", "0 t-4, -3"})
    void theSignTellsOnWhichSideTheEventActs(String condition, double guard) {
        Event event = read("GLOBAL " + condition + " {x=0;}").events().get(0);
        assertThat(event.timing().get(0).evaluate(AT)).isEqualTo(guard);
    }

    @ParameterizedTest
    @CsvSource({"x=5;y=x, 5", "y=x;x=5, 3", "x=5;y=fixed, 3", "x=5;y=h(x), 10", "y=y+1;y=2*y, 16", "y=g(1), 4"})
    void assignmentsActInTurnButFixedQuantitiesKeepTheirValues(String assignments, double y) {
        String line = "global 1 x-1 {" + assignments + "}";
        assertThat(newValue(read(line).events().get(0), "y")).isEqualTo(y);
        assertThat(ModelReader.parse(ModelReader.translate(FLOW + line, "a.ode"))
                        .events())
                .isEqualTo(read(line).events());
    }

    @Test
    void aFunctionThatWouldReadAnOldValueIsRefused() {
        assertThatThrownBy(() -> read("global 1 x-1 {x=5;y=g(0)}")).hasMessageContaining("'g' reads x");
    }

    @Test
    void aConditionThatIsRepeatedIsPointedOut() {
        assertThat(read("global 1 x-1 {x=0}\nglobal 1 {x - 1} {y=1}").warnings())
                .singleElement()
                .asString()
                .contains("join the two");
    }

    @Test
    void aRemainderOfTheTimeIsAPulse() {
        Model model = read("global 0 mod(t,4) {y=1}");
        assertThat(model.events())
                .containsExactly(new Event.Pulse(Expr.constant(4), Expr.ZERO, Map.of(Expr.symbol("y"), Expr.ONE)));
        assertThat(model.warnings()).singleElement().asString().contains("a step ends exactly");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x = x/2, y = y + x|1.5|10|2", "x = y, y = x|7|3|3"})
    void assignmentsAreExportedSoThatEachSeesTheOldState(String assignments, double x, double y, int dimension) {
        Model model = ModelReader.parse("x' = 1\ny' = 0\nwhen x > 1: " + assignments);
        Model back = ModelReader.parse(ModelWriter.writeOde("a", model.whole()), "a.ode");
        assertThat(newValue(back.events().get(0), "x")).isEqualTo(x);
        assertThat(newValue(back.events().get(0), "y")).isEqualTo(y);
        assertThat(back.skeleton().dimension()).isEqualTo(dimension);
    }
}
