package dev.vole.analysis.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.support.Doubles;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
    @Property(seed = "8", tries = 500)
    void theConditionsHoldExactlyAtSinks(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        double[] jacobian = Doubles.of(n * n, k -> random.nextGaussian() - (k % (n + 1) == 0 ? 2 : 0));
        Spectrum spectrum = Spectrum.of(jacobian, new double[] {0, 1e-7, 0.4}[random.nextInt(3)]);

        assertThat(spectrum.conditions().stream().allMatch(Condition::holds))
                .isEqualTo(spectrum.stability() == Stability.SINK);
    }

    @Test
    void eigenvaluesDoNotDependOnTheUnitsOfTheVariables() {
        // The companion matrix of (z + 1)(z + 2)(z + 3), with its variables scaled by 1e9 and 1e-9.
        double[] scale = {1e9, 1, 1e-9};
        double[] companion = {0, 1, 0, 0, 0, 1, -6, -11, -6};
        Spectrum spectrum = Spectrum.of(Doubles.of(9, k -> companion[k] * scale[k / 3] / scale[k % 3]), 0);

        assertThat(spectrum.eigenvalues().stream().mapToDouble(Eigenvalue::re).toArray())
                .containsExactly(new double[] {-1, -2, -3}, within(1e-12));
        assertThat(spectrum.conditions().stream().mapToDouble(Condition::value).toArray())
                .containsExactly(new double[] {6, 60, 6}, within(1e-10));
        assertThat(spectrum.isFocus()).isFalse();
    }

    /** The matrix has the rates re +- im i; with a step h its multipliers are 1 + h times those. */
    @ParameterizedTest
    @CsvSource({
        "-1, 2, 0, SINK",
        "0, 2, 0, NON_HYPERBOLIC",
        "1e-9, 2, 0, SOURCE",
        "-1, 2, 0.39, SINK",
        "-1, 2, 0.4, NON_HYPERBOLIC",
        "-1, 2, 0.41, SOURCE",
        "-1e-3, 2, 1e-18, SINK"
    })
    void aFocusChangesClassOnTheBoundaryOfStability(double re, double im, double step, Stability expected) {
        Spectrum spectrum = Spectrum.of(new double[] {re, -im, im, re}, step);

        assertThat(spectrum.stability()).isEqualTo(expected);
        assertThat(spectrum.isFocus()).isTrue();
    }

    @Test
    void aRateWithinTheErrorOfItsEntryDecidesNothing() {
        double[] jacobian = {-1e-9, 0, 0, 1};

        assertThat(Spectrum.of(jacobian, 0).stability()).isEqualTo(Stability.SADDLE);
        assertThat(Spectrum.of(jacobian, new double[] {1e-9, 0, 0, 0}, 0).stability())
                .isEqualTo(Stability.NON_HYPERBOLIC);
        assertThat(Spectrum.of(new double[] {Double.NaN}, 0).stability()).isEqualTo(Stability.UNKNOWN);
    }
}
