package dev.vole.analysis.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import dev.vole.analysis.stability.Eigenvalue;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.support.Doubles;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class CollocationTest {
    /** In polar form r' = r (p - r^2) with the angular speed 2: a cycle of radius sqrt(p) and period pi. */
    private static final String HOPF = "param p = 1; x' = p*x - 2*y - x*(x^2 + y^2); y' = 2*x + p*y - y*(x^2 + y^2)";

    private static PeriodicOrbit circle(int dimension, double radius, int intervals, double logPeriod, double value) {
        return PeriodicOrbit.sampling(
                phase -> Doubles.of(dimension, i -> i > 1 ? 0 : radius * Math.cos(2 * Math.PI * (phase - i / 4.0))),
                intervals,
                logPeriod,
                value);
    }

    private static Collocation solver(String model) {
        Flow flow = Systems.flow(model);
        return new Collocation(
                new CycleField(flow, "p", new double[flow.dimension()]), Doubles.of(flow.dimension(), i -> 1), 1);
    }

    /** From a circle of a wrong size and period, with the parameter held. */
    private static Collocation.Solution cycle(String model, int dimension, double p, int intervals) {
        return solver(model)
                .correct(
                        circle(dimension, 1.05 * Math.sqrt(p), intervals, Math.log(3), p),
                        circle(dimension, 0, intervals, 0, 1))
                .orElseThrow();
    }

    @Test
    void theCycleOfTheHopfNormalFormHasItsRadiusPeriodAndMultiplier() {
        Collocation.Solution found = cycle(HOPF, 2, 0.25, 20);

        assertThat(found.orbit().value()).isCloseTo(0.25, within(1e-15));
        assertThat(Math.exp(found.orbit().logPeriod())).isCloseTo(Math.PI, within(1e-10));
        assertThat(found.orbit().points(3))
                .hasSize(60)
                .allSatisfy(point -> assertThat(Doubles.norm(point)).isCloseTo(0.5, within(1e-7)));
        assertThat(found.multipliers())
                .singleElement()
                .satisfies(multiplier ->
                        assertThat(multiplier.re()).isCloseTo(Math.exp(-2 * 0.25 * Math.PI), within(1e-10)));
        assertThat(found.iterations()).as("quadratic convergence").isLessThanOrEqualTo(5);
    }

    /** Gauss collocation with four stages is superconvergent (de Boor and Swartz 1973). */
    @Test
    void thePeriodConvergesWithOrderEight() {
        IntToDoubleFunction error =
                intervals -> Math.exp(cycle(HOPF, 2, 1, intervals).orbit().logPeriod()) - Math.PI;

        assertThat(Math.log(error.applyAsDouble(8) / error.applyAsDouble(16)) / Math.log(2))
                .isCloseTo(8, within(0.2));
    }

    @Test
    void theTangentFollowsTheSquareRootLaw() {
        Collocation.Solution found = cycle(HOPF, 2, 0.16, 20);
        PeriodicOrbit tangent = found.tangent();

        assertThat(solver(HOPF).length(tangent)).isCloseTo(1, within(1e-14));
        assertThat(Doubles.times(1 / tangent.value(), tangent.at(0)))
                .containsExactly(Doubles.times(1 / (2 * 0.16), found.orbit().at(0)), within(1e-9));
        assertThat(tangent.logPeriod()).isCloseTo(0, within(1e-9));
    }

    /** Bautin's r' = r (p + 2 r^2 - r^4) has a fold of cycles at p = -1 and r = 1, where p cannot be held. */
    @Test
    void aFoldOfCyclesIsARegularPointWithTheMultiplierOne() {
        String bautin = "param p = -1; let g = p + 2*(x^2 + y^2) - (x^2 + y^2)^2; x' = g*x - 2*y; y' = 2*x + g*y";

        Collocation.Solution found = solver(bautin)
                .correct(circle(2, 1, 20, Math.log(3), -0.9), circle(2, 1, 20, 0, 0))
                .orElseThrow();

        assertThat(found.orbit().value()).isCloseTo(-1, within(1e-9));
        assertThat(found.tangent().value()).isCloseTo(0, within(1e-8));
        assertThat(found.multipliers().get(0).re()).isCloseTo(1, within(1e-8));
    }

    /** The focus -0.1 + 0.4 i is driven by the cycle, and does not act back. */
    @Test
    void aComplexPairOfMultipliersIsTheExponentialOfItsPlantedRates() {
        String model = HOPF + "; u' = -0.1*u - 0.4*v + 0.1*x*y; v' = 0.4*u - 0.1*v";
        Complex pair = new Complex(-0.1, 0.4).multiply(Math.PI).exp();

        List<Eigenvalue> multipliers = cycle(model, 4, 0.25, 20).multipliers();

        assertThat(multipliers.stream().mapToDouble(Eigenvalue::re).toArray())
                .containsExactly(new double[] {pair.getReal(), pair.getReal(), Math.exp(-Math.PI / 2)}, within(1e-8));
        assertThat(multipliers.stream().mapToDouble(Eigenvalue::im).toArray())
                .containsExactly(new double[] {pair.getImaginary(), -pair.getImaginary(), 0}, within(1e-8));
    }

    /** In a frame that makes half a turn in a period, the rates of u and v are -0.1 + r and -0.1 - r. */
    @Test
    void aMoebiusBandGivesNegativeMultipliers() {
        String model = HOPF + "; u' = (x - 0.1)*u + (y - 1)*v; v' = (y + 1)*u - (x + 0.1)*v";

        assertThat(cycle(model, 4, 0.25, 20).multipliers().stream()
                        .mapToDouble(Eigenvalue::re)
                        .toArray())
                .containsExactly(
                        new double[] {-Math.exp(0.4 * Math.PI), Math.exp(-0.5 * Math.PI), -Math.exp(-0.6 * Math.PI)},
                        within(1e-8));
    }

    /** The logarithms of these populations obey the normal form, so each falls to exp(-40). */
    @Test
    void aCycleThatGrazesTheAxesKeepsItsRelativeAccuracy() {
        Flow flow = Systems.flow("param p = 1; let u = log(x)/40; let v = log(y)/40; let g = p - u^2 - v^2;"
                + "x' = 40*x*(g*u - 2*v); y' = 40*y*(2*u + g*v)");
        CycleField field = new CycleField(flow, "p", new double[] {1, 1});
        PeriodicOrbit guess = circle(2, 41, 20, Math.log(3), 1);

        PeriodicOrbit found = new Collocation(field, field.units(guess, new double[] {1, 1}), 1)
                .correct(guess, circle(2, 0, 20, 0, 1))
                .orElseThrow()
                .orbit();

        State trough = field.states(List.of(found.at(0.5)), 1).get(0);
        assertThat(trough.get("x") / Math.exp(-40)).isCloseTo(1, within(1e-8));
        assertThat(field.coordinates(trough.toArray())).containsExactly(found.at(0.5), within(1e-13));
    }

    /** The modes u and v are driven by the cycle, and have the multipliers exp(30 pi) and exp(-30 pi). */
    @Test
    void aStronglyUnstableCycleKeepsItsAccuracy() {
        Collocation.Solution found = cycle(HOPF + "; u' = 30*v + x; v' = 30*u + y", 4, 1, 200);
        double[] point = found.orbit().at(0);

        assertThat(Math.exp(found.orbit().logPeriod())).isCloseTo(Math.PI, within(1e-12));
        assertThat(new double[] {point[2], point[3]})
                .containsExactly(new double[] {-28 * point[1] / 904, -32 * point[0] / 904}, within(1e-12));
        assertThat(Math.log(found.multipliers().get(0).re())).isCloseTo(30 * Math.PI, within(1e-6));
        assertThat(found.iterations()).isLessThanOrEqualTo(5);
    }

    @Test
    void nothingIsFoundWhereThereIsNoCycle() {
        assertThat(solver(HOPF).correct(circle(2, 1, 20, Math.log(3), -1), circle(2, 0, 20, 0, 1)))
                .isEmpty();
    }
}
