package dev.vole.analysis.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.Systems;
import dev.vole.model.ModelSystem;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventExponentsTest {
    private static final Averaging AVERAGING = new Averaging(100.25, 2000);

    private static Exponents of(String lines) {
        ModelSystem system = Systems.whole(lines);
        return Exponents.largest(system, system.skeleton().dimension(), AVERAGING, Progress.NONE);
    }

    /** Sampled at the pulses this is the logistic map, whose exponent at r = 4 is log 2. */
    @Test
    void pulsesAloneCanMakeChaos() {
        List<Exponents> found = Exponents.along(
                Systems.whole("param r = 3; x' = -x; every 0.5: x = r*x*exp(0.5)*(1 - x*exp(0.5)); init x = 0.3"),
                new ParameterRange("r", 2.5, 3.99999),
                2,
                AVERAGING,
                Execution.serial());
        assertThat(found).map(Exponents::chaotic).containsExactly(false, true);
        assertThat(found.get(0).spectrum().get(0).value()).isCloseTo(2 * Math.log(0.5), within(1e-6));
        assertThat(found.get(1).spectrum().get(0).value()).isCloseTo(2 * Math.log(2), within(0.02));
    }

    @Test
    void aTotalCountsOnlyIfTheEventsKeepIt() {
        String exchange = "x' = y - x; y' = x - y; init x = 1, y = 2; every 1: ";
        // The difference decays at the rate 2, and a pulse multiplies it by a half.
        assertThat(of(exchange + "x = x - (x - y)/4, y = y + (x - y)/4").spectrum())
                .singleElement()
                .satisfies(only -> assertThat(only.value()).isCloseTo(-2 - Math.log(2), within(1e-6)));
        List<Exponent> culled = of(exchange + "x = x/2 + 1, y = y/2").spectrum();
        assertThat(culled).hasSize(2);
        assertThat(culled.get(0).value()).isCloseTo(-Math.log(2), within(1e-6));
    }

    @Test
    void orbitsMergeAcrossASlide() {
        Exponents found = of("x' = if(x > 1, -1, 1); y' = -y/4 + x; init x = 0, y = 1");
        assertThat(found.spectrum().get(0).value()).isCloseTo(-0.25, within(1e-6));
        assertThat(found.spectrum().get(1)).isEqualTo(Exponent.MINUS_INFINITY);
        assertThat(found.kaplanYorkeDimension()).isZero();
    }

    @Test
    void orbitsMergeWhereAnEventSetsAConstant() {
        Exponents found = of("x' = 1 + y; y' = -y + x; when x > 1: x = 0, y = 0; init x = 0, y = 1");
        assertThat(found.finite()).map(Exponent::sign).containsExactly(0);
        assertThat(found.spectrum()).hasSize(2);
        assertThat(found.kaplanYorkeDimension()).isEqualTo(1);
    }
}
