package dev.vole.analysis.bifurcation.cycles;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.bifurcation.Bifurcation;
import dev.vole.analysis.bifurcation.BifurcationType;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcation;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.analysis.bifurcation.CycleBranch;
import dev.vole.analysis.bifurcation.Obstacle;
import dev.vole.analysis.bifurcation.branches.BranchStep;
import dev.vole.analysis.bifurcation.branches.TypicalSizes;
import dev.vole.analysis.bifurcation.family.Family;
import dev.vole.analysis.bifurcation.normalform.CriticalPoint;
import dev.vole.analysis.collocation.Collocation;
import dev.vole.analysis.collocation.CycleField;
import dev.vole.analysis.collocation.PeriodicOrbit;
import dev.vole.analysis.linear.ComplexVector;
import dev.vole.analysis.stability.Mode;
import dev.vole.analysis.stability.Stability;
import dev.vole.analysis.statespace.StateSpace;
import dev.vole.model.Flow;
import dev.vole.model.interval.Interval;
import dev.vole.model.support.Doubles;
import dev.vole.schemes.orbit.Orbit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Follows the limit cycles of a flow, from its Hopf points and then from those that simulations reach. */
final class LimitCycleSearch {
    /** What the modes of a Hopf point are taken to gain in a step, as a share of their frequency. */
    private static final double STEP_GROWTH = 1e-3;

    /** A species below this share of its typical size on a simulated cycle is dying out, and is absent from it. */
    private static final double ABSENT = 1e-6;

    /** A branch has shrunk into a Hopf point if value and period agree with it to this share of the range and of the period. */
    private static final double SAME_HOPF = 1e-2;

    /** Bifurcations of one type are the same if their values agree to this share of the range, and their periods to the next. */
    private static final double SAME_VALUE = 1e-6;

    /** Relative to the period. */
    private static final double SAME_PERIOD = 1e-3;

    private static final int INTERVALS = 60;

    /** Cycles are sought by simulation at this many values. */
    private static final int SIMULATIONS = 8;

    private static final int MAX_BRANCHES = 8;

    /** A doubled cycle is sought this share of the range from its birth. */
    private static final double BESIDE = 0.01;

    private final Flow flow;
    private final Bifurcations equilibria;
    private final ParameterRange range;
    private final Execution execution;
    private final double[] typical;
    private final List<Bifurcation> hopfPoints;
    private final List<CycleBranch> branches = new ArrayList<>();
    private final List<CycleBifurcation> points = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    LimitCycleSearch(Flow flow, Bifurcations equilibria, Execution execution) {
        this.flow = flow;
        this.equilibria = equilibria;
        this.range = equilibria.range();
        this.execution = execution;
        this.typical = TypicalSizes.of(equilibria, flow);
        this.hopfPoints = new ArrayList<>(equilibria.points().stream()
                .filter(point -> point.type() == BifurcationType.HOPF)
                .toList());
    }

    CycleBifurcations run() {
        List<List<SimulatedCycles.Guess>> seen = new ArrayList<>();
        execution.run(
                "Following cycles",
                List.of(
                        this::followHopfPoints,
                        () -> IntStream.range(0, flow.dimension() > 1 ? SIMULATIONS : 0)
                                .forEach(k -> seen.add(
                                        SimulatedCycles.anywhere(flow.withParameter(range.name(), valueOf(k)))))));
        for (int k = 0; k < seen.size(); k++) {
            for (SimulatedCycles.Guess cycle : seen.get(k)) {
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
            SimulatedCycles.beside(flow.withParameter(range.name(), value), doubling.state()).stream()
                    .filter(cycle -> Math.abs(cycle.period() / doubling.period() - 2) < 0.2
                            && cycle.peaks() <= 4
                            && !isKnown(value, cycle))
                    .forEach(cycle -> follow(value, cycle));
        }
    }

    private double valueOf(int simulation) {
        return range.interval().at((simulation + 0.4142) / SIMULATIONS);
    }

    private boolean isKnown(double value, SimulatedCycles.Guess cycle) {
        double[] signature = CycleSignature.of(cycle.period(), cycle.states());
        return branches.stream()
                .flatMap(branch -> CycleSignature.at(branch, value, true).stream())
                .anyMatch(known -> CycleSignature.isAlike(signature, known, CycleSignature.ALIKE));
    }

    private void followHopfPoints() {
        while (!hopfPoints.isEmpty()) {
            Bifurcation hopf = hopfPoints.remove(0);
            double[] centre = hopf.state().toArray();
            ComplexVector q = new CriticalPoint(
                            new Family(flow, range),
                            centre,
                            hopf.value(),
                            indexOf(hopf),
                            STEP_GROWTH * hopf.frequency())
                    .vectors()
                    .q();
            CycleField field = new CycleField(flow, range.name(), centre);
            double reach = 1
                    / Doubles.distance(
                            q.moduli(),
                            new double[centre.length],
                            Doubles.of(
                                    centre.length,
                                    i -> centre[i] != 0 ? Math.min(Math.abs(centre[i]), typical[i]) : typical[i]));
            DoubleFunction<PeriodicOrbit> circle = size -> PeriodicOrbit.sampling(
                    phase -> field.coordinates(Doubles.plus(
                            centre,
                            size * reach,
                            q.times(new Complex(0, 2 * Math.PI * phase).exp()).re())),
                    INTERVALS,
                    Math.log(2 * Math.PI / hopf.frequency()),
                    hopf.value());
            PeriodicOrbit guess = circle.apply(LimitCycleContinuation.SMALL);
            Optional<LimitCycleContinuation> walk = LimitCycleContinuation.solver(field, guess, typical, range)
                    .correct(guess, guess.plus(-1, circle.apply(0)))
                    .map(start -> new LimitCycleContinuation(flow, field, range, typical, start));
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

    private void follow(double value, SimulatedCycles.Guess cycle) {
        int samples = 40 * INTERVALS * Math.min(4, cycle.peaks());
        double period = cycle.period();
        Orbit orbit = Orbit.integrate(
                flow.withParameter(range.name(), value).withStart(cycle.states().get(0)), period, samples);
        List<Interval> extent = StateSpace.extent(cycle.states());
        if (LimitCycleContinuation.clearance(flow.withParameter(range.name(), value), extent, typical) < 0) {
            return;
        }

        IntPredicate absent = i -> extent.get(i).magnitude() < ABSENT * typical[i];
        CycleField field = new CycleField(
                flow,
                range.name(),
                Doubles.of(
                        typical.length,
                        i -> absent.test(i) ? 0 : cycle.states().get(0).get(i)));
        IntFunction<double[]> sample = k -> field.coordinates(Doubles.of(
                typical.length,
                i -> absent.test(i)
                        ? 0
                        : orbit.state(Math.min(k, orbit.size() - 1)).get(i)));
        DoubleFunction<double[]> curve = phase -> BranchStep.between(
                0,
                sample.apply((int) (phase * samples)),
                1,
                sample.apply((int) (phase * samples) + 1),
                phase * samples % 1);
        PeriodicOrbit guess =
                PeriodicOrbit.sampling(curve, INTERVALS * Math.min(2, cycle.peaks()), Math.log(period), value);
        guess = guess.adapted(field.units(guess, typical)).resampling(curve);
        Optional<Collocation.Solution> start = LimitCycleContinuation.solver(field, guess, typical, range)
                .correct(
                        guess,
                        PeriodicOrbit.sampling(phase -> new double[field.dimension()], guess.intervals(), 0, 1)
                                .on(guess));
        if (start.isEmpty()) {
            obstacles.add(
                    new Obstacle(Obstacle.Kind.STALLED, value, cycle.states().get(0)));
            return;
        }
        LimitCycleContinuation up = new LimitCycleContinuation(flow, field, range, typical, start.get());
        List<CycleBranch.Point> both = new ArrayList<>();
        if (finish(up) != LimitCycleContinuation.End.CLOSED) {
            LimitCycleContinuation down = new LimitCycleContinuation(
                    flow,
                    field,
                    range,
                    typical,
                    new Collocation.Solution(
                            start.get().orbit(),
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

    private LimitCycleContinuation.End finish(LimitCycleContinuation walk) {
        LimitCycleContinuation.End end = walk.follow();
        CycleBranch.Point last = walk.points.get(walk.points.size() - 1);
        walk.bifurcations.forEach(this::add);
        switch (end) {
            case HOPF ->
                hopfPoints.stream()
                        .filter(hopf -> Math.abs(hopf.value() - last.value())
                                        < SAME_HOPF * range.interval().width()
                                && Math.abs(born(hopf).period() / last.period() - 1) < SAME_HOPF)
                        .min(Comparator.comparingDouble(hopf -> Math.abs(hopf.value() - last.value())))
                        .ifPresent(hopf -> {
                            hopfPoints.remove(hopf);
                            walk.points.add(born(hopf));
                        });
            case UNBOUNDED_PERIOD ->
                new ConnectingOrbits(flow, equilibria, typical)
                        .at(walk, last)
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

    private void add(CycleBifurcation point) {
        if (points.stream()
                .noneMatch(known -> known.type() == point.type()
                        && Math.abs(known.value() - point.value())
                                < SAME_VALUE * range.interval().width()
                        && !(Math.abs(known.period() / point.period() - 1) > SAME_PERIOD))) {
            points.add(point);
        }
    }
}
