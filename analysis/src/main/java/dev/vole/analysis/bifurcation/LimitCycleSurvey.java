package dev.vole.analysis.bifurcation;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Verdict;
import dev.vole.analysis.attractors.Attractor;
import dev.vole.analysis.attractors.AttractorType;
import dev.vole.analysis.attractors.Attractors;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.CycleField;
import dev.vole.analysis.collocation.Loop;
import dev.vole.analysis.equilibria.Equilibria;
import dev.vole.analysis.equilibria.Equilibrium;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.portrait.Window;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Stability;
import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Follows the limit cycles of a flow, from its Hopf points and then from those that simulations reach. */
final class LimitCycleSurvey {
    private static final int INTERVALS = 60;

    /** Attractors are sought at this many values, from this many starts at each. */
    private static final int SIMULATIONS = 8;

    private static final int STARTS = 12;
    private static final int MAX_BRANCHES = 8;

    /** A doubled cycle is sought this share of the range from its birth. */
    private static final double BESIDE = 0.01;

    /** A simulated cycle lies on a branch if its period and extent agree with the interpolated ones this well. */
    private static final double ALIKE = 0.03;

    private final Flow flow;
    private final Bifurcations equilibria;
    private final ParameterRange range;
    private final Execution execution;
    private final double[] typical;
    private final List<Bifurcation> hopfPoints;
    private final List<CycleBranch> branches = new ArrayList<>();
    private final List<CycleBifurcation> points = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    LimitCycleSurvey(Flow flow, Bifurcations equilibria, Execution execution) {
        this.flow = flow;
        this.equilibria = equilibria;
        this.range = equilibria.range();
        this.execution = execution;
        this.typical = equilibria.typicalState(flow);
        this.hopfPoints = new ArrayList<>(equilibria.points().stream()
                .filter(point -> point.type() == BifurcationType.HOPF)
                .toList());
    }

    CycleBifurcations run() {
        List<List<Attractor>> seen = new ArrayList<>();
        execution.run(
                "Following cycles",
                List.of(
                        this::followHopfPoints,
                        () -> IntStream.range(0, flow.dimension() > 1 ? SIMULATIONS : 0)
                                .forEach(k -> seen.add(simulate(valueOf(k))))));
        for (int k = 0; k < seen.size(); k++) {
            for (Attractor cycle : seen.get(k)) {
                if (branches.size() < MAX_BRANCHES && !isKnown(valueOf(k), cycle)) {
                    follow(valueOf(k), cycle);
                }
            }
        }
        for (int k = 0; k < points.size() && branches.size() < MAX_BRANCHES; k++) {
            if (points.get(k).type() == BifurcationType.FLIP && points.get(k).attracting()) {
                followDoubled(points.get(k));
            }
        }
        return new CycleBifurcations(branches, points, obstacles);
    }

    /** The doubled cycle is sought by simulation on both sides, if it has only a few peaks. */
    private void followDoubled(CycleBifurcation doubling) {
        for (double share : new double[] {BESIDE, -BESIDE}) {
            double value = range.interval()
                    .clamp(doubling.value() + share * range.interval().width());
            Flow here = flow.withParameter(range.name(), value);
            double[] start = Doubles.times(1.001, doubling.state().toArray());
            Attractors found = Attractors.of(
                    here, Window.enclosing(here, List.of(doubling.state())), List.of(start), 3, Execution.serial());
            found.destination(0).stream()
                    .mapToObj(found.list()::get)
                    .filter(cycle -> cycle.type() == AttractorType.CYCLE
                            && Math.abs(cycle.period().orElseThrow() / doubling.period() - 2) < 0.2
                            && cycle.loops() <= 4
                            && !isKnown(value, cycle))
                    .forEach(cycle -> follow(value, cycle));
        }
    }

    private double valueOf(int simulation) {
        return range.interval().at((simulation + 0.4142) / SIMULATIONS);
    }

    private List<Attractor> simulate(double value) {
        Flow here = flow.withParameter(range.name(), value);
        Window window = Window.enclosing(here, Equilibria.survey(here).states());
        List<double[]> starts = Stream.concat(
                        Stream.of(here.start().toArray()), Attractors.sample(here, window, STARTS).stream())
                .toList();
        return Attractors.of(here, window, starts, 1, Execution.serial()).list().stream()
                .filter(found -> found.type() == AttractorType.CYCLE)
                .toList();
    }

    private boolean isKnown(double value, Attractor cycle) {
        double[] signature = CycleBranch.signature(
                new CycleBranch.Point(value, cycle.period().orElseThrow(), cycle.points(), List.of(), Stability.SINK));
        return branches.stream()
                .flatMap(branch -> branch.signaturesAt(value, true).stream())
                .anyMatch(known -> CycleBranch.isAlike(signature, known, ALIKE));
    }

    private void followHopfPoints() {
        while (!hopfPoints.isEmpty()) {
            Bifurcation hopf = hopfPoints.remove(0);
            double[] centre = hopf.state().toArray();
            ComplexVector q = new CriticalPoint(
                            new Family(flow, range), centre, hopf.value(), indexOf(hopf), 1e-3 * hopf.frequency())
                    .vectors.q();
            CycleField field = new CycleField(flow, range.name(), centre);
            double reach = 1
                    / Doubles.distance(
                            q.moduli(),
                            new double[centre.length],
                            Doubles.of(
                                    centre.length,
                                    i -> centre[i] != 0 ? Math.min(Math.abs(centre[i]), typical[i]) : typical[i]));
            DoubleFunction<Loop> circle = size -> Loop.sampling(
                    phase -> field.coordinates(Doubles.plus(
                            centre,
                            size * reach,
                            q.times(new Complex(0, 2 * Math.PI * phase).exp()).re())),
                    INTERVALS,
                    Math.log(2 * Math.PI / hopf.frequency()),
                    hopf.value());
            Loop guess = circle.apply(LimitCycleWalk.SMALL);
            Optional<LimitCycleWalk> walk = LimitCycleWalk.solver(field, guess, typical, range)
                    .correct(guess, guess.plus(-1, circle.apply(0)))
                    .map(start -> new LimitCycleWalk(flow, field, range, typical, start));
            if (walk.isEmpty()) {
                obstacles.add(new Obstacle(Obstacle.Kind.STALLED, hopf.value(), hopf.state()));
            } else if (range.interval().contains(walk.get().points.get(0).value())) {
                finish(walk.get());
                branches.add(new CycleBranch(Stream.concat(Stream.of(born(hopf)), walk.get().points.stream())
                        .toList()));
            }
        }
    }

    private static int indexOf(Bifurcation hopf) {
        return hopf.spectrum().modes().stream()
                .map(Mode::growth)
                .toList()
                .indexOf(hopf.critical().growth());
    }

    private static CycleBranch.Point born(Bifurcation hopf) {
        return new CycleBranch.Point(
                hopf.value(),
                2 * Math.PI / hopf.frequency(),
                List.of(hopf.state(), hopf.state()),
                List.of(),
                Stability.NON_HYPERBOLIC);
    }

    private void follow(double value, Attractor cycle) {
        int samples = 40 * INTERVALS * Math.min(4, cycle.loops());
        double period = cycle.period().orElseThrow();
        Orbit orbit =
                Orbit.integrate(flow.withParameter(range.name(), value).withStart(cycle.state()), period, samples);
        List<Interval> extent = cycle.range();
        // A species that is dying out on the cycle is absent from it.
        IntPredicate absent = i -> extent.get(i).magnitude() < 1e-6 * typical[i];
        CycleField field = new CycleField(
                flow,
                range.name(),
                Doubles.of(
                        typical.length, i -> absent.test(i) ? 0 : cycle.state().get(i)));
        IntFunction<double[]> sample = k -> field.coordinates(Doubles.of(
                typical.length,
                i -> absent.test(i)
                        ? 0
                        : orbit.state(Math.min(k, orbit.size() - 1)).get(i)));
        DoubleFunction<double[]> curve = phase -> Passage.between(
                0,
                sample.apply((int) (phase * samples)),
                1,
                sample.apply((int) (phase * samples) + 1),
                phase * samples % 1);
        Loop guess = Loop.sampling(curve, INTERVALS * Math.min(2, cycle.loops()), Math.log(period), value);
        guess = guess.adapted(field.units(guess, typical)).resampling(curve);
        Optional<Collocation.Solution> start = LimitCycleWalk.solver(field, guess, typical, range)
                .correct(
                        guess,
                        Loop.sampling(phase -> new double[field.dimension()], guess.intervals(), 0, 1)
                                .on(guess));
        if (start.isEmpty()) {
            obstacles.add(new Obstacle(Obstacle.Kind.STALLED, value, cycle.state()));
            return;
        }
        LimitCycleWalk up = new LimitCycleWalk(flow, field, range, typical, start.get());
        List<CycleBranch.Point> both = new ArrayList<>();
        if (finish(up) != LimitCycleWalk.End.CLOSED) {
            LimitCycleWalk down = new LimitCycleWalk(
                    flow,
                    field,
                    range,
                    typical,
                    new Collocation.Solution(
                            start.get().loop(),
                            start.get().tangent().times(-1),
                            start.get().multipliers(),
                            0));
            finish(down);
            both.addAll(down.points.subList(1, down.points.size()));
            Collections.reverse(both);
        }
        both.addAll(up.points);
        branches.add(new CycleBranch(List.copyOf(both)));
    }

    private LimitCycleWalk.End finish(LimitCycleWalk walk) {
        LimitCycleWalk.End end = walk.walk();
        CycleBranch.Point last = walk.points.get(walk.points.size() - 1);
        walk.bifurcations.forEach(this::add);
        switch (end) {
            case HOPF ->
                hopfPoints.stream()
                        .filter(hopf -> Math.abs(hopf.value() - last.value())
                                        < 1e-2 * range.interval().width()
                                && Math.abs(born(hopf).period() / last.period() - 1) < 1e-2)
                        .min(Comparator.comparingDouble(hopf -> Math.abs(hopf.value() - last.value())))
                        .ifPresent(hopf -> {
                            hopfPoints.remove(hopf);
                            walk.points.add(born(hopf));
                        });
            case UNBOUNDED_PERIOD ->
                homoclinic(walk, last)
                        .ifPresentOrElse(
                                this::add,
                                () -> obstacles.add(
                                        new Obstacle(Obstacle.Kind.UNBOUNDED_PERIOD, last.value(), walk.slowest())));
            case STALLED -> obstacles.add(new Obstacle(Obstacle.Kind.STALLED, last.value(), walk.slowest()));
            case TOO_LONG -> obstacles.add(new Obstacle(Obstacle.Kind.LIMIT, last.value(), walk.slowest()));
            case EDGE, CLOSED -> {}
        }
        return end;
    }

    /** The cycle lingers at a saddle, or at the ghost of a fold, whose value is then the exact one. */
    private Optional<CycleBifurcation> homoclinic(LimitCycleWalk walk, CycleBranch.Point last) {
        double[] slowest = walk.slowest().toArray();
        Predicate<State> isThere = state -> Doubles.distance(state.toArray(), slowest, typical) < 1e-2;
        boolean attracting = walk.points.stream()
                .map(CycleBranch.Point::stability)
                .filter(known -> known != Stability.UNKNOWN)
                .reduce((earlier, later) -> later)
                .equals(Optional.of(Stability.SINK));
        Equilibria rests = Equilibria.survey(flow.withParameter(range.name(), last.value()));
        // A loop can also pass through a state with no hyperbolic modes, as where all die out.
        List<State> saddles = Stream.concat(
                        rests.points().stream()
                                .filter(point ->
                                        point.stability() != Stability.SOURCE && point.attracting() != Verdict.HOLDS)
                                .map(Equilibrium::state),
                        rests.singularPoints().stream())
                .toList();
        boolean several = saddles.stream().filter(isThere.negate()).anyMatch(walk::closesIn);
        return Stream.concat(
                        equilibria.points().stream()
                                .filter(point -> point.type() == BifurcationType.FOLD
                                        && Math.abs(point.value() - last.value())
                                                < 1e-3 * range.interval().width()
                                        && last.period()
                                                > 50 * walk.points.get(0).period())
                                .map(point -> Map.entry(point.value(), point.state())),
                        saddles.stream().map(saddle -> Map.entry(last.value(), saddle)))
                .filter(met -> isThere.test(met.getValue()))
                .findFirst()
                .map(met -> new CycleBifurcation(
                        several ? BifurcationType.HETEROCLINIC : BifurcationType.HOMOCLINIC,
                        met.getKey(),
                        met.getValue(),
                        Double.POSITIVE_INFINITY,
                        List.of(),
                        attracting,
                        Optional.empty()));
    }

    private void add(CycleBifurcation point) {
        if (points.stream()
                .noneMatch(known -> known.type() == point.type()
                        && Math.abs(known.value() - point.value())
                                < 1e-6 * range.interval().width()
                        && !(Math.abs(known.period() / point.period() - 1) > 1e-3))) {
            points.add(point);
        }
    }
}
