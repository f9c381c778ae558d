package dev.vole.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.InvalidInputException;
import dev.vole.model.Parameter;
import dev.vole.model.State;
import dev.vole.model.Variable;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NonstandardTest {
    private static double step(String lines, double dt) {
        return Orbit.iterate(Schemes.named("nsfd").discretize(SchemeContractTest.flow(lines), dt), 1)
                .last()
                .get(0);
    }

    @Test
    void keepsAFactorOfDeclaredSignWhole() {
        DiscreteMap map = Schemes.named("nsfd")
                .discretize(SchemeContractTest.flow("param m = 0.3 in [0, 1]; x' = x - (1 - m)*x^2"), 1);
        assertThat(map.equations().get(0)).hasToString("x[n+1] = (x + dt*x)/(1 + dt*(1 - m)*x)");
        assertThat(map.assumptions()).isEmpty();
    }

    @Test
    void aSplitIsNeverUsedOutsideItsAssumptions() {
        DiscreteMap map =
                Schemes.named("nsfd").discretize(SchemeContractTest.flow("param r = 1, b = -2; x' = r*x/(1 + b^2)"), 1);
        assertThat(map.assumptions()).containsExactly(Expr.symbol("r"));
        assertThatThrownBy(() -> map.withParameter("r", -1)).hasMessageContaining("r >= 0");
    }

    @Test
    void aTermOfNoFixedSignIsAGainOrALossAsItFalls() {
        assertThat(step("param r = -3 in [-5, 5]; x' = r*x; init x = 1", 1)).isEqualTo(1 / 4.0);
        assertThat(step("param r = 3 in [-5, 5]; x' = r*x; init x = 1", 1)).isEqualTo(4);
        assertThat(step("x' = -x*log(x); init x = exp(2)", 10)).isCloseTo(Math.exp(2) / 21, within(1e-15));
    }

    @Test
    void aLossThatOnlyVanishesWithThePopulationHasAValueAtZero() {
        assertThat(step("x' = 1 - 2*(1 - exp(-x)); init x = 0", 1)).isEqualTo(1 / 3.0);
    }

    @Test
    void aLossThatCanMakeAPopulationNegativeIsRefusedByName() {
        assertThatThrownBy(() -> step("param quota = 1; x' = x - quota", 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("the term quota in x'");
    }

    /** A food web with inflows and saturating links, built around a chosen equilibrium. */
    @Property(tries = 60, seed = "3")
    void derivedSchemesArePositiveAndKeepEquilibria(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(4);
        double[] rest = Doubles.of(n, i -> Math.exp(random.nextGaussian()));
        List<Variable> variables = IntStream.range(0, n)
                .mapToObj(i -> Variable.population("x" + i, rest[i]))
                .toList();
        List<Parameter> parameters = new ArrayList<>();
        List<Expr> rates = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            Expr growth = Expr.ZERO;
            double balance = 0;
            for (int j = 0; j < n; j++) {
                Parameter link = Parameter.of("a" + i + j, random.nextGaussian());
                Expr x = variables.get(j).symbol();
                boolean saturates = random.nextBoolean();
                parameters.add(link);
                growth = growth.plus(link.symbol().times(saturates ? x.over(Expr.ONE.plus(x)) : x));
                balance += link.value() * (saturates ? rest[j] / (1 + rest[j]) : rest[j]);
            }
            double inflow = random.nextBoolean() ? random.nextDouble() : 0;
            rates.add(Expr.constant(inflow)
                    .plus(variables.get(i).symbol().times(growth.minus(Expr.constant(balance + inflow / rest[i])))));
        }
        Flow flow = Flow.of(variables, parameters, rates);
        for (Scheme scheme : List.of(
                Schemes.named("nsfd"),
                Schemes.named("nsfd:in-turn"),
                Schemes.named("nsfd").withDenominator(0.5))) {
            for (double dt = 1e-3; dt < 2e3; dt *= 10) {
                DiscreteMap map = scheme.discretize(flow, dt);
                assertThat(Orbit.iterate(map, 1).last().toArray()).containsExactly(rest, within(1e-10));
                State start = flow.state(Doubles.of(n, i -> Math.exp(5 * random.nextGaussian())));
                assertThat(Arrays.stream(
                                Orbit.iterate(map.withStart(start), 1).last().toArray()))
                        .allMatch(x -> x > 0);
            }
        }
    }
}
