package dev.vole.schemes;

import static dev.vole.schemes.SchemeContractTest.flow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.State;
import dev.vole.model.expr.Expr;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Orbit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatankarTest {
    private static final String SEIRS = "param beta = 2, sigma = 0.5, gamma = 0.3, xi = 0.1, mu = 0.05, p = 0.25;"
            + "S' = mu*(S + E + I + R) - beta*S*I/(S + E + I + R) + xi*R + (1 - p)*gamma*I - mu*S;"
            + "E' = I*S*beta/(R + I + E + S) - (sigma + mu)*E; I' = sigma*E - (gamma + mu)*I;"
            + "R' = p*gamma*I - (xi + mu)*R;";

    /** Each is a model, a bar, and a total that it conserves. */
    private static final List<String> CLOSED = List.of(
            "S' = -0.5*S*I + 0.05*R; I' = 0.5*S*I - 0.2*I; R' = 0.2*I - 0.05*R; init S = 0.9, I = 0.1, R = 0 | S + I + R",
            SEIRS + "init S = 90, E = 5, I = 4, R = 1 | S + E + I + R",
            SEIRS.replace("p = 0.25", "p = 1").replace("xi = 0.1", "xi = 0")
                    + "init S = 9, E = 1, I = 1, R = 0 | S + E + I + R",
            "param mu = 0.3, p = 0.4; S' = (1 - p)*mu*(S + V) - mu*S; V' = p*mu*(S + V) - mu*V; init S = 1, V = 3 | S + V",
            "param V = 2, k = 1, g = 0.3, R = 1.5, m = 0.1, d = 0.2;"
                    + "N' = -V*N*P/(k + N) + m*P + d*Z + g*R*Z*(1 - exp(-P));"
                    + "P' = V*P*N/(N + k) - m*P + R*Z*(exp(-P) - 1); Z' = (1 - g)*R*Z*(1 - exp(-P)) - d*Z;"
                    + "init N = 4, P = 2.5, Z = 0.5 | N + P + Z",
            "param m = 1, Y = 0.4; S' = -m*S*X/(1 + S)/Y; X' = m*S*X/(1 + S); init S = 5, X = 0.1 | S + X/Y",
            "param m = 1, Y = 0.4, d = 0.2, p = 0.3; S' = -m*S*X/Y + p*d*X/Y + D; X' = m*S*X - d*X;"
                    + "D' = (1 - p)*d*X/Y - D; init S = 2, X = 0.1, D = 1 | S + X/Y + D",
            "A' = -2*A^2 + 2*B; B' = A*A - B - 0.5*B; C' = B; init A = 1, B = 0.5, C = 0 | A + 2*B + C",
            "param e = 0.3; S' = -(1 + e*cos(t))*S*I + I; I' = (1 + e*cos(t))*S*I - I; init S = 2, I = 1 | S + I",
            "x' = y + z - x; y' = x*(1 + sin(t))/2 - y; z' = x*(1 - sin(t))/2 - z; init x = 3, y = 1, z = 1 | x + y + z",
            "param a = 1 in [0, 3], b = 2; x' = a*x*y - b*x*y; y' = (b - a)*x*y; init x = 1, y = 0.5 | x + y",
            "x' = y - 2*x*u; y' = 2*x*u - y; u' = v - x*u; v' = x*u - v; init x = 1, y = 2, u = 3, v = 1 | u + v",
            "S' = I - S*I; I' = S*I - I; C' = S*I - C; init S = 3, I = 1, C = 0 | S + I");

    private static final String ROBERTSON =
            "A' = -0.04*A + 1e4*B*C; B' = 0.04*A - 1e4*B*C - 3e7*B^2; C' = 3e7*B^2; init A = 1, B = 0, C = 0 | A + B + C";

    private static Stream<Arguments> withBothSchemes(Stream<String> cases) {
        return cases.flatMap(text -> Stream.of("patankar", "patankar2")
                .map(name -> Arguments.of(name, text.split("\\|", -1)[0], text.split("\\|", -1)[1])));
    }

    static Stream<Arguments> closed() {
        return withBothSchemes(Stream.concat(CLOSED.stream(), Stream.of(ROBERTSON)));
    }

    static Stream<Arguments> smooth() {
        return withBothSchemes(Stream.concat(
                CLOSED.stream(),
                Stream.of("x' = 1 + y - 3*x + x*sin(t); y' = 0.5*y + x - y - y^2; init x = 1, y = 2 |")));
    }

    private static double[] step(String scheme, String model, double dt) {
        return Orbit.iterate(Schemes.named(scheme).discretize(flow(model), dt), 1)
                .last()
                .toArray();
    }

    private static double valueOf(String formula, Flow flow, State state) {
        Map<String, Double> values = new HashMap<>(flow.valuesByName());
        flow.variableNames().forEach(name -> values.put(name, state.get(name)));
        return ModelReader.formula(formula, List.copyOf(values.keySet())).evaluate(values);
    }

    @ParameterizedTest
    @MethodSource("closed")
    void keepsTotalsAndPositivityAtAnyStep(String scheme, String model, String total) {
        Flow flow = flow(model);
        for (double dt : new double[] {0.01, 3, 1e6, 1e20}) {
            Orbit orbit = Orbit.iterate(Schemes.named(scheme).discretize(flow, dt), 20);
            assertThat(orbit.size()).isEqualTo(21);
            for (int k = 0; k < orbit.size(); k++) {
                assertThat(valueOf(total, flow, orbit.state(k)))
                        .isCloseTo(valueOf(total, flow, flow.start()), withinPercentage(1e-11));
                assertThat(IntStream.range(0, flow.dimension()).mapToDouble(orbit.state(k)::get))
                        .allMatch(x -> x >= 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("smooth")
    void convergesAtItsOrder(String scheme, String model) {
        Flow flow = flow(model);
        State exact =
                Orbit.iterate(Schemes.named("rk4").discretize(flow, 1e-3), 1000).last();
        double[] errors = IntStream.of(256, 512)
                .mapToObj(steps -> Orbit.iterate(Schemes.named(scheme).discretize(flow, 1.0 / steps), steps)
                        .last())
                .mapToDouble(end -> IntStream.range(0, flow.dimension())
                        .mapToDouble(i -> Math.abs(end.get(i) - exact.get(i)))
                        .sum())
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2))
                .isCloseTo(Schemes.named(scheme).info().order().orElseThrow(), within(0.1));
    }

    /** The first stage solves 3x - y = 3 and x + y = 4; the second has rates 19/7 and 13/18 per head. */
    @Test
    void takesTheStepsWorkedByHand() {
        String exchange = "x' = y - 2*x; y' = 2*x - y; init x = 3, y = 1";
        assertThat(step("patankar", exchange, 1)).containsExactly(new double[] {7 / 4.0, 9 / 4.0}, within(1e-15));
        double x = (3 + 4 * 13 / 18.0) / (1 + 19 / 7.0 + 13 / 18.0);
        assertThat(step("patankar2", exchange, 1)).containsExactly(new double[] {x, 4 - x}, within(1e-15));
    }

    /** S+ = (1 + 2)/(1 + 3 + 1), and I+ = (1 + 3 S+)/(1 + 2 + 1), and R+ = 2 I+/(1 + 1). */
    @Test
    void weightsByTheDonorWhatPassesBetweenTheVariablesOfAnOpenSystem() {
        String sir = "param g = 2, m = 1; S' = 2 - 3*S*I - m*S; I' = 3*I*S - (g + m)*I; R' = g*I - m*R;"
                + "init S = 1, I = 1, R = 0";
        assertThat(step("patankar", sir, 1)).containsExactly(new double[] {0.6, 0.7, 0.7}, within(1e-15));
    }

    /** Births are not the deaths of the adults, even when the rates are equal: J+ = (2 + 10)/11, A+ = (1 + 10 J+)/11. */
    @Test
    void leavesGainsWithNoDonorExplicit() {
        String stages = "param b = 1, d = 1, g = 1; J' = b*A - g*J; A' = g*J - d*A; init J = 2, A = 1";
        assertThat(step("patankar", stages, 10))
                .containsExactly(new double[] {12 / 11.0, (1 + 120 / 11.0) / 11}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"patankar", "patankar2"})
    void leavesAbsentSpeciesAbsent(String scheme) {
        double[] next = step(scheme, SEIRS + "init S = 3, E = 0, I = 0, R = 1", 5);
        assertThat(new double[] {next[1], next[2]}).containsOnly(0);
        assertThat(next[0] + next[3]).isCloseTo(4, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"patankar", "patankar2"})
    void restsAtAnEquilibrium(String scheme) {
        String endemic = CLOSED.get(0).replaceAll("init.*", "init S = 0.4, I = 0.12, R = 0.48");
        assertThat(step(scheme, endemic, 100)).containsExactly(new double[] {0.4, 0.12, 0.48}, within(1e-14));
    }

    @Test
    void cancelsAYieldAgainstItsWeight() {
        Flow culture = flow("param Y = 0.4, d = 0.2; S' = d*X/Y - S*X/Y; X' = S*X - d*X");
        assertThat(Schemes.named("patankar").equations(culture).get(1).toString())
                .endsWith("/(1 + dt*d/(1 + dt*X/Y))");
    }

    @Test
    void statesTheSignsThatItRestsOn() {
        DiscreteMap map = Schemes.named("patankar").discretize(flow(SEIRS + "init S = 1, E = 1, I = 1, R = 1"), 1);
        assertThat(map.assumptions()).map(Expr::toString).contains("1 - p", "beta");
        assertThatThrownBy(() -> map.withParameter("p", 2)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void refusesAFluxWithTwoDonorsAndALossFromNothing() {
        assertThatThrownBy(() -> step("patankar", "E' = C - 2*E*S; S' = -2*E*S; C' = 2*E*S - C; P' = C", 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2*E*S can take from E and S");
        assertThatThrownBy(() -> step("patankar2", "param h = 0.1; x' = x*(1 - x) - h", 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the term h in x'");
    }
}
