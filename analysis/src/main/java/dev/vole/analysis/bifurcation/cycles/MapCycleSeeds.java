package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.cycles.CycleSolver;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.DiscreteMap;
import dev.vole.model.State;
import dev.vole.model.expr.Graph;
import dev.vole.model.support.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** First cycles of a map from which to follow branches: those born at flips, and those that simulations settle on. */
final class MapCycleSeeds {
    /** What the multiplier of a flip is taken to gain in a step. */
    private static final double STEP_GROWTH = 1e-3;

    /** Simulations look for cycles at this many values. A narrower window than their spacing can be missed. */
    private static final int SIMULATIONS = 512;

    private static final int TRANSIENT = 4000;

    /** An orbit that comes back this close, relative to the typical sizes, is taken for a cycle. */
    private static final double RETURN = 1e-6;

    /** The sizes at which a doubled cycle is sought, relative to the typical ones, until one is near enough to its birth. */
    private static final double[] AMPLITUDES = {1e-2, 2e-3, 3e-4, 5e-5, 1e-5};

    /** A cycle at a value of the parameter. */
    record Seed(double value, Cycle cycle) {}

    private final DiscreteMap map;
    private final ParameterRange range;
    private final Bifurcations equilibria;
    private final double[] scale;
    private final Map<Integer, List<Sample>> simulated;

    MapCycleSeeds(DiscreteMap map, Bifurcations equilibria, double[] scale, int maxPeriod, Execution execution) {
        this.map = map;
        this.range = equilibria.range();
        this.equilibria = equilibria;
        this.scale = scale;
        this.simulated = simulate(maxPeriod, execution);
    }

    /** The seeds of one period, given the bifurcations of the shorter cycles. Each is solved for when it is asked for. */
    Stream<Seed> of(int period, List<CycleBifurcation> shorter) {
        Stream<Optional<Seed>> fromFixedPoints = equilibria.points().stream()
                .filter(point -> period == 2 && point.type() == BifurcationType.FLIP)
                .map(point -> beside(point.value(), point.state(), point.normalForm(), period));
        Stream<Optional<Seed>> fromCycles = shorter.stream()
                .filter(point ->
                        2 * point.period() == period && point.type() == BifurcationType.FLIP && point.attracting())
                .map(point ->
                        beside(point.value(), point.state(), point.normalForm().orElseThrow(), period));
        Stream<Optional<Seed>> fromOrbits = simulated.getOrDefault(period, List.of()).stream()
                .map(sample -> seed(sample.value(), sample.states().get(0).toArray(), period));
        return Stream.concat(Stream.concat(fromFixedPoints, fromCycles), fromOrbits)
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Map<Integer, List<Sample>> simulate(int maxPeriod, Execution execution) {
        int points = Graph.isExplicit(map.next()) ? SIMULATIONS : SIMULATIONS / 8;
        int discard = Graph.isComputed(map.next()) ? TRANSIENT / 4 : TRANSIENT;
        return OrbitDiagram.of(map, range, new OrbitDiagram.Sampling(points, discard, maxPeriod + 1), execution)
                .samples()
                .stream()
                .filter(sample -> sample.ending().isCompleted())
                .collect(Collectors.groupingBy(sample -> {
                    List<double[]> states =
                            sample.states().stream().map(State::toArray).toList();
                    return IntStream.rangeClosed(1, maxPeriod)
                            .filter(lag -> Doubles.distance(states.get(0), states.get(lag), scale) < RETURN)
                            .findFirst()
                            .orElse(0);
                }));
    }

    private Optional<Seed> seed(double value, double[] guess, int period) {
        return new CycleSolver(map.withParameter(range.name(), value), scale)
                .near(guess, period)
                .filter(cycle -> cycle.period() == period)
                .map(cycle -> new Seed(value, cycle));
    }

    /** The doubled cycle, from the normal form: c u^2 = transversality * dparameter along the critical eigenvector. */
    private Optional<Seed> beside(double value, State state, NormalForm form, int period) {
        if (form.side().isEmpty() || form.coefficient().isEmpty()) {
            return Optional.empty();
        }
        Family parent = new Family(Iterate.of(map, period / 2).turn(), range);
        double[] point = state.toArray();
        List<Mode> modes = parent.spectrum(point, value).modes();
        int critical = IntStream.range(0, modes.size())
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(modes.get(k).growth())))
                .orElseThrow();
        double[] direction = new CriticalPoint(parent, point, value, critical, STEP_GROWTH)
                .vectors()
                .q()
                .re();
        double reach = 1 / Doubles.distance(direction, new double[point.length], scale);
        return Arrays.stream(AMPLITUDES)
                .mapToObj(share -> {
                    double size = share * reach;
                    double moved = value
                            + size
                                    * size
                                    * form.coefficient().getAsDouble()
                                    / form.transversality().orElse(Double.NaN);
                    return range.interval().contains(moved)
                            ? seed(moved, Doubles.plus(point, size, direction), period)
                            : Optional.<Seed>empty();
                })
                .flatMap(Optional::stream)
                .findFirst();
    }
}
