package dev.vole.analysis.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.algebra.Fractions;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.interval.Interval;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LyapunovFunctionTest {
    private static final String SEIR = "param b = 0.5, beta = 0.08, sigma = 0.4, gamma = 0.25, mu = 0.05;"
            + "S' = b - beta*S*I - mu*S; E' = beta*S*I - (sigma + mu)*E; I' = sigma*E - (gamma + mu)*I; R' = gamma*I - mu*R";

    private static final String REPRODUCTION = "b*beta*sigma - mu*(sigma + mu)*(gamma + mu)";

    private static Optional<LyapunovFunction> at(Flow flow, State state) {
        return LyapunovFunction.ofPopulations(
                flow, state, Collections.nCopies(flow.dimension(), Interval.NON_NEGATIVE));
    }

    private static LyapunovFunction atSink(Flow flow) {
        State sink = Equilibria.of(flow).points().stream()
                .filter(point -> point.stability() == Stability.SINK
                        && Arrays.stream(point.state().toArray()).allMatch(x -> x >= 0))
                .findFirst()
                .orElseThrow()
                .state();
        LyapunovFunction found = at(flow, sink).orElseThrow();
        Certificates.check(flow, found, true);
        return found;
    }

    private static Expr formula(String text) {
        return Systems.flow(SEIR + "; z' = " + text).rates().get(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(1 - x - 0.6*y - 1.3*z); y' = y*(1 - y - 0.6*z - 1.3*x); z' = z*(1 - z - 0.6*x - 1.3*y)",
                "x' = x*(1 - x + 0.3*y + 0.4*z); y' = y*(1 - y + 0.3*x); z' = z*(0.5 - z + 0.4*x + 0.3*y)",
                "x' = x*(1 - x - 0.5*y - 0.4*z); y' = y*(1 - 1.5*x - y - 0.3*z); z' = z*(1 - 2.4*x - 0.6*y - z)",
                "x' = x*(1 - x/2) - x*y/(1 + 0.3*x + y); y' = 0.8*x*y/(1 + 0.3*x + y) - 0.3*y",
                "x' = x*(1 - 0.2*x - 0.5*y); y' = 0.4*y*(1 - y/(2*x))",
                "J' = 2*A - 0.7*J; A' = 0.5*J - 0.3*A^2 - 0.4*A*P; P' = P*(0.2*A - 0.3)",
                "S' = 0.3*(2 - S) - S*x/(0.5 + S) - 0.8*S*y/(0.9 + S); x' = x*(S/(0.5 + S) - 0.3); y' = y*(0.8*S/(0.9 + S) - 0.3)",
                "S' = 1 - 0.05*S*I - 0.05*S + 0.1*R; I' = 0.05*S*I - 0.35*I; R' = 0.2*I - 0.15*R",
                "S' = 0.5 - 0.3*S*I/(1 + 0.3*S + 0.2*I) - 0.05*S; E' = 0.3*S*I/(1 + 0.3*S + 0.2*I) - 0.45*E; I' = 0.4*E - 0.3*I",
                "S' = -0.5*S*I + 0.05*R; I' = 0.5*S*I - 0.2*I; R' = 0.2*I - 0.05*R; init S = 0.99, I = 0.01, R = 0",
                "x' = 0.5*y*(1 - x) - 0.1*x; y' = 0.4*x*(1 - y) - 0.2*y"
            })
    void theClassicalModelsHaveOne(String lines) {
        assertThat(atSink(Systems.flow(lines)).isConserved()).isFalse();
    }

    /** The weights that cancel the cross terms of a chain are the products of the reciprocal efficiencies. */
    @Test
    void aChainLimitedOnlyAtItsBaseNeedsLaSalle() {
        LyapunovFunction found = atSink(Systems.flow(
                "param e = 0.5, f = 0.25; x' = x*(4 - x - y); y' = y*(e*x - 0.1 - z); z' = z*(f*y - 0.2)"));

        assertThat(found.weights())
                .extracting(weight -> weight.right().evaluate(Map.of("e", 0.2, "f", 0.1)))
                .satisfiesExactly(
                        first -> assertThat(first).isCloseTo(5, within(1e-12)),
                        second -> assertThat(second).isCloseTo(50, within(1e-12)));
        assertThat(found.invariantSet())
                .extracting(step -> step.from().orElse("") + ": " + step.equation())
                .containsExactly(": x = x_star", "x: y = y_star", "y: z = z_star");
    }

    @Test
    void anEpidemicIsEndemicAboveItsThreshold() {
        LyapunovFunction found = atSink(Systems.flow(SEIR));

        assertThat(found.means()).isTrue();
        assertThat(found.followers()).containsExactly("R");
        assertThat(found.conditions().orElseThrow().positive())
                .singleElement()
                .matches(condition -> Fractions.areEqual(condition, formula(REPRODUCTION)));
    }

    @Test
    void belowItTheDiseaseDiesOut() {
        LyapunovFunction found = atSink(Systems.flow(SEIR).withParameter("beta", 0.03));

        assertThat(found.equilibrium().toArray()).containsExactly(new double[] {10, 0, 0, 0}, within(1e-12));
        assertThat(found.conditions().orElseThrow().positive())
                .singleElement()
                .matches(condition ->
                        Fractions.areEqual(condition, formula(REPRODUCTION).negate()));
    }

    /** The threshold is beta = 0.03375. The linear programme cannot tell the two values apart. */
    @Test
    void theThresholdIsDecidedExactly() {
        Flow flow = Systems.flow(SEIR);
        State free = flow.state(10, 0, 0, 0);

        assertThat(at(flow.withParameter("beta", 0.03375), free)).isPresent();
        assertThat(at(flow.withParameter("beta", 0.033750000000001), free)).isEmpty();
    }

    /** Here y* = 10 (x* /(3 + x*) - 0.1), and x* is a root of a cubic. */
    @Test
    void anIrrationalEquilibriumIsEnclosed() {
        assertThat(atSink(Systems.flow("x' = x*(1 - x/2) - x*y/(3 + x); y' = y*(x/(3 + x) - 0.1 - 0.1*y)"))
                        .exact())
                .isFalse();
    }

    /** If W A + A^T W is positive definite for some diagonal W, then x' = x (r - A x) has a global attractor for every r. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDiagonallyStableWebHasOne(int seed) {
        Random random = new Random(seed);
        int n = 5;
        int[][] skew = new int[n][n];
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < n; i++) {
            int weight = random.nextInt(1, 9);
            lines.append("x%d' = x%d*(%d".formatted(i, i, random.nextInt(-10, 30)));
            for (int j = 0; j < n; j++) {
                skew[i][j] = j > i ? random.nextInt(-9, 10) : -skew[j][i];
                // The symmetric part has 5 on its diagonal and 4 elsewhere.
                lines.append(" - (%d)*x%d".formatted(weight * (skew[i][j] + (i == j ? 5 : 4)), j));
            }
            lines.append("); domain x%d >= 0;".formatted(i));
        }

        assertThat(atSink(Systems.flow(lines.toString())).isConserved()).isFalse();
    }

    @Test
    void aStateThatIsNoEquilibriumHasNone() {
        Flow flow = Systems.flow("x' = x*(1 - x) + 0.1*y; y' = 0.001 - y");

        assertThat(at(flow, flow.state(1, 0))).isEmpty();
        Flow linear = Systems.flow("x' = 1 - x; y' = 2 - y");
        assertThat(at(linear, linear.state(5, 5))).isEmpty();
    }

    /** Each is a sink that does not attract everything: there is another rest state, a pole or a blow-up. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x*(x - 0.000001)*(1 - x); y' = y*(1 - y)",
                "x' = x*(1 - x)*(1e6 - x); y' = y*(1 - y)",
                "x' = x*(1 - x)*((x - 7)^2 - 1e-10); y' = y*(1 - y)",
                "x' = x*(1 - x)/(x - 3)^2; y' = y*(1 - y)",
                "x' = x*(1 - x); y' = (1 - y)*(1 - 2*(x - 1)^2*y)"
            })
    void aSinkWithALimitedBasinHasNone(String lines) {
        Flow flow = Systems.flow(lines);

        assertThat(at(flow, flow.state(1, 1))).isEmpty();
    }

    /** Volterra's function never grows, but every state with x = 1 is at rest. */
    @Test
    void aLargerInvariantSetIsNoProof() {
        Flow flow = Systems.flow("x' = x*(1 - x); y' = y*(1 - y)*(x - 1)^2");

        assertThat(at(flow, flow.state(1, 1))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = 10*(y - x); y' = 0.9*x - y - x*z; z' = x*y - 8/3*z",
                "x' = y; y' = -x - x^3 - 0.3*y",
                "x' = -x + 5*y; y' = -y - 4*z + 1; z' = 0.02*x - z"
            })
    void variablesOfAnySignHaveAQuadraticOne(String lines) {
        Flow flow = Systems.flow(lines);
        LyapunovFunction found =
                LyapunovFunction.of(flow, Equilibria.of(flow).states().get(0)).orElseThrow();

        assertThat(found.isConserved()).isFalse();
        Certificates.check(flow, found, false);
    }
}
