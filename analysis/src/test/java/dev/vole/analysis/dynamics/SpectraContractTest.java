package dev.vole.analysis.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.analysis.Systems;
import dev.vole.analysis.roots.Boxes;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.expr.Expr;
import dev.vole.schemes.Schemes;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every source of spectra must do. A new one is added to {@link #models()} with a model whose origin has a turning
 * pair of modes that loses its stability at a = 0, a stable mode, and the neutral mode of an absent species z.
 */
class SpectraContractTest {
    private static final double[] ORIGIN = new double[4];
    private static final List<Integer> NEUTRAL = List.of(3);
    private static final String FLOW = "param a = -0.1; x' = a*x - y + x^2; y' = x + a*y; w' = -2*w + x; z' = -z^2";

    static Stream<Named<DynamicalSystem>> models() {
        return Stream.of(
                Named.of("flow", Systems.of(FLOW)),
                Named.of(
                        "map",
                        Systems.of(
                                "param a = -0.1; x[n+1] = (1 + a)*(0.6*x - 0.8*y) + x^2; y[n+1] = (1 + a)*(0.8*x + 0.6*y);"
                                        + "w[n+1] = w/4 + x; z[n+1] = z - z^2")),
                Named.of("scheme at a tiny step", Schemes.named("kahan").discretize(Systems.flow(FLOW), 1e-9)),
                Named.of("implicit scheme", Schemes.named("trapezoid").discretize(Systems.flow(FLOW), 0.5)));
    }

    private static Spectra spectra(DynamicalSystem system) {
        return Dynamics.of(system).spectra(List.of(Expr.symbol("a")));
    }

    private static double[] at(DynamicalSystem system, double a) {
        return system.withParameter("a", a).parameterValues();
    }

    @ParameterizedTest
    @MethodSource("models")
    void theLeadingGrowthChangesSignExactlyWhereStabilityDoes(DynamicalSystem system) {
        for (double a : new double[] {-0.1, -1e-7, 1e-7, 0.1}) {
            Spectrum spectrum = spectra(system).at(ORIGIN, at(system, a), NEUTRAL);

            assertThat(spectrum.modes().get(0).growth() / a).isBetween(0.5, 2.0);
            assertThat(spectrum.unstableCount()).isEqualTo(a > 0 ? 2 : 0);
            assertThat(spectrum.stability()).isEqualTo(a > 0 ? Stability.SADDLE : Stability.SINK);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void modesComeLeastStableFirstAndInConjugatePairs(DynamicalSystem system) {
        List<Mode> modes = spectra(system).at(ORIGIN, at(system, 0.1)).modes();

        assertThat(modes)
                .isSortedAccordingTo(Comparator.comparingDouble(Mode::growth).reversed());
        assertThat(modes.get(0).rate().im())
                .isPositive()
                .isEqualTo(-modes.get(1).rate().im());
        assertThat(modes).map(Mode::sign).startsWith(1, 1, 0, -1);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aStateKnownExactlyHasTheSameModesEitherWay(DynamicalSystem system) {
        Spectrum enclosed = spectra(system).within(ORIGIN, Boxes.around(ORIGIN, 0), at(system, -0.1));

        assertThat(enclosed.eigenvalues())
                .isEqualTo(spectra(system).at(ORIGIN, at(system, -0.1)).eigenvalues());
        assertThat(enclosed.stability()).isEqualTo(Stability.NON_HYPERBOLIC);
    }
}
