package dev.vole.analysis.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.analysis.stability.Spectrum;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DelayFlow;
import dev.vole.model.text.ModelReader;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelaySpectraTest {
    private static DelayFlow model(String... lines) {
        return ModelReader.parse(String.join("\n", lines)).whole().delayed().orElseThrow();
    }

    private static Spectrum atZero(String... lines) {
        DelayFlow model = model(lines);
        return Dynamics.of(model)
                .spectra(List.of())
                .at(new double[model.skeleton().dimension()], model.skeleton().parameterValues());
    }

    private static List<Bifurcation> bifurcations(DelayFlow model, String parameter, double from, double to) {
        Bifurcations found = Bifurcations.of(model, new ParameterRange(parameter, from, to), Execution.serial());
        assertThat(found.obstacles()).isEmpty();
        return found.points();
    }

    /** They are W(-1.2)/1.5 on the branches of Lambert's function, by SciPy. */
    @Test
    void theRightmostRootsAreLamberts() {
        Spectrum spectrum = atZero("x' = -0.8*x(t - 1.5)");

        assertThat(spectrum.eigenvalues().stream()
                        .filter(root -> root.im() > 0)
                        .flatMapToDouble(root -> DoubleStream.of(root.re(), root.im()))
                        .limit(4)
                        .toArray())
                .containsExactly(
                        new double[] {-0.12697532603845169, 0.9594823568039013, -1.251296802794084, 5.074822814622866},
                        within(1e-13));
        assertThat(spectrum.finite()).isFalse();
        assertThat(spectrum.conditions()).isEmpty();
    }

    /** A pair crosses to the right at each delay of pi/2 + 2 pi k. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-4, 1.57, 1.58, 8, 60})
    void noUnstableRootIsMissed(double tau) {
        Spectrum spectrum = atZero("x' = -x(t - " + tau + ")");

        assertThat(spectrum.unstableCount()).isEqualTo(2 * (int) Math.ceil((tau - Math.PI / 2) / (2 * Math.PI)));
        assertThat(spectrum.stability()).isEqualTo(tau < Math.PI / 2 ? Stability.SINK : Stability.SADDLE);
    }

    /** Some 250 roots are unstable, and the rightmost is the real one. */
    @Test
    void ofVeryManyUnstableRootsTheRightmostAreGiven() {
        Spectrum spectrum = atZero("x' = 8*x(t - 100)");
        double rate = spectrum.modes().get(0).growth();

        assertThat(spectrum.stability()).isEqualTo(Stability.SADDLE);
        assertThat(rate * Math.exp(100 * rate)).isCloseTo(8, within(1e-11));
    }

    /** As y follows x ever faster, this becomes x' = -0.8 x(t - 1.5). */
    @Test
    void aFastVariableHidesNoRoot() {
        Eigenvalue leading =
                atZero("x' = -0.8*y(t - 1.5)", "y' = 1e7*(x - y)").eigenvalues().get(0);

        assertThat(new double[] {leading.re(), leading.im()})
                .containsExactly(new double[] {-0.126975326, 0.959482357}, within(1e-6));
    }

    @Test
    void aDoubleRootIsCountedTwice() {
        assertThat(atZero("x' = -exp(-1)*x(t - 1)").eigenvalues().subList(0, 2))
                .allSatisfy(
                        root -> assertThat(Math.hypot(root.re() + 1, root.im())).isLessThan(1e-6));
    }

    /** By Hassard, Kazarinoff and Wan's formula, the cycle's amplitude is sqrt(40 (r tau - pi/2)/(3 pi - 2)). */
    @Test
    void theCycleOfAHopfPointHasThePredictedSize() {
        DelayFlow hutchinson = model("param tau = 1", "x' = x*(1 - x(t - tau))", "domain x >= 0", "init x = 1.2");
        Bifurcation hopf = bifurcations(hutchinson, "tau", 0, 3).get(0);
        double past = 0.005;
        double predicted = 2
                * Math.sqrt(-hopf.normalForm().transversality().orElseThrow()
                        * past
                        / (hopf.frequency() * hopf.normalForm().coefficient().orElseThrow()));
        DoubleSummaryStatistics late = Arrays.stream(
                        Orbit.integrate(hutchinson.withParameter("tau", hopf.value() + past), 2500, 50_000)
                                .values(0))
                .skip(49_500)
                .summaryStatistics();

        assertThat(hopf.value()).isCloseTo(Math.PI / 2, within(1e-11));
        assertThat(predicted).isCloseTo(Math.sqrt(40 * past / (3 * Math.PI - 2)), within(1e-7));
        assertThat((late.getMax() - late.getMin()) / 2).isCloseTo(predicted, withinPercentage(1));
    }

    /**
     * For λ^2 + aλ + 1 + b exp(-λτ), the frequencies solve (1 - ω^2)^2 + a^2 ω^2 = b^2. Roots cross to the right at the higher
     * and back at the lower, whenever ωτ is the angle of (ω^2 - 1, aω).
     */
    @Test
    void everySwitchOfStabilityIsFound() {
        double a = 0.2;
        double b = 0.21;
        double middle = 1 - a * a / 2;
        double[] expected = DoubleStream.of(-1, 1)
                .map(sign -> Math.sqrt(middle + sign * Math.sqrt(middle * middle - 1 + b * b)))
                .flatMap(w ->
                        IntStream.range(0, 4).mapToDouble(k -> (Math.atan2(a * w, w * w - 1) + 2 * Math.PI * k) / w))
                .sorted()
                .toArray();

        List<Bifurcation> found =
                bifurcations(model("param tau = 1", "x' = y", "y' = -x - 0.2*y - 0.21*x(t - tau) - y^3"), "tau", 0, 24);

        assertThat(found.stream().mapToDouble(Bifurcation::value).toArray()).containsExactly(expected, within(1e-9));
        assertThat(found).allMatch(Bifurcation::othersStable);
    }

    /** At the root 0 the slope of the characteristic function is 1 + tau, which divides every coefficient. */
    @Test
    void aDelaySlowsAPitchfork() {
        Bifurcation pitchfork = bifurcations(model("param m = 0", "x' = m*x(t - 3) - x - x(t - 3)^3"), "m", 0.5, 1.3)
                .get(0);

        assertThat(pitchfork.type()).isEqualTo(BifurcationType.PITCHFORK);
        assertThat(pitchfork.normalForm().coefficient().orElseThrow()).isCloseTo(-0.25, within(1e-8));
        assertThat(pitchfork.normalForm().transversality().orElseThrow()).isCloseTo(0.25, within(1e-8));
    }
}
