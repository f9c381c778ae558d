package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.model.Event;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Model;
import dev.vole.model.ModelBuilder;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import java.util.List;
import java.util.Map;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventSyntaxTest {
    private static final String FLOW = "param T = 2, h = 6, p = 0.25\nx' = x\ny' = -y\n";
    private static final Map<String, Double> AT = Map.of("T", 2.0, "h", 6.0, "p", 0.25, "x", 8.0, "y", 3.0);

    private static Model read(String lines) {
        return ModelReader.parse(FLOW + lines.replace("|", "\n"));
    }

    private static List<Double> values(Event event) {
        return event.formulas().stream().map(formula -> formula.evaluate(AT)).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "every T: x = (1 - p)*x, y = y + x",
                "Every T from T: x = (1 - p) x; y = y + x",
                "every T:|  x = (1 - p)*x,|  y = y + x",
                "every T from \\frac{h}{3}: x = \\left(1 - p\\right)x, y = y + x",
                "let half = T/2|every 2 half from half + 1: x = 3x/4, y = y + x  # spraying"
            })
    void aPulseHasItsIntervalItsFirstTimeAndItsNewValues(String lines) {
        assertThat(values(read(lines).events().get(0))).containsExactly(2.0, 2.0, 6.0, 11.0);
    }

    @ParameterizedTest
    @CsvSource({"x > h, 2", "x >= h, 2", "x < h, -2", "h <= x, 2", "x + y ≥ 2h, -1"})
    void theGuardOfATriggerIsPositiveWhereItsConditionHolds(String condition, double guard) {
        assertThat(values(read("when " + condition + ": x = 1").events().get(0)))
                .containsExactly(guard, 1.0);
    }

    @Test
    void aModelWithEventsIsNotPassedOffAsAFlow() {
        Model model = read("when x > h: x = 1");
        assertThatThrownBy(model::system)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("has events");
        assertThatThrownBy(() -> model.withSystem(model.skeleton())).hasMessageContaining("has events");
        assertThat(model.whole().isForced()).isFalse();
        assertThat(read("every T: x = 1").whole().isForced()).isTrue();
    }

    @Test
    void aPeriodLeavesAFlowAFlow() {
        Model model = read("period 3*T");
        assertThat(model.whole()).isInstanceOf(Flow.class);
        assertThat(model.period().orElseThrow().evaluate(AT)).isEqualTo(6);
    }

    @Test
    void theKeywordsAreStillNames() {
        Model model = ModelReader.parse("""
                param every = 2,
                  from = 3
                period' = every*
                  period
                when' = from +
                  when - period
                domain period >= 0,
                  when > 0
                every from from 2*from: when = every
                """);
        Map<String, Double> at = Map.of("every", 2.0, "from", 3.0, "period", 5.0, "when", 7.0);
        assertThat(model.skeleton().rates()).map(rate -> rate.evaluate(at)).containsExactly(10.0, 5.0);
        assertThat(model.events().get(0).formulas())
                .map(formula -> formula.evaluate(at))
                .containsExactly(3.0, 6.0, 2.0);
        assertThat(model.period()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            every T x = 1                    @ needs a colon
            when x > h, x = 1                @ needs a colon
            evry T: x = 1                    @ begins with 'every' or 'when'
            every T:                         @ expected a name
            every T: x = 1 y = 2             @ a comma is missing before 'y'
            every T: z = 1                   @ 'z' has no equation
            every T: p = 1                   @ write p' = 0
            every T: x = 1, x = 2            @ already sets 'x'
            every T: x = w                   @ unknown name 'w'
            every T - 2: x = 1               @ positive interval
            every x: x = 1                   @ 'x' changes with time
            when x: x = 1                    @ one of < <= > >=
            when x = h: x = 1                @ one of < <= > >=
            when x > h and y < 1: x = 1      @ min(x - a, y - b) > 0
            period -T                        @ must be positive
            period t                         @ 't' changes with time
            period 1|period 2                @ already given
            every T: x = 1|scheme s|x[n+1] = x|y[n+1] = y|end @ would step over the events
            """)
    void aFaultIsNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(ModelException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"every 2: x = 1", "when x > 1: x = 0", "period 2"})
    void aMapHasNoEventsAndNoPeriod(String line) {
        assertThatThrownBy(() -> ModelReader.parse("x[n+1] = 2*x\n" + line))
                .hasMessageContaining("this model is a map");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "every T: x = y, y = x",
                "every 2*T from T + 1: x = (1 - p)*x",
                "when x > h: x = 1",
                "when x <= h: x = 1",
                "when y < 0: x = 1",
                "when t*x >= y: y = 1",
                "period 2*T"
            })
    void aStatementIsWrittenAsItWasRead(String line) {
        Model model = read(line);
        assertThat(ModelWriter.write("a", model.whole(), model.period()).lines())
                .contains(line);
    }

    @Test
    void aLongEventIsWrittenWithItsPartsNamed() {
        Model model = read("let f(u) = u*u/(1 + u)|when f(f(f(f(f(x))))) > h: y = f(f(f(f(f(f(y))))))");
        String text = ModelWriter.write("a", model.whole(), model.period());
        assertThat(text).hasSizeLessThan(600);
        assertThat(values(ModelReader.parse(text).events().get(0)))
                .usingElementComparator(new DoubleComparator(1e-12))
                .isEqualTo(values(model.events().get(0)));
    }

    @Test
    void theBuilderMakesWhatTheReaderDoes() {
        ModelBuilder builder = Model.builder("Culling");
        Expr interval = builder.parameter("T", 2);
        Expr x = builder.variable(Variable.of("x"));
        builder.event(new Event.Pulse(interval, Expr.ZERO, Map.of(x, x.over(interval))));
        builder.period(interval);
        Model read = read("every T from 0: x = x/T|period T");
        assertThat(builder.flow(x).events()).isEqualTo(read.events());
        assertThat(builder.flow(x).period()).isEqualTo(read.period());
        assertThatThrownBy(() -> builder.map(x)).hasMessageContaining("this model is a map");
    }
}
