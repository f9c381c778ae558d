package dev.vole.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.text.ModelReader;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.orbit.Orbit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every built-in scheme promises. */
class SchemeContractTest {
    /** x = 1/(1 + 9 exp(-t - sin t)) and y = exp(t) x(t)/x(0) solve it, so it needs no integrator. */
    private static final Flow FORCED =
            flow("x' = (1 + cos(t))*x*(1 - x); y' = y*(1 + (1 + cos(t))*(1 - x)); init x = 0.1, y = 1");

    private static final Flow CHAIN = flow(
            "param m = 0.3 in [0, 1]; x' = x*(1 - x) - (1 - m)*x*y/(1 + x); y' = y*(x - z - 0.2); "
                    + "z' = z*(y - w - 0.1); w' = w*(z - 0.3); init x = 0.6, y = 0.4, z = 0.3, w = 0.2; domain x >= 0, y >= 0, z >= 0, w >= 0");

    static Flow flow(String lines) {
        return (Flow) ModelReader.parse(lines.replace(';', '\n')).system();
    }

    static Stream<Scheme> schemes() {
        return Stream.concat(
                Schemes.all().stream(),
                Stream.of(
                        Schemes.named("nsfd").withDenominator(2),
                        Schemes.named("kahan").withDenominator(1)));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void hasItsDeclaredOrder(Scheme scheme) {
        double x = 1 / (1 + 9 * Math.exp(-1 - Math.sin(1)));
        IntToDoubleFunction error = steps -> {
            State end =
                    Orbit.iterate(scheme.discretize(FORCED, 1.0 / steps), steps).last();
            return Math.hypot(end.get(0) - x, end.get(1) - Math.E * x / 0.1);
        };
        assertThat(Math.log(error.applyAsDouble(128) / error.applyAsDouble(256)) / Math.log(2))
                .isCloseTo(scheme.info().order().orElseThrow(), within(0.05));
    }

    static Stream<Scheme> conservative() {
        return schemes().filter(scheme -> scheme.info().guarantees().contains(Guarantee.TOTALS));
    }

    @ParameterizedTest
    @MethodSource("conservative")
    void keepsATotalIfItSaysSo(Scheme scheme) {
        State end = Orbit.iterate(scheme.discretize(flow("S' = -S*I; I' = S*I; init S = 3, I = 1"), 0.3), 5)
                .last();
        assertThat(end.get(0) + end.get(1)).isCloseTo(4, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void isTheSameMapWhenSavedAndReadBack(Scheme scheme) {
        DiscreteMap map = scheme.discretize(CHAIN, 0.3);
        DiscreteMap read =
                (DiscreteMap) ModelReader.parse(ModelWriter.write("saved", map)).system();
        assertThat(Orbit.iterate(read, 10).last().toArray())
                .containsExactly(Orbit.iterate(map, 10).last().toArray(), within(1e-12));
        assertThat(read.domain()).isEqualTo(map.domain());
    }
}
