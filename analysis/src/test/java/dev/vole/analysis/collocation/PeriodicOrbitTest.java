package dev.vole.analysis.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class PeriodicOrbitTest {
    private static double error(PeriodicOrbit orbit, DoubleFunction<double[]> curve) {
        return Doubles.largest(Doubles.of(2001, k -> orbit.at(k / 2000.0)[0] - curve.apply(k / 2000.0)[0]));
    }

    @Test
    void aQuarticSurvivesEveryChangeOfMesh() {
        DoubleFunction<double[]> quartic = phase -> new double[] {Math.pow(phase * (1 - phase), 2)};
        PeriodicOrbit moved = PeriodicOrbit.sampling(quartic, 3, 0.5, 7).on(PeriodicOrbit.sampling(quartic, 5, 0, 0));

        assertThat(error(moved, quartic)).isLessThan(1e-15);
        assertThat(moved.intervals()).isEqualTo(5);
        assertThat(moved.logPeriod()).isEqualTo(0.5);
        assertThat(moved.value()).isEqualTo(7);
    }

    @Test
    void interpolationHasOrderFive() {
        DoubleFunction<double[]> wave = phase -> new double[] {Math.sin(2 * Math.PI * phase)};

        double ratio = error(PeriodicOrbit.sampling(wave, 16, 0, 0), wave)
                / error(PeriodicOrbit.sampling(wave, 32, 0, 0), wave);

        assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(5, within(0.1));
    }

    @Test
    void anAdaptedMeshResolvesASpikeFarBetterThanAnEvenOne() {
        DoubleFunction<double[]> spike = phase -> new double[] {1 / Math.cosh(60 * (phase - 0.4))};
        PeriodicOrbit even = PeriodicOrbit.sampling(spike, 30, 0, 0);

        PeriodicOrbit adapted = even.adapted(new double[] {1}).resampling(spike);

        assertThat(adapted.mesh).isSorted().startsWith(0).endsWith(1).hasSize(31);
        assertThat(error(adapted, spike)).isLessThan(error(even, spike) / 20);
    }
}
