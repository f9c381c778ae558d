package dev.vole.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.Curves;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.consistency.Accuracy;
import dev.vole.analysis.consistency.Audit;
import dev.vole.analysis.consistency.Reference;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.formulas.Formulas;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.persistence.Persistence;
import dev.vole.analysis.portrait.Horizon;
import dev.vole.analysis.portrait.Separatrix;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.interval.Interval;
import dev.vole.schemes.Schemes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exceptions that the exported Javadoc promises. */
class RefusalsTest {
    private static final String LOGISTIC = "param r = 1, K = 2; x' = r*x*(1 - x/K); init x = 0.1; domain x >= 0";
    private static final Flow FLOW = Systems.flow(LOGISTIC);
    private static final DiscreteMap MAP = Schemes.named("euler").discretize(FLOW, 0.5);
    private static final Flow FORCED = Systems.flow(LOGISTIC.replace("r*x", "r*sin(t)*x"));
    private static final ParameterRange R = new ParameterRange("r", 1, 2);
    private static final ParameterRange K = new ParameterRange("K", 1, 2);
    private static final Plane PLANE = new Plane(R, 2, K, 2);
    private static final Execution SERIAL = Execution.serial();
    private static final Averaging AVERAGING = new Averaging(10, 100);
    private static final OrbitDiagram.Sampling SAMPLING = new OrbitDiagram.Sampling(2, 10, 1);

    static Stream<Runnable> invalid() {
        return Stream.of(
                () -> new Execution(0, Progress.NONE),
                () -> new ParameterRange("r", 1, 1),
                () -> R.grid(1),
                () -> new ParameterRange("s", 1, 2).checkAgainst(FLOW),
                () -> new Plane(R, 2, R, 2),
                () -> new Plane(R, 1, K, 2),
                () -> new Shard(3, 2),
                () -> new Averaging(0, 0),
                () -> new OrbitDiagram.Sampling(2, 0, 1, 0),
                () -> Chart.of(MAP, PLANE, 499, Shard.WHOLE, SERIAL),
                () -> Chart.of(FLOW, PLANE, 0, Shard.WHOLE, SERIAL),
                () -> CycleBifurcations.of(MAP, Bifurcations.of(MAP, R), 65, SERIAL),
                () -> Equilibria.survey(FORCED),
                () -> Bifurcations.of(FORCED, R),
                () -> Bifurcations.atFixedState(FORCED, "r", 1, FLOW.start()),
                () -> Bifurcations.atFixedState(FLOW, "s", 1, FLOW.start()),
                () -> Curves.of(FORCED, R, K, SERIAL),
                () -> Persistence.of(FORCED),
                () -> Formulas.of(FORCED, Optional.empty(), Duration.ofMinutes(1)),
                () -> Separatrix.of(FORCED, List.of(), Window.enclosing(FLOW, List.of()), 1),
                () -> Window.around(FLOW, List.of(Interval.EMPTY)),
                () -> Window.enclosing(FLOW, List.of(FLOW.state(Double.POSITIVE_INFINITY))),
                () -> Audit.of(FLOW, Schemes.named("euler"), 0),
                () -> Audit.of(new Reference(FLOW), (DiscreteMap) Systems.of("x[n+1] = x/2"), SERIAL));
    }

    @ParameterizedTest
    @MethodSource("invalid")
    void badInputIsRefused(Runnable call) {
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(call::run);
    }

    static Stream<Runnable> lengthy() {
        Reference reference = new Reference(FLOW);
        Accuracy accuracy = Accuracy.of(reference);
        return Stream.of(
                () -> Equilibria.of(FLOW),
                () -> Horizon.of(FLOW),
                () -> Persistence.of(FLOW),
                () -> Bifurcations.of(FLOW, R),
                () -> Curves.of(FLOW, R, K, SERIAL),
                () -> Exponents.of(FLOW, AVERAGING),
                () -> Exponents.of(MAP, AVERAGING),
                () -> Chart.of(MAP, PLANE, 500, Shard.WHOLE, SERIAL),
                () -> OrbitDiagram.carried(FLOW, R, SAMPLING, true, Progress.NONE),
                () -> OrbitDiagram.carried(MAP, R, SAMPLING, true, Progress.NONE),
                () -> Formulas.of(FLOW, Optional.empty(), Duration.ofMinutes(1)),
                () -> Audit.of(reference, MAP, SERIAL),
                () -> Accuracy.of(reference),
                () -> accuracy.errors(MAP));
    }

    @ParameterizedTest
    @MethodSource("lengthy")
    void anInterruptCancels(Runnable call) {
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(call::run);
        } finally {
            assertThat(Thread.interrupted())
                    .as("the interrupt is kept for the caller")
                    .isTrue();
        }
    }

    @Test
    void cyclesOfRatesThatJumpHaveNoAnswer() {
        Flow relay = Systems.flow("param r = 1; x' = r - x - heav(x - 5)");

        assertThatExceptionOfType(NoAnswerException.class)
                .isThrownBy(() -> CycleBifurcations.of(relay, Bifurcations.of(relay, R), 2, SERIAL));
    }
}
