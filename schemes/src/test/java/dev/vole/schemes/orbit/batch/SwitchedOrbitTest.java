package dev.vole.schemes.orbit.batch;

import static dev.vole.schemes.Hybrids.every;
import static dev.vole.schemes.Hybrids.flow;
import static dev.vole.schemes.Hybrids.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.HybridFlow;
import dev.vole.schemes.orbit.Ending;
import dev.vole.schemes.orbit.Integrator;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orbits through switches and events, against closed forms. */
class SwitchedOrbitTest {
    private static double[] last(HybridFlow flow, double duration) {
        Orbit orbit = Orbit.integrate(flow, duration, 1);
        assertThat(orbit.ending()).isEqualTo(new Ending(Ending.Kind.COMPLETED, duration));
        return orbit.last().toArray();
    }

    /** Each x is an integral from 0 that can be done by hand. The variable s is a clock that hides the time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heav(t - 10)                       | 20   | 10
            heav(s - 10)                       | 20   | 10
            if(mod(t - 200, 365) < 3, 1, 0)    | 7300 | 60
            if(mod(s - 200, 365) < 3, 1, 0)    | 7300 | 60
            floor(t)                           | 10.5 | 50
            floor(3 - s)                       | 6    | -3
            sign(sin(t))                       | 1000 | 0.9735361584457678
            sign(sin(s))                       | 1000 | 0.9735361584457678
            heav(cos(t) - cos(0.001))          | 628  | 0.199
            heav(cos(t)^3 - cos(0.001)^3)      | 628  | 0.199
            heav(1 - 2*sin(pi*t))              | 8    | 5.333333333333333
            heav(1e-6 - (s - 700)^2)           | 1000 | 0.002
            max(0, 1 - abs(t - 5000)/0.01)     | 1e4  | 0.01
            min(s, 1)                          | 3    | 2.5
            if(s > 1, sqrt(s - 1), 0)          | 10   | 18
            sqrt(max(4 - s, 0))                | 10   | 5.333333333333333
            exp(-((t - 4321)/0.01)^2)          | 1e4  | 0.01772453850905516
            exp(-1e4*(mod(t, 100) - 31)^2)     | 1e4  | 1.772453850905516
            exp(-1e4*(t - 31)^2) + exp(-1e4*(t - 777)^2) | 1e4 | 0.03544907701811032
            sin(pi*t/100)^2000                 | 1e4  | 178.3901114585432
            sin(pi*t/100)^500                  | 1e4  | 356.6464555334905
            sin(pi*t/100)^3000                 | 1e4  | 145.6609851579575
            sin(pi*t/100)^8000                 | 1e4  | 89.20341815727159
            """)
    void noSwitchAndNoPulseIsSteppedOver(String rate, double duration, double integral) {
        HybridFlow flow = flow("x' = " + rate + "; s' = 1; init x = 0, s = 0");

        Arrival roughly = OrbitQueue.alone(
                queue -> FlowOrbits.follow(queue, flow, Integrator.SURVEY, duration, OrbitObserver.NONE));

        assertThat(last(flow, duration)[0]).isCloseTo(integral, within(1e-8 * Math.abs(integral)));
        // Thousands of steps at 1e-8; one pulse missed of a hundred would be 1e-2.
        assertThat(roughly.state()[0]).isCloseTo(integral, within(1e-4 * Math.abs(integral)));
    }

    @Test
    void aSwitchIsAlsoLocatedBackwardInTime() {
        Orbit orbit = Orbit.integrate(flow("x' = heav(-t - 10); init x = 0").skeleton(), -25, 5);

        assertThat(orbit.values(0)).containsExactly(new double[] {0, 0, 0, -5, -10, -15}, within(1e-10));
    }

    /** It falls to x = 0 at t = 1/2, is held there until the push passes 1 at t = 3, and is then (t - 3)^2/2. */
    @Test
    void anOrbitSlidesIntoAThresholdAndOutAgain() {
        HybridFlow flow = flow("x' = max(t - 2, 0) - sign(x); init x = 0.5");
        List<Double> sliding = new ArrayList<>();

        Integrator.REFERENCE.follow(
                flow, 5, step -> !step.isSliding() || sliding.addAll(List.of(step.from(), step.to())));

        assertThat(sliding.get(0)).isCloseTo(0.5, within(1e-12));
        assertThat(sliding.get(sliding.size() - 1)).isCloseTo(3, within(1e-12));
        assertThat(last(flow, 2.5)).containsExactly(0);
        assertThat(last(flow, 5)[0]).isCloseTo(2, within(1e-10));
    }

    /** On x = 1 the harvest is on for half the time, so y then has the rate 1/2 - y. */
    @Test
    void theOtherVariablesSlideByFilippovsRule() {
        HybridFlow flow = flow("x' = 1 - if(x > 1, 2, 0); y' = if(x > 1, 1, 0) - y; init x = 0, y = 0");

        assertThat(last(flow, 3)).containsExactly(new double[] {1, (1 - Math.exp(-2)) / 2}, within(1e-11));
    }

    @Test
    void anOrbitSlidesRoundACircleAndOnTwoThresholdsAtOnce() {
        HybridFlow circle =
                flow("let pull = sign(1 - x^2 - y^2); x' = pull*x - y; y' = pull*y + x; init x = 0.5, y = 0");
        HybridFlow corner = flow(
                "x' = 1 - 3*heav(x - 1); y' = 1 - 4*heav(y - 2); z' = heav(x - 1) + heav(y - 2); init x = 0, y = 0, z = 0");

        assertThat(last(circle, 20)).containsExactly(new double[] {Math.cos(20), Math.sin(20)}, within(1e-9));
        assertThat(last(corner, 4)).containsExactly(new double[] {1, 2, 3 / 3.0 + 2 / 4.0}, within(1e-11));
    }

    @Test
    void aSpeciesThatIsAbsentOnASwitchStaysAbsent() {
        assertThat(last(flow("x' = x; y' = sign(x) + if(x > 0, 1, 0); init x = 0, y = 0"), 5))
                .containsExactly(0, 0);
    }

    @Test
    void aStockIsHarvestedEachTimeThatItReachesItsThreshold() {
        // It doubles from 1 to 2 in a time log 2.
        HybridFlow flow = when(flow("x' = x; init x = 1"), "x - 2", "x", "x/2");

        assertThat(last(flow, 20)[0]).isCloseTo(Math.exp(20 % Math.log(2)), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.1, 10", "0.1, 0, 11", "0.1, 0.75, 3", "2, 2, 0", "0.3, -0.2, 4"})
    void pulsesComeFromTheirFirstTimeUpToTheVeryEnd(String period, String first, int count) {
        assertThat(last(every(flow("x' = 0; init x = 0"), period, first, "x", "x + 1"), 1))
                .containsExactly(count);
    }

    @Test
    void eventsOfOneInstantActInTheirOrderAndMaySetOffOthers() {
        HybridFlow flow = flow("x' = 0; y' = 0; init x = 1, y = 2");
        flow = when(flow, "x - 10", "y", "-y");
        flow = every(flow, "1", "1", "x", "y", "y", "x");
        flow = every(flow, "0.5", "1", "x", "7*x");

        assertThat(last(flow, 1.2)).containsExactly(14, -1);
    }

    @Test
    void aPulseBringsBackASpeciesThatWasAbsent() {
        HybridFlow flow = every(flow("y' = -y; init y = 0; domain y >= 0"), "1", "1", "y", "y + 1");

        assertThat(last(flow, 2.5)[0]).isCloseTo(Math.exp(-0.5) + Math.exp(-1.5), within(1e-11));
    }

    /** Dropped from 1/2 under unit gravity, it lands at t = 1, and its bounces take 1, 1/2, 1/4 and so on. */
    @Test
    void aBouncingBallStopsWhereItsBouncesPileUp() {
        Orbit orbit =
                Orbit.trace(when(flow("y' = v; v' = -1; init y = 0.5, v = 0"), "-y", "v", "-v/2"), 10, state -> true);

        assertThat(orbit.ending().kind()).isEqualTo(Ending.Kind.ACCUMULATED);
        assertThat(orbit.ending().time()).isCloseTo(3, within(1e-6));
        assertThat(Arrays.stream(orbit.values(0)).min().orElseThrow()).isGreaterThan(-1e-12);
    }

    @Test
    void eventsThatSetEachOtherOffForEverAreStopped() {
        HybridFlow flow = when(when(flow("x' = 1; init x = 0"), "x - 1", "x", "-2"), "-1 - x", "x", "2");

        Ending ending = Orbit.integrate(flow, 5, 10).ending();

        assertThat(ending.kind()).isEqualTo(Ending.Kind.ACCUMULATED);
        assertThat(ending.time()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aHarvestMakesAPeakAndATrough() {
        List<Double> extremes = new ArrayList<>();

        Integrator.SURVEY.follow(when(flow("x' = x; init x = 1"), "x - 2", "x", "x/4"), 3, step -> {
            step.turningPoints().forEach(turn -> extremes.add((turn.peak() ? 1 : -1) * step.stateAt(turn.time())[0]));
            return true;
        });

        assertThat(extremes).containsExactly(2.0, -0.5, 2.0, -0.5);
    }

    @Test
    void aStiffFlowStopsAtItsSwitchesToo() {
        HybridFlow flow = flow("x' = 1e7*(t - x); y' = if(x > 30, 1, 0); init x = 0, y = 0");

        assertThat(last(flow, 100)[1]).isCloseTo(70 - 1e-7, within(1e-8));
    }

    @Test
    void aSwitchedOrbitHasTheSameBitsAloneAndInABlock() {
        HybridFlow flow = every(
                flow(
                        "param p = 1; x' = x*(p - y) - if(x > 1.5, x, 0); y' = y*(x - 1 - heav(sin(t))); init x = 1, y = 1"),
                "p",
                "p",
                "y",
                "y + 0.1");
        OrbitQueue queue = new OrbitQueue(List.of("p"));
        IntFunction<Pending<Arrival>> orbit = k -> FlowOrbits.follow(
                queue, flow.withParameter("p", 0.5 + k / 100.0), Integrator.SURVEY, 50, OrbitObserver.NONE);

        List<Arrival> block =
                queue.await(IntStream.range(0, 300).mapToObj(orbit).toList());

        for (int k : new int[] {0, 77, 299}) {
            assertThat(block.get(k).ending().isCompleted()).isTrue();
            assertThat(queue.await(List.of(orbit.apply(k))).get(0).state())
                    .containsExactly(block.get(k).state());
        }
    }

    /** x and y are equal for ever, but their rates are rounded differently. */
    @Test
    void anOrbitThatRunsAlongAKinkIsNotHeldUp() {
        HybridFlow flow = flow("x' = 0.3*min(x, y)*(1 - x); y' = (0.1 - 0.1*y)*3*min(x, y); init x = 0.1, y = 0.1");

        assertThat(last(flow, 10)[0]).isCloseTo(1 / (1 + 9 * Math.exp(-3)), within(1e-10));
    }
}
