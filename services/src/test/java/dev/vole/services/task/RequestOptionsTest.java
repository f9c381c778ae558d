package dev.vole.services.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.control.Input;
import dev.vole.control.Trial;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.model.text.ModelReader;
import dev.vole.services.bifurcation.BifurcationsRequest;
import dev.vole.services.chart.ChartRequest;
import dev.vole.services.control.ControlRequest;
import dev.vole.services.control.Method;
import dev.vole.services.control.TargetsRequest;
import dev.vole.services.curves.CurvesRequest;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.formulas.FormulasRequest;
import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.input.Subject;
import dev.vole.services.orbit.Span;
import dev.vole.services.overview.OverviewRequest;
import dev.vole.services.schemes.CompareRequest;
import dev.vole.services.schemes.ConsistencyRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option reaches its own place in the request. */
class RequestOptionsTest {
    private static final Origin MAP = new Origin("henon", Examples.model("henon"));
    private static final Origin FLOW = new Origin("m", ModelReader.parse("param r = 1\nx' = r*x*(1 - x)"));
    private static final ParameterRange A = new ParameterRange("a", 1, 1.4);

    private static <R> R request(Class<R> type, Origin origin, String line) {
        return type.cast(Task.parse(line).request(origin));
    }

    @Test
    void aDiagram() {
        OverviewRequest request = request(
                OverviewRequest.class,
                MAP,
                "diagram --vary a=1:7/5:1e2 --transient 30 --keep 7 --from y=2 --hysteresis --cycles --window x=1:0");
        Subject subject = request.diagram().subject();

        assertThat(request)
                .isEqualTo(new OverviewRequest(
                        new DiagramRequest(
                                subject,
                                A,
                                OptionalInt.of(100),
                                OptionalDouble.of(30),
                                OptionalInt.of(7),
                                List.of(subject.system().start().with("y", 2)),
                                true),
                        false,
                        Map.of("x", new Interval(0, 1)),
                        true,
                        OptionalInt.of(16),
                        false));
    }

    @Test
    void aPeriodAsksForCycles() {
        assertThat(request(BifurcationsRequest.class, MAP, "bifurcations --vary a=1:1.4 --period 4")
                        .cycles())
                .hasValue(4);
        assertThat(request(BifurcationsRequest.class, MAP, "bifurcations --vary a=1:1.4")
                        .cycles())
                .isEmpty();
    }

    @Test
    void aPlane() {
        CurvesRequest curves =
                request(CurvesRequest.class, MAP, "curves --vary a=1:1.4:9 --vary b=0:1 --chart --steps 700");

        assertThat(curves)
                .isEqualTo(new CurvesRequest(
                        new ChartRequest(
                                curves.plane().subject(),
                                A,
                                OptionalInt.of(9),
                                new ParameterRange("b", 0, 1),
                                OptionalInt.empty(),
                                new Span(OptionalInt.of(700), OptionalDouble.empty()),
                                Shard.WHOLE),
                        true));
    }

    @Test
    void aControl() {
        ControlRequest request = request(
                ControlRequest.class,
                MAP,
                "control ogy --param b --limit 0.02 --poles 0.2+0.3i,0.2-0.3i --target x=1 --period 2 --on 5 --steps 60 --noise 0.1 --seed 9");

        assertThat(request)
                .isEqualTo(new ControlRequest(
                        request.subject(),
                        Map.of("x", 1.0),
                        2,
                        new Method.Law(
                                new Input.Perturbation("b", 0.02),
                                List.of(new Eigenvalue(0.2, 0.3), new Eigenvalue(0.2, -0.3)),
                                Map.of()),
                        new Trial.Settings(5, OptionalInt.of(60), 0.1, 9),
                        Optional.empty()));
    }

    @Test
    void defaultsAreThoseOfTheManual() {
        ControlRequest hybrid = request(ControlRequest.class, MAP, "control hybrid");

        assertThat(hybrid.period()).isEqualTo(1);
        assertThat(hybrid.settings()).isEqualTo(Trial.Settings.PLAIN);
        assertThat(request(TargetsRequest.class, MAP, "control targets").period())
                .isEqualTo(4);
        assertThat(request(FormulasRequest.class, MAP, "formulas").limit()).hasSeconds(20);
    }

    @Test
    void anAuditIsMadeAtTheLongestOfItsSteps() {
        ConsistencyRequest audit =
                request(ConsistencyRequest.class, FLOW, "consistency --scheme euler --dt 0.1,0.5,0.2 --vary r=1:2");

        assertThat(audit.steps()).containsExactly(0.1, 0.5, 0.2);
        assertThat(audit.subject().system().stepSize()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dt 0.3 --set r=2", "--set r=2,dt=0.3"})
    void aComparisonKeepsTheFlowAndTakesItsStepEitherWay(String options) {
        CompareRequest request = request(CompareRequest.class, FLOW, "compare --scheme euler,all,rk4 " + options);

        assertThat(request.schemes()).containsExactly("euler", "rk4");
        assertThat(request.step()).hasValue(0.3);
        assertThat(request.subject().system().valuesByName()).isEqualTo(Map.of("r", 2.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            simulat                          | did you mean 'simulate'
            analyze                          | there is no command 'analyze' that gives a result
            simulate --step 3                | simulate has no option --step; did you mean 'steps'
            simulate --plot a.png            | simulate has no option --plot
            simulate --steps 3 4             | '4' follows no option
            simulate --steps                 | --steps needs one value, not 0
            simulate --steps 1 --steps 2     | --steps needs one value, not 2
            simulate --steps 1.5             | --steps needs a whole number, not '1.5'
            simulate --steps 3e9             | is over the limit
            simulate --time 0                | --time must be positive, not 0
            simulate --time 0,5              | use a decimal point
            simulate --dt 1 --set dt=1       | --dt and --set both give dt
            diagram                          | this needs the option --vary
            diagram --vary a=1:2:1           | the number of points in --vary must be at least 2
            chart --vary a=0:1 --shard 3     | --shard needs I/N
            consistency --dt 0,5             | for one step use a decimal point
            """)
    void aBadLineNamesItsCause(String line, String cause) {
        assertThatThrownBy(() -> Task.parse(line).request(MAP))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
