package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.NormalForm;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.branches.BranchScan;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.family.FaceRegion;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.continuation.Curve;
import dev.vole.analysis.continuation.PseudoArclength;
import dev.vole.analysis.continuation.Region;
import dev.vole.analysis.cycles.CycleSolver;
import dev.vole.analysis.equilibria.Cycle;
import dev.vole.analysis.faces.Face;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.analysis.sweep.Sample;
import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.State;
import dev.vole.model.algebra.Factors;
import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the cycles of a map, shortest first, as the fixed points of its iterates. */
final class MapCycleSearch {
    /** What the multiplier of a flip is taken to gain in a step. */
    private static final double STEP_GROWTH = 1e-3;

    /** A population below this share of its typical size is the rounding error of 0. */
    private static final double ABSENT = 1e-14;

    /** A cycle's states are distinct if they are this far apart, relative to the typical sizes. */
    private static final double DISTINCT = 1e-5;

    /** Values this close, relatively, are one point seen from several states of a cycle. */
    private static final double SAME_VALUE = 1e-8;

    /** Simulations look for cycles at this many values. A narrower window than their spacing can be missed. */
    private static final int SIMULATIONS = 512;

    private static final int TRANSIENT = 4000;
    private static final double RETURN = 1e-6;

    /** Chaos has windows of every period without end; only this many branches of each period are followed. */
    private static final int MAX_BRANCHES = 6;

    private static final Set<Operator> KINKS =
            Set.of(Operator.ABS, Operator.MIN, Operator.MAX, Operator.SELECT, Operator.FLOOR);

    /** The sizes at which a doubled cycle is sought, relative to the typical ones, until one is near enough to its birth. */
    private static final double[] AMPLITUDES = {1e-2, 2e-3, 3e-4, 5e-5, 1e-5};

    private record Seed(double value, Cycle cycle) {}

    private final DiscreteMap map;
    private final ParameterRange range;
    private final Bifurcations equilibria;
    private final int maxPeriod;
    private final Execution execution;
    private final double[] scale;
    private final List<CycleBranch> branches = new ArrayList<>();
    private final List<CycleBifurcation> points = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    MapCycleSearch(DiscreteMap map, Bifurcations equilibria, int maxPeriod, Execution execution) {
        this.map = map;
        this.range = equilibria.range();
        this.equilibria = equilibria;
        this.maxPeriod = maxPeriod;
        this.execution = execution;
        this.scale = TypicalSizes.of(equilibria, map);
    }

    CycleBifurcations run() {
        Map<Integer, List<Sample>> seen = simulate();
        for (int period = 2; period <= maxPeriod; period++) {
            execution.progress().report("Following cycles", period - 2, maxPeriod - 1);
            int length = period;
            Stream<Seed> doubled = Stream.concat(
                            equilibria.points().stream()
                                    .filter(point -> length == 2 && point.type() == BifurcationType.FLIP)
                                    .map(point -> beside(point.value(), point.state(), point.normalForm(), 2)),
                            List.copyOf(points).stream()
                                    .filter(point -> 2 * point.period() == length
                                            && point.type() == BifurcationType.FLIP
                                            && point.attracting())
                                    .map(point -> beside(
                                            point.value(),
                                            point.state(),
                                            point.normalForm().orElseThrow(),
                                            length)))
                    .flatMap(Optional::stream);
            follow(
                    period,
                    Stream.concat(
                                    doubled,
                                    seen.getOrDefault(period, List.of()).stream()
                                            .flatMap(sample ->
                                                    seed(
                                                            sample.value(),
                                                            sample.states()
                                                                    .get(0)
                                                                    .toArray(),
                                                            length)
                                                            .stream()))
                            .iterator());
        }
        execution.progress().report("Following cycles", maxPeriod - 1, maxPeriod - 1);
        return new CycleBifurcations(branches, points, obstacles);
    }

    private Map<Integer, List<Sample>> simulate() {
        int points = Graph.isExplicit(map.next()) ? SIMULATIONS : SIMULATIONS / 8;
        return OrbitDiagram.of(map, range, new OrbitDiagram.Sampling(points, TRANSIENT, maxPeriod + 1), execution)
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
        Family parent = new Family(iterate(period / 2), range);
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

    private DiscreteMap iterate(int period) {
        List<Expr> turn = map.turn(period);
        return period == 1 ? map : map.withRightSides(map.variables(), turn);
    }

    private void follow(int period, Iterator<Seed> seeds) {
        if (!seeds.hasNext()) {
            return;
        }
        Family family = new Family(iterate(period), range);
        List<Map.Entry<Face, Curve>> curves = new ArrayList<>();
        while (seeds.hasNext()) {
            Seed seed = seeds.next();
            State first = seed.cycle().states().get(0);
            Face face = face(family.system(), first);
            Function<State, double[]> point = state -> Doubles.concat(face.restrict(state.toArray()), seed.value());
            Region region = new LeastPeriodRegion(
                    new FaceRegion(family, face, face.restrict(scale)),
                    place -> states(place[place.length - 1], map.state(face.expand(place)), period),
                    scale);
            if (!region.contains(point.apply(first))
                    || curves.stream()
                            .filter(known -> known.getKey().free().equals(face.free()))
                            .anyMatch(known -> seed.cycle().states().stream()
                                    .map(point)
                                    .anyMatch(known.getValue()::passesThrough))) {
                continue;
            }
            if (curves.size() == MAX_BRANCHES) {
                obstacles.add(new Obstacle(Obstacle.Kind.LIMIT, seed.value(), first));
                return;
            }
            PseudoArclength.trace(family.withParameterFree(face.equations(), face.free()), region, point.apply(first))
                    .filter(curve -> curve.nodes().size() > 1)
                    .ifPresent(curve -> {
                        curves.add(Map.entry(face, curve));
                        add(new BranchScan(family, face, curve, scale), family, period);
                    });
        }
    }

    /** The species that are absent turn after turn stay exactly so, and the others' trivial factors are divided out. */
    private Face face(DynamicalSystem turn, State state) {
        List<Expr> symbols = turn.stateSymbols();
        List<Expr> next = turn.rightSides();
        List<Integer> present = IntStream.range(0, symbols.size())
                .filter(i -> Math.abs(state.get(i)) > ABSENT * scale[i]
                        || !next.get(i)
                                .substitute(Map.of(symbols.get(i), Expr.ZERO))
                                .isZero())
                .boxed()
                .toList();
        List<Expr> free = present.stream().map(symbols::get).toList();
        Map<Expr, Expr> absent =
                symbols.stream().filter(x -> !free.contains(x)).collect(Collectors.toMap(x -> x, x -> Expr.ZERO));
        List<Expr> changes = Graph.substitute(Vectors.combine(next, symbols, Expr::minus), absent);
        return new Face(
                symbols,
                free,
                Set.of(),
                present.stream()
                        .map(i ->
                                Factors.quotient(changes.get(i), symbols.get(i)).orElse(changes.get(i)))
                        .toList());
    }

    private void add(BranchScan scan, Family family, int period) {
        branches.add(new CycleBranch(scan.branch().points().stream()
                .map(point -> new CycleBranch.Point(
                        point.value(),
                        period,
                        states(point.value(), point.state(), period),
                        family.spectrum(point.state().toArray(), point.value()).eigenvalues(),
                        point.stability()))
                .toList()));
        // Rounding loses a wildly unstable cycle sooner or later, and is all that can make a smooth map's multiplier
        // jump.
        boolean kinked = Graph.nodes(map.next()).stream().anyMatch(node -> KINKS.contains(node.operator()));
        scan.obstacles().stream()
                .filter(obstacle -> kinked || obstacle.kind() != Obstacle.Kind.JUMP)
                .filter(obstacle -> family.spectrum(obstacle.state().toArray(), obstacle.value()).eigenvalues().stream()
                        .allMatch(lambda -> lambda.modulus() < 1e3))
                .filter(obstacle -> obstacles.stream().noneMatch(known -> isSameValue(known.value(), obstacle.value())))
                .forEach(obstacles::add);
        for (Bifurcation point : scan.bifurcations()) {
            List<State> states = states(point.value(), point.state(), period);
            ToDoubleFunction<State> nearest = other -> states.stream()
                    .skip(1)
                    .mapToDouble(own -> Doubles.distance(own.toArray(), other.toArray(), scale))
                    .min()
                    .orElseThrow();
            boolean known = points.stream()
                    .anyMatch(other -> other.period() == period
                            && other.type() == point.type()
                            && isSameValue(other.value(), point.value()));
            if (!known && nearest.applyAsDouble(point.state()) > DISTINCT) {
                points.add(new CycleBifurcation(
                        point.type(),
                        point.value(),
                        point.state(),
                        period,
                        point.spectrum().eigenvalues(),
                        point.othersStable(),
                        Optional.of(point.normalForm())));
            }
        }
    }

    private boolean isSameValue(double first, double second) {
        return Math.abs(first - second)
                <= SAME_VALUE * (Math.abs(first) + range.interval().width());
    }

    private List<State> states(double value, State start, int period) {
        Orbit orbit = Orbit.iterate(
                map.withParameter(range.name(), range.interval().clamp(value)).withStart(start), period - 1);
        return IntStream.range(0, period)
                .mapToObj(k -> orbit.state(Math.min(k, orbit.size() - 1)))
                .toList();
    }
}
