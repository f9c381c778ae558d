package dev.vole.analysis;

import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Regime;
import dev.vole.analysis.attractors.Shard;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.Exit;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.Stretch;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.model.text.ModelWriter;
import dev.vole.schemes.Schemes;
import dev.vole.schemes.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On models built from the usual parts, the analyses agree with each other and with plain simulation. */
class AgreementTest {
    private static final int MODELS = Integer.getInteger("models", 32);
    private static final ParameterRange DEATH = new ParameterRange("d", 0.12, 1.3);

    /** Nearer than this share of the range to a change, orbits are too slow to check it. */
    private static final double MARGIN = 0.01;

    private static final double LONG = 20_000;

    static IntStream seeds() {
        return IntStream.range(0, MODELS);
    }

    /** Every third model is studied as a map. */
    private static DynamicalSystem system(int seed) {
        Flow flow = Systems.flow(EcologicalModels.of(seed));
        return seed % 3 == 2 ? Schemes.named("nsfd").discretize(flow, 0.2) : flow;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void regimesEquilibriaAttractorsAndOrbitsAgree(int seed) {
        DynamicalSystem system = system(seed);
        Bifurcations found = Bifurcations.of(system, DEATH);
        CycleBifurcations cycles = CycleBifurcations.of(system, found, 2, Execution.allCores());
        List<Stretch> regimes = Stretch.of(system, found, cycles, Execution.allCores());
        SoftAssertions softly = new SoftAssertions();
        SplittableRandom random = new SplittableRandom(seed);

        softly.assertThat(regimes.get(0).values().lower()).isEqualTo(DEATH.from());
        for (Stretch regime : regimes) {
            double end = regime.values().upper();
            softly.assertThat(end == DEATH.to()
                            || reported(found, cycles).anyMatch(value -> Math.abs(value - end) < 1e-6))
                    .as("%s: the change at d = %s is reported", EcologicalModels.of(seed), end)
                    .isTrue();
            Interval inner = regime.values().widen(-MARGIN * DEATH.interval().width());
            if (regime.values().width() > 2 * MARGIN * DEATH.interval().width()) {
                double value = inner.at(random.nextDouble());
                check(system.withParameter("d", value), regime, EcologicalModels.of(seed) + " at d = " + value, softly);
            }
        }
        softly.assertAll();
    }

    private static Stream<Double> reported(Bifurcations found, CycleBifurcations cycles) {
        return Stream.of(
                        found.points().stream().map(Bifurcation::value),
                        found.exits().stream().map(Exit::value),
                        found.obstacles().stream().map(Obstacle::value),
                        cycles.points().stream().map(CycleBifurcation::value),
                        cycles.exits(found).stream().map(Exit::value),
                        cycles.obstacles().stream().map(Obstacle::value))
                .flatMap(values -> values);
    }

    private static void check(DynamicalSystem here, Stretch regime, String name, SoftAssertions softly) {
        List<Equilibrium> rests = Equilibria.of(here).rests();
        softly.assertThat(rests.stream().filter(rest -> rest.attracting() == Verdict.HOLDS))
                .as("%s: attracting states", name)
                .hasSameSizeAs(regime.equilibria());
        for (Equilibrium rest : rests) {
            softly.assertThat(staysNear(here, rest.state()) ? Verdict.HOLDS : Verdict.FAILS)
                    .as("%s: orbits near %s", name, rest.state())
                    .isEqualTo(rest.attracting());
        }

        Orbit orbit = follow(here);
        Window window =
                Window.enclosing(here, rests.stream().map(Equilibrium::state).toList());
        Attractors ends =
                Attractors.of(here, window, List.of(here.start().toArray()), Attractors.THOROUGH, Execution.serial());
        softly.assertThat(orbit.ending().isCompleted())
                .as("%s: the orbit is completed", name)
                .isTrue();
        // Prey with a weak Allee effect can crash so deep that their recovery, as 1/t, outlasts any simulation.
        boolean stranded = rests.stream()
                        .anyMatch(rest -> rest.stability() == Stability.NON_HYPERBOLIC
                                && rest.attracting() == Verdict.FAILS
                                && rest.state().get(0) == 0)
                && Arrays.stream(orbit.values(0)).anyMatch(prey -> prey < 1e-2);
        softly.assertThat(ends.destination(0).isPresent() || stranded)
                .as("%s: the orbit is decided", name)
                .isTrue();
        ends.destination(0).stream().mapToObj(ends.list()::get).forEach(end -> {
            softly.assertThat(IntStream.range(0, 2)
                            .allMatch(i -> end.range()
                                    .get(i)
                                    .widen(1e-2)
                                    .contains(orbit.last().get(i))))
                    .as("%s: the orbit ends at %s, within %s", name, orbit.last(), end.range())
                    .isTrue();
            softly.assertThat(here instanceof Flow
                            && end.type() == AttractorType.CYCLE
                            && regime.periods().isEmpty())
                    .as("%s: a cycle that the regime lacks", name)
                    .isFalse();
            checkChart(here, end, name, softly);
        });
        softly.assertThat(Exponents.of(here, new Averaging(500, 1000)).chaotic())
                .as("%s: chaos in the plane", name)
                .isFalse();
    }

    /** A chart may leave a cell undecided, but must not say something else. */
    private static void checkChart(DynamicalSystem here, Attractor end, String name, SoftAssertions softly) {
        double value = here.parameter("d").value();
        DynamicalSystem planar =
                Systems.of("param unused = 0; " + ModelWriter.write("", here).replace('\n', ';'));
        Plane plane = new Plane(new ParameterRange("d", value, value + 1e-9), 2, new ParameterRange("unused", 0, 1), 2);
        Chart chart = Chart.of(planar, plane, here instanceof Flow ? 2000 : 10_000, Shard.WHOLE, Execution.serial());
        List<Integer> absent = IntStream.range(0, 2)
                .filter(i -> end.range().get(i).upper() == 0)
                .boxed()
                .toList();
        if (chart.regime(0) != Regime.UNDECIDED) {
            softly.assertThat(chart.lost(0)).as("%s: lost in the chart", name).isEqualTo(absent);
            softly.assertThat(chart.regime(0).name())
                    .as("%s: the chart", name)
                    .isEqualTo(absent.isEmpty() ? end.type().name() : "EXTINCTION");
        }
    }

    /** Whether orbits from close by, with each species in turn the more displaced, all stay near and end closer still. */
    private static boolean staysNear(DynamicalSystem here, State rest) {
        double offset = 2e-3;
        return Stream.of(new double[] {offset, 0}, new double[] {offset / 10, offset})
                .allMatch(shift -> {
                    Orbit orbit = follow(here.withStart(here.state(Doubles.plus(rest.toArray(), 1, shift))));
                    IntToDoubleFunction distance =
                            k -> Doubles.largest(Doubles.plus(orbit.state(k).toArray(), -1, rest.toArray()));
                    return distance.applyAsDouble(orbit.size() - 1) < offset / 2
                            && IntStream.range(0, orbit.size()).allMatch(k -> distance.applyAsDouble(k) < 100 * offset);
                });
    }

    private static Orbit follow(DynamicalSystem system) {
        return system instanceof Flow flow
                ? Orbit.trace(flow, LONG, state -> true)
                : Orbit.iterate((DiscreteMap) system, (int) (LONG / system.stepSize()));
    }
}
